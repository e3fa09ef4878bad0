"""Loading the Ukrainian translation."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from .core.text import use_translator
from .resources import ROOT

CONTEXT = "uageodesy"


def install_translation(locale: str | None = None) -> None:
    """Speak this locale's language if we have it, and otherwise English. The default is QGIS's own."""
    translator = QTranslator()
    language = (locale or QgsApplication.locale()).replace("-", "_").split("_")[0]
    if not translator.load(str(ROOT / "i18n" / f"{CONTEXT}_{language}.qm")):
        use_translator(None)
        return
    # Asking our own translator leaves nothing installed in the application. PyQt takes non-ASCII only as bytes.
    use_translator(lambda text: translator.translate(CONTEXT, text.encode("utf-8")) or text)

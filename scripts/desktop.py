"""Run a function inside the real QGIS desktop, with the zip installed in an empty profile."""

from __future__ import annotations

import json
import os
import subprocess
import time
from pathlib import Path
from typing import Any, Callable

from scripts import ROOT, package

# The news feed and the plugin repository would reach for the network, and a prompt would wait for ever.
_SETTINGS = """
[PythonPlugins]
uageodesy=true
[locale]
overrideFlag=true
userLocale={locale}
globalLocale={locale}
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
projections\\promptWhenMultipleTransformsExist=false
[plugin-manager]
automatically-check-for-updates=false
[qgis]
checkVersion=false
"""
_STARTER = """
import json, os, sys, traceback
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QTextEdit

errors = []

def finish(result):
    with open({outcome!r}, "w") as file:
        json.dump([result, errors], file)
    os._exit(0)

def watch():
    # Nobody is there to answer a question, such as QGIS's report that a plugin failed.
    if (dialog := QApplication.activeModalWidget()) is not None:
        texts = [each.toPlainText() for each in dialog.findChildren(QTextEdit)]
        errors.append(f"a dialog waits for an answer: {{dialog.windowTitle()}} {{texts}}")
        finish(None)

def start():
    sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
    try:
        sys.path.append({root!r})
        finish(__import__({module!r}, fromlist=["*"]).{function}(*{arguments!r}))
    except BaseException:
        errors.append(traceback.format_exc())
        finish(None)

watchman = QTimer(interval=1000, timeout=watch)
watchman.start()
QTimer.singleShot(0, start)
"""


def run_in_desktop(home: Path, module: str, function: str, *arguments: Any, locale: str = "en_US") -> Any:
    """Return the function's JSON result. Any Python exception in QGIS, even in a slot, is raised here."""
    profile, outcome = home / "profiles" / "default", home / "outcome.json"
    (profile / "QGIS").mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(_SETTINGS.format(locale=locale))
    package.install(package.build(home), profile)
    values = {"root": str(ROOT), "module": module, "function": function, "arguments": arguments}
    (home / "start.py").write_text(_STARTER.format(outcome=str(outcome), **values), encoding="utf-8")
    command = [
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        str(home),
        "--code",
        str(home / "start.py"),
    ]
    command = [
        "xvfb-run",
        "--auto-servernum",
        "--server-args=-screen 0 1600x1100x24",
        "timeout",
        "300",
        *command,
    ]
    environment = {**os.environ, "PATH": "/usr/bin:/bin", "QT_QPA_PLATFORM": "xcb"}
    finished = subprocess.run(command, cwd=home, env=environment, capture_output=True, text=True, check=False)
    if not outcome.exists():
        raise RuntimeError(f"QGIS ended with {finished.returncode}:\n{finished.stderr[-3000:]}")
    result, errors = json.loads(outcome.read_text())
    if errors:
        raise RuntimeError("\n".join(errors))
    return result


def wait(until: Callable[[], object] = lambda: True, seconds: float = 0.0) -> None:
    """Inside QGIS: let it work for so many seconds, and then until the condition holds."""
    from qgis.PyQt.QtCore import QCoreApplication, QEvent

    start = time.monotonic()
    while True:
        QCoreApplication.processEvents()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if time.monotonic() > start + seconds and until():
            return
        if time.monotonic() > start + 120:
            raise TimeoutError("QGIS did not get there")
        time.sleep(0.01)

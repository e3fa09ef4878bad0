import pytest

from scripts.desktop import wait


@pytest.fixture(autouse=True)
def deleted_dialogs():
    """QGIS's event loop deletes a disposed dialog. Without one, it would go on hearing of later tests' layers."""
    yield
    wait()

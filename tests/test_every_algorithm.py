"""The promises that hold for every algorithm."""

import gc

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QLocale

from tests.calls import sample_call
from tests.support import Log, create, run, with_outputs
from uageodesy.plugin.algorithms.provider import algorithm_classes

pytestmark = pytest.mark.parametrize("identifier", sorted(each.ID for each in algorithm_classes()))


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "Мої дані 2026"
    (path / "результати роботи").mkdir(parents=True)
    yield path
    QgsProject.instance().clear()


def destinations(identifier, folder):
    files, algorithm = {}, create(identifier)
    for each in algorithm.destinationParameterDefinitions():
        suffix = {"sink": ".gpkg", "folderDestination": ""}.get(
            each.type(), f".{each.defaultFileExtension()}"
        )
        files[each.name()] = folder / "результати роботи" / f"вихід {each.name()}{suffix}"
    return files


def contents(folder):
    return {path: path.read_bytes() if path.is_file() else None for path in folder.rglob("*")}


def test_is_described(identifier):
    algorithm = create(identifier)
    assert len(algorithm.shortHelpString()) > 100
    assert len(algorithm.tags()) >= 3
    assert not algorithm.icon().pixmap(16).isNull()
    assert all(each.description() for each in algorithm.parameterDefinitions())


def test_writes_every_output_under_cyrillic_paths_and_decimal_commas(identifier, folder):
    algorithm, files, locale = create(identifier), destinations(identifier, folder), QLocale()
    QLocale.setDefault(QLocale("uk_UA"))
    try:
        result = run(identifier, **{**sample_call(identifier, folder), **files})
    finally:
        QLocale.setDefault(locale)
    assert set(result.values) == {each.name() for each in algorithm.outputDefinitions()}
    for name, path in files.items():
        assert result[name] == str(path)
        assert path.exists()
    assert not list(folder.rglob(".uageodesy-*"))


def test_cancelling_at_the_last_moment_changes_no_file(identifier, folder):
    parameters, files = sample_call(identifier, folder), destinations(identifier, folder)
    for path in files.values():
        if path.suffix:
            path.write_text("an earlier result")
    before, log = contents(folder / "результати роботи"), Log()
    log.progressChanged.connect(lambda percent: percent >= 100 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(identifier, log, **{**parameters, **files})
    assert contents(folder / "результати роботи") == before


def test_survives_twenty_runs_through_the_task_manager(identifier, folder):
    algorithm = create(identifier)
    parameters = with_outputs(algorithm, sample_call(identifier, folder))
    if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
        # QGIS runs these on the main thread, because they change the project or the profile.
        assert all(run(identifier, **parameters).values for _ in range(20))
        return
    # The layers that earlier tests left in cycles must not be collected on a task's thread.
    gc.collect()
    for _ in range(20):
        context, log, loop, outcome = QgsProcessingContext(), Log(), QEventLoop(), []
        context.setProject(QgsProject.instance())
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
        task.executed.connect(lambda succeeded, _, outcome=outcome: outcome.append(succeeded))
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert outcome == [True], log.lines

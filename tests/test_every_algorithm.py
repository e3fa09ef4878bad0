"""The promises that hold for every algorithm."""

from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QLocale

from tests.calls import sample_call
from tests.support import Log, create, output_suffix, run, with_outputs
from uageodesy.plugin.algorithms.provider import algorithm_classes

ALL = sorted(each.ID for each in algorithm_classes())
# QGIS runs the others on the main thread, because they change the project or the profile.
THREADED = sorted(
    each.ID
    for each in algorithm_classes()
    if not each().flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading
)


@pytest.fixture(params=ALL)
def identifier(request):
    return request.param


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "Мої дані 2026"
    (path / "результати роботи").mkdir(parents=True)
    yield path
    QgsProject.instance().clear()


def destinations(identifier, folder):
    algorithm = create(identifier)  # owns the definitions
    return {
        each.name(): folder / "результати роботи" / f"вихід {each.name()}{output_suffix(each)}"
        for each in algorithm.destinationParameterDefinitions()
    }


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


def run_in_background(algorithm, parameters, once_prepared=lambda: None):
    context, log, loop, outcome = QgsProcessingContext(), Log(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda succeeded, _: outcome.append(succeeded))
    task.executed.connect(loop.quit)
    once_prepared()
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcome == [True], log.lines


def test_survives_twenty_runs_through_the_task_manager(identifier, folder):
    algorithm = create(identifier)
    parameters = with_outputs(algorithm, sample_call(identifier, folder))
    for _ in range(20):
        if identifier in THREADED:
            run_in_background(algorithm, parameters)
        else:
            assert run(identifier, **parameters).values


@pytest.mark.parametrize("identifier", THREADED)
@pytest.mark.parametrize("to_files", [False, True])
def test_a_worker_leaves_the_projects_cached_scope_alone(identifier, to_files, folder, monkeypatch):
    """Dropping it crashes a canvas that is drawing. A rebuilt scope shows the new working folder."""
    algorithm, project = create(identifier), QgsProject.instance()
    parameters = {
        name: project.addMapLayer(value).id() if isinstance(value, QgsMapLayer) else value
        for name, value in sample_call(identifier, folder).items()
    }
    parameters = with_outputs(
        algorithm, {**parameters, **(destinations(identifier, folder) if to_files else {})}
    )
    project.setFileName("relative.qgs")

    def folder_in_scope():
        return Path(project.createExpressionContextScope().variable("project_folder"))

    def cache_and_move():
        monkeypatch.chdir(folder)
        project.layerStore()
        assert folder_in_scope() == folder
        monkeypatch.chdir(folder.parent)

    run_in_background(algorithm, parameters, cache_and_move)
    assert folder_in_scope() == folder

"""Removing a layer under a run, as the toolbox allows, must not crash QGIS."""

import threading
import time

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
)

from scripts.desktop import wait
from tests.rasters import write_raster
from tests.support import Log, create, point_layer, run

REMOVED = "“test” was removed from the project"


class SlowLog(Log):
    """Holds the run up at its first line, by which time it has opened its layer."""

    def __init__(self):
        super().__init__()
        self.is_reading = threading.Event()

    def pushInfo(self, text):
        if not self.is_reading.is_set():
            self.is_reading.set()
            time.sleep(0.3)


class Background:
    def __init__(self, identifier, **parameters):
        self.context, self.log, self.outcomes = QgsProcessingContext(), SlowLog(), []
        self.context.setProject(QgsProject.instance())
        parameters["TARGET_CRS"] = "EPSG:9821"
        self.task = QgsProcessingAlgRunnerTask(create(identifier), parameters, self.context, self.log)
        self.task.executed.connect(self._note)

    def start(self):
        QgsApplication.taskManager().addTask(self.task)

    def succeeded(self):
        wait(lambda: self.outcomes)
        wait()
        return self.outcomes[0]

    def _note(self, succeeded, _):
        self.outcomes.append(succeeded)


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def add_points(project):
    return project.addMapLayer(point_layer([(30.5, 50.4)] * 10)).id()


@pytest.mark.parametrize("kind", ["layer", "limited", "list", "raster"])
def test_a_run_ends_before_its_layer_is_deleted(kind, project, tmp_path):
    identifier, output = add_points(project), tmp_path / "out"
    if kind == "raster":
        path = write_raster(tmp_path / "a.tif", np.ones((4, 4), "float32"), "EPSG:4326", 30.5, 50.4, 0.01)
        identifier = project.addMapLayer(QgsRasterLayer(str(path), "test")).id()
        job = Background("reprojectraster", INPUT=identifier, OUTPUT=str(output / "a.tif"))
    elif kind == "list":
        job = Background("reprojectlayers", LAYERS=[add_points(project), identifier], OUTPUT=str(output))
    else:
        limited = QgsProcessingFeatureSourceDefinition(identifier, featureLimit=5)
        job = Background("reproject", INPUT=identifier if kind == "layer" else limited, OUTPUT=str(output))
    job.start()
    assert job.log.is_reading.wait(60)
    project.removeMapLayer(identifier)
    assert not job.succeeded() and REMOVED in job.log.lines[-1]
    assert not list(tmp_path.glob("out*"))


def test_a_queued_run_does_not_start_on_a_deleted_layer(project, tmp_path):
    job = Background("reprojectlayers", LAYERS=[add_points(project)], OUTPUT=str(tmp_path))
    project.clear()
    job.start()
    assert not job.succeeded() and REMOVED in job.log.lines[-1]


def test_removing_another_layer_stops_nothing(project):
    other, job = add_points(project), Background("reproject", INPUT=add_points(project), OUTPUT="memory:")
    job.start()
    assert job.log.is_reading.wait(60)
    project.removeMapLayer(other)
    assert job.succeeded()


def test_a_run_on_the_main_thread_does_not_wait_for_itself(project):
    identifier, log = add_points(project), Log()
    log.progressChanged.connect(lambda: project.removeMapLayer(identifier))
    with pytest.raises(QgsProcessingException, match=REMOVED):
        run("reproject", log, INPUT=identifier, TARGET_CRS="EPSG:9821")


def test_a_layer_removed_while_gdal_warps_it_leaves_no_traceback(project, tmp_path, monkeypatch):
    path = write_raster(tmp_path / "a.tif", np.ones((1500, 1500), "float32"), "EPSG:4326", 30.5, 50.4, 1e-4)
    identifier, log, unhandled = project.addMapLayer(QgsRasterLayer(str(path), "test")).id(), Log(), []
    monkeypatch.setattr("sys.excepthook", lambda kind, *_: unhandled.append(kind))
    log.progressChanged.connect(lambda percent: percent > 20 and project.removeMapLayer(identifier))
    with pytest.raises(QgsProcessingException, match=REMOVED):
        run("reprojectraster", log, INPUT=identifier, TARGET_CRS="EPSG:9821")
    assert not unhandled

import threading

import numpy as np
import pytest

from tests.rasters import write_ntv2
from uageodesy.plugin.core.errors import InputError
from uageodesy.plugin.core.proj import steps, threads
from uageodesy.plugin.core.proj.transform import transform


def test_a_pipeline_with_a_quoted_path_splits_and_joins_again(tmp_path):
    path = tmp_path / "step inv поле.gsb"
    parts = (steps.TO_RADIANS, f"+inv +proj=hgridshift +grids={steps.quote_path(path)}", steps.TO_DEGREES)
    assert steps.split(steps.join(parts)) == parts
    assert steps.files_in(steps.join(parts)) == [str(path)]
    assert steps.join([*parts, *steps.invert(parts)]) == "+proj=noop"


@pytest.mark.parametrize("name", ['a" +step +proj=affine', "a +step b", "a,b", "a\nb"])
def test_a_path_cannot_add_a_step(name):
    with pytest.raises(InputError, match="cannot use the path"):
        steps.quote_path(name)


def test_failures_are_nan_and_a_grid_that_has_gone_is_named(tmp_path):
    grid = write_ntv2(tmp_path / "field.gsb")
    pipeline = steps.join(
        [steps.TO_RADIANS, f"+proj=hgridshift +grids={steps.quote_path(grid)}", steps.TO_DEGREES]
    )
    assert np.isnan(transform(pipeline, [30, 10], 50)).tolist() == [[False, True]] * 3
    grid.unlink()
    with pytest.raises(InputError, match="is missing"):
        transform(pipeline, 30, 50)


def test_an_error_carries_no_object_away_from_its_proj_thread():
    dropped_on = []

    class Held:
        def __del__(self):
            dropped_on.append(threading.current_thread().name)

    @threads.on_proj_thread
    def fail():
        held = Held()
        raise ValueError(type(held).__name__)

    with pytest.raises(ValueError, match="Held"):
        fail()
    assert dropped_on[0].startswith("uageodesy-proj")

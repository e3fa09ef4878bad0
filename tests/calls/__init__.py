"""One small, valid call for each algorithm, for the tests that all of them must pass.

A module here has a function named after each algorithm id. It takes a folder for any input files,
and returns the input parameters. It needs no reference data, and the call takes a fraction of a second.
"""

import importlib
import pkgutil


def sample_call(identifier, folder):
    for entry in pkgutil.iter_modules(__path__):
        module = importlib.import_module(f"{__name__}.{entry.name}")
        function = getattr(module, identifier, None)
        if getattr(function, "__module__", None) == module.__name__:
            return function(folder)
    raise LookupError(f"tests/calls has no sample call for {identifier}")

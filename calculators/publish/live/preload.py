"""Runs in the browser before Pyodide's own Python does, under the name `sitecustomize`.

Pyodide imports asyncio, inspect, zipfile and more for features that we never use, and they were
half of the library to fetch and of the time to start. Hollow modules stand in while it starts.
So the worker can call Python, but Python cannot call JavaScript or await anything.
"""

import gc
import sys
from types import ModuleType

_UNUSED = (
    "_pyodide.docstring _pyodide.jsbind asyncio importlib.resources inspect pyodide.common "
    "shutil tempfile zipfile"
).split()


class _Nothing(str):
    """Pyodide subclasses and calls what it imports, and takes one result for a docstring."""

    def __new__(cls, *arguments: object, **keywords: object) -> "_Nothing":
        return super().__new__(cls)

    def __class_getitem__(cls, item: object) -> type:
        return cls

    def __getattr__(self, name: str) -> type:
        return _Nothing


class _Hollow(ModuleType):
    def __getattr__(self, name: str) -> type:
        if name.startswith("__"):
            raise AttributeError(name)
        return type(name, (_Nothing,), {})


def begin() -> None:
    gc.disable()  # imports make little garbage, and looking for it is slow
    sys.modules.update({name: _Hollow(name) for name in _UNUSED})


def preload() -> None:
    """Make ready for our modules. From here on, an import gets the true module or fails."""
    for name in _UNUSED:
        del sys.modules[name]
    sys.path.insert(0, "/app")
    sys.dont_write_bytecode = True


def refresh() -> None:
    """Let imports see the files of an archive that has just been laid out."""
    sys.path_importer_cache.clear()


def settle() -> None:
    """What has been imported stays for good, so the collector need never look through it."""
    gc.freeze()
    gc.set_threshold(50_000)  # a calculation makes few cycles, and should not stop to seek them
    gc.enable()


if __name__ == "sitecustomize":
    begin()

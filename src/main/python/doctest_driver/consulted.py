"""The project's files that a shared import has read, which a later session may change."""
import os

from . import modules, timing
from .traces import DRIVER

MYPY = False
if MYPY:
    from typing import Any, Dict, Tuple

CONSTANT = (os.path.dirname(os.__file__), DRIVER, "/proc/", "/sys/", "/dev/")
_stamps = {}  # type: Dict[str, Any]


def _stamp(path):
    # type: (str) -> Any
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_mtime, status.st_size, status.st_ino


def _note(name):
    # type: (Any) -> None
    path = os.path.abspath(os.fsdecode(name))
    if path not in _stamps and not path.startswith(CONSTANT) and "-packages" not in path:
        _stamps[path] = _stamp(path)


def _audit(event, arguments):
    # type: (str, Tuple[Any, ...]) -> None
    if event in ("open", "os.listdir", "os.scandir") and not isinstance(arguments[0], int):
        _note(arguments[0] or os.curdir)


def begin():
    # type: () -> None
    _note(os.curdir)  # No event tells of a file that is only looked for.
    timing.listeners.append(_audit)


def end():
    # type: () -> None
    timing.listeners.remove(_audit)
    for _, path in modules.loaded():  # With a .pyc, the source is not opened.
        _note(path)


def have_changed():
    # type: () -> bool
    return any(_stamp(path) != stamp for path, stamp in _stamps.items())

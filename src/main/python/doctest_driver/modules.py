"""Imports what a session starts from: its module, and pytest's conftest.py files."""
import os
import sys

from . import hygiene

MYPY = False
if MYPY:
    from typing import Any, List, Tuple

    from .protocol import Message


def import_module(request):
    # type: (Message) -> Any
    """Imports the module of a docstring by its name, and makes sure that it is the file meant."""
    name, root, path = [hygiene.native(request.get(key)) for key in ("module", "root", "file")]
    if root not in sys.path:
        sys.path.insert(1, root)
        hygiene.make_way([root])
    if path.lower().endswith((".pyi", ".pyw")):
        return hygiene.load(hygiene.PACKAGE + ".unimportable").load(name, path)
    top = name.partition(".")[0]
    for attempt in range(2):
        try:
            __import__(name)
            found = getattr(sys.modules[name], "__file__", None) or path
        except ImportError:
            found = getattr(sys.modules.get(top), "__file__", None) or path
            if attempt or os.path.realpath(found).startswith(os.path.realpath(root) + os.sep):
                raise
        if _is_same(found, path) or attempt:
            break
        # Another module of this name came first.
        for other in [other for other in sys.modules if other.partition(".")[0] == top]:
            del sys.modules[other]
        sys.path.insert(0, root)
    if not _is_same(found, path):
        raise ImportError("the name %s belongs to %s" % (name, found))
    return sys.modules[name]


def _is_same(found, path):
    # type: (str, str) -> bool
    return found == path or _stem(found) == _stem(path)


def _stem(path):
    # type: (str) -> str
    return os.path.splitext(os.path.realpath(path.replace("$py.class", ".py")))[0]


def loaded():
    # type: () -> List[Tuple[str, str]]
    """The name and file of each module that has one. No proxy is asked."""
    files = [(name, vars(module).get("__file__")) for name, module in list(sys.modules.items())
             if type(module) is type(os)]
    return [(name, path) for name, path in files if isinstance(path, str)]


def load_conftests(request, settings):
    # type: (Message, Message) -> Any
    """Gives pytest, if the request names a file for it."""
    if not request.get("pytest"):
        return None
    fixtures = hygiene.load(hygiene.PACKAGE + ".fixtures")
    pytest = fixtures.pytest_with(settings.all("pytest-argument"))
    pytest.prepare(request.get("pytest"))
    return pytest

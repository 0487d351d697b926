"""Keeps the driver and the code under test out of each other's way."""
import os
import sys

MYPY = False
if MYPY:
    from types import ModuleType
    from typing import Any, Dict, List, Optional, Set, Text

PACKAGE = __name__.partition(".")[0]
builtins = sys.modules["builtins" if sys.version_info[0] > 2 else "__builtin__"]
ORIGINAL = dict((name, value) for name, value in vars(builtins).items() if not name.startswith("_"))

_library_path = []  # type: List[str]
_loaded_at_start = set()  # type: Set[str]
_loaded_by_driver = set()  # type: Set[str]
_hidden = {}  # type: Dict[str, ModuleType]
_shadowed = set()  # type: Set[str]
_made_way_for = set()  # type: Set[str]


def remember(loaded, library_path):
    # type: (Set[str], List[str]) -> None
    _loaded_at_start.update(loaded)
    _loaded_by_driver.update(sys.modules)
    _library_path[:] = library_path
    _hide(set([PACKAGE]))


def native(value):
    # type: (Text) -> Any
    """Text as the interpreter's own str."""
    return value if sys.version_info[0] > 2 else value.encode("utf-8")


def make_way(roots):
    # type: (List[str]) -> None
    """Puts aside the library's modules that the project has its own of, about to come first."""
    names = set()
    library = os.path.dirname(os.__file__)
    for root in roots:
        try:
            if os.path.abspath(root) in _made_way_for:
                continue
            _made_way_for.add(os.path.abspath(root))
            entries = [] if root in _library_path else os.listdir(root or os.curdir)
        except OSError:
            continue
        for entry in entries:
            name, _, extension = entry.partition(".")
            if extension == "py" or os.path.isfile(os.path.join(root, entry, "__init__.py")):
                twin = os.path.join(library, name)
                if name in _loaded_by_driver or os.path.isdir(twin) or os.path.isfile(twin + ".py"):
                    names.add(name)
    if names:
        names -= _loaded_at_start | _shadowed | set(sys.builtin_module_names)
        _shadowed.update(names)
        _hide(names)


def _hide(names):
    # type: (Set[str]) -> None
    for name, module in _take(names).items():
        _hidden[name] = module
        if name.startswith(PACKAGE) and module is not None:
            # An example may replace a built-in; the driver keeps the real ones.
            for key, value in ORIGINAL.items():
                vars(module).setdefault(key, value)


def _take(names):
    # type: (Set[str]) -> Dict[str, ModuleType]
    taken = [name for name in list(sys.modules) if name.partition(".")[0] in names] if names else []
    return dict((name, sys.modules.pop(name)) for name in taken)


class Pristine(object):
    """While entered, built-ins and imports are as the standard library expects them."""

    def __enter__(self):
        # type: () -> None
        current = vars(builtins)
        self.replaced = dict(
            (name, current.get(name)) for name, value in ORIGINAL.items()
            if current.get(name) is not value)
        current.update(ORIGINAL)
        self.path = sys.path
        sys.path = _library_path + list(self.path)
        self.names = _shadowed | set([PACKAGE])
        self.theirs = _take(self.names)
        sys.modules.update(_hidden)

    def __exit__(self, *details):
        # type: (*object) -> None
        sys.path = self.path
        _hide(self.names)
        sys.modules.update(self.theirs)
        vars(builtins).update(self.replaced)


def load(name):
    # type: (str) -> Any
    """Imports a module of the standard library or of the driver, whatever the project holds."""
    module = _hidden.get(name)  # type: Optional[ModuleType]
    if module is None:
        with Pristine():
            module = __import__(name, fromlist=["_"])
    return module

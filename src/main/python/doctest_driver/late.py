"""Shares a slow library that sessions import only after they have begun.

Every session starts on a parent without it. One that is about to import it, and has done nothing
that would last or that the import could notice, ends there. The plugin runs it again on a parent
that holds the library, out of sight until the session asks for it.
"""
import os
import sys

from . import compiling, hygiene, timing, traces

MYPY = False
if MYPY:
    from typing import Any, Dict, List, Text, Tuple

    from .protocol import Channel

# The audit events that change nothing outside their process, nor its environment.
HARMLESS = frozenset("""import exec compile marshal.load marshal.loads marshal.dumps code.__new__
    function.__new__ object.__getattr__ object.__setattr__ object.__delattr__ builtins.id
    sys._getframe sys._getframemodulename os.listdir os.scandir array.__new__ pickle.find_class
    time.sleep""".split())
# To run more than this again would cost about what the import does.
MAX_SECONDS = 0.5

_environment = dict(os.environ)
_machinery = sys.modules.get("_frozen_importlib")  # type: Any
_find_and_load = getattr(_machinery, "_find_and_load", None)  # type: Any
# By the name that was imported, all modules that came with it.
_held = {}  # type: Dict[str, Dict[str, Any]]


def state():
    # type: () -> str
    """What an import depends on. A parent must have had the same as the session."""
    path = [os.path.abspath(entry) for entry in sys.path]
    return repr((
        sorted(set(os.environ.items()) ^ set(_environment.items())),
        sorted(set(path), key=path.index), sys.argv, os.getcwd(),
        getattr(sys.modules.get("warnings"), "filters", []),
        [type(each).__name__ for each in sys.meta_path], len(sys.path_hooks),
        [name for name, value in hygiene.ORIGINAL.items()
         if vars(hygiene.builtins).get(name) is not value],
        sys.stdout is sys.__stdout__, sys.stderr is sys.__stderr__))


def hold(name):
    # type: (str) -> None
    """Imports a library after those that are held already, and hides them all."""
    for modules in _held.values():
        sys.modules.update(modules)
    before = set(sys.modules)
    _machinery._find_and_load = _find_and_load
    __import__(name)
    _held[name] = dict(item for item in sys.modules.items() if item[0] not in before)
    for modules in _held.values():
        for each in modules:
            del sys.modules[each]
    # Every way to import ends here, and unlike a finder it does not show in sys.meta_path.
    _machinery._find_and_load = _give_back


def loaded(name):
    # type: (str) -> Any
    """A module of this process, hidden or not; None if there is none."""
    return next((each[name] for each in _held.values() if name in each), sys.modules.get(name))


def _give_back(name, *more):
    # type: (str, *Any) -> Any
    library = _held.pop(name, {})
    sys.modules.update(library)
    if "numpy.random" in library:  # It was seeded once, for all sessions.
        library["numpy.random"].seed()
    for modules in _held.values():
        if name in modules:
            sys.modules[name] = modules.pop(name)
    if not _held:
        _machinery._find_and_load = _find_and_load
    return _find_and_load(name, *more)


class Watch(object):
    """Ends a session at the import of one of some libraries, for as long as it can be run again."""

    def __init__(self, names, channel):
        # type: (List[Text], Channel) -> None
        self.names = [str(name) for name in names]
        self.channel = channel
        self.untouched = []  # type: List[str]
        self.modules = dict(sys.modules)
        self.typed = []  # type: List[Text]
        self.started = timing.clock()
        self.is_pure = True
        timing.listeners.append(self.audit)

    def start_input(self, typed):
        # type: (Text) -> None
        """An example may have set up a package that was there before this input."""
        self.typed.append(typed)
        self.untouched = [name for name in self.names if name.partition(".")[0] not in sys.modules]

    def audit(self, event, arguments):
        # type: (str, Tuple[Any, ...]) -> None
        if event == "import":
            name = arguments[0].partition("._")[0]
            if name in self.untouched and not loaded(name):
                self.untouched = []
                self.hand_over(name)
        elif event not in HARMLESS and not _is_harmless_on_file(event, arguments):
            self.is_pure = False

    def hand_over(self, name):
        # type: (str) -> None
        if (self.is_pure and timing.clock() - self.started < MAX_SECONDS
                and self.has_real_modules() and not any(map(_assigns_in_a_module, self.typed))):
            self.channel.send("hand-over", "name", name, "state", state())
            os._exit(0)

    def has_real_modules(self):
        # type: () -> bool
        """An example may have put in a stand-in, or None to make an import fail."""
        now = dict(sys.modules, __main__=self.modules.get("__main__"))  # type: Dict[str, Any]
        added = [now[name] for name in now if name not in self.modules]
        return (all(now.get(name) is module for name, module in self.modules.items())
                and all(isinstance(module, type(os)) for module in added))


def _assigns_in_a_module(typed):
    # type: (Text) -> bool
    """As `time.time = frozen` does, and `pyplot.rcParams["font.size"] = 9`."""
    try:
        nodes = [compile(typed + "\n", "<stdin>", "exec", compiling.ONLY_AST, True)]
    except (SyntaxError, ValueError):
        return True
    names = vars(sys.modules["__main__"])
    for node in nodes:
        root = node
        while type(root).__name__ in ("Attribute", "Subscript"):
            root = root.value
        if (root is not node and type(node.ctx).__name__ != "Load"
                and isinstance(names.get(getattr(root, "id", "")), type(os))):
            return True
        nodes += node if isinstance(node, list) else [
            getattr(node, field, None) for field in getattr(node, "_fields", ())]
    return False


def _is_harmless_on_file(event, arguments):
    # type: (str, Tuple[Any, ...]) -> bool
    """It reads one, or it is the driver that keeps what it has compiled."""
    if event == "open" and not arguments[2] & traces.WRITES:
        return True
    return event in ("open", "os.rename") and str(arguments[0]).startswith(traces.DRIVER)

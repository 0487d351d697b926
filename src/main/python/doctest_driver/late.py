"""Shares a slow library that sessions import only after they have begun.

Every session starts on a parent without it. One that is about to import it, and has done nothing
that would last or that the import could notice, ends there. The plugin runs it again on a parent
that holds the library, out of sight until the session asks for it.
"""
import os
import sys

from . import compiling, hygiene, members, timing, traces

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
UNTOUCHED_LOG = (30, 0)
LIBRARY = os.path.join(os.path.dirname(os.__file__), "")

_environment = dict(os.environ)
_machinery = sys.modules.get("_frozen_importlib")  # type: Any
_find_and_load = getattr(_machinery, "_find_and_load", None)  # type: Any
# By the name that was imported, all modules that came with it.
_held = {}  # type: Dict[str, Dict[str, Any]]


def state():
    # type: () -> str
    """What an import depends on. A parent must have had the same as the session."""
    path = [os.path.abspath(entry) for entry in sys.path]
    log = getattr(sys.modules.get("logging"), "root", None)
    return repr((
        (log.level, len(log.handlers)) if log else UNTOUCHED_LOG,
        sorted(set(os.environ.items()) ^ set(_environment.items())),
        sorted(set(path), key=path.index), sys.argv, os.getcwd(),
        getattr(sys.modules.get("warnings"), "filters", []),
        [type(each).__name__ for each in sys.meta_path], len(sys.path_hooks),
        [name for name, value in hygiene.ORIGINAL.items()
         if vars(hygiene.builtins).get(name) is not value],
        sys.stdout is sys.__stdout__, sys.stderr is sys.__stderr__))


def hold(name):
    # type: (str) -> None
    """Imports a library after those that are held already."""
    for modules in _held.values():
        sys.modules.update(modules)
    before = set(sys.modules)
    _machinery._find_and_load = _find_and_load
    __import__(name)
    _held[name] = dict(item for item in sys.modules.items() if item[0] not in before)


def hide():
    # type: () -> None
    for modules in _held.values():
        for each in modules:
            del sys.modules[each]
    # Every way to import ends here, and unlike a finder it does not show in sys.meta_path.
    _machinery._find_and_load = _give_back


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

    def __init__(self, names, setup, channel):
        # type: (List[Text], Text, Channel) -> None
        self.names = [str(name) for name in names]
        self.channel = channel
        self.untouched = []  # type: List[str]
        self.modules = dict(sys.modules)
        self.typed = [setup]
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
            if name in self.untouched and not any(name in each for each in _held.values()):
                self.untouched = []
                self.hand_over(name)
        elif event not in HARMLESS and not _is_harmless_on_file(event, arguments):
            self.is_pure = False

    def hand_over(self, name):
        # type: (str) -> None
        if (self.is_pure and timing.clock() - self.started < MAX_SECONDS
                and self.has_real_modules() and not any(map(_uses_a_library, self.typed))):
            self.channel.send("hand-over", "name", name, "state", state())
            os._exit(0)

    def has_real_modules(self):
        # type: () -> bool
        """An example may have put in a stand-in, or None to make an import fail."""
        now = dict(sys.modules, __main__=self.modules.get("__main__"))  # type: Dict[str, Any]
        added = [now[name] for name in now if name not in self.modules]
        return (all(now.get(name) is module for name, module in self.modules.items())
                and all(isinstance(module, type(os)) for module in added))


def _uses_a_library(typed):
    # type: (Text) -> bool
    """Whether it names anything that is not the project's or the session's own. What a call such as
    `logging.basicConfig()` has changed, in this process or outside it, no event tells."""
    try:
        nodes = [compile(typed + "\n", "<stdin>", "exec", compiling.ONLY_AST, True)]
    except (SyntaxError, ValueError):
        return True
    names = vars(sys.modules["__main__"])
    for node in nodes:
        if type(node).__name__ == "Name" and node.id in names and _is_of_a_library(names[node.id]):
            return True
        nodes += node if isinstance(node, list) else [
            getattr(node, field, None) for field in getattr(node, "_fields", ())]
    return False


def _is_of_a_library(value):
    # type: (Any) -> bool
    name = members.attribute_of(value, "__name__" if type(value) is type(os) else "__module__")
    if name in (None, "__main__") or (name == "builtins" and value is not hygiene.builtins):
        return False
    path = members.attribute_of(sys.modules.get(str(name)), "__file__")
    return not path or path.startswith(LIBRARY) or timing.is_installed(name)


def _is_harmless_on_file(event, arguments):
    # type: (str, Tuple[Any, ...]) -> bool
    """It reads one, or it is the driver that keeps what it has compiled."""
    if event == "open" and not arguments[2] & traces.WRITES:
        return True
    return event in ("open", "os.rename") and str(arguments[0]).startswith(traces.DRIVER)

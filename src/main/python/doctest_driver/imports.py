"""Hands a session over to a worker that has done a slow import already.

That worker runs the session again from its start, so the session must have had no effect outside
its process, and must not have changed what the import would find. Audit events tell the first.
"""
import os
import sys
from io import FileIO

from . import bytecode, consulted, hygiene, protocol, timing
from .timing import AUDITS
from .traces import DRIVER, WRITES

MYPY = False
if MYPY:
    from typing import Any, Callable, List, Text, Tuple

    from .protocol import Message

HARMLESS = frozenset("""import exec compile marshal.loads marshal.dumps os.listdir os.scandir
    object.__getattr__ object.__setattr__ sys._getframe sys._getframemodulename builtins.id
    code.__new__ function.__new__ array.__new__ sys.excepthook""".split())
# An example that names these may be about the import itself, or write to a mapped file.
CURIOUS = ("modules", "importlib", "meta_path", "mock", "patch", "builtins", "warn", "logging",
           "shelve", "dbm")
STARTING_ENVIRONMENT = dict(os.environ)
exit_now = os._exit
blocked_in_parent = []  # type: List[str]


def is_import(typed):
    # type: (Text) -> bool
    return typed.startswith(("import ", "from ")) and all(
        part.lstrip().startswith(("import ", "from ")) for part in typed.strip().split(";"))


def blocked():
    # type: () -> List[str]
    """In a forked process this copies a page for every few modules."""
    return [name for name, module in list(sys.modules.items()) if module is None]


def _machinery(blocked_names):
    # type: (List[str]) -> Any
    """What else an import could meet, and the bytes that native code has written unaudited."""
    try:
        with FileIO("/proc/self/io") as counts:
            written = int(counts.readall().split()[3]) - protocol.written[0] - bytecode.written[0]
    except EnvironmentError:
        written = 0
    filters = getattr(sys.modules.get("warnings"), "filters", [])
    importer = vars(hygiene.builtins).get("__import__")
    return written, blocked_names, [each for each in filters if each[0] == "error"], importer


def _is_configured():
    # type: () -> bool
    """Whether the standard library is set to treat an import otherwise than a fresh one would."""
    logging, decimal = sys.modules.get("logging"), sys.modules.get("decimal")
    try:
        if logging and (logging.root.level != logging.WARNING or logging.root.handlers or any(
                getattr(each, "level", 0) or any(
                    not isinstance(handler, logging.NullHandler)
                    for handler in getattr(each, "handlers", []))
                for each in logging.root.manager.loggerDict.values())):
            return True
        if decimal and (decimal.getcontext().prec, decimal.getcontext().rounding) != (
                28, "ROUND_HALF_EVEN"):
            return True
    except AttributeError:  # The module is the project's own, or half imported.
        return True
    return sys.argv != [""] or sys.stdout is not sys.__stdout__


class Watch(object):
    """Ends the session at the first slow import, while running it again would be the same."""

    def __init__(self, request, settings, send):
        # type: (Message, Message, Callable[..., None]) -> None
        self.installed = request.all("slow-installed")
        # The project's own package may depend on anything that came before it.
        is_first = not request.get("module") and not settings.get("setup")
        self.own = request.all("slow-own") if is_first else []
        self.send = send
        self.only_imports = True
        self.path = []  # type: List[str]
        self.is_on = False
        self.machinery = None  # type: Any
        if AUDITS and (self.installed or self.own) and not request.get("warnings"):
            text = settings.get("setup") + u"".join(request.all("input"))
            self.is_on = not any(word in text for word in CURIOUS)
        if self.is_on:
            self.machinery = _machinery(blocked_in_parent)
            timing.listeners.append(self.audit)

    def before(self, typed):
        # type: (Text) -> None
        if not self.path and consulted.have_changed():
            self.send("moved", "import", "", "stale", "yes")
            exit_now(0)
        self.path = self.path or sys.path[:]
        self.only_imports = self.only_imports and is_import(typed)
        self.own = self.own if self.only_imports else []

    def compare(self, was, shown, fields):
        # type: (Text, List[bytes], List[Any]) -> List[Any]
        """A second run must do what the first did, as far as that came."""
        told = [pair for pair in zip(fields[::2], fields[1::2]) if pair[0] in ("summary", "source")]
        digest = repr((b"".join(shown), told))
        if was and was != digest:
            self.send("moved", "import", "")
            exit_now(0)
        return ["digest", digest]

    def audit(self, event, arguments):
        # type: (str, Tuple[Any, ...]) -> None
        if event == "import" and self.path:
            self.importing(arguments[0], timing.get_frame(2).f_code.co_filename)
        elif event in ("open", "os.rename"):
            writes = event != "open" or arguments[2] & WRITES
            self.is_on = not writes or str(arguments[0]).startswith(DRIVER)
        elif event not in HARMLESS:
            self.is_on = False
        if not self.is_on:
            timing.listeners.remove(self.audit)

    def importing(self, name, importer):
        # type: (str, str) -> None
        # An example that imports after other statements may mean that order.
        is_in_time = self.only_imports or not importer.startswith("<stdin")
        slow = [each for each in self.own + (self.installed if is_in_time else [])
                if (name + ".").startswith(each + ".")]
        # A package that is there already may have been set up for what is imported from it now.
        package = name.partition(".")[0]
        if slow and not (package in sys.modules or package in timing.asked_for or _is_configured()):
            if (sys.path, dict(os.environ), _machinery(blocked())) == (
                    self.path, STARTING_ENVIRONMENT, self.machinery):
                self.send("moved", "import", max(slow, key=len))
                exit_now(0)
        self.own = []

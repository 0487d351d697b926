"""One console session."""
import os
import sys

from . import compiling, hygiene, late, modules, protocol, timing, tracebacks
from .timing import clock

MYPY = False
if MYPY:
    from types import CodeType
    from typing import Any, Dict, List, Optional, Text

    from .protocol import Channel, Message
    from .screen import Screen

exit_now = os._exit
exc_info = sys.exc_info
_first_main = []  # type: List[Any]
_next_main = []  # type: List[Any]


def _new_main():
    # type: () -> Any
    return type(os)("".join(["__main", "__"]))  # Not the object that an example's literal is.


def _become_console(main):
    # type: (Any) -> None
    if not _first_main:  # Python 2 empties a module that it drops.
        _first_main.append(sys.modules.get("__main__"))
    sys.modules["__main__"] = main
    sys.ps1, sys.ps2 = ">>> ", "... "


def open_early():
    # type: () -> None
    """What is imported ahead of a session finds its console, and may hold on to its `__main__`."""
    _next_main.append(_new_main())
    _become_console(_next_main[0])


def run_exit_functions():
    # type: () -> None
    run = getattr(sys.modules.get("atexit"), "_run_exitfuncs", None)
    if run:
        run()


def _cost(started, only_imports):
    # type: (float, bool) -> List[Any]
    return ["micros", int((clock() - started) * 1e6)] + timing.slow_imports(only_imports)


class Session(object):
    def __init__(self, settings, channel, screen):
        # type: (Message, Channel, Screen) -> None
        self.settings = settings
        self.channel = channel
        self.screen = screen
        self.compiler = compiling.Compiler(compiling.flags_of(settings.all("future")))
        self.main = _next_main.pop() if _next_main else _new_main()
        self.name = self.main.__name__
        self.namespace = vars(self.main)  # type: Dict[str, Any]
        self.guards = None  # type: Optional[Any]
        self.loop = None  # type: Optional[Any]
        self.listings = None  # type: Optional[Any]
        self.fixtures = None  # type: Optional[Any]
        self.skipped = u""
        self.is_clean = False
        self.inputs = []  # type: List[Message]

    def replay(self, request):
        # type: (Message) -> None
        inputs = self.inputs = request.split("input")
        self.screen.owner = self.screen.getpid()
        if not self.settings.get("shared"):
            timing.begin()
        slow = inputs[0].all("slow")
        watch = late.Watch(slow, self.settings.get("setup"), self.channel) if slow else None
        if not self.open(inputs.pop(0)):
            return
        may_await = [each.get("input") for each in inputs if not each.get("refused")]
        if any(map(self.compiler.awaits, may_await)):
            self.loop = hygiene.load(hygiene.PACKAGE + ".awaiting").Loop()
        for each in inputs:
            started = clock()
            if watch:
                watch.start_input(each.get("input"))
            fields = self.enter(each)
            if self.screen.getpid() != self.screen.owner:
                exit_now(0)  # The example forked, and this is its child.
            self.screen.flush()
            if self.screen.answered:
                fields += ["answered", self.screen.answered]
            fields += _cost(started, timing.is_import(each.get("input")))
            if each is inputs[-1]:
                fields += self.clean_up()
            self.channel.send("result", *fields)
            if each.get("essential") and "type" in fields[::2]:
                break

    def open(self, request):
        # type: (Message) -> bool
        started = clock()
        failure = self.prepare(request)
        self.screen.flush()
        self.channel.send("ready", *(failure + _cost(started, True)))
        return not failure

    def prepare(self, request):
        # type: (Message) -> List[Any]
        """Runs the set-up and the import, and gives the keys and values of any failure."""
        _become_console(self.main)
        self.namespace["__builtins__"] = hygiene.builtins
        if (3, 6) <= sys.version_info < (3, 14):
            self.namespace["__annotations__"] = {}
        stage = "setup"
        try:
            if request.get("directory"):
                os.chdir(hygiene.native(request.get("directory")))
            configured = self.compiler.flags
            if self.settings.get("setup"):
                eval(self.compiler.compile(self.settings.get("setup"), "exec"), self.namespace)
            stage = "settingsFrom"
            pytest = modules.load_conftests(request, self.settings)
            stage = "import"
            if request.get("module"):
                self.namespace.update(vars(modules.import_module(request)))
            stage = "settingsFrom"
            if pytest and request.kind == "session":
                self.fixtures = hygiene.load(hygiene.PACKAGE + ".fixtures").Fixtures(
                    pytest, request.get("pytest"), request.get("name"))
                self.fixtures.set_up(self.namespace)
            self.compiler.flags |= compiling.flags_of(request.all("future"))
            if not self.settings.get("inherit"):
                self.compiler.flags = configured
        except:  # noqa: E722. On Jython, Java's exceptions are no BaseException.
            if not self.is_told_to_skip(exc_info()[1]):
                return ["stage", stage, "failure", tracebacks.current()]
        return []

    def is_told_to_skip(self, error):
        # type: (Any) -> bool
        """By pytest's means, for the rest of the session."""
        kind = type(error).__name__
        if self.settings.get("pytest-argument") and kind in ("Skipped", "XFailed", "SkipTest"):
            self.skipped = u"pytest skips it: %s" % (error,)
        return bool(self.skipped)

    def clean_up(self):
        # type: () -> List[Any]
        """What another tool does after a test. A failure is told with the last input."""
        fixtures, self.fixtures = self.fixtures, None
        if not fixtures and (self.is_clean or not self.settings.get("cleanup")):
            return []
        self.is_clean = True
        write, self.screen.write_through = self.screen.write_through, protocol.discard
        try:
            if fixtures:
                fixtures.tear_down()
            eval(self.compiler.compile(self.settings.get("cleanup"), "exec"), self.namespace)
        except:  # noqa: E722
            return ["lost", "the clean-up after this session failed:\n" + tracebacks.current()]
        finally:
            self.screen.flush()
            self.screen.write_through = write
        return []

    def enter(self, request):
        # type: (Message) -> List[Any]
        """Runs one input, and gives the keys and values of its result."""
        if self.skipped:
            return ["skipped", self.skipped]
        fields = []  # type: List[Any]
        self.screen.start(request.get("screen"))
        self.compiler.flags |= compiling.flags_of(request.all("future"))
        nameless = request.get("no-main") and self.namespace.get("__name__") is self.name
        if nameless:
            del self.namespace["__name__"]
        try:
            if request.get("guard"):
                self.guards = self.guards or hygiene.load(hygiene.PACKAGE + ".guards").Guards()
                fields = ["unsure", "yes"]
                reason = self.guards.reason_to_skip(request, self.namespace)
                if reason:
                    return ["skipped", reason]
                fields = []
            typed, mode = request.get("input"), hygiene.native(request.get("mode"))
            at_prompt = mode == "single" and not request.get("claim")
            if at_prompt and self.is_bare_exit(typed, request.get("screen")):
                typed = typed.strip() + "()"
            # A recorded SyntaxError shows the old console.
            pasted = self.compiler.pasted(typed) if at_prompt and not request.get("refused") else []
            if self.settings.get("strict") and mode == "single" and not pasted:
                fields = ["prompt", self.compiler.wrong_prompt(typed)]
            if sys.flags.optimize and "assert " in typed:
                fields += ["warning", "this assert checks nothing, since Python runs with -O"]
            if request.get("claim"):
                self.listings = self.listings or (
                    hygiene.load(hygiene.PACKAGE + ".listings").Listings(self))
                fields += self.listings.enter(request)
            else:
                for each_mode, tree in pasted or [(mode, None)]:
                    self.evaluate(typed, each_mode, request, tree)
        except:  # noqa: E722
            fields += self.describe(exc_info())
        finally:
            if nameless:
                self.namespace.setdefault("__name__", self.name)
        return ["skipped", self.skipped] if self.skipped else fields

    def is_bare_exit(self, typed, screen):
        # type: (Text, Text) -> bool
        """The old console answers it with a hint, which a document may still show."""
        return (compiling.NEW_CONSOLE and typed.strip() in ("exit", "quit")
                and typed.strip() not in self.namespace and not screen.strip())

    def describe(self, details):
        # type: (Any) -> List[Any]
        self.is_told_to_skip(details[1])
        sys.last_type, sys.last_value, sys.last_traceback = details
        if sys.version_info >= (3, 12):
            setattr(sys, "last_exc", details[1])
        return tracebacks.describe(details)

    def inner_inputs(self, block):
        # type: (Message) -> List[Message]
        """Those whose statements stand inside this one's."""
        rest = self.inputs[self.inputs.index(block) + 1:]
        count = ([not each.get("inner") and bool(each.get("input")) for each in rest] + [True])
        return [each for each in rest[:count.index(True)] if each.get("inner")]

    def evaluate(self, typed, mode, request, tree=None):
        # type: (Text, str, Message, Any) -> Any
        may_await = self.loop is not None and not request.get("refused")
        code = self.compiler.compile(typed, mode, may_await, tree)
        if not request.get("warnings"):
            return self.run(code, request)
        warnings = hygiene.load("warnings")
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            value = self.run(code, request)
        for warning in caught if request.get("warnings") == "show" else []:
            sys.stdout.write("%s: %s\n" % (warning.category.__name__, warning.message))
        return value

    def run(self, code, request):
        # type: (CodeType, Message) -> Any
        if self.loop is None:
            return eval(code, self.namespace)
        return self.loop.run(code, self.namespace, request.get("input"))

    def close(self):
        # type: () -> None
        """Lets go of what examples hold, so that files are flushed and temporary ones removed."""
        try:
            self.clean_up()
            if not self.settings.get("shared"):
                run_exit_functions()
            sys.last_type = sys.last_value = sys.last_traceback = None
            vars(hygiene.builtins).pop("_", None)
            self.namespace.clear()
        except BaseException:
            pass  # Every example has its verdict by now.
        self.screen.flush()

"""What a worker can be asked to do, whichever way its process came to be."""
import __future__
import os
import sys

from . import compiling, hygiene, late, members, modules, protocol, screen, session, tracebacks

MYPY = False
if MYPY:
    from typing import Any, Callable, List, Optional

    from .protocol import Channel, Message

REHEARSED = ("[x + 1 for x in (1, 2.5)], {'a': len('b')}", "x = 1", "6 * 7", "{}[x] + 1")
REHEARSALS = 9  # CPython rewrites a function's code after its eighth call.


def _answer(request):
    # type: (Message) -> List[Any]
    if request.get("straight") and members.are_as_written(request):
        return []
    job = hygiene.load(hygiene.PACKAGE + "." + hygiene.native(request.kind))
    return list(job.answer(request))


class Jobs(object):
    def __init__(self, settings, channel, write, descriptor):
        # type: (Message, Channel, Callable[[bytes], None], Optional[int]) -> None
        self.settings = settings
        self.channel = channel
        self.screen = screen.Screen(write, descriptor, bool(settings.get("terminal")))
        self.failure = ""
        self.setup_acts = False

    def prepare(self, forks):
        # type: (bool) -> None
        """Sets up what all sessions share. The greeting tells of any failure."""
        self.screen.install()
        roots = [hygiene.native(root) for root in self.settings.all("path")]
        sys.path[:0] = [""] + roots
        sys.argv = [""]
        hygiene.make_way([""] + roots + os.environ.get("PYTHONPATH", "").split(os.pathsep))
        if forks:
            self.warm_up()
        session.open_early()
        for name in self.settings.all("preload"):
            try:
                __import__(hygiene.native(name))
            except BaseException:
                self.failure = "preload of %s failed:\n%s" % (name, tracebacks.current())
                break
        self.screen.flush()

    def warm_up(self):
        # type: () -> None
        """Rehearses a session, so that forked ones find all that is set up on first use."""
        fields = ["session"]
        for typed in REHEARSED:
            fields += ["input", typed, "mode", "single"]
        request = protocol.encode(fields)
        write, self.screen.write_through = self.screen.write_through, protocol.discard
        silent = protocol.Channel(u"", protocol.discard, protocol.discard)
        for _ in range(REHEARSALS):
            rehearsal = session.Session(protocol.Message(u"", []), silent, self.screen)
            rehearsal.replay(protocol.decode(request))
        vars(hygiene.builtins).pop("_", None)
        self.screen.write_through = write
        self.screen.owner = None
        for name in ("last_type", "last_value", "last_traceback", "last_exc"):
            vars(sys).pop(name, None)

    def hello(self):
        # type: () -> None
        name = getattr(getattr(sys, "implementation", None), "name", "")
        if not name:
            name = "jython" if sys.platform.startswith("java") else getattr(sys, "subversion")[0]
        fields = ["hello", "name", name.lower(), "version", "%d.%d.%d" % sys.version_info[:3]]
        fields += ["encoding", self.screen.encoding, "failure", self.failure]
        for feature in __future__.all_feature_names:
            fields += ["feature", feature]
        self.channel.send(*fields)

    def serve_here(self, next_frame):
        # type: (Callable[[], Optional[bytes]]) -> None
        """Does job after job in this process. Between them it puts back only what doctest does."""
        self.hello()
        directory, chdir = os.getcwd(), os.chdir
        hook, trace = sys.displayhook, sys.gettrace()
        ended_well = protocol.encode(["exit", "status", 0])
        frame = next_frame()
        while frame:
            self.run(protocol.decode(frame))
            sys.displayhook = hook
            if sys.gettrace() is not trace:
                sys.settrace(trace)
            self.screen.install()
            chdir(directory)
            self.channel.send_frame(ended_well)
            frame = next_frame()
        session.run_exit_functions()

    def run(self, request):
        # type: (Message) -> None
        if request.kind == "hello":
            self.hello()
        elif request.kind == "session":
            console = session.Session(self.settings, self.channel, self.screen)
            console.replay(request)
            console.close()
        elif request.kind == "imported" and session.Session(
                self.settings, self.channel, self.screen).prepare(request):
            self.screen.flush()
            self.channel.send("answer")  # The module's sessions will say what failed.
        else:
            try:
                fields = _answer(request)
            except SyntaxError as error:
                told = "syntax error for Python %d.%d: " % sys.version_info[:2] + error.msg
                fields = ["error", told, "line", error.lineno or 1]
            except BaseException:
                told = "Python cannot read this file:\n" + tracebacks.current()
                fields = ["error", told, "line", 1]
            self.screen.flush()
            self.channel.send("answer", *fields)

    def enter(self, request):
        # type: (Message) -> bool
        """Imports ahead of the sessions. Where that fails, one of them will say why."""
        try:
            if request.get("late"):
                return self.hold(request)
            if request.get("module"):
                modules.import_module(request)
            elif request.get("pytest"):
                modules.load_conftests(request, self.settings)
            else:
                self.import_for_setup()
        except BaseException:
            return False
        self.screen.flush()
        return True

    def hold(self, request):
        # type: (Message) -> bool
        """What an import prints belongs to the example that makes it, so that one is not shared."""
        if request.get("state") != late.state():
            self.channel.send("unlike")
            return False
        self.screen.start(u"")
        late.hold(hygiene.native(request.get("late")))
        self.screen.flush()
        return not self.screen.shown

    def import_for_setup(self):
        # type: () -> None
        """Only the imports that open it: a later one may depend on what the set-up has done."""
        source = hygiene.native(self.settings.get("setup") + "\n")
        flags = compiling.flags_of(self.settings.all("future"))
        tree = compile(source, "<setup>", "exec", flags | compiling.ONLY_AST, True)
        acts = [not type(node).__name__.startswith("Import") for node in tree.body]
        self.setup_acts = any(acts)
        del tree.body[(acts + [True]).index(True):]
        eval(compile(tree, "<setup>", "exec", flags, True), {"__name__": "__main__"})

    def say_entered(self):
        # type: () -> None
        fields = ["acts", "yes" if self.setup_acts else ""]
        for name, path in modules.loaded():
            fields += ["loaded", name + " " + path]
        self.channel.send("entered", *fields)

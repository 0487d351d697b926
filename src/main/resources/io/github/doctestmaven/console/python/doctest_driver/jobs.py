"""What a worker can be asked to do, whichever way its process came to be."""
import __future__
import os
import sys

from . import hygiene, screen, session, tracebacks

MYPY = False
if MYPY:
    from typing import Any, Callable, List, Optional

    from .protocol import Channel, Message


class Jobs(object):
    def __init__(self, settings, channel, write, descriptor):
        # type: (Message, Channel, Callable[[bytes], None], Optional[int]) -> None
        self.settings = settings
        self.channel = channel
        self.screen = screen.Screen(write, descriptor, bool(settings.get("terminal")))
        self.failure = ""
        self.entered = False

    def prepare(self, announce):
        # type: (bool) -> bool
        """Sets up what all sessions share, and says whether that went well."""
        self.screen.install()
        roots = [hygiene.native(root) for root in self.settings.all("path")]
        sys.path[:0] = [""] + roots
        sys.argv = [""]
        hygiene.make_way([""] + roots + os.environ.get("PYTHONPATH", "").split(os.pathsep))
        for name in self.settings.all("preload"):
            try:
                __import__(hygiene.native(name))
            except BaseException:
                self.failure = "preload of %s failed:\n%s" % (name, tracebacks.current())
                break
        self.screen.flush()
        if announce:
            self.hello()
        return not self.failure

    def warm_up(self):
        # type: () -> None
        """Does once what each forked session would otherwise do again."""
        __import__("traceback")
        __import__("atexit")
        compile("pass", "<stdin>", "single")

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

    def run(self, request):
        # type: (Message) -> None
        if request.kind == "hello":
            self.hello()
        elif request.kind == "session":
            session.Session(self.settings, self.channel, self.screen).replay(request)
        else:
            job = hygiene.load(hygiene.PACKAGE + "." + hygiene.native(request.kind))
            try:
                fields = job.answer(request)  # type: List[Any]
            except SyntaxError as error:
                told = "syntax error for Python %d.%d: " % sys.version_info[:2] + error.msg
                fields = ["error", told, "line", error.lineno or 1]
            except BaseException:
                fields = ["error", "Python cannot read this file:\n" + tracebacks.current(), "line", 1]
            self.screen.flush()
            self.channel.send("answer", *fields)

    def enter(self, request):
        # type: (Message) -> bool
        """Imports a module ahead of its sessions. Where that fails, a session will say why."""
        try:
            session.import_module(request)
        except BaseException:
            return False
        self.screen.flush()
        self.entered = True
        return True

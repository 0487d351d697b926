"""The processes of a worker.

A keeper outlives the others and ends them when the plugin's end of the pipe closes. Under it,
each job has a process of its own: forked from a warm host, or spawned where fork is unsafe. Under
`isolation=namespace` the host does every job itself.
"""
import gc
import os
import sys

from . import hygiene, jobs, late, protocol, reaping, timing
from .traces import Traces, random_state

MYPY = False
if MYPY:
    from typing import Any, List, Optional

# Above what examples open, so that their first file gets descriptor 3, as in a console.
FIRST_PRIVATE = 100


def main(mode, script):
    # type: (str, str) -> None
    if os.name == "nt":
        msvcrt = hygiene.load("msvcrt")
        for descriptor in (0, 1, 2):
            msvcrt.setmode(descriptor, getattr(os, "O_BINARY"))
    if mode == "spawn":
        hygiene.load(hygiene.PACKAGE + ".spawning").keep(script)
    elif mode == "job":
        host = Host()
        host.jobs.prepare(forks=False)
        if host.settings.get("shared"):
            host.serve_here()
        else:
            host.run(protocol.decode(protocol.read_frame(host.requests) or b""))
    else:
        reaping.adopt_orphans()
        os.setsid()  # No example gets at the terminal.
        pid = os.fork()
        if pid:
            reaping.keep(pid)
        reaping.adopt_orphans()
        host = Host()
        if host.settings.get("shared"):
            host.jobs.prepare(forks=False)
            host.serve_here()
        else:
            host.prepare_to_fork()
            host.jobs.hello()
            host.serve()
    os._exit(0)


def _private(descriptor, offset):
    # type: (int, int) -> int
    copy = FIRST_PRIVATE + offset
    os.dup2(descriptor, copy)
    if hasattr(os, "set_inheritable"):
        os.set_inheritable(copy, False)
    elif os.name == "posix":
        fcntl = hygiene.load("fcntl")
        fcntl.fcntl(copy, fcntl.F_SETFD, fcntl.FD_CLOEXEC)
    return copy


class Host(object):
    """Moves the protocol off the standard descriptors, then runs jobs."""

    def __init__(self):
        # type: () -> None
        self.requests = _private(0, 0)
        self.settings = protocol.decode(protocol.read_frame(self.requests) or b"")
        self.channel = protocol.Channel(
            self.settings.get("marker"),
            protocol.writer(_private(2, 1)),
            protocol.writer(_private(1, 2)))
        null = os.open(os.devnull, os.O_RDWR)
        os.dup2(null, 0)
        if self.settings.get("terminal"):
            os.dup2(2, 1)
            screen = 1
        else:
            screen = _private(2, 3)
            os.dup2(null, 1)
            os.dup2(null, 2)
        os.close(null)
        self.jobs = jobs.Jobs(self.settings, self.channel, protocol.writer(screen), screen)
        self.random = None  # type: Optional[Any]

    def prepare_to_fork(self):
        # type: () -> None
        traces = Traces()
        self.jobs.prepare(forks=True)
        traces.end()
        if timing.AUDITS and traces.uses_random():  # What is preloaded may set a seed.
            self.random = random_state()

    def serve_here(self):
        # type: () -> None
        self.jobs.serve_here(lambda: protocol.read_frame(self.requests))

    def serve(self):
        # type: () -> None
        """Forks a child for each job. Every page that either side then touches costs a fault, so
        this loop does as little as it can, and the child reads its own request."""
        host = os.getpid()
        timing.forget()
        spared = reaping.children()
        ended_well = protocol.encode(["exit", "status", 0])
        if hasattr(gc, "freeze"):
            gc.freeze()  # A collection in a child would copy every page that it looked at.
        while True:
            pid = os.fork()
            if not pid:
                if self.random:  # Python reseeds it in a forked child.
                    sys.modules["random"].setstate(self.random)
                self.work(host)
            status = os.waitpid(pid, 0)[1]
            reaping.end_strays(pid, spared)
            self.channel.send_frame(_exit_frame(status) if status else ended_well)

    def work(self, host):
        # type: (int) -> None
        """Does one job and ends this process. When there are no more, it ends its host too."""
        status = 1
        try:
            frame = protocol.read_frame(self.requests)
            request = protocol.decode(frame) if frame else protocol.Message("leave", [])
            if request.kind == "leave":
                if os.getppid() == host:
                    os.kill(host, reaping.SIGKILL)
            else:
                os.setpgid(0, 0)
                (self.enter if request.kind == "enter" else self.run)(request)
            status = 0
        finally:
            os._exit(status)

    def run(self, request):
        # type: (protocol.Message) -> None
        os.close(self.requests)
        self.jobs.run(request)

    def enter(self, request):
        # type: (protocol.Message) -> None
        """Imports something once, and serves the sessions that need it if forking is still safe."""
        before = _resources()
        traces = Traces()
        if not self.jobs.enter(request) or traces.remain():
            return
        if traces.uses_random():
            if request.get("late"):
                return  # A session may have set a seed before.
            self.random = random_state()
        if _resources() == before or _after_a_fork() == before:
            reaping.adopt_orphans()
            if request.get("late"):
                late.hide()
            self.jobs.say_entered()
            self.serve()


def _exit_frame(status):
    # type: (int) -> bytes
    return protocol.encode(["exit", "status", reaping.code_of(status)])


def _resources():
    # type: () -> List[int]
    """Threads do not survive a fork, and forks would share open files, memory and children."""
    files = [os.path.realpath("/proc/self/fd/" + name) for name in os.listdir("/proc/self/fd")]
    counts = [len(os.listdir("/proc/self/task")), len(files) - files.count(os.devnull)]
    # pandas imports numexpr, which notices a fork and starts its pool again.
    pool = getattr(sys.modules.get("numexpr"), "get_num_threads", int)()
    counts[0] -= pool if pool > 1 else 0
    with open("/proc/self/maps", "rb") as maps:
        counts.append(maps.read().count(b" rw-s "))
    return counts + reaping.children()


def _after_a_fork():
    # type: () -> List[int]
    """Libraries such as OpenBLAS stop their threads for a fork, and start them again on need."""
    pid = os.fork()
    if not pid:
        os._exit(0)
    os.waitpid(pid, 0)
    return _resources()

"""Leaves no process behind, on Linux."""
import os

from . import hygiene

MYPY = False
if MYPY:
    from typing import List

SIGKILL = 9
PR_SET_CHILD_SUBREAPER = 36
POLL_MILLISECONDS = 100
LAST_MILLISECONDS = 150


def adopt_orphans():
    # type: () -> None
    """Makes descendants that lose their parent children of this process, not of init."""
    try:
        hygiene.load("ctypes").CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    except (ImportError, AttributeError, OSError):
        pass  # Process groups still catch all but daemons.


def children():
    # type: () -> List[int]
    try:
        os.waitpid(-1, os.WNOHANG)
    except OSError:
        return []
    me = str(os.getpid()).encode("ascii")
    found = []
    for name in os.listdir("/proc"):
        if name.isdigit():
            try:
                with open("/proc/%s/stat" % name, "rb") as stat:
                    if stat.read().rpartition(b")")[2].split()[1:2] == [me]:
                        found.append(int(name))
            except EnvironmentError:
                continue
    return sorted(found)


def end_strays(group, spared):
    # type: (int, List[int]) -> None
    _kill(-group)
    while True:
        strays = [pid for pid in children() if pid not in spared]
        ended = [pid for pid in strays if _kill(pid)]
        if not ended:
            return
        for pid in ended:
            _kill(-pid)
            try:
                os.waitpid(pid, 0)
            except OSError:
                continue


def _kill(pid):
    # type: (int) -> bool
    try:
        os.kill(pid, SIGKILL)
    except OSError:
        return False
    return True


def keep(host):
    # type: (int) -> None
    """Waits for the plugin to hang up or the host to end, and then ends everything."""
    select = hygiene.load("select")
    poll = select.poll()
    poll.register(0, select.POLLHUP)
    ended = status = 0
    while not ended and not poll.poll(POLL_MILLISECONDS):
        ended, status = os.waitpid(host, os.WNOHANG)
    code = code_of(status)
    for _ in range(LAST_MILLISECONDS):  # An idle host has exit functions to run.
        if ended:
            break
        select.select([], [], [], 0.001)
        ended = os.waitpid(host, os.WNOHANG)[0]
    if not ended:
        _kill(host)
    end_strays(host, [])
    os._exit(code if code >= 0 else 128 - code)


def code_of(status):
    # type: (int) -> int
    """Negative for a signal."""
    return -os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)

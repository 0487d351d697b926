"""The keeper where fork is absent or unsafe: it starts a new interpreter for each job."""
import os
import subprocess
import sys
import threading

from . import hygiene, protocol, reaping

MYPY = False
if MYPY:
    from typing import Any, List, Optional

GROUPS = hasattr(os, "setsid")
LINUX = sys.platform.startswith("linux")


def keep(script):
    # type: (str) -> None
    start = protocol.read_frame(0)
    if start is None:
        return
    if LINUX:
        reaping.adopt_orphans()
    marker = protocol.decode(start).get("marker")
    channel = protocol.Channel(marker, protocol.writer(2), protocol.writer(1))
    if protocol.decode(start).get("shared"):
        _keep_one(_spawn(script), start, channel)
        return
    running = []  # type: List[Any]
    frame = protocol.encode(["hello"])  # type: Any
    while frame is not None:
        job = _spawn(script)
        running[:] = [job]
        watcher = threading.Thread(target=_watch, args=(job, start + frame, channel))
        watcher.daemon = True
        watcher.start()
        frame = protocol.read_frame(0)
    for job in running:
        if job.returncode is None:
            _end(job)


def _spawn(script):
    # type: (str) -> Any
    job = subprocess.Popen(
        [sys.executable, script, "job"],
        stdin=subprocess.PIPE,
        preexec_fn=os.setsid if GROUPS else None)  # type: Any
    if not GROUPS:  # It starts nothing before it has its request.
        job.family = hygiene.load(hygiene.PACKAGE + ".windows").Job(job)
    return job


def _keep_one(job, frame, channel):
    # type: (Any, Optional[bytes], protocol.Channel) -> None
    """Hands every request to one interpreter. The worker is spent when that ends."""
    watcher = threading.Thread(target=_await, args=(job, channel, "yes"))
    watcher.daemon = True
    watcher.start()
    while frame is not None:
        _send(job, frame, False)
        frame = protocol.read_frame(0)
    _send(job, b"", True)
    watcher.join(reaping.LAST_MILLISECONDS / 1000.0)
    if job.returncode is None:
        _end(job)


def _send(job, frames, is_last):
    # type: (Any, bytes, bool) -> None
    try:
        job.stdin.write(frames)
        (job.stdin.close if is_last else job.stdin.flush)()
    except EnvironmentError:
        pass  # It has died already, and its status says how.


def _watch(job, frames, channel):
    # type: (Any, bytes, protocol.Channel) -> None
    _send(job, frames, True)
    _await(job, channel, "")


def _await(job, channel, spent):
    # type: (Any, protocol.Channel, str) -> None
    status = job.wait()
    _end(job)
    channel.send("exit", "status", status, "spent", spent)


def _end(job):
    # type: (Any) -> None
    try:
        if LINUX:
            reaping.end_strays(job.pid, [])
        elif GROUPS:
            os.killpg(job.pid, 9)
        else:
            job.family.end()
    except OSError:
        pass  # Nothing of it is left.

"""The entry point inside a JVM, where each job has a new interpreter state."""
import sys

from . import hygiene, jobs, protocol

MYPY = False
if MYPY:
    from typing import Any, Set


def run(host, loaded):
    # type: (Any, Set[str]) -> None
    """Bytes cross to and from Java as Latin-1 text, which both engines pass unchanged."""
    hygiene.remember(loaded, sys.path[:])
    del sys.path[0]
    sys.dont_write_bytecode = True

    def write_output(data):
        # type: (bytes) -> None
        host.writeOutput(data.decode("latin-1"))

    def write_frame(data):
        # type: (bytes) -> None
        host.writeFrame(data.decode("latin-1"))

    settings = protocol.decode(host.settings().encode("latin-1"))
    channel = protocol.Channel(settings.get("marker"), write_output, write_frame)
    work = jobs.Jobs(settings, channel, write_output, None)
    work.prepare(forks=False)
    work.run(protocol.decode(host.request().encode("latin-1")))

"""What an import that sessions are to share has done outside its process."""
import os

from . import timing

MYPY = False
if MYPY:
    from typing import Any, List, Tuple

DRIVER = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
WRITES = os.O_WRONLY | os.O_RDWR | os.O_CREAT


class Traces(object):
    """Notes the files that an import makes or writes, which forked sessions would share."""

    def __init__(self):
        # type: () -> None
        self.paths = []  # type: List[str]
        timing.begin()
        timing.listeners.append(self.audit)

    def audit(self, event, arguments):
        # type: (str, Tuple[Any, ...]) -> None
        if event in ("open", "os.mkdir") and not isinstance(arguments[0], int):
            path = os.fsdecode(arguments[0])
            if arguments[2] & WRITES if event == "open" else not os.path.isdir(path):
                self.paths.append(os.path.abspath(path))

    def remain(self):
        # type: () -> bool
        timing.listeners.remove(self.audit)
        return any(os.path.exists(path) for path in self.paths
                   if path != os.devnull and not path.startswith(DRIVER))

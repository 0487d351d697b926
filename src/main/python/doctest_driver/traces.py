"""What an import that sessions are to share has done outside its process."""
import os
import sys

from . import timing

MYPY = False
if MYPY:
    from typing import Any, List, Tuple

DRIVER = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
WRITES = os.O_WRONLY | os.O_RDWR | os.O_CREAT
ACTS = ("sqlite3.connect", "socket.connect", "socket.sendto", "os.remove", "os.rmdir", "os.rename",
        "os.truncate")


def random_state():
    # type: () -> Any
    return getattr(sys.modules.get("random"), "getstate", lambda: None)()


class Traces(object):
    """Notes the files that an import makes or changes, as each session's own would do anew."""

    def __init__(self):
        # type: () -> None
        self.paths = []  # type: List[str]
        self.acts = False
        self.random = random_state()
        timing.begin()
        timing.listeners.append(self.audit)

    def audit(self, event, arguments):
        # type: (str, Tuple[Any, ...]) -> None
        if event in ("open", "os.mkdir") and not isinstance(arguments[0], int):
            path = os.fsdecode(arguments[0])
            if arguments[2] & WRITES if event == "open" else not os.path.isdir(path):
                self.paths.append(os.path.abspath(path))
        elif event in ACTS and not self.is_its_own(arguments[0]):
            self.acts = True
        elif event == "import" and arguments[0] == "random" and self.random is None:
            self.random = ()  # No event comes between that import and a seed, so it is made here.
            __import__("random")
            self.random = random_state()

    def uses_random(self):
        # type: () -> bool
        return bool(random_state() != self.random)

    def is_its_own(self, subject):
        # type: (Any) -> bool
        """As is the file by which tempfile tries a directory."""
        return isinstance(subject, str) and (
            subject == ":memory:" or subject.startswith(DRIVER) or subject in self.paths)

    def end(self):
        # type: () -> None
        timing.listeners.remove(self.audit)

    def remain(self):
        # type: () -> bool
        self.end()
        return self.acts or any(os.path.exists(path) for path in self.paths
                                if path != os.devnull and not path.startswith(DRIVER))

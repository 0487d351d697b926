"""The standard streams of a session."""
import io
import os
import sys

MYPY = False
if MYPY:
    from typing import Any, Callable, List, Optional, Text

PY2 = sys.version_info[0] == 2


class Screen(object):
    def __init__(self, write, descriptor, terminal):
        # type: (Callable[[bytes], None], Optional[int], bool) -> None
        self.write_through = write
        self.descriptor = descriptor
        self.terminal = terminal
        self.encoding = os.environ.get("PYTHONIOENCODING", "").partition(":")[0] or "utf-8"
        self.shown = []  # type: List[bytes]
        self.recorded = u""
        self.answered = 0
        self.streams = []  # type: List[Any]
        self.originals = []  # type: List[Any]
        self.getpid = getattr(os, "getpid", int) if descriptor is not None else int
        self.owner = None  # type: Optional[int]

    def install(self):
        # type: () -> None
        # Dropping the originals would close their descriptors.
        self.originals = self.originals or [sys.stdin, sys.stdout, sys.stderr]
        sys.stderr = self.originals[2]
        self.streams = []
        errors = os.environ.get("PYTHONIOENCODING", "").partition(":")[2] or "strict"
        system = sys  # type: Any
        system.stdin = system.__stdin__ = Keyboard(self)
        system.stdout = system.__stdout__ = self.open("<stdout>", self.descriptor, errors)
        if self.terminal:
            descriptor = None if self.descriptor is None else 2
            system.stderr = self.open("<stderr>", descriptor, "backslashreplace")
            system.__stderr__ = system.stderr

    def open(self, name, descriptor, errors):
        # type: (str, Optional[int], str) -> Any
        raw = Raw(self, name, descriptor)
        if PY2:
            stream = ByteStream(raw, self.encoding)  # type: Any
        else:
            stream = io.TextIOWrapper(
                io.BufferedWriter(raw), self.encoding, errors, "\n", True, True)
            setattr(stream, "mode", "w")
        self.streams.append(stream)
        return stream

    def write(self, data):
        # type: (bytes) -> None
        # Like doctest, standard capture does not see what a forked child prints.
        if self.terminal or self.owner is None or self.getpid() == self.owner:
            self.shown.append(data)
            self.write_through(data)

    def start(self, recorded):
        # type: (Text) -> None
        self.shown = []
        self.recorded = recorded
        self.answered = 0

    def flush(self):
        # type: () -> None
        current = [getattr(sys, "stdout", None), getattr(sys, "stderr", None)]
        for stream in current + self.streams:  # type: Any
            try:
                if PY2 and getattr(stream, "softspace", 0):
                    stream.softspace = 0
                    stream.write("\n")
                stream.flush()
            except Exception:
                continue  # An example may close or replace its streams.

    def typed(self):
        # type: () -> Optional[Text]
        """What the transcript shows after the text that is on the screen now."""
        self.flush()
        shown = b"".join(self.shown).decode(self.encoding, "replace").split(u"\n")
        prompt = shown[-1]
        lines = self.recorded.split(u"\n")[len(shown) - 1:-1]
        for line in lines if prompt else lines[:1]:
            if not prompt and line in (u"''", u"Traceback (most recent call last):"):
                return None  # This is what the end of input looks like.
            if line.startswith(prompt) or line == prompt.rstrip():
                typed = u"" if line == u"<BLANKLINE>" else line[len(prompt):]
                self.answered = self.answered if prompt else len(shown)
                self.write((typed + u"\n").encode(self.encoding, "replace"))
                return typed + u"\n"
        return None


class Raw(io.RawIOBase):
    def __init__(self, screen, name, descriptor):
        # type: (Screen, str, Optional[int]) -> None
        io.RawIOBase.__init__(self)
        self._screen = screen
        self._descriptor = descriptor
        self.name = name

    def writable(self):
        # type: () -> bool
        return True

    def write(self, data):
        # type: (Any) -> int
        self._screen.write(bytes(data))
        return len(data)

    def fileno(self):
        # type: () -> int
        if self._descriptor is None:
            raise io.UnsupportedOperation("fileno")
        return self._descriptor


class ByteStream(object):
    """Python 2's standard output, which takes both kinds of string."""

    def __init__(self, raw, encoding):
        # type: (Raw, str) -> None
        self._raw = raw
        self.encoding = encoding
        self.softspace = 0

    def write(self, data):
        # type: (Any) -> None
        self._raw.write(data.encode(self.encoding) if isinstance(data, type(u"")) else data)

    def writelines(self, lines):
        # type: (Any) -> None
        for line in lines:
            self.write(line)

    def __getattr__(self, name):
        # type: (str) -> Any
        return getattr(self._raw, name)


class Keyboard(io.TextIOBase):
    """Standard input: a line is what the transcript shows typed, and otherwise input has ended."""

    name = "<stdin>"
    encoding = "utf-8"
    errors = "strict"

    def __init__(self, screen):
        # type: (Screen) -> None
        io.TextIOBase.__init__(self)
        self._screen = screen
        self.buffer = io.BytesIO()

    def readable(self):
        # type: () -> bool
        return True

    def read(self, size=-1):
        # type: (Optional[int]) -> str
        return ""

    def readline(self, size=-1):  # type: ignore[override]
        # type: (int) -> Any
        line = self._screen.typed() or u""
        return line.encode("utf-8") if PY2 else line

    def readlines(self, hint=-1):  # type: ignore[override]
        # type: (int) -> List[str]
        return []

    def __iter__(self):
        # type: () -> Any
        return iter(())

    def fileno(self):
        # type: () -> int
        return 0

    def close(self):
        # type: () -> None
        """exit() closes standard input, and the session goes on."""

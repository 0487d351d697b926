"""Framed messages. A frame is eight hex digits of length, a line of field lengths, and the fields.

The first field is the kind; the others are keys and values in turn.
"""
import os

MYPY = False
if MYPY:
    from typing import Callable, List, Optional, Sequence, Text, Tuple

HEADER = 8


class Message(object):
    def __init__(self, kind, pairs):
        # type: (Text, List[Tuple[Text, Text]]) -> None
        self.kind = kind
        self.pairs = pairs
        self.last = dict(pairs)

    def get(self, key):
        # type: (Text) -> Text
        return self.last.get(key, u"")

    def all(self, key):
        # type: (Text) -> List[Text]
        return [value for name, value in self.pairs if name == key] if key in self.last else []

    def split(self, key):
        # type: (Text) -> List[Message]
        """What precedes the first `key`, then one message from each `key` to the next."""
        groups = [[]]  # type: List[List[Tuple[Text, Text]]]
        for pair in self.pairs:
            if pair[0] == key:
                groups.append([])
            groups[-1].append(pair)
        return [Message(self.kind, pairs) for pairs in groups]


def text(value):
    # type: (object) -> Text
    return value.decode("utf-8", "replace") if isinstance(value, bytes) else u"%s" % (value,)


def encode(fields):
    # type: (Sequence[object]) -> bytes
    parts = [text(field).encode("utf-8", "backslashreplace") for field in fields]
    body = " ".join([str(len(part)) for part in parts]).encode("ascii") + b"\n" + b"".join(parts)
    return ("%08x" % len(body)).encode("ascii") + body


def decode(frame):
    # type: (bytes) -> Message
    start = frame.index(b"\n") + 1
    fields = []
    for length in frame[HEADER:start].split():
        end = start + int(length)
        fields.append(frame[start:end].decode("utf-8"))
        start = end
    return Message(fields[0], list(zip(fields[1::2], fields[2::2])))


def read_frame(descriptor):
    # type: (int) -> Optional[bytes]
    """None at the end of input. Reads no byte ahead, since a forked process reads the next."""
    header = _read(descriptor, HEADER)
    body = header and _read(descriptor, int(header, 16))
    return header + body if header and body else None


def _read(descriptor, size):
    # type: (int, int) -> Optional[bytes]
    chunks = []
    while size:
        chunk = os.read(descriptor, min(size, 1 << 20))
        if not chunk:
            return None
        chunks.append(chunk)
        size -= len(chunk)
    return b"".join(chunks)


def writer(descriptor):
    # type: (int) -> Callable[[bytes], None]
    write = os.write

    def write_all(data):
        # type: (bytes) -> None
        while data:
            data = data[write(descriptor, data):]

    return write_all


def discard(data):
    # type: (bytes) -> None
    """A writer that writes nothing."""


class Channel(object):
    """Output goes out at once, so it outlives a crash. A marker in it announces each frame."""

    def __init__(self, marker, write_output, write_frame):
        # type: (Text, Callable[[bytes], None], Callable[[bytes], None]) -> None
        self.marker = marker.encode("ascii")
        self.write_output = write_output
        self.write_frame = write_frame

    def send(self, *fields):
        # type: (*object) -> None
        self.send_frame(encode(fields))

    def send_frame(self, frame):
        # type: (bytes) -> None
        self.write_output(self.marker)
        self.write_frame(frame)

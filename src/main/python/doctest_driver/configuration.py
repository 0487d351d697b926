"""Reads what a project has configured for another tool, and what that tool's defaults are."""
import os

from . import hygiene

MYPY = False
if MYPY:
    from typing import Any, Callable, Iterator, List, Text

    from .protocol import Message


class Broken(Exception):
    """Its arguments are the file, the line, and what to do."""


class Found(object):
    """Keys and values for the plugin, which names documents from the base directory."""

    def __init__(self, request):
        # type: (Message) -> None
        self.base = hygiene.native(request.get("base"))  # type: str
        self.documents = [self.path(hygiene.native(name)) for name in request.all("document")]
        self.may_add = bool(request.get("may-add"))
        self.fields = []  # type: List[Any]

    def path(self, name):
        # type: (str) -> str
        return os.path.normpath(os.path.join(self.base, name))

    def name(self, path):
        # type: (str) -> str
        return os.path.relpath(path, self.base).replace(os.sep, "/")

    def put(self, key, *values):
        # type: (str, *Any) -> None
        for value in values:
            self.fields += [key, value]

    def add(self, root, is_document, is_entered):
        # type: (str, Callable[[str], bool], Callable[[str], bool]) -> None
        """The tool's own documents, unless the build names its own."""
        for path in _walk(root, is_entered) if self.may_add else ():
            if is_document(path) and not self.name(path).startswith("../"):
                self.documents.append(path)
                self.put("added", self.name(path))

    def ignore(self, is_ignored):
        # type: (Callable[[str], bool]) -> None
        self.put("ignored", *[self.name(path) for path in self.documents if is_ignored(path)])

    def warn(self, path, word, message):
        # type: (str, str, Text) -> None
        self.fields += ["warning", message, "file", self.name(path), "at", line_of(word, path)]


def _walk(root, is_entered):
    # type: (str, Callable[[str], bool]) -> Iterator[str]
    if os.path.isfile(root):
        yield root
    for directory, inner, names in os.walk(root):
        is_module = "pom.xml" in names or directory == root
        inner[:] = [name for name in inner if is_entered(name) and not (
                    name == "target" and is_module)
                    and not os.path.exists(os.path.join(directory, name, "pyvenv.cfg"))]
        for name in names:
            yield os.path.join(directory, name)


def line_of(word, path):
    # type: (str, str) -> int
    with open(path, "rb") as source:
        lines = source.read().decode("utf-8", "replace").split("\n")
    return ([number for number, line in enumerate(lines, 1) if word in line] + [1])[0]


def answer(request):
    # type: (Message) -> List[Any]
    found = Found(request)
    tool = hygiene.load("%s.%s_settings" % (hygiene.PACKAGE, hygiene.native(request.get("tool"))))
    try:
        tool.read(found)
    except Broken as broken:
        path, line, message = broken.args
        return ["broken", "%s:%d: %s" % (found.name(path), line, message)]
    return found.fields

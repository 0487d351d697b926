"""Tells what importing a module makes of its docstrings. `__doc__` is what its users are shown."""
import ast
import os
import re
import sys

from . import docstrings, modules
from .docstrings import BRANCHES, DEFINITIONS, squeezed
from .protocol import text

MYPY = False
if MYPY:
    from typing import Any, Dict, Iterator, List, Optional, Set, Text, Tuple

    from .protocol import Message

ABSENT = object()
PROMPT = re.compile(r"(?m)^\s*(?:>>>|jshell>|\.\. testcode::)")
WRAPPED = ("__func__", "__wrapped__", "fget", "fset", "fdel", "func")
HARMLESS = set(["hasattr", "getattr", "isinstance", "len", "startswith", "get", "getenv", "system"])


def answer(request):
    # type: (Message) -> List[Any]
    """For each docstring that the parser found, what became of it; then those that it missed."""
    module = modules.import_module(request)
    if request.get("straight") and _shows_only_what_is_written(module, request):
        return []
    source = docstrings.Module(request)
    live = Imported(source, module, request.get("file"))
    unreached = [each for each in source.found if not live.reached(each)]
    known = set(squeezed(each.value) for each in source.found if each not in unreached)
    fields = []  # type: List[Any]
    for index, each in reversed(list(enumerate(source.found))):
        shown = live.doc_for(each)
        if each in unreached:
            fields += ["index", index, "skipped", "its branch is not taken on import"]
        elif PROMPT.search(shown) and squeezed(shown) not in known:
            known.add(squeezed(shown))
            if not _only_adds_prose(each.value, shown):
                fields += ["index", index, "shown", shown]
    for name, value in live.members():
        shown = _doc(value)
        if PROMPT.search(shown) and squeezed(shown) not in known:
            known.add(squeezed(shown))
            fields += ["index", -1, "shown", shown, "line", live.line_of(name)]
            fields += ["name", name] + source.guards(name)
    return fields


def _shows_only_what_is_written(module, request):
    # type: (Any, Message) -> bool
    """Most modules do, and need not be parsed again."""
    live = Members(module, request.get("file"))
    written = set(request.all("docstring"))
    known = set(map(squeezed, written))
    values = [value for _, value in live.members()] + list(map(live.find, request.all("name")))
    return all(shown in written or not PROMPT.search(shown) or squeezed(shown) in known
               for shown in map(_doc, values))


def _only_adds_prose(written, shown):
    # type: (Text, Text) -> bool
    """As a decorator does that notes a deprecation."""
    lines = iter([line.strip() for line in shown.expandtabs().split("\n")])
    kept = [line.strip() for line in written.expandtabs().split("\n") if line.strip()]
    return all(line in lines for line in kept) and _examples(written) == _examples(shown)


def _examples(doc):
    # type: (Text) -> List[Text]
    return [squeezed(part[match.start():]) for part in re.split(r"\n\s*\n", doc)
            for match in [PROMPT.search(part)] if match]


def _attribute(value, name):
    # type: (Any, str) -> Any
    try:
        return getattr(value, name, None)
    except Exception:  # A proxy may refuse any question.
        return None


def _layers(value):
    # type: (Any) -> List[Any]
    """A member, and the functions that it wraps."""
    layers = [value]
    for layer in layers:
        if len(layers) < 20:
            inner = [_attribute(layer, name) for name in WRAPPED]
            layers += [each for each in inner if each is not None]
    return layers


def _doc(value):
    # type: (Any) -> Text
    if type(value) in (staticmethod, classmethod):
        value = value.__func__
    doc = None if value is ABSENT else _attribute(value, "__doc__")
    return text(doc) if issubclass(type(doc), (str, type(u""))) else u""


def _is_class(value):
    # type: (Any) -> bool
    return issubclass(type(value), type) or type(value).__name__ == "classobj"


class Members(object):
    def __init__(self, module, path):
        # type: (Any, Text) -> None
        self.module = module
        self.is_stub = path.lower().endswith(".pyi")

    def find(self, name):
        # type: (Text) -> Any
        value, owner = self.module, u""
        for part in name.split(".") if name else []:
            if value is not self.module and not _is_class(value):
                return ABSENT
            members = vars(value)
            value = members.get(part, members.get("_" + owner.lstrip("_") + part, ABSENT))
            owner = part
        return value

    def owns(self, value):
        # type: (Any) -> bool
        homes = [_attribute(layer, "__module__") for layer in _layers(value)]
        return any(type(home) is str and home == self.module.__name__ for home in homes)

    def members(self):
        # type: () -> Iterator[Tuple[Text, Any]]
        """The module, and what it and its classes define."""
        found = [] if self.is_stub else [(u"", self.module)]  # type: List[Tuple[Text, Any]]
        seen = set()  # type: Set[int]
        for name, value in found:
            yield name, value
            if value is self.module or _is_class(value):
                for key, member in list(vars(value).items()):
                    if id(member) not in seen and self.owns(member):
                        seen.add(id(member))
                        found.append(((name + "." if name else u"") + text(key), member))


class Imported(Members):
    def __init__(self, source, module, path):
        # type: (docstrings.Module, Any, Text) -> None
        Members.__init__(self, module, path)
        self.source = source
        self.file_name = os.path.basename(path)
        self.parents = {}  # type: Dict[int, Any]
        # Most docstrings are statements, and walking every expression takes long.
        deep = docstrings.MENTIONS_DOC.search(source.source) or "__test__" in source.source
        owners = [source.tree]  # type: List[Any]
        for parent in owners:
            for node in ast.iter_child_nodes(parent):
                self.parents[id(node)] = parent
                if deep or not isinstance(node, ast.expr):
                    owners.append(node)

    def around(self, node):
        # type: (Any) -> List[Any]
        """The nodes from the module down to this one."""
        chain = [node]
        while id(chain[0]) in self.parents:
            chain.insert(0, self.parents[id(chain[0])])
        return chain

    def doc_for(self, docstring):
        # type: (docstrings.Docstring) -> Text
        """Empty for a string that is no object's `__doc__`, such as an attribute's."""
        chain = self.around(docstring.node)
        if self.is_stub or len(chain) < 3 or docstring.name == "__test__":
            return u""
        opens = type(chain[-3]).__name__ in DEFINITIONS + ("Module",) and (
            chain[-3].body[0] is chain[-2] and isinstance(chain[-2], ast.Expr))
        assigned = isinstance(chain[-2], ast.Assign) and docstring.name
        return _doc(self.find(docstring.name)) if opens or assigned else u""

    def reached(self, docstring):
        # type: (docstrings.Docstring) -> bool
        chain = self.around(docstring.node)
        names = []  # type: List[Text]
        branches = []  # type: List[Tuple[Any, Any]]
        for node, inner in zip(chain, chain[1:]):
            kind = type(node).__name__
            if kind in BRANCHES:
                branches.append((node, inner))
            elif kind in DEFINITIONS:
                names.append(node.name)
                ran = self.ran(node, u".".join(names)) if branches else True
                if not (self.taken(branches) if ran is None else ran):
                    return False
                if kind != "ClassDef":
                    return True  # What is inside a function does not run on import.
                branches = []
        return squeezed(self.doc_for(docstring)) == squeezed(docstring.value) or (
            self.taken(branches))

    def ran(self, definition, name):
        # type: (Any, Text) -> Optional[bool]
        """Whether a name is bound to what this definition made; None if that does not show."""
        value = self.find(name)
        if self.is_stub or value is ABSENT:
            return None if self.is_stub else False
        lines = set(getattr(node, "lineno", 0) for node in ast.walk(definition))
        members = list(vars(value).values()) if _is_class(value) else [value]
        codes = [_attribute(layer, "__code__") for each in members for layer in _layers(each)]
        starts = [code.co_firstlineno for code in codes if hasattr(code, "co_filename")
                  and os.path.basename(code.co_filename) == self.file_name
                  and (_is_class(value) or code.co_name == definition.name)]
        if lines.intersection(starts):
            return True
        if squeezed(_doc(value)) == squeezed(text(ast.get_docstring(definition) or "?")):
            return None if not starts else False
        is_other = starts or not self.owns(value)
        return False if is_other and not definition.decorator_list else None

    def taken(self, branches):
        # type: (List[Tuple[Any, Any]]) -> bool
        """Asks again the conditions that can do no harm. A branch in doubt counts as taken."""
        for branch, inner in branches:
            calls = [node.func for node in ast.walk(getattr(branch, "test", branch))
                     if isinstance(node, ast.Call)]
            if isinstance(branch, ast.If) and all(
                    getattr(call, "id", getattr(call, "attr", "")) in HARMLESS for call in calls):
                try:
                    code = compile(ast.Expression(branch.test), "<condition>", "eval")
                    holds = bool(eval(code, dict({"sys": sys}, **vars(self.module))))
                except Exception:
                    continue
                if holds != (inner in branch.body):
                    return False
        return True

    def line_of(self, name):
        # type: (Text) -> int
        """Where a member is first named."""
        word = re.escape(name.rpartition(".")[2] or "__doc__")
        naming = r"(?m)\b(?:def|class) %s\b|^[ \t]*%s\b" % (word, word)
        match = re.search(naming, self.source.source)
        return self.source.source.count("\n", 0, match.start()) + 1 if match else 1

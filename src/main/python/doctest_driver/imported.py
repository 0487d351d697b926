"""Tells what importing a module makes of its docstrings. `__doc__` is what its users are shown."""
import ast
import os
import re
import sys

from . import docstrings, modules
from .docstrings import BRANCHES, DEFINITIONS
from .members import ABSENT, SIGNS, Members, attribute_of, doc_of, is_class, layers_of, squeezed
from .protocol import text

MYPY = False
if MYPY:
    from typing import Any, Dict, List, Optional, Set, Text, Tuple

    from .protocol import Message

PROMPT = re.compile(r"(?m)^\s*(?:%s)" % "|".join(map(re.escape, SIGNS)))
HARMLESS = set(["hasattr", "getattr", "isinstance", "len", "startswith", "get", "getenv", "system"])


def answer(request):
    # type: (Message) -> List[Any]
    """For each docstring that the parser found, what became of it; then those that it missed."""
    module = modules.import_module(request)
    source = docstrings.Module(request)
    live = Imported(source, module, request.get("file"))
    unreached = [each for each in source.found if not live.reached(each)]
    known = set(squeezed(each.value) for each in source.found if each not in unreached)
    filled = set()  # type: Set[Tuple[Text, Text]]
    fields = []  # type: List[Any]
    for index, each in reversed(list(enumerate(source.found))):
        shown = live.doc_for(each)
        if each in unreached:
            fields += ["index", index, "skipped", "its branch is not taken on import"]
        elif PROMPT.search(shown) and squeezed(shown) not in known and (
                (each.name, squeezed(shown)) not in filled):
            filled.add((each.name, squeezed(shown)))
            if not _only_adds_prose(each.value, shown):
                fields += ["index", index, "shown", shown]
    known.update(shown for _, shown in filled)
    for name, value in live.members():
        shown = doc_of(value)
        if PROMPT.search(shown) and squeezed(shown) not in known:
            known.add(squeezed(shown))
            fields += ["index", -1, "shown", shown, "line", live.line_of(name)]
            fields += ["name", name] + source.guards(name)
    return fields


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
        return doc_of(self.find(docstring.name)) if opens or assigned else u""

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
        members = list(vars(value).values()) if is_class(value) else [value]
        codes = [attribute_of(layer, "__code__") for each in members for layer in layers_of(each)]
        starts = [code.co_firstlineno for code in codes if hasattr(code, "co_filename")
                  and os.path.basename(code.co_filename) == self.file_name
                  and (is_class(value) or code.co_name == definition.name)]
        if lines.intersection(starts):
            return True
        if squeezed(doc_of(value)) == squeezed(text(ast.get_docstring(definition) or "?")):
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

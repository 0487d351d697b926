"""Finds a module's docstrings with Python's own parser, without importing the module."""
import ast
import io
import re
import tokenize
import warnings
import zlib

from . import modules
from .members import squeezed
from .protocol import text

MYPY = False
if MYPY:
    from typing import Any, Dict, Iterator, List, Optional, Set, Text, Tuple

    from .protocol import Message

DEFINITIONS = ("FunctionDef", "AsyncFunctionDef", "ClassDef")
BRANCHES = ("If", "Try", "TryExcept", "TryStar", "Match")
ACTIONS = ("Call",) + BRANCHES
ASSIGNMENTS = ("Assign", "AnnAssign", "TypeAlias")
MENTIONS_DOC = re.compile(r"__doc__|doc\s*=")
WORTH_READING = re.compile(r">>>|jshell>|doctest|\.\. test|\{test|```|~~~p|code(?:-block)?::|In \[")


class Module(object):
    """A module's tree, and its docstrings that may hold examples, in the order of the source."""

    def __init__(self, request):
        # type: (Message) -> None
        # The text is decoded already, and Python 2 refuses a coding line in decoded text.
        head = request.get("source").split("\n", 2)
        head[:2] = [re.sub(r"^(\s*#.*)coding", r"\1c0ding", line) for line in head[:2]]
        self.source = u"\n".join(head)
        with warnings.catch_warnings(record=True):
            self.tree = compile(self.source, "<module>", "exec", ast.PyCF_ONLY_AST, True)
        # Walking the whole tree takes far longer than parsing it, so the text is asked first.
        constants = _constants(self.tree) if "__test__" in self.source else {}
        self.nodes = list(_docstrings(self.tree, "")) + _static_tests(constants)
        if MENTIONS_DOC.search(self.source):
            self.nodes += _assigned_docs(self.tree)
        places = Places(self.source)
        self.found = []  # type: List[Docstring]
        seen = set()  # type: Set[int]
        for name, node in self.nodes:
            value = string_of(node) or u""
            if id(node) not in seen and WORTH_READING.search(value):
                self.found.append(Docstring(places.of(node), name, value, node))
            seen.add(id(node))
        self.found += _computed_tests(constants, request, [each.value for each in self.found])
        self.found.sort(key=lambda each: each.place)

    def guards(self, name):
        # type: (Text) -> List[Any]
        """Only the imported module can tell these, so its sessions are to ask."""
        if "__doctest_skip__" in self.source or "__doctest_requires__" in self.source:
            return ["guard", "__module_skips__(%r, globals())" % name, "reason", ""]
        return []


class MustImport(Exception):
    """Raised in a worker that reads many modules, and so may run none."""


class Docstring(object):
    def __init__(self, place, name, value, node):
        # type: (Tuple[int, int], Text, Text, Any) -> None
        self.place = place
        self.name = name
        self.value = value
        self.node = node


def answer(request):
    # type: (Message) -> List[Any]
    try:
        module = Module(request)
    except MustImport:
        return ["must-import", "yes"]
    run = list(_run_on_import(module.tree))
    fields = ["import", _what_import_may_do(module, run)]  # type: List[Any]
    fields += ["straight", "yes" if _has_no_docstring_in_a_branch(module, run) else ""]
    for node in module.tree.body:
        if getattr(node, "module", None) == "__future__":
            for alias in node.names:
                fields += ["future", alias.name]
    fields += ["code", zlib.crc32(_without_docstrings(module))]
    for each in module.found:
        fields += ["docstring", each.value, "line", each.place[0], "column", each.place[1]]
        fields += ["name", each.name] + module.guards(each.name)
    return fields


def _without_docstrings(module):
    # type: (Module) -> bytes
    nodes = [node for _, node in module.nodes]
    if not all(hasattr(node, "end_lineno") for node in nodes):
        for node in nodes:
            setattr(node, "s", "")
        return text(ast.dump(module.tree)).encode("utf-8", "backslashreplace")
    lines = module.source.encode("utf-8").split(b"\n")
    spans = set((n.lineno, n.col_offset, n.end_lineno, n.end_col_offset) for n in nodes)
    for first, start, last, end in sorted(spans, reverse=True):
        lines[first - 1:last] = [lines[first - 1][:start] + b"''" + lines[last - 1][end:]]
    return b"\n".join(lines)


def _has_no_docstring_in_a_branch(module, run):
    # type: (Module, List[Any]) -> bool
    found = set(id(each.node) for each in module.found)
    return not any(id(inner) in found for node in run if type(node).__name__ in BRANCHES
                   for inner in ast.walk(node))


def _what_import_may_do(module, run):
    # type: (Module, List[Any]) -> Text
    """Whether running the module may "add" examples, only "change" those found, or neither."""
    docs = set(id(node) for _, node in module.nodes)
    computes = any(
        isinstance(node, (ast.Assign, ast.AugAssign)) and _target(node) == "__doc__"
        and id(node.value) not in docs for node in run)
    decorates = any(getattr(node, "decorator_list", None) for node in run)
    in_docs = sum(each.value.count(">>>") for each in module.found if each.node is not None)
    has_template = module.source.count(">>>") != in_docs and any(
        id(node) not in docs and ">>> " in (string_of(node) or "")
        for node in ast.walk(module.tree))
    if computes or (has_template and (decorates or re.search(r"__doc__|\bdoc=", module.source))):
        return u"" if re.search(r"doctest:\s*skip-file", module.source) else u"add"
    acts = any(type(node).__name__ in ACTIONS or getattr(node, "bases", None)
               or getattr(node, "keywords", None) for node in run)
    return u"change" if decorates or acts else u""


def _run_on_import(parent):
    # type: (Any) -> Iterator[Any]
    for node in ast.iter_child_nodes(parent):
        yield node
        if not type(node).__name__.endswith("FunctionDef"):
            for inner in _run_on_import(node):
                yield inner


def string_of(node):
    # type: (Any) -> Optional[Text]
    kind = type(node).__name__
    if kind == "Str":
        return text(node.s)
    return node.value if kind == "Constant" and isinstance(node.value, str) else None


def _docstrings(parent, name):
    # type: (Any, Text) -> Iterator[Tuple[Text, Any]]
    """The strings that open a definition or follow an assignment, with their qualified names."""
    defines = type(parent).__name__ in DEFINITIONS + ("Module",)
    for field in ("body", "orelse", "finalbody", "handlers", "cases"):
        previous = None  # type: Any
        for node in getattr(parent, field, None) or []:
            kind = type(node).__name__
            if kind == "Expr" and string_of(node.value) is not None:
                if previous is None and defines:
                    yield name, node.value
                elif type(previous).__name__ in ASSIGNMENTS:
                    yield _qualified(name, _target(previous)), node.value
            else:
                inner = _qualified(name, node.name) if kind in DEFINITIONS else name
                for each in _docstrings(node, inner):
                    yield each
            previous = node


def _qualified(outer, name):
    # type: (Text, Text) -> Text
    return outer + "." + name if outer else name


def _target(assignment):
    # type: (Any) -> Text
    target = getattr(assignment, "targets", [getattr(assignment, "target", None)])[0]
    return text(getattr(target, "id", getattr(target, "attr", "")))


def _constants(tree):
    # type: (Any) -> Dict[Text, Any]
    """What the module's top level assigns to each name, and what may change `__test__` later."""
    constants = {}  # type: Dict[Text, Any]
    for node in tree.body:
        if type(node).__name__ in ("Assign", "AnnAssign"):
            constants[_target(node)] = node.value
    uses = [node for node in ast.walk(tree) if getattr(node, "id", None) == "__test__"]
    if len(uses) > 1 or (uses and "__test__" not in constants):
        constants["__test__ use"] = uses[0]
    return constants


def _test_values(constants):
    # type: (Dict[Text, Any]) -> List[Any]
    values = getattr(constants.get("__test__"), "values", [])
    return [constants.get(getattr(value, "id", ""), value) for value in values]


def _static_tests(constants):
    # type: (Dict[Text, Any]) -> List[Tuple[Text, Any]]
    nodes = _test_values(constants)
    return [(u"__test__", node) for node in nodes if string_of(node) is not None]


def _assigned_docs(tree):
    # type: (Any) -> List[Tuple[Text, Any]]
    """The strings given to a `__doc__`, or to `property` as its `doc`."""
    nodes = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign) and _target(node) == "__doc__":
            nodes.append((_dotted(getattr(node.targets[0], "value", None)), node.value))
        elif isinstance(node, ast.Call) and getattr(node.func, "id", None) == "property":
            nodes += [(u"", keyword.value) for keyword in node.keywords if keyword.arg == "doc"]
    return [(name, node) for name, node in nodes if string_of(node) is not None]


def _dotted(node):
    # type: (Any) -> Text
    if isinstance(node, ast.Attribute):
        return _qualified(_dotted(node.value), node.attr)
    return text(getattr(node, "id", ""))


def _computed_tests(constants, request, known):
    # type: (Dict[Text, Any], Message, List[Text]) -> List[Docstring]
    """Only running the module tells what a computed `__test__` holds."""
    node = constants.get("__test__ use")  # type: Any
    if node is None:
        node = constants.get("__test__")
        if isinstance(node, ast.Dict):
            if all(string_of(value) is not None for value in _test_values(constants)):
                return []
        elif type(node).__name__ in ("NoneType", "Constant", "NameConstant") or (
                getattr(node, "id", None) in ("True", "False")):
            return []
    if not request.get("module"):
        raise MustImport()
    tests = getattr(modules.import_module(request), "__test__", None)
    found = []
    for key in sorted(tests) if isinstance(tests, dict) else []:
        value = tests[key]  # type: ignore[index]
        value = text(value if isinstance(value, (str, type(u""))) else value.__doc__ or "")
        if ">>>" in value and squeezed(value) not in map(squeezed, known):
            found.append(Docstring((getattr(node, "lineno"), -1), u"__test__", value, None))
    return found


class Places(object):
    """Tells where a string literal starts, in lines and characters."""

    def __init__(self, source):
        # type: (Text) -> None
        self.source = source
        self.lines = source.split("\n")
        self.by_line = {}  # type: Dict[int, Tuple[int, int]]

    def of(self, node):
        # type: (Any) -> Tuple[int, int]
        if hasattr(node, "end_lineno"):
            before = self.lines[node.lineno - 1].encode("utf-8")[:node.col_offset]
            return node.lineno, len(before.decode("utf-8", "ignore"))
        # Before 3.8 the tree gives the last line of a string, so the tokens must tell.
        if not self.by_line:
            tokens = tokenize.generate_tokens(io.StringIO(self.source).readline)
            for kind, value, start, end, _ in tokens:
                if kind == tokenize.STRING and WORTH_READING.search(value):
                    for number in range(start[0], end[0] + 1):
                        self.by_line.setdefault(number, start)
        return self.by_line.get(node.lineno, (node.lineno, 0))

"""Compiles input as the console does, remembering the future statements typed so far."""
import __future__
import linecache
import sys

from . import hygiene

MYPY = False
if MYPY:
    from types import CodeType
    from typing import Any, Iterable, List, Optional, Text, Tuple

PY2 = sys.version_info[0] == 2
JYTHON = sys.platform.startswith("java")
ONLY_AST = 0x400
TOP_LEVEL_AWAIT = 0x2000 if sys.version_info >= (3, 8) else 0
COROUTINE = 0x80
NEW_CONSOLE = sys.version_info >= (3, 13)
FEATURES = dict(
    (name, getattr(__future__, name).compiler_flag) for name in __future__.all_feature_names)


def flags_of(features):
    # type: (Iterable[Text]) -> int
    flags = 0
    for name in features:
        flags |= FEATURES.get(name, 0)
    return flags


class Compiler(object):
    def __init__(self, flags):
        # type: (int) -> None
        self.flags = flags
        self.count = 0

    def parse(self, typed):
        # type: (Text) -> Any
        source = hygiene.native(typed + "\n")
        flags = self.flags | TOP_LEVEL_AWAIT | ONLY_AST
        return compile(_as_utf8(source) if PY2 else source, "<stdin>", "exec", flags, True)

    def compile(self, typed, mode, may_await=False, tree=None):
        # type: (Text, str, bool, Any) -> CodeType
        """Compiles the input, or a part of its tree."""
        self.count += 1
        name = "<stdin-%d>" % self.count
        source = hygiene.native(typed if typed.endswith("\n") else typed + "\n")
        lines = [line + "\n" for line in source.split("\n")[:-1]]
        linecache.cache[name] = len(source), None, lines, name
        flags = self.flags | (TOP_LEVEL_AWAIT if may_await else 0)
        if PY2:
            source = _as_utf8(source)
            if mode == "single":
                _refuse_several_statements(source, name, flags)
        code = compile(tree or source, name, mode, flags, True)  # type: CodeType
        self.flags |= _future_flags(source, flags)
        return code

    def pasted(self, typed):
        # type: (Text) -> List[Tuple[str, Any]]
        """The modes and trees for several statements, which the console of 3.13 takes at one
        prompt. It shows the value of the last alone. Those on one line run as in the old one."""
        if not NEW_CONSOLE or "\n" not in typed.strip():
            return []
        ast = hygiene.load("_ast")
        try:
            with hygiene.load("warnings").catch_warnings(record=True):
                body = self.parse(typed).body
        except (SyntaxError, ValueError):
            return []
        if all(earlier.end_lineno == later.lineno for earlier, later in zip(body, body[1:])):
            return []
        return [("exec", ast.Module(body[:-1], [])), ("single", ast.Interactive(body[-1:]))]

    def awaits(self, typed):
        # type: (Text) -> bool
        if not TOP_LEVEL_AWAIT or ("await" not in typed and "async " not in typed):
            return False
        try:
            with hygiene.load("warnings").catch_warnings(record=True):
                code = compile(typed + "\n", "<stdin>", "exec", self.flags | TOP_LEVEL_AWAIT, True)
        except Exception:
            return False
        return bool(code.co_flags & COROUTINE)

    def is_complete(self, typed):
        # type: (Text) -> Optional[bool]
        """None if the input is invalid, which also brings the first prompt back."""
        codeop = hygiene.load("codeop")
        warnings = hygiene.load("warnings")
        console = codeop.CommandCompiler()
        if hasattr(console, "compiler"):
            console.compiler.flags |= self.flags | TOP_LEVEL_AWAIT
        else:  # Jython's.
            console._cflags = codeop.CompilerFlags(self.flags)
        with hygiene.Pristine(), warnings.catch_warnings(record=True):
            try:
                return console(hygiene.native(typed), "<stdin>", "single") is not None
            except (SyntaxError, ValueError, OverflowError):
                return None

    def wrong_prompt(self, typed):
        # type: (Text) -> Text
        """Where a console would have shown the other prompt: "ended N", "open", or nothing."""
        lines = typed.split("\n")
        for count in range(1, len(lines)):
            if self.is_complete("\n".join(lines[:count])) is not False:
                return "ended %d" % count
        return "open" if self.is_complete(typed) is False else ""


def _as_utf8(source):
    # type: (Any) -> Any
    """Python 2 reads source as ASCII unless it is marked."""
    try:
        source.decode("ascii")
    except UnicodeError:
        return source.decode("utf-8") if JYTHON else b"\xef\xbb\xbf" + source
    return source


def _refuse_several_statements(source, name, flags):
    # type: (Any, str, int) -> None
    """Python 2 would run the first statement and drop the others without a word."""
    if source.count("\n") < 2:
        return
    try:
        first = compile(source, name, "single", flags | ONLY_AST, True).body
        whole = compile(source, name, "exec", flags | ONLY_AST, True).body
    except SyntaxError:
        return
    if len(whole) > len(first):
        raise SyntaxError("multiple statements found while compiling a single statement")


def _future_flags(source, flags):
    # type: (Any, int) -> int
    if "__future__" not in source:
        return 0
    # Not every implementation tells the features in the flags of its code objects.
    tree = compile(source, "<stdin>", "exec", flags | ONLY_AST, True)
    found = 0
    for node in tree.body:
        if getattr(node, "module", None) == "__future__":
            found |= flags_of(alias.name for alias in node.names)
    return found

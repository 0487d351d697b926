"""Runs the statements of listings, and tells a sketch from an example that has gone stale."""
import ast
import re
import sys

from . import compiling, hygiene, tracebacks
from .protocol import text

MYPY = False
if MYPY:
    from typing import Any, Dict, List, Optional, Set, Text, Tuple

    from .protocol import Message
    from .session import Session

NAME = re.compile(r"(?<![\w.])[^\W\d]\w*", re.UNICODE)
TEXT = re.compile(r"""(?<![fF])(?:"[^"\n]*"|'[^'\n]*')|#.*""")
BOUND = re.compile(r"(?m)^([\w, ]+)(?::[^=\n]*)?=(?!=)|^(?:async )?(?:def|class) (\w+)"
                   r"|^(?:from \S+ )?import (.*)")
UNKNOWN = re.compile(r"name '(\w+)' is not defined")
WATCH = "__stated_result__"
MAX_VALUE = 8 << 20


class Listings(object):
    def __init__(self, session):
        # type: (Session) -> None
        self.session = session
        self.lost = {}  # type: Dict[Text, Text]
        self.failed_imports = {}  # type: Dict[Text, List[Any]]
        self.watched = {}  # type: Dict[Text, Tuple[Message, List[Tuple[List[Any], bytes]]]]
        self.unstated = b""
        self.accounted = None  # type: Optional[BaseException]

    def enter(self, request):
        # type: (Message) -> List[Any]
        claim, source = request.get("claim"), request.get("input")
        if request.get("inner"):
            return self.inner_result(request)
        if claim == "COMPILES":
            compiling.Compiler(self.session.compiler.flags).compile(source, "exec", True)
            return []
        code = TEXT.sub("", source)
        bound = set(NAME.findall(" ".join(map(" ".join, BOUND.findall(code)))))
        used = NAME.findall(re.sub(r"(?m)^[\w, ]+=(?!=)", "", code))
        needed = [name for name in used if name in self.lost and not code.startswith(
            ("import ", "from ", "def " + name + "(", "class " + name))]
        fields = self.without(needed[0], request) if needed else self.outcome(request)
        self.note(request, bound, set(used), fields)
        self.session.screen.flush()
        shown = b"".join(self.session.screen.shown)
        if self.unstated and claim in ("PRINTS", "VALUE"):
            fields += ["with-errors", (self.unstated + shown).decode(self.session.screen.encoding)]
        self.unstated = self.unstated + shown if claim == "RUNS" and request.get("step") else b""
        return fields

    def without(self, name, request):
        # type: (Text, Message) -> List[Any]
        """An import in a listing that is not checked fails the first example that needs it."""
        if request.get("claim") != "DECLARES" and self.lost[name] in self.failed_imports:
            return self.failed_imports.pop(self.lost[name])
        return ["skipped", "it uses %s, which depends on line %s, and that did not run" % (
            name, self.lost[name])]

    def note(self, request, bound, used, fields):
        # type: (Message, Set[Text], Set[Text], List[Any]) -> None
        """A step is there for its effect, which may be on any variable whose method it calls."""
        if "skipped" not in fields[::2] and ("type" not in fields[::2] or not request.get("step")):
            for name in bound:
                self.lost.pop(name, None)
            return
        values = self.session.namespace
        changed = [name for name in used if request.get("step") and name in values
                   and not callable(values[name]) and type(values[name]) is not type(sys)
                   and re.search(r"(?m)^\s*%s[.\[]" % name, request.get("input"))]
        for name in bound.union(changed):
            self.lost.setdefault(name, request.get("line"))

    def outcome(self, request):
        # type: (Message) -> List[Any]
        try:
            return self.run(request, self.with_watches(request))
        except:  # noqa: E722
            details = sys.exc_info()
            if details[1] is self.accounted and request.get("step"):
                return []
            return self.fault(request, details)

    def fault(self, request, details):
        # type: (Message, Any) -> List[Any]
        fields = self.session.describe(details)
        summary = dict(zip(fields[::2], fields[1::2])).get("summary", u"").strip()
        is_stated = details[0].__name__ in request.get("stated")
        if request.get("claim") == "DECLARES" and isinstance(details[1], ImportError):
            self.failed_imports[request.get("line")] = fields
        if request.get("claim") == "DECLARES" or (
                not request.get("strict") and not is_stated and _is_sketch(request, details)):
            return ["skipped", "a sketch: " + summary]
        for kind in getattr(details[0], "__mro__", ()):
            fields += ["fault", "%s.%s" % (kind.__module__, kind.__name__)]
        return fields + self.alias(request.get("stated"), details[1])

    def alias(self, stated, error):
        # type: (Text, Any) -> List[Any]
        """The stated name, if in the session it is a class of the exception, as `np.AxisError`."""
        for name in re.findall(r"^\w+(?:\.\w+)+", stated):
            try:
                if isinstance(error, eval(name, self.session.namespace)):
                    return ["fault", name]
            except Exception:
                continue
        return []

    def run(self, request, source):
        # type: (Message, Text) -> List[Any]
        claim = request.get("claim")
        if claim not in ("VALUE", "SHOWS"):
            self.session.evaluate(source, "exec", request)
            return []
        compiler = self.session.compiler
        tree = compiler.parse(source)
        last = tree.body[-1] if tree.body else None
        value = None
        if isinstance(last, ast.Expr):
            tree.body.pop()
            self.session.evaluate(source, "exec", request, tree)
            value = self.session.evaluate(source, "eval", request, ast.Expression(last.value))
        else:
            self.session.evaluate(source, "exec", request)
            target = _target(last) if claim == "VALUE" else None
            if target is None:
                return []
            value = self.session.evaluate(source, "eval", request, ast.Expression(target))
        self.session.screen.flush()
        if claim == "SHOWS":
            if value is None or _without_text(source).rstrip().endswith(";"):
                return []
            setattr(hygiene.builtins, "_", value)
        elif value is None and self.session.screen.shown and request.get("stated") != "None":
            return []
        if request.get("bare") and not _is_of_kind(value, request.get("stated")):
            return ["skipped", "the comment is no result: the value is of another kind"]
        return _describe(value, request.get("stated"))

    def with_watches(self, request):
        # type: (Message) -> Text
        """A call takes the place of each inner statement that can also run alone."""
        lines = request.get("input").split("\n")
        for inner in self.session.inner_inputs(request):
            first = int(inner.get("line")) - int(request.get("line"))
            count = inner.get("input").count("\n") + 1
            try:
                compile(inner.get("input") + "\n", "<stdin>", "exec", self.session.compiler.flags)
            except SyntaxError:
                continue
            if 0 < first <= len(lines) - count:
                margin = lines[first][:-len(lines[first].lstrip())]
                call = "%s%s('%s')" % (margin, WATCH, inner.get("line"))
                lines[first:first + count] = [call] + [""] * (count - 1)
                self.watched[inner.get("line")] = inner, []
                self.session.namespace[WATCH] = self.watch
        return u"\n".join(lines)

    def watch(self, line):
        # type: (Text) -> None
        request, runs = self.watched[line]
        screen = self.session.screen
        screen.flush()
        before, screen.shown = screen.shown, []
        fields = []  # type: List[Any]
        try:
            fields = self.run(request, request.get("input"))
        except:  # noqa: E722
            self.accounted = sys.exc_info()[1]
            fields = self.fault(request, sys.exc_info())
            raise
        finally:
            screen.flush()
            runs.append((fields, b"".join(screen.shown)))
            screen.shown = before + screen.shown

    def inner_result(self, request):
        # type: (Message) -> List[Any]
        """Shows again what the statement printed, as its own. In a loop, that adds up."""
        self.session.namespace.pop(WATCH, None)
        runs = self.watched.get(request.get("line"), (request, []))[1]
        if not runs:
            return ["skipped", "its statement did not run, or cannot run alone"]
        if len(runs) > 1 and (request.get("claim") != "PRINTS" or any(run[0] for run in runs)):
            return ["skipped", "its statement ran %d times, so it has no one result" % len(runs)]
        self.session.screen.write(b"".join(output for _, output in runs))
        return runs[0][0]


def _without_text(source):
    # type: (Text) -> Text
    return TEXT.sub(lambda found: "" if found.group().startswith("#") else "''", source)


def _target(statement):
    # type: (Any) -> Any
    """What an assignment assigns to, as an expression."""
    target = getattr(statement, "targets", [getattr(statement, "target", None)])[0]  # type: Any
    if not type(statement).__name__.endswith("Assign") or statement.value is None:
        return None
    for node in ast.walk(target):
        if hasattr(node, "ctx"):
            setattr(node, "ctx", ast.Load())
    return target


def _describe(value, stated):
    # type: (Any, Text) -> List[Any]
    shown = text(repr(value))
    try:
        plain = text(str(value))
    except Exception:
        plain = shown
    if max(len(shown), len(plain)) > MAX_VALUE:
        return ["lost",
                "its value is larger than the limit of 8 MiB for an example; show a part of it"]
    fields = ["value", "yes", "source", shown, "shown", shown, "qualified", shown, "text", plain]
    try:
        literal = ast.literal_eval(stated)
    except Exception:
        return fields + ["stated", stated]
    return fields + ["stated", stated, "equal", "true" if _same(literal, value) else "false"]


def _is_of_kind(value, stated):
    # type: (Any, Text) -> bool
    """Whether a comment with no arrow can be meant as this value. None may be any that is gone."""
    try:
        literal = ast.literal_eval(stated)
    except Exception:
        return isinstance(value, list)
    if type(value).__module__ == "numpy" and getattr(value, "shape", None) == ():
        value = value.item()
    kinds = (bool, (int, float, complex), (bytes, type(u"")), list)  # type: Any
    return literal is None or all(
        isinstance(literal, kind) == isinstance(value, kind) for kind in kinds)


def _same(literal, value):
    # type: (Any, Any) -> bool
    """As ==, but 1 is neither True nor 1.0. NumPy's scalars count as Python's."""
    if type(value).__module__ == "numpy" and getattr(value, "shape", None) == ():
        value = value.item()
    if type(literal) is not type(value):
        return False
    if isinstance(literal, dict):
        return _same(set(literal), set(value)) and all(_same(literal[k], value[k]) for k in literal)
    if isinstance(literal, (list, tuple)):
        return len(literal) == len(value) and all(map(_same, literal, value))
    if isinstance(literal, set):
        return sorted(map(repr, literal)) == sorted(map(repr, value))
    return repr(literal) == repr(value)


def _is_sketch(request, details):
    # type: (Message, Any) -> bool
    """No Python, or a variable that nothing declares. A function or a class has gone stale."""
    kind, error, trace = details
    if request.get("lenient") and issubclass(kind, (NameError, ImportError, EnvironmentError)):
        return True  # A name, a library, a file or a host that only the reader has.
    while trace.tb_next is not None:
        trace = trace.tb_next
    place = trace.tb_frame.f_code.co_filename
    if issubclass(kind, SyntaxError):
        return bool(place.startswith(tracebacks.HERE))
    unknown = UNKNOWN.search(str(error)) if kind is NameError else None
    if unknown is None or not place.startswith("<stdin"):
        return bool(re.search(r"[(,]\s*\.\.\.\s*[,)]", TEXT.sub("", request.get("input"))))
    name = unknown.group(1)
    is_type = name[0].isupper() and not name.isupper()
    use = r"(?<![\w.])%s%s" % (name, r"[(.]" if is_type else r"\(")
    return not re.search(use, request.get("input"))

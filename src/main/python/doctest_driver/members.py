"""Looks at the members of an imported module. Every worker loads this, so it needs no library."""
from . import modules
from .protocol import text

MYPY = False
if MYPY:
    from typing import Any, Iterator, List, Set, Text, Tuple

    from .protocol import Message

ABSENT = object()
SIGNS = (">>>", "jshell>", ".. testcode::")
WRAPPED = ("__func__", "__wrapped__", "fget", "fset", "fdel", "func")


def are_as_written(request):
    # type: (Message) -> bool
    """Whether no docstring can have gained an example. Such a module need not be parsed again."""
    live = Members(modules.import_module(request), request.get("file"))
    written = set(request.all("docstring"))
    values = [value for _, value in live.members()] + list(map(live.find, request.all("name")))
    others = [shown for shown in map(doc_of, values)
              if shown not in written and any(sign in shown for sign in SIGNS)]
    return not others or set(map(squeezed, others)) <= set(map(squeezed, written))


def squeezed(value):
    # type: (Text) -> Text
    """Python 3.13 dedents docstrings as it compiles them."""
    return u"".join(value.split())


def attribute_of(value, name):
    # type: (Any, str) -> Any
    try:
        return getattr(value, name, None)
    except Exception:  # A proxy may refuse any question.
        return None


def layers_of(value):
    # type: (Any) -> List[Any]
    """A member, and the functions that it wraps."""
    layers = [value]
    for layer in layers:
        if len(layers) < 20:
            inner = [attribute_of(layer, name) for name in WRAPPED]
            layers += [each for each in inner if each is not None]
    return layers


def doc_of(value):
    # type: (Any) -> Text
    if type(value) in (staticmethod, classmethod):
        value = value.__func__
    doc = None if value is ABSENT else attribute_of(value, "__doc__")
    return text(doc) if issubclass(type(doc), (str, type(u""))) else u""


def is_class(value):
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
            if value is not self.module and not is_class(value):
                return ABSENT
            members = vars(value)
            value = members.get(part, members.get("_" + owner.lstrip("_") + part, ABSENT))
            owner = part
        return value

    def owns(self, value):
        # type: (Any) -> bool
        homes = [attribute_of(layer, "__module__") for layer in layers_of(value)]
        return any(type(home) is str and home == self.module.__name__ for home in homes)

    def members(self):
        # type: () -> Iterator[Tuple[Text, Any]]
        """The module, and what it and its classes define."""
        found = [] if self.is_stub else [(u"", self.module)]  # type: List[Tuple[Text, Any]]
        seen = set()  # type: Set[int]
        for name, value in found:
            yield name, value
            if value is self.module or is_class(value):
                for key, member in list(vars(value).items()):
                    if id(member) not in seen and self.owns(member):
                        seen.add(id(member))
                        found.append(((name + "." if name else u"") + text(key), member))

"""Times the imports of a session, so that the plugin knows which are worth sharing."""
import os
import sys

MYPY = False
if MYPY:
    from typing import Any, Callable, List, Text, Tuple

AUDITS = sys.version_info >= (3, 8) and sys.implementation.name == "cpython"
# Less is not worth telling of.
SLOW_SECONDS = 0.04
clock = getattr(__import__("time"), "perf_counter", __import__("time").time)
get_frame = getattr(sys, "_getframe")

# A hook cannot be taken out, and each slows every audited call, so there is only one.
listeners = []  # type: List[Callable[[str, Tuple[Any, ...]], None]]
_starts = []  # type: List[Tuple[str, int, float]]
_hooked = []  # type: List[bool]


def begin():
    # type: () -> None
    if AUDITS and not _hooked:
        _hooked.append(True)
        getattr(sys, "addaudithook")(_audit)
    forget()


def forget():
    # type: () -> None
    """A parent must do this itself: a child would copy each page that it frees something on."""
    del _starts[:]


def _audit(event, arguments):
    # type: (str, Tuple[Any, ...]) -> None
    if event == "import":
        depth, frame = 0, get_frame()
        while frame:
            depth += frame.f_code.co_name == "_find_and_load"
            frame = frame.f_back
        _starts.append((arguments[0], depth, clock()))
    for listener in listeners:
        listener(event, arguments)


def is_import(typed):
    # type: (Text) -> bool
    return typed.startswith(("import ", "from ")) and all(
        part.lstrip().startswith(("import ", "from ")) for part in typed.strip().split(";"))


def is_installed(name):
    # type: (Text) -> bool
    package = sys.modules.get(name.partition(".")[0])
    return "-packages" + os.sep in (getattr(package, "__dict__", {}).get("__file__") or "")


def slow_imports(only_imports):
    # type: (bool) -> List[Any]
    """The outermost slow ones since this was last asked. Where other code has made them, any of
    installed libraries come first, since only those are safe to preload."""
    if not _starts:
        return []
    starts, now = _starts[:], clock()
    forget()
    fields = []  # type: List[Any]
    index = 0
    while index < len(starts):
        name, depth, started = starts[index]
        end = index + 1
        while end < len(starts) and starts[end][1] > depth:
            end += 1
        # No event tells when an import is done, but that is after the last one in it has begun.
        is_last = only_imports and end == len(starts)
        seconds = (now if is_last else starts[end - 1][2]) - started
        if seconds < SLOW_SECONDS:
            index = end
        elif name in sys.modules and (only_imports or is_installed(name) or not any(
                is_installed(inner[0]) for inner in starts[index:end])):
            fields += ["slow-import", name.partition("._")[0], "spent", int(seconds * 1e6)]
            fields += ["installed", "yes" if is_installed(name) else ""]
            index = end
        else:
            index += 1
    return fields

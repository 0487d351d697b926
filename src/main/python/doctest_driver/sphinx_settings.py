"""Runs Sphinx's conf.py, and takes what its doctest extension would."""
import os
import re
import sys

from . import hygiene
from .configuration import Broken, line_of

MYPY = False
if MYPY:
    from typing import Any, Dict

    from .configuration import Found

PLACES = ("docs", "doc", "docs/source", "doc/source", "src/docs", "src/doc", "src/site/sphinx",
          "source", ".")
READ = ("doctest_default_flags", "doctest_global_setup", "doctest_global_cleanup", "doctest_path",
        "doctest_test_doctest_blocks", "doctest_show_successes", "doctest_fail_fast")


class Tags(set):  # type: ignore[type-arg]
    has = set.__contains__


def read(found):
    # type: (Found) -> None
    paths = [found.path(place + "/conf.py") for place in PLACES]
    path = ([each for each in paths if os.path.isfile(each)] + [""])[0]
    if not path:
        raise Broken(paths[0], 1, "there is no conf.py here, nor in " + ", ".join(PLACES[1:]))
    found.put("file-read", found.name(path))
    directory, before = os.path.dirname(path), sys.path[:]
    values = _run(path)
    doctest = hygiene.load("doctest")
    usual = doctest.ELLIPSIS | doctest.IGNORE_EXCEPTION_DETAIL | doctest.DONT_ACCEPT_TRUE_FOR_1

    def value(name, default):
        # type: (str, Any) -> Any
        given = values.get(name, default)
        if isinstance(default, list) and isinstance(given, tuple):
            return list(given)
        if not isinstance(given, (type(default), type(u"") if default == "" else type(default))):
            message = "%s must be of type %s" % (name, type(default).__name__)
            raise Broken(path, line_of(name, path), message)
        return given

    flags = value("doctest_default_flags", usual)
    known = doctest.OPTIONFLAGS_BY_NAME
    found.put("flag", "IGNORE_MAIN_MODULE", *[name for name in known if flags & known[name]])
    found.put("setup", value("doctest_global_setup", ""))
    found.put("cleanup", value("doctest_global_cleanup", ""))
    entries = value("doctest_path", []) + [entry for entry in sys.path if entry not in before]
    found.put("path", *[os.path.normpath(os.path.join(directory, str(each))) for each in entries])
    found.put("doctest-blocks", "yes" if values.get("doctest_test_doctest_blocks", 1) else "")
    for name in sorted(values):
        if name.startswith("doctest_") and name not in READ:
            found.warn(path, name, "%s is not supported, and has no effect" % name)
    if values.get("doctest_test_doctest_blocks") not in (None, "", "default", False, True):
        found.warn(path, "doctest_test_doctest_blocks", "doctest blocks stay in the default group")
    suffixes = values.get("source_suffix", ".rst")
    if ".txt" in ([suffixes] if isinstance(suffixes, str) else suffixes):
        found.warn(path, "source_suffix", "Sphinx's blocks are not run in .txt files; use .rst")
    found.add(directory, lambda each: each.endswith((".rst", ".md")),
              lambda name: name[0] not in "._" and name != "node_modules")
    excluded = [_as_expression(each) for each in value("exclude_patterns", [])]
    found.ignore(lambda each: each.endswith((".rst", ".md")) and any(
        re.match(pattern, os.path.relpath(each, directory).replace(os.sep, "/"))
        for pattern in excluded))
    if "sphinx.ext.autodoc" in value("extensions", []) and not any(
            each.endswith(".py") and each != path for each in found.documents):
        found.warn(path, "autodoc", "docstrings are not checked; name their files in 'includes'")


def _as_expression(pattern):
    # type: (str) -> str
    """Sphinx's one star stays within a name, and a directory stands for all in it."""
    signs = {"**": ".*", "*": "[^/]*", "?": "[^/]"}
    return "".join(
        signs.get(part) or (part.replace("[!", "[^") if part[1:] else re.escape(part))
        for part in re.findall(r"\*\*|\[[^\]]+\]|.", pattern)) + "(?:/|$)"


def _run(path):
    # type: (str) -> Dict[str, Any]
    values = {"__file__": path, "tags": Tags()}
    os.chdir(os.path.dirname(path))
    try:
        with open(path, "rb") as source:
            eval(compile(source.read(), path, "exec", 0, True), values)
    except BaseException as error:
        frames = hygiene.load("traceback").extract_tb(sys.exc_info()[2])
        lines = [frame[1] for frame in frames if frame[0] == path]
        line = lines[-1] if lines else getattr(error, "lineno", None) or 1
        raise Broken(path, line, "this file fails in the project's Python; mend it, or set 'python'"
                     " to the one that runs Sphinx: %s: %s" % (type(error).__name__, error))
    return values

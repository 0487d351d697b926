"""Finds pytest's configuration as pytest does, whether or not pytest is installed."""
import codecs
import fnmatch
import io
import os
import re
import shlex
import sys

from . import hygiene, tracebacks
from .configuration import Broken, line_of

MYPY = False
if MYPY:
    from typing import Any, Dict, List, Optional, Tuple

    from .configuration import Found

SECTIONS = (("pytest.toml", "pytest"), (".pytest.toml", "pytest"), ("pytest.ini", "pytest"),
            (".pytest.ini", "pytest"), ("pyproject.toml", "tool.pytest.ini_options"),
            ("pyproject.toml", "tool.pytest"), ("tox.ini", "pytest"), ("setup.cfg", "tool:pytest"))
NOT_ENTERED = "*.egg .* _darcs build CVS dist node_modules venv {arch}"
SCRIPTS = ["setup.py", "__main__.py"]
READ = ("doctest_optionflags", "doctest_encoding", "doctest_plus", "doctest_rst",
        "doctest_norecursedirs", "doctest_plus_atol", "doctest_plus_rtol")
OPTIONS_READ = ("--doctest-modules", "--doctest-glob", "--doctest-plus", "--doctest-rst",
                "--doctest-continue-on-failure", "--doctest-report", "--doctest-only")
NO_VALUE = ("--doctest-modules", "--doctest-plus", "--doctest-rst", "--doctest-only", "-q", "-v",
            "--doctest-continue-on-failure", "--strict-markers", "--strict-config", "-ra", "-s")
TOLERANCES = (("doctest_plus_atol", 1e-8), ("doctest_plus_rtol", 1e-5))


class Configuration(object):
    def __init__(self, base):
        # type: (str) -> None
        self.path, self.values = _find(base)
        self.root = os.path.dirname(self.path) or base
        self.arguments = self.words("addopts")

    def words(self, key, default=""):
        # type: (str, str) -> List[str]
        value = self.values.get(key, default)
        try:
            return list(map(str, value)) if isinstance(value, list) else shlex.split(str(value))
        except ValueError as error:
            raise self.broken(key, "%s cannot be read: %s" % (key, error))

    def option(self, name):
        # type: (str) -> List[str]
        pairs = zip(self.arguments, self.arguments[1:] + [""])
        return [word.partition("=")[2] or after for word, after in pairs
                if word.partition("=")[0] == name]

    def named(self):
        # type: () -> List[str]
        """The files and directories among the arguments, which take the place of testpaths."""
        pairs = zip([""] + self.arguments, self.arguments)
        return [word for before, word in pairs
                if (before in NO_VALUE or "=" in before or not before.startswith("-"))
                and not word.startswith("-") and os.path.exists(self.paths([word])[0])]

    def is_on(self, key):
        # type: (str) -> bool
        """As an option, or as doctestplus's key of the same name."""
        return "--" + key.replace("_", "-") in self.arguments or (
            str(self.values.get(key, "")).lower() in ("enabled", "true", "1", "yes", "on"))

    def paths(self, names):
        # type: (List[str]) -> List[str]
        return [os.path.normpath(os.path.join(self.root, name)) for name in names]

    def broken(self, key, message):
        # type: (str, str) -> Broken
        return Broken(self.path, line_of(key, self.path), message)


def read(found):
    # type: (Found) -> None
    config = Configuration(found.base)
    found.put("file-read", found.name(config.path) if config.path else "")
    defaults = "ELLIPSIS NORMALIZE_WHITESPACE" if config.is_on("doctest_plus") else "ELLIPSIS"
    found.put("flag", *config.words("doctest_optionflags", defaults))
    for encoding in config.words("doctest_encoding"):
        try:
            found.put("encoding", codecs.lookup(encoding).name)
        except LookupError:
            raise config.broken("doctest_encoding", "there is no encoding %s" % encoding)
    found.put("path", *config.paths(config.words("pythonpath")))
    _warn_of_the_rest(config, found)
    _choose_documents(config, found)
    _ask_conftests(config, found)


def _find(base):
    # type: (str) -> Tuple[str, Dict[str, Any]]
    for directory in _upwards(base):
        for name, section in SECTIONS:
            path = os.path.join(directory, name)
            if os.path.isfile(path):
                values = (_toml if name.endswith(".toml") else _ini)(path, section)
                if values is not None or "pytest" in name:
                    return path, values or {}
    return "", {}


def _upwards(path):
    # type: (str) -> List[str]
    parent = os.path.dirname(path)
    return [path] + (_upwards(parent) if parent != path else [])


def _text(path):
    # type: (str) -> Any
    with io.open(path, encoding="utf-8-sig", errors="replace") as source:
        return source.read()


def _ini(path, section):
    # type: (str, str) -> Optional[Dict[str, Any]]
    text = _text(path)
    if "[%s]" % section not in text:
        return None
    module = hygiene.load("configparser" if sys.version_info[0] > 2 else "ConfigParser")
    parser = module.RawConfigParser()
    try:
        (getattr(parser, "read_file", None) or parser.readfp)(io.StringIO(text))
    except module.Error as error:
        line = getattr(error, "lineno", None) or getattr(error, "errors", [[1]])[0][0]
        raise Broken(path, line, "this is no valid INI file: " + " ".join(str(error).split()))
    return dict(parser.items(section)) if parser.has_section(section) else None


def _toml(path, section):
    # type: (str, str) -> Optional[Dict[str, Any]]
    text = _text(path)
    if "pytest" not in text:
        return None
    for name in ("tomllib", "tomli", "pip._vendor.tomli"):
        try:
            values = hygiene.load(name).loads(text)
        except ImportError:
            continue
        except ValueError as error:
            line = re.findall(r"line (\d+)", str(error)) + [text.count("\n")]
            raise Broken(path, int(line[0]), "this is no valid TOML: %s" % error)
        for key in section.split("."):
            values = values.get(key) if isinstance(values, dict) else None
        return values if isinstance(values, dict) else None
    raise Broken(path, 1, "this Python cannot read TOML; install tomli, or use Python 3.11")


def _warn_of_the_rest(config, found):
    # type: (Configuration, Found) -> None
    unread = [key for key in sorted(config.values) if key not in READ and (
        key.startswith("doctest_") or key.startswith("text_file_"))]
    unread += [key for key, usual in TOLERANCES
               if not all(_is_number(word, usual) for word in config.words(key))]
    options = [word.partition("=")[0] for word in config.arguments]
    unread += [name for name in options if name not in OPTIONS_READ and name.startswith((
        "--doctest", "--xdoc", "--remote-data", "--text-file", "--deselect", "-k", "--pyargs"))]
    for name in unread:
        found.warn(config.path, name, "%s is not supported, and has no effect" % name)


def _is_number(word, number):
    # type: (str, float) -> bool
    try:
        return float(word) == number
    except ValueError:
        return False


def _choose_documents(config, found):
    # type: (Configuration, Found) -> None
    patterns = config.option("--doctest-glob") or ["test*.txt"]
    patterns += ["*.py"] if config.is_on("doctest_modules") or config.is_on("doctest_plus") else []
    patterns += ["*.rst"] if config.is_on("doctest_rst") else []
    not_entered = config.words("norecursedirs", NOT_ENTERED)
    glob = hygiene.load("glob")
    for pattern in config.paths(config.named() or config.words("testpaths")) or [found.base]:
        for root in glob.glob(pattern) or [pattern]:
            if root.endswith((".txt", ".rst")):  # pytest takes these wherever they are named.
                found.add(root, lambda path: bool(path == root), bool)
            found.add(root, lambda path: _matches(path, patterns) and not _matches(path, SCRIPTS),
                      lambda name: not _matches(name, not_entered))
    ignored = config.paths(config.option("--ignore") + config.option("--ignore-glob"))
    unread = config.words("doctest_norecursedirs")
    found.ignore(lambda path: any(_matches(each, ignored + unread) for each in _upwards(path)
                                  if len(each) > len(config.root)))


def _matches(path, patterns):
    # type: (str, List[str]) -> bool
    """A pattern with no directory stands for a name, and a relative one for the end of a path."""
    return any(fnmatch.fnmatch(
        path if "/" in pattern or os.path.isabs(pattern) else os.path.basename(path),
        "*/" + pattern if "/" in pattern and not os.path.isabs(pattern) else pattern)
        for pattern in patterns)


def _ask_conftests(config, found):
    # type: (Configuration, Found) -> None
    directories = set(each for path in found.documents for each in _upwards(path)[1:]
                      if len(each) >= len(config.root))
    conftests = [os.path.join(each, "conftest.py") for each in sorted(directories)]
    conftests = [path for path in conftests if os.path.isfile(path)]
    if not _has_pytest():
        for path in conftests:
            found.warn(path, "", "this file has no effect: this Python lacks pytest 7 or later")
        return
    arguments = ["--rootdir", config.root, "--confcutdir", config.root]
    arguments += ["-c", config.path] if config.path else []
    arguments += ["-p" + name for name in config.option("-p")]
    arguments += ["--import-mode=" + mode for mode in config.option("--import-mode")]
    found.put("pytest-argument", *arguments)
    found.put("conftest", *conftests)
    found.put("always", "yes" if config.values.get("filterwarnings") or config.option("-p") else "")
    for path in conftests:
        if "Sybil(" in _text(path):
            found.warn(path, "Sybil(", "Sybil's settings are not read; set 'listings' to run")
    if any(re.search("collect_ignore|ignore_collect", _text(path)) for path in conftests):
        sys.path[:0] = config.paths(config.words("pythonpath"))
        try:
            found.ignore(hygiene.load(hygiene.PACKAGE + ".fixtures").pytest_with(arguments).ignores)
        except BaseException:
            summary, trace = tracebacks.describe(sys.exc_info())[3:6:2]
            places = [each for each in re.findall(r'File "(.*)", line (\d+)', trace)
                      if each[0] in conftests] or [(conftests[0], 1)]
            raise Broken(places[-1][0], int(places[-1][1]),
                         "pytest cannot load this file: " + " ".join(summary.split()))


def _has_pytest():
    # type: () -> bool
    try:
        return int(__import__("_pytest").__version__.partition(".")[0]) >= 7
    except (ImportError, ValueError):
        return False

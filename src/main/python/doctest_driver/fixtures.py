"""Has pytest's own code load conftest.py files, and set fixtures up around a session."""
import os
import sys

from .traces import DRIVER

MYPY = False
if MYPY:
    from typing import Any, Dict, List, Optional

# No capture, reports or rewriting: pytest runs nothing here.
QUIET = ["-s", "-o", "addopts=", "-o", "norecursedirs=", "--collect-in-virtualenv",
         "--assert=plain", "-p", "no:faulthandler",
         "-p", "no:cacheprovider", "-p", "no:stepwise"]
_started = []  # type: List[Pytest]


def pytest_with(arguments):
    # type: (List[str]) -> Pytest
    if not _started:
        _started.append(Pytest(arguments))
    return _started[0]


def _module(name):
    # type: (str) -> Any
    __import__(name)
    return sys.modules[name]


class Pytest(object):
    def __init__(self, arguments):
        # type: (List[str]) -> None
        self.pytest = _module("pytest")
        self.doctest = _module("_pytest.doctest")
        self.path = _module("pathlib").Path
        _module("doctest")
        temporary = os.path.join(DRIVER, "tmp%d" % os.getpid())
        self.config = _module("_pytest.config")._prepareconfig(
            QUIET + ["--basetemp", temporary] + arguments)
        self.config._do_configure()
        self.session = self.pytest.Session.from_config(self.config)
        self.config.hook.pytest_sessionstart(session=self.session)
        self.directories = {}  # type: Dict[Any, Any]

    def prepare(self, name):
        # type: (str) -> None
        """Loads the conftest.py files above a file, with their fixtures."""
        path = self.path(name)
        self.load_conftests(path)
        self.directory(path.parent)

    def file(self, name):
        # type: (str) -> Any
        """The node of a prepared file, as one of doctests whatever its name."""
        path = self.path(name)
        kind = self.doctest.DoctestModule if path.suffix == ".py" else self.doctest.DoctestTextfile
        return kind.from_parent(self.directory(path.parent), path=path)

    def directory(self, path):
        # type: (Any) -> Any
        """Its one node: from pytest 9.1, the fixtures of a conftest.py belong to that object."""
        if path not in self.directories:
            self.directories[path] = self.new_directory(path)
        return self.directories[path]

    def new_directory(self, path):
        # type: (Any) -> Any
        if not hasattr(self.pytest, "Directory"):  # pytest 7 has nodes for packages only.
            module = path / "__init__.py"
            if module.is_file():
                return self.pytest.Package.from_parent(self.session, path=module)
            return self.session
        is_inside = self.config.rootpath in path.parents
        parent = self.directory(path.parent) if is_inside else self.session
        node = self.session.gethookproxy(path).pytest_collect_directory(path=path, parent=parent)
        if (path / "conftest.py").is_file():
            _module("_pytest.runner").collect_one_node(node)
        return node

    def load_conftests(self, path):
        # type: (Any) -> None
        """Here their faults are raised. Collecting would only count them."""
        manager, mode = self.config.pluginmanager, self.config.getoption("importmode")
        load = getattr(manager, "_loadconftestmodules", manager._getconftestmodules)
        more = {}
        if "consider_namespace_packages" in load.__code__.co_varnames:
            more["consider_namespace_packages"] = self.config.getini("consider_namespace_packages")
        load(path, mode, self.config.rootpath, **more)

    def ignores(self, name):
        # type: (str) -> bool
        path, root = self.path(name), self.config.rootpath
        for each in [each for each in reversed(path.parents) if root in each.parents] + [path]:
            self.load_conftests(each.parent)
            if self.session.gethookproxy(each.parent).pytest_ignore_collect(
                    collection_path=each, config=self.config):
                return True
        return False


class Fixtures(object):
    """Those of one session, which pytest takes for one doctest."""

    def __init__(self, pytest, file_name, name):
        # type: (Pytest, str, str) -> None
        doctest = sys.modules["doctest"]
        self.test = doctest.DocTest([], {}, name, file_name, 0, "")
        self.item = pytest.doctest.DoctestItem.from_parent(
            pytest.file(file_name), name=name, runner=doctest.DebugRunner(), dtest=self.test)
        self.warnings = None  # type: Optional[Any]

    def set_up(self, namespace):
        # type: (Dict[str, Any]) -> None
        item, items = self.item, [self.item]
        item.config.hook.pytest_collection_modifyitems(
            session=item.session, config=item.config, items=items)
        if not items:
            sys.modules["pytest"].skip("conftest.py deselects it")
        self.warnings = sys.modules["_pytest.warnings"].catch_warnings_for_item(
            config=item.config, ihook=item.ihook, when="runtest", item=item)
        self.warnings.__enter__()
        item.ihook.pytest_runtest_setup(item=item)
        # Fixtures such as tmp_path ask at their end how the test went.
        call = sys.modules["pytest"].CallInfo.from_call(lambda: None, "setup")
        item.ihook.pytest_runtest_makereport(item=item, call=call)
        namespace.update(self.test.globs)

    def tear_down(self):
        # type: () -> None
        if self.warnings is not None:
            try:
                self.item.ihook.pytest_runtest_teardown(item=self.item, nextitem=None)
            finally:
                self.warnings.__exit__(None, None, None)

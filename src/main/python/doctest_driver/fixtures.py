"""Has pytest's own code load conftest.py files, and set fixtures up around a session."""
import os
import sys

from . import imports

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
        temporary = os.path.join(imports.DRIVER, "tmp%d" % os.getpid())
        self.config = _module("_pytest.config")._prepareconfig(
            QUIET + ["--basetemp", temporary] + arguments, [self])
        self.config._do_configure()
        self.session = self.pytest.Session.from_config(self.config)
        self.config.hook.pytest_sessionstart(session=self.session)
        self.files = {}  # type: Dict[str, Any]

    def pytest_collect_file(self, file_path, parent):
        # type: (Any, Any) -> Any
        """A hook: whatever its name, a document that the plugin reads is a file of doctests."""
        if self.session.isinitpath(file_path):
            return self.node(file_path, parent)
        return None

    def node(self, path, parent):
        # type: (Any, Any) -> Any
        kind = self.doctest.DoctestModule if path.suffix == ".py" else self.doctest.DoctestTextfile
        return kind.from_parent(parent, path=path)

    def file(self, name):
        # type: (str) -> Any
        """Its node. Finding it loads the conftest.py files above it."""
        if name not in self.files:
            self.load_conftests(self.path(name))
            found = self.session.perform_collect([name], genitems=False)
            parent = found[0].parent if found else self.session
            self.files[name] = self.node(self.path(name), parent)
        return self.files[name]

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

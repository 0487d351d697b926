"""The entry point inside a JVM. Each job has a new interpreter state, unless all share one."""
import sys

from . import hygiene, jobs, protocol

MYPY = False
if MYPY:
    from typing import Any, Set


class JavaPackages(object):
    """Lets GraalPy import from the project's packages, as Jython does. It is asked last."""

    def __init__(self, host):
        # type: (Any) -> None
        self.host = host

    def find_spec(self, name, path=None, target=None):
        # type: (str, Any, Any) -> Any
        if not self.host.hasPackage(name):
            return None
        return hygiene.load("importlib.machinery").ModuleSpec(name, self, is_package=True)

    def create_module(self, spec):
        # type: (Any) -> None
        """The default module will do."""

    def exec_module(self, module):
        # type: (Any) -> None
        def find_class(name):
            # type: (str) -> Any
            try:
                return __import__("java").type(module.__name__ + "." + name)
            except KeyError:
                raise AttributeError(name)

        module.__getattr__ = find_class


def run(host, loaded):
    # type: (Any, Set[str]) -> None
    """Bytes cross to and from Java as Latin-1 text, which both engines pass unchanged."""
    hygiene.remember(loaded, sys.path[:])
    del sys.path[0]
    sys.dont_write_bytecode = True

    def write_output(data):
        # type: (bytes) -> None
        host.writeOutput(data.decode("latin-1"))

    def write_frame(data):
        # type: (bytes) -> None
        host.writeFrame(data.decode("latin-1"))

    if not sys.platform.startswith("java"):
        sys.meta_path.append(JavaPackages(host))
    settings = protocol.decode(host.settings().encode("latin-1"))
    channel = protocol.Channel(settings.get("marker"), write_output, write_frame)
    work = jobs.Jobs(settings, channel, write_output, None)
    work.prepare(forks=False)
    if settings.get("shared"):
        work.serve_here(lambda: bytes(host.nextRequest().encode("latin-1")))
    else:
        work.run(protocol.decode(host.request().encode("latin-1")))

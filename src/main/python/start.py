"""The worker's entry point: `python start.py fork|spawn|job`."""
import sys


def main():
    # type: () -> None
    sys.dont_write_bytecode = True
    loaded = set(sys.modules)
    path = sys.path[:]
    import os

    # The project's modules must not stand in for the library's while the driver loads.
    here = os.path.dirname(os.path.abspath(__file__))
    given = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    own = set(os.path.abspath(entry) for entry in given)
    library = [entry for entry in path if os.path.abspath(entry) not in own]
    sys.path[:] = [here] + library
    from doctest_driver import bytecode

    bytecode.share(os.path.join(here, "compiled"))
    from doctest_driver import hygiene, processes

    hygiene.remember(loaded, sys.path[:])
    sys.path[:] = [entry for entry in path if os.path.realpath(entry) != os.path.realpath(here)]
    processes.main(sys.argv[1], os.path.abspath(__file__))


main()

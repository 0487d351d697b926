"""Keeps what imports compile in the run's own directory, for all its processes to share.

Python is told to write no .pyc, and still reads those that exist. `sys.pycache_prefix` would hide
them, and so have every library compiled anew.
"""
import marshal
import sys
from io import FileIO
from os import getpid, path as paths, rename

MYPY = False
if MYPY:
    from typing import Any

MAX_NAME = 160


def share(directory):
    # type: (str) -> None
    machinery = sys.modules.get("_frozen_importlib_external")  # type: Any
    if machinery is None:
        return
    compile_source = machinery.SourceFileLoader.source_to_code
    prefix = paths.join(directory, "")
    unsafe = dict.fromkeys(map(ord, "/\\:"), "%")

    def source_to_code(loader, data, path, *more, **options):
        # type: (Any, Any, Any, *Any, **Any) -> Any
        if options or type(data) is not bytes or type(path) is not str:
            return compile_source(loader, data, path, *more, **options)
        entry = prefix + path.translate(unsafe)[-MAX_NAME:]
        key = sys.hexversion, sys.flags.optimize, path, data
        code = _load(entry, key)
        if code is None:
            code = compile_source(loader, data, path, *more)
            _store(entry, key, code)
        return code

    machinery.SourceFileLoader.source_to_code = source_to_code


def _load(entry, key):
    # type: (str, Any) -> Any
    """The source itself is part of the key, since an example may rewrite a module at once."""
    try:
        with FileIO(entry) as stored:
            known, code = marshal.loads(stored.readall())
    except (OSError, EOFError, ValueError):
        return None
    return code if known == key else None


def _store(entry, key, code):
    # type: (str, Any, Any) -> None
    draft = "%s.%d" % (entry, getpid())
    try:
        with FileIO(draft, "w") as stored:
            stored.write(marshal.dumps((key, code)))
        rename(draft, entry)
    except (OSError, ValueError):
        pass  # It is then compiled again.

"""Leaves no process behind, on Windows."""
import ctypes

MYPY = False
if MYPY:
    from typing import Any

kernel = getattr(ctypes, "windll").kernel32
EXTENDED_LIMITS = 9
KILL_ON_CLOSE = 0x2000
# In JOBOBJECT_EXTENDED_LIMIT_INFORMATION, as counts of 32 bits.
FLAGS_AT = 4
SIZE = 36 if ctypes.sizeof(ctypes.c_void_p) == 8 else 28


class Job(object):
    """A process and all that it starts. They end with it, or when this process does."""

    def __init__(self, process):
        # type: (Any) -> None
        kernel.CreateJobObjectW.restype = ctypes.c_void_p
        self.handle = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        limits = (ctypes.c_uint32 * SIZE)()
        limits[FLAGS_AT] = KILL_ON_CLOSE
        kernel.SetInformationJobObject(self.handle, EXTENDED_LIMITS, limits, ctypes.sizeof(limits))
        kernel.AssignProcessToJobObject(self.handle, ctypes.c_void_p(int(process._handle)))

    def end(self):
        # type: () -> None
        handle, self.handle = self.handle, ctypes.c_void_p()
        kernel.TerminateJobObject(handle, 1)
        kernel.CloseHandle(handle)

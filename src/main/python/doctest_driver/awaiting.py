"""Top-level await, on one event loop and in one context, as in `python -m asyncio`."""
import asyncio
import contextvars
from collections.abc import Coroutine

MYPY = False
if MYPY:
    from types import CodeType
    from typing import Any, Dict, List, Text

COROUTINE = 0x80
STARTS_A_LOOP = ("asyncio.run(", "run_until_complete(", "run_forever(", "Runner(")


class InContext(Coroutine):  # type: ignore[type-arg]
    """A task would run it in a copy of the context. Only from 3.11 can a task be given one."""

    def __init__(self, inner, context):
        # type: (Any, contextvars.Context) -> None
        self.inner = inner
        self.context = context

    def send(self, value):
        # type: (Any) -> Any
        return self.context.run(self.inner.send, value)

    def throw(self, *details):
        # type: (*Any) -> Any
        return self.context.run(self.inner.throw, *details)

    def close(self):
        # type: () -> None
        self.inner.close()

    def __await__(self):
        # type: () -> Any
        return self.inner.__await__()


class Loop(object):
    def __init__(self):
        # type: () -> None
        self.loop = asyncio.new_event_loop()
        self.context = contextvars.copy_context()

    def run(self, code, namespace, typed):
        # type: (CodeType, Dict[str, Any], Text) -> Any
        if self.loop.is_running():  # A statement inside a block whose result is stated.
            return eval(code, namespace)
        if self.loop.is_closed():
            self.loop = asyncio.new_event_loop()
        asyncio.set_event_loop(self.loop)
        if code.co_flags & COROUTINE:
            return self.loop.run_until_complete(InContext(eval(code, namespace), self.context))
        if any(call in typed for call in STARTS_A_LOOP):
            return self.context.run(eval, code, namespace)
        return self.run_inside(code, namespace)

    def run_inside(self, code, namespace):
        # type: (CodeType, Dict[str, Any]) -> Any
        """Plain statements see a running loop too, so that they can create tasks."""
        raised = []  # type: List[BaseException]
        values = []  # type: List[Any]

        def call():
            # type: () -> None
            try:
                values.append(eval(code, namespace))
            except BaseException as error:
                raised.append(error)
            self.loop.stop()

        self.loop.call_soon(call, context=self.context)
        self.loop.run_forever()
        if raised:
            raise raised[0]
        return values[0]

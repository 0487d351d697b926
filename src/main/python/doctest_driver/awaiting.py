"""Top-level await, on one event loop for the session, as in `python -m asyncio`."""
import asyncio

MYPY = False
if MYPY:
    from types import CodeType
    from typing import Any, Dict, List, Text

COROUTINE = 0x80
STARTS_A_LOOP = ("asyncio.run(", "run_until_complete(", "run_forever(", "Runner(")


class Loop(object):
    def __init__(self):
        # type: () -> None
        self.loop = asyncio.new_event_loop()

    def run(self, code, namespace, typed):
        # type: (CodeType, Dict[str, Any], Text) -> Any
        if self.loop.is_running():  # A statement inside a block whose result is stated.
            return eval(code, namespace)
        if self.loop.is_closed():
            self.loop = asyncio.new_event_loop()
        asyncio.set_event_loop(self.loop)
        if code.co_flags & COROUTINE:
            return self.loop.run_until_complete(eval(code, namespace))
        if any(call in typed for call in STARTS_A_LOOP):
            return eval(code, namespace)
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

        # A callback runs in a copy of the context, which would lose what the statement sets.
        import contextvars
        context = contextvars.copy_context()
        self.loop.call_soon(call, context=context)
        self.loop.run_forever()
        for variable, value in context.items():
            variable.set(value)
        if raised:
            raise raised[0]
        return values[0]

"""Cuts a listing into logical lines and comments with Python's own tokenizer.

Each line is read afresh, so that one which is no Python costs no other.
"""
import re
import tokenize

MYPY = False
if MYPY:
    from typing import Any, List, Text, Tuple

    from .protocol import Message

COMMENT = re.compile(r"(?:^|\s)(#.*)")


def answer(request):
    # type: (Message) -> List[Any]
    """The first and last index of each logical line, and the text of each comment by index."""
    lines = request.get("source").split("\n")[:-1]
    fields = []  # type: List[Any]
    first = 0
    while first < len(lines):
        last, comments = _logical_line(lines, first)
        if lines[first].strip() and not lines[first].lstrip().startswith("#"):
            fields += ["first", first, "last", last]
        for index, comment in comments:
            fields += ["at", index, "comment", comment]
        first = last + 1
    return fields


def _logical_line(lines, first):
    # type: (List[Text], int) -> Tuple[int, List[Tuple[int, Text]]]
    start = lines[first].lstrip()
    if not start or start.startswith("#"):
        return first, [(first, start)] if start else []
    rest = ((lines[index] if index > first else start) + "\n" for index in range(first, len(lines)))
    comments = []
    try:
        for kind, value, (row, _), _, _ in tokenize.generate_tokens(lambda: next(rest, u"")):
            if kind == tokenize.COMMENT:
                comments.append((first + row - 1, value))
            elif kind == tokenize.NEWLINE:
                return first + row - 1, comments
    except (tokenize.TokenError, SyntaxError):
        pass
    return first, [(first, comment) for comment in COMMENT.findall(start)]

def with_tax(cents: int, percent: int = 19) -> int:
    """Adds tax, rounding down.

    >>> with_tax(999, percent=7)
    1068
    """
    if cents < 0:
        raise ValueError("a price cannot be negative")
    return cents * (100 + percent) // 100

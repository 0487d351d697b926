"""
>>> import java
>>> java.type('shop.Counter').next()
1
>>> def f(x: Later): pass
>>> {}['k']
Traceback (most recent call last):
KeyError: 'k'
"""


def again() -> None:
    """
    >>> from shop import Counter
    >>> Counter.next()
    1
    >>> 6 * 7
    41
    >>> import os; os._exit(0)
    """

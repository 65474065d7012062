"""Each stage asks the same things of a cell, and a sheet repeats its words."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import TypeVar

Answer = TypeVar("Answer")


def remember(ask: Callable[[str], Answer]) -> Callable[[str], Answer]:
    """Only for short texts, so that a large file leaves little behind."""
    cached = lru_cache(1 << 12)(ask)
    return wraps(ask)(lambda text: cached(text) if len(text) < 100 else ask(text))

"""Lines of a frame as Python's objects. Fetching a block of them costs little more than fetching one."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

import polars as pl

T = TypeVar("T")

_BLOCK = 2048


def block_around(index: int, start: int, stop: int) -> range:
    """Of the blocks that the lines from `start` to `stop` are cut into, the one with that line."""
    first = index - (index - start) % _BLOCK
    return range(first, min(first + _BLOCK, stop))


def tuples(columns: Sequence[pl.Series], height: int) -> list[tuple[Any, ...]]:
    return list(zip(*(column.to_list() for column in columns), strict=True)) if columns else [()] * height


def by_name(frame: pl.DataFrame, names: Sequence[str]) -> Iterator[dict[str, Any]]:
    """For each line, what it has in those columns."""
    return (dict(zip(names, values, strict=True)) for values in tuples([frame[name] for name in names], frame.height))


def by_codes(frame: pl.DataFrame, names: Sequence[str], decode: Callable[[str, int], T]) -> Iterator[dict[str, T]]:
    """For each line, what its codes in those columns stand for. Lines with the same codes share the answer."""
    decoded = functools.cache(lambda codes: {name: decode(name, code) for name, code in zip(names, codes, strict=True)})
    return map(decoded, tuples([frame[name] for name in names], frame.height))

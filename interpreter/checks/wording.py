"""Figures and periods as the messages of several checks give them."""

from __future__ import annotations

from dsl.text import phrase

_LARGEST_WRITTEN_OUT = 1e15


def times(ratio: float) -> str:
    """A ratio to three digits: `1,090,000` or `9.17`."""
    rounded = float(f"{ratio:.3g}")
    if 1000 <= rounded < _LARGEST_WRITTEN_OUT:
        return phrase("{number:,.0f}", number=rounded)
    return f"{rounded:g}"


def period(first: int, last: int) -> str:
    return str(first) if first == last else phrase("{first} to {last}", first=first, last=last)

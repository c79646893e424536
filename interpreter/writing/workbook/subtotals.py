"""A total as a person writes it: the sum of the subtotals above it, and of the lines that are in none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping


def by_subtotals(totals: Mapping[int, frozenset[int]]) -> dict[int, list[int]]:
    """From the lines under each total line, to fewer lines that add up to the same."""
    holding: dict[int, list[int]] = defaultdict(list)
    terms: dict[int, list[int]] = {}
    # Each may use only those before it, so none can come to depend on itself.
    for total in sorted(totals, key=lambda line: (len(totals[line]), line)):
        lines = totals[total]
        terms[total] = []
        left = set(lines)
        for line in sorted(lines):
            if line in left:
                fitting = (subtotal for subtotal in holding[line] if totals[subtotal] <= left)
                # A subtotal of neighbouring lines is the one that stands under them on the page.
                best = max(fitting, key=lambda other: (_is_compact(totals[other]), len(totals[other])), default=None)
                terms[total].append(line if best is None else best)
                left -= {line} if best is None else totals[best]
        if len(lines) > 1:
            holding[min(lines)].append(total)
    return terms


def _is_compact(lines: frozenset[int]) -> bool:
    return max(lines) - min(lines) < len(lines)

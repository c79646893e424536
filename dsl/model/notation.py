"""Notation keys, and the other states that a cell can be in, as the bits of one byte."""

from __future__ import annotations

import re

KEYS = {"C": 1, "IE": 2, "NA": 4, "NE": 8, "NO": 16}
ANY_KEY = 31
UNCOUNTED = KEYS["NE"] | KEYS["C"]
"""The keys that stand for an amount which exists, so that a sum without it is too low."""

DEFAULTED_ZERO = 32
"""A zero that nobody typed. The only state that goes with a number."""
MISSING = 64
FAULTY = 128
"""Already reported: whatever is computed from it stays quiet."""


def parse_keys(text: str) -> int:
    """The bits of `NO` or `ie, no`; 0 if the text is anything else."""
    words = re.split(r"\s*[,;]\s*|\s+", text.strip().upper())
    return sum({KEYS[word] for word in words}) if all(word in KEYS for word in words) else 0


def spell_keys(flags: int) -> str:
    """`IE,NO`: the keys among the bits, in alphabetical order."""
    return ",".join(key for key, bit in KEYS.items() if flags & bit)

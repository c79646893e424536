"""Notation keys, and the other states that a cell can be in, as the bits of one small number."""

from __future__ import annotations

import re

KEYS = {"C": 1, "FX": 2, "IE": 4, "NA": 8, "NE": 16, "NO": 32}
ANY_KEY = sum(KEYS.values())
UNCOUNTED = KEYS["NE"] | KEYS["FX"] | KEYS["C"]
"""The keys that stand for an amount which exists, so that a sum without it is too low."""

DEFAULTED_ZERO = 64
"""A zero that nobody typed. The only state that goes with a number."""
MISSING = 128
FAULTY = 256
"""Already reported: whatever is computed from it stays quiet."""


def parse_keys(text: str) -> int:
    """The bits of `NO`, `ie, no` or `NO/NE`; 0 if the text is anything else."""
    words = re.split(r"\s*[,;/]\s*|\s+", text.strip().upper())
    return sum({KEYS[word] for word in words}) if all(word in KEYS for word in words) else 0


def spell_keys(flags: int) -> str:
    """`IE,NO`: the keys among the bits, in alphabetical order."""
    return ",".join(key for key, bit in KEYS.items() if flags & bit)

"""The symbols of units.txt, as Pint reads them."""

from __future__ import annotations

import functools
from fractions import Fraction
from pathlib import Path
from typing import Any

from dsl.text import cached

Symbols = dict[str, tuple[str, dict[str, int]]]

_PREFIXES = ("k", "M", "G", "T", "P", "E")
_PREFIXED = ("g", "t", "J", "Wh", "cal", "toe", "tep", "m", "L", "l", "ha")
_LONG_PREFIXES = ("kilo", "mega", "giga", "tera", "peta", "exa")
_LONG_PREFIXED = ("gram", "tonne", "joule", "calorie", "metre", "meter", "litre", "liter")


@functools.cache
def symbols() -> Symbols:
    """Each symbol's scale and dimensions. Remembered, since importing Pint takes longer than most runs."""
    return cached("units", "", _ask_pint)


def unit_names() -> list[str]:
    return list(symbols())


def _ask_pint() -> Symbols:
    from pint import UnitRegistry

    registry: Any = UnitRegistry(str(Path(__file__).with_name("units.txt")), non_int_type=Fraction)
    short = [prefix + unit for prefix in _PREFIXES for unit in _PREFIXED]
    long = [prefix + unit for prefix in _LONG_PREFIXES for unit in _LONG_PREFIXED]
    found = {}
    for name in [*registry, *short, *long]:
        scale, base = registry.get_root_units(name)
        dimensions = {dimension.strip("[]"): int(power) for dimension, power in base.dimensionality.items()}
        found[name] = (str(Fraction(scale)), dimensions)
    return found

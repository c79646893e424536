"""How cells look: by the part that they play, and by the size of their numbers."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterable
from typing import Any

_INK, _RULE = "#1F3A4D", "#C9D1D6"
_CELL = {"border": 1, "border_color": _RULE, "valign": "top"}
_FIGURE = _CELL | {"align": "right", "indent": 1}

FONT = {"font_name": "Arial", "font_size": 9}
STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 13, "font_color": _INK},
    "section": {"bold": True, "font_size": 10, "font_color": _INK},
    "caption": {"font_color": "#55626B"},
    "prose": {"text_wrap": True, "valign": "top"},
    "heading": _CELL | {"bold": True, "text_wrap": True, "font_color": "#FFFFFF", "bg_color": _INK},
    "text": _CELL | {"text_wrap": True},
    "input": _FIGURE | {"font_color": "#0B45B5", "bg_color": "#FFF8D6"},
    "default": _FIGURE | {"font_color": "#5E4A8C", "bg_color": "#F0ECF8", "italic": True},
    "link": _FIGURE | {"font_color": "#14692E", "bg_color": "#E4F4E7"},
    "computed": _FIGURE,
    "gap": _FIGURE | {"font_color": "#9A1B1B", "bg_color": "#FDE8E6"},
    "fixed": _FIGURE | {"font_color": "#55626B"},
}
LINE_STYLES: dict[str, dict[str, Any]] = {
    "row": {},
    "memo": {"italic": True},
    "subtotal": {"bg_color": "#F1F4F6"},
    "total": {"bold": True, "bg_color": "#DFE7EC"},
}
LEGEND = {
    "input": ("Input", "From the data. Type a number or a notation key, and the results follow."),
    "default": ("Default", "From the sheet or a factor table. Type over it to use your own. Empty, it is 0."),
    "link": ("Link", "Taken from another cell or sheet. Change it there."),
    "computed": ("Computed", "A formula. It shows #N/A when it lacks an input."),
    "fixed": ("Fixed", "Uncertainties and comparisons, which do not follow changes."),
}

_MOST_DECIMALS = 9
_FIXED = [f"#,##0.{'0' * decimals}".rstrip(".") for decimals in range(_MOST_DECIMALS + 1)]


def decimals_for(numbers: Iterable[float | None]) -> int:
    """For a column: enough for four digits of its typical figure."""
    sizes = [abs(number) for number in numbers if number]
    needed = _decimals(statistics.median_low(sizes), 4) if sizes else 2
    return 0 if needed < 0 else min(max(needed, 2), 6)


def number_format(number: float | None, decimals: int | None) -> str:
    """A small figure never shows as 0. Without `decimals`, it shows as it was typed."""
    if decimals is None:
        if not number or not 1e3 <= abs(number) < 1e15:
            return "General"
        return "#,##0.0#####" if number % 1 else "#,##0"
    decimals = max(decimals, _decimals(number, 2)) if number else decimals
    if decimals > _MOST_DECIMALS or abs(number or 0) >= 1e15:
        return "0.000E+00"
    return _FIXED[decimals]


def magnitude(number: float) -> float:
    """The power of ten, with the number's sign, that takes the same format and the same room."""
    return math.copysign(10.0 ** math.floor(math.log10(abs(number))), number) if number else 0.0


def with_unit(format_: str, unit: str) -> str:
    text = unit.replace('"', "")
    return f'{format_}" {text}"' if text else format_


def _decimals(number: float, digits: int) -> int:
    return digits - 1 - math.floor(math.log10(abs(number)))

"""What the colours and borders of a form say about its cells."""

from __future__ import annotations

import enum
from xml.etree import ElementTree

_DARKEST_GREY, _LIGHTEST_GREY = 0x50, 0xC8
_INDEXED = {
    "9": "FFFFFF",
    "1": "FFFFFF",
    "64": "FFFFFF",
    "65": "FFFFFF",
    "22": "C0C0C0",
    "23": "808080",
    "55": "969696",
}
"""The whites and greys of the old palette."""


class Look(enum.Enum):
    PLAIN = enum.auto()
    """Outside the tables, as titles and footnotes are."""
    ENTERED = enum.auto()
    """White and framed: a country fills it in."""
    COLOURED = enum.auto()
    """A label, or a figure that is derived."""
    GREY = enum.auto()
    """It takes no figure."""


def looks_of(styles: bytes) -> list[Look]:
    """By the number of each style."""
    root = ElementTree.fromstring(styles)
    fills = [_fill(fill) for fill in root.iterfind("{*}fills/{*}fill")]
    sides = ("{*}left[@style]", "{*}right[@style]")
    framed = [any(border.find(side) is not None for side in sides) for border in root.iterfind("{*}borders/{*}border")]
    looks = []
    for style in root.iterfind("{*}cellXfs/{*}xf"):
        look = fills[int(style.get("fillId", 0))]
        looks.append(Look.ENTERED if look is Look.PLAIN and framed[int(style.get("borderId", 0))] else look)
    return looks


def _fill(fill: ElementTree.Element) -> Look:
    pattern = fill.find("{*}patternFill")
    colour = fill.find("{*}patternFill/{*}fgColor")
    if pattern is None or colour is None or pattern.get("patternType", "none") == "none":
        return Look.PLAIN
    code = colour.get("rgb", "")[-6:] or _INDEXED.get(colour.get("indexed", ""), "")
    if colour.get("theme") == "0":
        code = f"{round(255 * (1 + min(float(colour.get('tint', 0)), 0))):02X}" * 3
    if code.upper() == "FFFFFF":
        return Look.PLAIN
    is_grey = bool(code) and code[:2] * 3 == code and _DARKEST_GREY <= int(code[:2], 16) <= _LIGHTEST_GREY
    return Look.GREY if is_grey else Look.COLOURED

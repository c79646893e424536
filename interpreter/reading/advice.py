"""Why a cell is not a number, and what to write in its place."""

from __future__ import annotations

import re

from dsl.text import Diagnostic, Place, error, phrase
from interpreter.reading.numbers import MARKS, Convention

UNSAVED = "=..."
"""What a workbook's cell shows in a message when it holds a formula and no result."""
NO_RESULT = phrase("this formula has no saved result")
RECALCULATE = phrase("open the workbook in a spreadsheet, recalculate it and save it again")
_WHICH_KEY = phrase("NO (not occurring), NE (not estimated), NA (not applicable), IE (included elsewhere)")
_WHICH_KEY += phrase(" or C (confidential)")
_CAUSES = (
    (
        r"n\s*[/.]\s*[ad]\.?|n[/.]?d|s\.?o\.?|k\.\s?a\.",
        phrase("may mean not applicable or not available"),
        phrase("write NA if it does not apply, NE if it was not estimated, or NO if it does not occur"),
    ),
    (
        r"[-−–—_.…:x*?]+|nil|none|null",
        phrase("may mean zero, or that there is no figure"),
        phrase("write 0, or a notation key: {which_key}", which_key=_WHICH_KEY),
    ),
    (
        r"##+",
        phrase("is what a spreadsheet shows in a narrow column"),
        phrase("widen the column and save the file again"),
    ),
    (
        r"#[\w/¡¿ ]+[!?]?|Err:\d+",
        phrase("is a spreadsheet's error, not a number"),
        phrase("mend the formula behind it, or write a notation key: {which_key}", which_key=_WHICH_KEY),
    ),
    (
        r"[-+]?(nan|inf|infinity|∞|[\d.,]+e\+?\d{3,})",
        phrase("is not a finite number"),
        phrase("mend the calculation behind it, or write a notation key: {which_key}", which_key=_WHICH_KEY),
    ),
    (
        r"\d{1,4}([-/.])\d\d?\1\d{1,4}([ T].*)?|\d\d?-[^\W\d]{3,4}|\d+:\d\d(:.*)?",
        phrase("is a date or a time, not a number"),
        phrase("a spreadsheet may have converted what was typed: format the cell as a number and type it again"),
    ),
    (r"true|false", phrase("is a truth value, not a number"), phrase("write the number that it stands for")),
    (r"=.*", phrase("is a formula, not a number"), phrase("write its result")),
    (
        r"([<>~≈≤≥]|ca?\.)\s*\d[\d\s.,]*|\d[\d.,]*\s*[-–]\s*\d[\d.,]*",
        phrase("is a bound, a range or a rough figure, not one number"),
        phrase("write your best estimate, and say how sure it is under `note` or `u(...)`"),
    ),
    (
        r"([-+−]?\d[\d\s.,]*|N[OEA]|IE|C)\s*([*†‡¹²³⁰-⁹]+|[(\[]\w[)\]]|\s\w[)/]|[epr])",
        phrase("has a footnote mark"),
        phrase("take the mark out, and put what it says under `note`"),
    ),
    (
        r"[-+−]?[0-9\s.,'’]+",
        phrase("is not a number: its separators do not group the digits in threes"),
        phrase("write it with one decimal mark and no thousands separators"),
    ),
    (
        r"[-+−]?\d[\d\s.,]*([^\W\d]|[*(\[]).*",
        phrase("is not a number: there is text after the digits"),
        phrase("keep only the number; a unit goes in the header, as in `A (kt)`, and a remark under `note`"),
    ),
)


def not_a_number(text: str, readings: dict[str, float], convention: Convention, place: Place) -> Diagnostic:
    """`readings` holds what the text would be with each decimal mark that can read it."""
    if text == UNSAVED:
        return error("formula", NO_RESULT, place, RECALCULATE)
    shown = f"`{text}`" if len(text) <= 40 else f"`{text[:40]}...`"
    if len(readings) == len(MARKS):
        point, comma = (f"{readings[mark]:.15g}" for mark in MARKS)
        return error(
            "number",
            phrase(
                "{shown} may be {point} or {comma}, and no other number in the table settles it",
                shown=shown,
                point=point,
                comma=comma,
            ),
            place,
            phrase("give --decimal . if it is {point}, or --decimal , if it is {comma}", point=point, comma=comma),
        )
    if readings:
        return error(
            "number",
            phrase(
                "{shown} needs a {marks}, but {reason}",
                shown=shown,
                marks=MARKS[next(iter(readings))],
                reason=convention.reason,
            ),
            place,
            phrase("write every number with the same decimal mark; --decimal says which one the file uses"),
        )
    for pattern, cause, fix in _CAUSES:
        if re.fullmatch(pattern, text[:200], re.IGNORECASE):
            return error("number", phrase("{shown} {cause}", shown=shown, cause=cause), place, fix)
    fix = phrase("write a number, or a notation key: {which_key}", which_key=_WHICH_KEY)
    return error("number", phrase("{shown} is not a number", shown=shown), place, fix)

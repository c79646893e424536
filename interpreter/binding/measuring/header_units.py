"""The unit that a header gives: in its brackets, on its last line, or by a sign in its name."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from dataclasses import replace

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import UNIT, phrase
from dsl.units import GROSS, IN, NET, Unit, UnitError, read_unit, size_of, units_in, words_of

_FOOTNOTE = re.compile(r"\s*(\d{1,2}|[a-cefi-k])(\s*,\s*\w{1,2})*\s*")
_STRAY_SIGN = re.compile(r"[$€£¥÷×±<>≤≥~?]|^[-−](?=[^\s-])")
_TWO_UNITS = (phrase("this header gives two units"), phrase("keep one"))


class HeaderUnit:
    """Reads the unit of a header that names one of `columns`. For a year, there are no columns."""

    def __init__(self, sheet: Worksheet, library: Library, columns: Sequence[str]) -> None:
        self._sheet, self._library, self._words = sheet, library, library.vocabulary
        self._columns = [sheet.columns[name] for name in columns]

    def read(self, name: str, remarks: Sequence[str], formulas: Sequence[str]) -> Unit | None:
        """Read the unit from the header's name, its brackets and what follows any `=`. Raises `UnitError`."""
        unit = self._stated_unit(name, remarks, formulas)
        if "k" in map(str.strip, remarks) and len(self._columns) == 1 and not self._columns[0].measure.is_ratio:
            unit = unit or self._columns[0].measure
            return replace(
                unit, text=f"{unit} (k)", doubt=phrase("k is taken for a footnote mark, and not for thousands")
            )
        return unit

    def _stated_unit(self, name: str, remarks: Sequence[str], formulas: Sequence[str]) -> Unit | None:
        if self._columns and all(column.id in self._sheet.inputs for column in self._columns):
            remarks = [*remarks, *self._signs(name, remarks), *self._units_among(formulas)]
        remarks = list(filter(self._is_unit, remarks))
        # Two brackets may say the same, or one may go on from the other: `(TJ) (GCV)`.
        whole = []
        for remark in remarks if len(remarks) > 1 else ():
            with contextlib.suppress(UnitError):
                unit = self._parsed(remark)
                whole += [unit] if unit.dimensions or not size_of(words_of(remark, self._words)[0]) else []
        if len(set(whole)) > 1:
            raise UnitError(*_TWO_UNITS)
        if len(whole) == len(remarks):
            return whole[0] if whole else None
        return self._parsed(self._complete_unit(" ".join(remarks)))

    def _signs(self, name: str, remarks: Sequence[str]) -> list[str]:
        """Names match whatever their punctuation, so a sign that means something has to be looked for."""
        labels = " ".join(label for column in self._columns for label in self._library.spellings(column.label))
        stray = _STRAY_SIGN.search(name)
        if stray and stray[0] not in labels:
            raise UnitError(
                phrase("the sign '{stray}' in this header is not understood", stray=stray[0]), phrase("take it out")
            )
        return [sign for sign in "%‰" if sign in name and not any(sign in words for words in (labels, *remarks))]

    def _units_among(self, formulas: Sequence[str]) -> list[str]:
        """`A = 1000 t` is no formula."""
        if any(word in self._sheet.columns for formula in formulas for word in words_of(formula, self._words)):
            return []
        return [formula for formula in formulas if units_in(formula, self._words)]

    def _is_unit(self, remark: str) -> bool:
        """Whether a bracket holds more than a footnote, or the several units that our own forms list."""
        if " | " in remark:
            forms = [form.measure for column in self._columns for form in self._sheet.forms(column.id)]
            listed = map(self._parsed, remark.split(" | ") if forms else ())
            if not all(any(unit.to(form) == 1 for form in forms) for unit in listed):
                raise UnitError(*_TWO_UNITS)
            return False
        if remark.strip() in ("d", "h"):
            return any(self._parsed(remark).to(column.measure) for column in self._columns)
        return not _FOOTNOTE.fullmatch(remark)

    def _complete_unit(self, text: str) -> str:
        """`(GCV)` speaks of the column's own unit. So does `(thousands)`, of a count or of the line's unit."""
        measures = {column.measure for column in self._columns}
        words = [word for word in words_of(text, self._words) if word != IN]
        if len(measures) != 1 or len(words) != 1:
            return text
        measure = measures.pop()
        if not measure.text:
            return text
        if words[0] in (GROSS, NET):
            return f"{measure} {text}"
        is_counted = all(name in (UNIT, *self._sheet.counts) for name, _ in measure.annual.dimensions)
        is_number_of = is_counted and not measure.is_ratio and measure.annual.scale == 1
        return f"{text} {measure}" if is_number_of and size_of(words[0]) else text

    def _parsed(self, text: str) -> Unit:
        forms = (column for block in self._sheet.blocks for column in block.columns)
        own = frozenset(name for column in forms for name, _ in column.measure.substances)
        return read_unit(text, self._words, frozenset(self._sheet.counts), own)

"""The warnings that an inventory accepts, each with its reason."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from dsl.syntax import YamlFile
from dsl.text import DataError, Diagnostic, Findings, Place, error, periods, phrase, suggestion
from interpreter.messages.catalogue import released_wording
from interpreter.messages.remarks import Remark

_ACCEPTED = "Accepted warning {warning}, found {count}×: {reason}"
_UNUSED = "The warning {warning} is accepted, and this run does not give it."
_PERIOD = re.compile(r"(\d{4})\s*[-–]\s*(\d{4})")


@dataclass(frozen=True)
class Acceptance:
    name: str
    reason: str
    place: Place
    sheet: str = ""
    years: tuple[str, ...] = ()
    containing: str = ""

    def covers(self, warning: Diagnostic) -> bool:
        """Whether this entry accepts all that the warning is about.

        Occurrences that were only counted have no details.
        """
        if warning.name != self.name or self.sheet not in ("", warning.sheet):
            return False
        if warning.more and (self.years or self.containing):
            return False
        in_years = not self.years or (bool(warning.years) and set(warning.years) <= set(self.years))
        return in_years and self._has_words(warning.message)

    def _has_words(self, message: str) -> bool:
        """Whether the English message has the words under `containing`, now or as it was released."""
        words = self.containing.casefold()
        return words in message.casefold() or words in released_wording(message).casefold()

    def remark(self, accepted: Iterable[Diagnostic]) -> Remark:
        scope = "; ".join(filter(None, (self.sheet, periods(self.years), self.containing)))
        count = sum(1 + occurrence.more for told in accepted for occurrence in told.findings if self.covers(occurrence))
        values = {"warning": f"{self.name} ({scope})" if scope else self.name, "count": f"{count:,}"}
        return Remark(_ACCEPTED if count else _UNUSED, values | {"reason": self.reason})


def is_on_acceptance(remark: Remark) -> bool:
    return remark.template in (_ACCEPTED, _UNUSED)


def read_acceptances(file: YamlFile) -> tuple[Acceptance, ...]:
    """The entries under `accept:`, whose form the schema has checked."""
    return tuple(
        Acceptance(
            entry["warning"],
            " ".join(entry["reason"].split()),
            file.place(["accept", index, "sheet"]),
            _text(entry.get("sheet", "")),
            _years(entry.get("years", []), file.place(["accept", index, "years"])),
            _text(entry.get("containing", "")),
        )
        for index, entry in enumerate(file.content.get("accept") or ())
    )


def check_acceptances(acceptances: Iterable[Acceptance], sheets: Collection[str], findings: Findings) -> None:
    for acceptance in acceptances:
        if acceptance.sheet and acceptance.sheet not in sheets:
            findings.error(
                "name",
                phrase("there is no sheet '{sheet}'", sheet=acceptance.sheet),
                acceptance.place,
                suggestion(acceptance.sheet, sheets),
            )


def _text(value: str | float) -> str:
    return value.strip() if isinstance(value, str) else f"{value:g}"


def _years(written: str | float | list[str | float], place: Place) -> tuple[str, ...]:
    years: list[str] = []
    for item in written if isinstance(written, list) else [written]:
        for part in map(str.strip, _text(item).split(",")):
            period = _PERIOD.fullmatch(part)
            these = [str(year) for year in range(int(period[1]), int(period[2]) + 1)] if period else [part]
            if not these or not re.match(r"\d{4}", part):
                fix = phrase("write a year, a period such as 2015-2020, or a list of them")
                raise DataError([error("years", phrase("'{part}' is not a year or a period", part=part), place, fix)])
            years += these
    return tuple(years)

"""The tabs that go with the figures: what this workbook is, its warnings, and the run's appendices."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from dsl.text import Diagnostic
from interpreter.evaluating import Value
from interpreter.running import Run
from interpreter.writing.workbook.xlsx import LEGEND, Address, OutputTab

_KEYS = {
    "NO": "Not occurring",
    "NE": "Not estimated",
    "NA": "Not applicable",
    "IE": "Included elsewhere",
    "C": "Confidential",
    "FX": "Flexibility",
}
_STATIC = "Names, units and choices are labels here. To change one or add a line, evaluate the data again."


def write_about(tab: OutputTab, run: Run, contents: Mapping[str, str]) -> None:
    """`contents` says what each tab holds."""
    translate, record = tab.book.translate, run.record()
    tab.titles(translate(run.title), [f"Gigagram {record['version']}"])

    def section(title: str, lines: Sequence[tuple[str, str]]) -> int:
        first = tab.top + 1
        if lines:
            tab.text(tab.top, 0, translate(title), "section")
            for row, texts in enumerate(lines, first):
                for column, text in enumerate(texts):
                    tab.text(row, column, text, "prose")
            tab.top = first + len(lines) + 1
        return first

    section("Remarks", [("", remark.text(translate)) for remark in run.remarks])
    first = section("Legend", [*(("", translate(meaning)) for _, meaning in LEGEND.values()), ("", translate(_STATIC))])
    for row, (style, (name, _)) in enumerate(LEGEND.items(), first):
        tab.text(row, 0, translate(name), style, align="left", indent=0)
    section("Notation keys", [(key, translate(meaning)) for key, meaning in _KEYS.items()])
    for row, name in enumerate(contents, section("Contents", list(contents.items()))):
        tab.xlsx.write_url(row, 0, f"internal:{Address(name, 0, 0).name('')}", string=name)
        tab.text(row, 0, name, "prose", font_color="#0B45B5", underline=1)
    section("Options", [(name, _spelt(value)) for name, value in record["options"].items()])
    section("Files and their SHA-256 checksums", [(file["name"], file["sha256"]) for file in record["files"]])
    tab.widths[0], tab.widths[1], tab.upright = 46, 84, True


def _spelt(option: object) -> str:
    if isinstance(option, Mapping):
        return ", ".join(f"{name}={value}" for name, value in option.items())
    return ", ".join(map(str, option)) if isinstance(option, tuple | list) else str(option)


def write_warnings(tab: OutputTab, warnings: Sequence[Diagnostic]) -> None:
    """Every finding on a row. Those with one cause follow each other, and share its number."""
    translate = tab.book.translate
    rows = [(cause, finding) for cause, told in enumerate(warnings, 1) for finding in told.findings]
    headings = ["Place", "Warning", "What to do", "Name", "Cause", "Size", "Unit", "Accepted because"]
    tab.titles(translate("Warnings"))
    tab.headings(list(map(translate, headings)), len(rows))
    tab.offer_sorting()
    for row, (cause, warning) in enumerate(rows, tab.top):
        place = " ".join(filter(None, (str(warning.place), warning.place.cell))) if warning.place else ""
        more = translate("And {count} more of this kind.").replace("{count}", f"{warning.more:,}")
        message = f"{translate(warning.message)}\n{more}" if warning.more else translate(warning.message)
        for column, text in enumerate((place, message, translate(warning.fix), warning.name)):
            tab.text(row, column, text)
        tab.figure(row, headings.index("Cause"), Value(float(cause)), "fixed")
        if warning.size:
            tab.figure(row, headings.index("Size"), Value(abs(warning.size.amount)), "fixed")
            tab.text(row, headings.index("Unit"), warning.size.unit)
        tab.text(row, len(headings) - 1, warning.accepted)
    tab.widths[1] = 80

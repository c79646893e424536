"""What an audit says, as tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from dsl.model import figure
from dsl.text import listed, periods
from interpreter.submissions.audit import JUMP, SIGN, Audit, Finding
from interpreter.writing.model import Chapter, OutputCell, OutputColumn, OutputRow, OutputTable, plain_row, text_columns

COLUMNS = ("country", "year", "table", "cell", "check", "published", "computed", "difference")
DETAILS = ("unit", "row", "column", "against", "also", "file", "weight", "effect", "total")


def _chapter(title: str, headings: Sequence[str], rows: Sequence[Sequence[str | float]]) -> Chapter:
    """A column that holds a number is one of figures."""
    columns = []
    for position, heading in enumerate(headings):
        has_numbers = any(not isinstance(row[position], str) for row in rows)
        columns.append(OutputColumn(heading, kind="figure" if has_numbers else "text"))
    return Chapter(title, OutputTable(columns, list(map(plain_row, rows))))


def values_of(finding: Finding, columns: Sequence[str]) -> list[str | float]:
    return [", ".join(finding.also) if column == "also" else getattr(finding, column) for column in columns]


def findings_of(audit: Audit) -> Chapter:
    """With a column for each field, to sort and filter."""
    columns = (*COLUMNS, *DETAILS)
    return _chapter("Findings", columns, [values_of(finding, columns) for finding in audit.findings])


def findings_to_read(audit: Audit) -> Chapter:
    """In few columns, with the details in small type."""
    columns = text_columns("Cell", "Line and column", "Check")
    columns += map(OutputColumn, ("Published", "Computed", "Difference"))
    rows = []
    for finding in audit.findings:
        against = f"Against {finding.against}" if finding.check == JUMP else f"From {finding.against}"
        if finding.check == SIGN:
            against = "The form asks for the other sign"
        if finding.also:
            against += f". It also upsets {', '.join(finding.also)}"
        if finding.effect:
            against += f". {effect_in_words(finding, audit)}"
        texts = [
            OutputCell(f"{finding.table}!{finding.cell}", detail=f"{finding.country} {finding.year}"),
            OutputCell(finding.row, detail=f"{finding.column} [{finding.unit}]" if finding.unit else finding.column),
            OutputCell(finding.check, detail=against),
        ]
        published = "blank" if finding.published == "" else finding.published
        rows.append(OutputRow([*texts, *plain_row([published, finding.computed, finding.difference]).cells]))
    remark = "One for each cause. Those that move a total come first. Each is in the unit of its column."
    return Chapter("Findings", OutputTable(columns, rows), [remark])


def effect_in_words(finding: Finding, audit: Audit) -> str:
    totals = (total for workbook in audit.workbooks if workbook.file == finding.file for total in workbook.totals)
    published = next((total.published for total in totals if total.title == finding.total), 0)
    direction = "rises" if finding.effect > 0 else "falls"
    share = f" ({abs(100 * finding.effect / published):.3g}%)" if published else ""
    return (
        f"If the computed figure is right, {finding.total} {direction} by {shown(abs(finding.effect))} kt CO2e{share}"
    )


def totals_in_words(audit: Audit) -> Iterator[str]:
    """What the findings of each workbook do to its totals together."""
    unmoved = set()
    moved = set()
    for workbook in audit.workbooks:
        for total in workbook.totals:
            if total.corrected == total.published:
                unmoved.add(total.title)
                continue
            moved.add(total.title)
            sentence = f"{workbook.country} {workbook.year}: {total.title} is {shown(total.published)} kt CO2e"
            sentence += f" in {total.cell}, and {shown(total.corrected)} with the computed figures."
            if total.corrected > 0:
                excess = 100 * (total.published / total.corrected - 1)
                sentence += f" It would be {abs(excess):.2g}% {'too high' if excess > 0 else 'short'}."
            yield sentence
    if audit.findings and unmoved - moved:
        yield f"No finding moves {listed(sorted(unmoved - moved), 'or')}."


def workbooks_of(audit: Audit) -> Chapter:
    found = Counter(finding.file for finding in audit.findings)
    headings = ("file", "country", "year", "warming potentials", "comparisons", "findings", "SHA-256")
    rows = [
        (book.file, book.country, book.year, book.gwp, sum(book.checked.values()), found[book.file], book.sha256)
        for book in audit.workbooks
    ]
    return _chapter("Workbooks", headings, rows)


def totals_of(audit: Audit) -> Chapter:
    headings = ("file", "total", "cell", "published [kt CO2e]", "with the computed figures [kt CO2e]")
    rows = [
        (workbook.file, total.title, total.cell, total.published, total.corrected)
        for workbook in audit.workbooks
        for total in workbook.totals
    ]
    return _chapter("Totals", headings, rows)


def checked_of(audit: Audit) -> Chapter:
    """Over all the workbooks."""
    tabs: dict[str, Counter[str]] = {}
    for workbook in audit.workbooks:
        for (tab, check), count in workbook.checked.items():
            tabs.setdefault(tab, Counter())[check] += count
    rows = [(tab, counts.total(), "; ".join(counts)) for tab, counts in sorted(tabs.items())]
    return _chapter("Checked", ("table", "comparisons", "checks"), rows)


def unchecked_tabs(audit: Audit) -> list[str]:
    checked = {tab for workbook in audit.workbooks for tab, _ in workbook.checked}
    others = (tab for workbook in audit.workbooks for tab in workbook.other_tabs)
    return list(dict.fromkeys(tab for tab in others if tab not in checked))


def gaps_of(audit: Audit) -> Chapter:
    return _chapter("Not read", ("file", "where", "reason"), [(gap.file, gap.where, gap.reason) for gap in audit.gaps])


def listings_of(audit: Audit) -> list[Chapter]:
    """All but the findings."""
    unchecked = _chapter("Not checked", ["tabs that no check reads"], [[", ".join(unchecked_tabs(audit))]])
    return [gaps_of(audit), workbooks_of(audit), checked_of(audit), unchecked, totals_of(audit)]


def title_of(audit: Audit) -> str:
    years: dict[str, list[str]] = {}
    for workbook in audit.workbooks:
        years.setdefault(workbook.country or workbook.file, []).append(workbook.year)
    series = [f"{name} {periods(filter(None, own))}".strip() for name, own in years.items()]
    return f"Audit of {listed(series, most=4)}"


def verdict_of(audit: Audit) -> str:
    compared = sum(sum(workbook.checked.values()) for workbook in audit.workbooks)
    tabs = sum(len({tab for tab, _ in workbook.checked}) for workbook in audit.workbooks)
    potentials = listed(dict.fromkeys(workbook.gwp for workbook in audit.workbooks))
    found = f"{_counted(len(audit.findings), 'finding')} from {_counted(compared, 'comparison')}"
    where = f"{_counted(tabs, 'tab')} of {_counted(len(audit.workbooks), 'workbook')}"
    return f"{found} on {where}, with the warming potentials of {potentials}."


def shown(value: str | float) -> str:
    return value if isinstance(value, str) else figure(float(value), grouped=True)


def _counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"

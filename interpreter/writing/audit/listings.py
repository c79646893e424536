"""What an audit says, as tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from dsl.model import figure
from dsl.text import listed, periods
from interpreter.analysis import JUMP, Audit, Finding
from interpreter.writing.model import Chapter, OutputCell, OutputColumn, OutputRow, OutputTable, plain_row, text_columns

COLUMNS = ("country", "year", "table", "cell", "check", "published", "computed", "difference")
DETAILS = ("unit", "row", "column", "against", "also", "file")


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
        if finding.also:
            against += f". It also upsets {', '.join(finding.also)}"
        texts = [
            OutputCell(f"{finding.table}!{finding.cell}", detail=f"{finding.country} {finding.year}"),
            OutputCell(finding.row, detail=f"{finding.column} [{finding.unit}]" if finding.unit else finding.column),
            OutputCell(finding.check, detail=against),
        ]
        published = "blank" if finding.published == "" else finding.published
        rows.append(OutputRow([*texts, *plain_row([published, finding.computed, finding.difference]).cells]))
    remark = "One for each cause, the largest difference first. Each is in the unit of its column."
    return Chapter("Findings", OutputTable(columns, rows), [remark])


def workbooks_of(audit: Audit) -> Chapter:
    found = Counter(finding.file for finding in audit.findings)
    return _chapter(
        "Workbooks",
        ("file", "country", "year", "warming potentials", "comparisons", "findings", "SHA-256"),
        [
            (each.file, each.country, each.year, each.gwp, sum(each.checked.values()), found[each.file], each.sha256)
            for each in audit.workbooks
        ],
    )


def checked_of(audit: Audit) -> Chapter:
    """Over all the workbooks."""
    tabs: dict[str, Counter[str]] = {}
    for (tab, check), count in (entry for each in audit.workbooks for entry in each.checked.items()):
        tabs.setdefault(tab, Counter())[check] += count
    rows = [(tab, counts.total(), "; ".join(counts)) for tab, counts in sorted(tabs.items())]
    return _chapter("Checked", ("table", "comparisons", "checks"), rows)


def unchecked_tabs(audit: Audit) -> list[str]:
    checked = {tab for each in audit.workbooks for tab, _ in each.checked}
    return list(dict.fromkeys(tab for each in audit.workbooks for tab in each.other_tabs if tab not in checked))


def gaps_of(audit: Audit) -> Chapter:
    return _chapter(
        "Not read", ("file", "where", "reason"), [(each.file, each.where, each.reason) for each in audit.gaps]
    )


def listings_of(audit: Audit) -> list[Chapter]:
    """All but the findings."""
    unchecked = _chapter("Not checked", ["tabs that no check reads"], [[", ".join(unchecked_tabs(audit))]])
    return [gaps_of(audit), workbooks_of(audit), checked_of(audit), unchecked]


def title_of(audit: Audit) -> str:
    years: dict[str, list[str]] = {}
    for each in audit.workbooks:
        years.setdefault(each.country or each.file, []).append(each.year)
    return "Audit of " + listed(
        (f"{name} {periods(filter(None, each))}".strip() for name, each in years.items()), most=4
    )


def verdict_of(audit: Audit) -> str:
    compared = sum(sum(each.checked.values()) for each in audit.workbooks)
    tabs = sum(len({tab for tab, _ in each.checked}) for each in audit.workbooks)
    potentials = listed(dict.fromkeys(each.gwp for each in audit.workbooks))
    found = f"{_counted(len(audit.findings), 'finding')} from {_counted(compared, 'comparison')}"
    where = f"{_counted(tabs, 'tab')} of {_counted(len(audit.workbooks), 'workbook')}"
    return f"{found} on {where}, with the warming potentials of {potentials}."


def shown(value: str | float) -> str:
    return value if isinstance(value, str) else figure(float(value), grouped=True)


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"

"""What an audit says, as tables of plain values."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from dsl.model import figure
from dsl.text import listed, periods
from interpreter.analysis import Audit, Finding

COLUMNS = ("country", "year", "table", "cell", "check", "published", "computed", "difference")
DETAILS = ("unit", "row", "column", "against", "also", "file")


@dataclass(frozen=True)
class Listing:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str | float]]


def findings_of(audit: Audit, columns: Sequence[str] = (*COLUMNS, *DETAILS)) -> Listing:
    def value(finding: Finding, column: str) -> str | float:
        return ", ".join(finding.also) if column == "also" else getattr(finding, column)

    return Listing("Findings", columns, [[value(finding, column) for column in columns] for finding in audit.findings])


def workbooks_of(audit: Audit) -> Listing:
    found = Counter(finding.file for finding in audit.findings)
    return Listing(
        "Workbooks",
        ("file", "country", "year", "warming potentials", "comparisons", "findings", "SHA-256"),
        [
            (each.file, each.country, each.year, each.gwp, sum(each.checked.values()), found[each.file], each.sha256)
            for each in audit.workbooks
        ],
    )


def checked_of(audit: Audit) -> Listing:
    """Over all the workbooks."""
    tabs: dict[str, Counter[str]] = {}
    for (tab, check), count in (entry for each in audit.workbooks for entry in each.checked.items()):
        tabs.setdefault(tab, Counter())[check] += count
    rows = [(tab, counts.total(), "; ".join(counts)) for tab, counts in sorted(tabs.items())]
    return Listing("Checked", ("table", "comparisons", "checks"), rows)


def unchecked_tabs(audit: Audit) -> list[str]:
    checked = {tab for each in audit.workbooks for tab, _ in each.checked}
    return list(dict.fromkeys(tab for each in audit.workbooks for tab in each.other_tabs if tab not in checked))


def gaps_of(audit: Audit) -> Listing:
    return Listing(
        "Not read", ("file", "where", "reason"), [(each.file, each.where, each.reason) for each in audit.gaps]
    )


def listings_of(audit: Audit) -> list[Listing]:
    unchecked = Listing("Not checked", ["tabs that no check reads"], [[", ".join(unchecked_tabs(audit))]])
    return [findings_of(audit), gaps_of(audit), workbooks_of(audit), checked_of(audit), unchecked]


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

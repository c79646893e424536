"""The order of the checks on an inventory that has been added up."""

from __future__ import annotations

from collections.abc import Mapping

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import YEAR, Findings
from interpreter.binding import year_number
from interpreter.checks.ledger.gaps import check_absent_years, check_gaps
from interpreter.checks.ledger.overlaps import check_double_counting, check_stated_overlaps
from interpreter.checks.ledger.replacements import check_replacements
from interpreter.checks.ledger.reports import check_reports
from interpreter.checks.ledger.uncounted import check_absent_gases, check_left_out_lines, check_unreported_lines
from interpreter.checks.series import LinkedLines, check_series
from interpreter.inventory import Account


def check_account(
    account: Account, links: LinkedLines, known: Mapping[str, Worksheet], library: Library, findings: Findings
) -> None:
    """`known` has the sheets that concern this inventory, with data or without."""
    ledger = account.summary.ledger
    check_reports(account, findings)
    check_stated_overlaps(ledger, findings)
    check_double_counting(ledger, library, findings)
    check_replacements(account, known, findings)
    check_gaps(account, findings)
    check_absent_years(account, findings)
    check_left_out_lines(account.summary, findings)
    for result in ledger.evaluated.values():
        check_unreported_lines(result, ledger, known, findings)
        check_absent_gases(result, ledger, findings)
    check_series([result.evaluation for result in ledger.evaluated.values()], links, _first_year(account))


def _first_year(account: Account) -> int | None:
    """The first year in which the inventory has more than stocks."""
    ledger = account.summary.ledger
    if YEAR not in ledger.cases or not account.judged.height:
        return None
    return year_number(ledger.years(account.judged)[0])

"""Where a cell stands in a workbook, and how a formula names it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from xlsxwriter.utility import xl_range, xl_rowcol_to_cell


class Address(NamedTuple):
    """Rows and columns count from 0."""

    tab: str
    row: int
    column: int

    def name(self, here: str) -> str:
        """As a formula on the tab `here` writes it."""
        return f"{_prefix(self.tab, here)}{xl_rowcol_to_cell(self.row, self.column)}"


def runs(addresses: Iterable[Address]) -> list[list[Address]]:
    """The cells, with neighbours down a column or along a row taken together."""
    found: list[list[Address]] = []
    for address in sorted(addresses, key=lambda cell: (cell.tab, cell.column, cell.row)):
        if found and _extends(found[-1][0], found[-1][-1], address):
            found[-1].append(address)
        else:
            found.append([address])
    return found


def ranges(addresses: Iterable[Address], here: str) -> list[str]:
    return [f"{_prefix(run[0].tab, here)}{xl_range(*run[0][1:], *run[-1][1:])}" for run in runs(addresses)]


def _extends(first: Address, last: Address, address: Address) -> bool:
    below = first.column == last.column and address == (last.tab, last.row + 1, last.column)
    return below or (first.row == last.row and address == (last.tab, last.row, last.column + 1))


def _prefix(tab: str, here: str) -> str:
    return "" if tab == here else "'" + tab.replace("'", "''") + "'!"

"""The workbook that the user gives to be filled, as grids that can be changed and read again."""

from __future__ import annotations

import copy
from collections.abc import Iterable
from pathlib import Path

from dsl.model import spell_keys
from dsl.text import listed, phrase
from interpreter.evaluating import Value
from interpreter.reading import BareDocument, Dialect, Tab, refusal
from interpreter.submissions.contents import Contents
from interpreter.submissions.package import UNREADABLE, Content, Look, Package, XmlGrid
from interpreter.submissions.tables import Description, OfficialTable, PageLine, Submission


class _Edited(BareDocument):
    """A workbook as its grids now are."""

    grids: dict[str, XmlGrid]

    def tab(self, name: str) -> Tab:
        return Tab(self.name, name, self.grids[name].values())


class Form:
    def __init__(self, path: Path) -> None:
        """Raises `DataError` for a file that cannot be filled."""
        self.path, self.contents = path, Contents()
        original = BareDocument(str(path), Dialect())
        fix = phrase("give an .xlsx workbook of the common reporting tables (CRT), such as last year's submission")
        if not original.is_workbook:
            raise refusal(str(path), phrase("this is not a workbook"), fix)
        tabs = {name: original.tab(name).rows for name in original.tabs}
        try:
            self.package = Package(original.source.content())
            self.grids = {name: self.package.grid(name, rows) for name, rows in tabs.items()}
        except UNREADABLE:
            raise refusal(str(path), phrase("this workbook is no form that can be filled"), fix) from None
        self._document = _Edited(original.source, Dialect())
        self._descriptions = self.contents.descriptions(self.contents.exported)
        submission = self._read(self.contents.tables)
        self._require_tables(submission, fix)
        self.case = submission.case
        if with_formulas := [name.strip() for name, grid in self.grids.items() if grid.has_formulas]:
            message = phrase(
                "this form has formulas, in {tabs}. Filling it would destroy them", tabs=listed(with_formulas)
            )
            fix = phrase("give a workbook that holds values alone, as the UNFCCC's reporting tool makes them")
            raise refusal(str(path), message, fix)

    def _require_tables(self, submission: Submission[Description], fix: str) -> None:
        if any(table.description.instead for table in submission.tables.values()):
            raise refusal(str(self.path), phrase("this workbook has the older format (CRF), which is not filled"), fix)
        for name, table in self.contents.tables.items():
            found = submission.tables.get(name)
            if (table.places_all or table.weighed) and not table.derived:
                tabs = next(known.layout.tabs for known in self._descriptions if known.layout.id == name)
                if not found or len(found.pages) < len(tabs):
                    wanted = listed((pattern.text for pattern in tabs), most=10)
                    raise refusal(str(self.path), phrase("this workbook is no form: it needs {tabs}", tabs=wanted), fix)

    def copy(self) -> Form:
        twin = copy.copy(self)
        twin.grids = {name: grid.copy() for name, grid in self.grids.items()}
        return twin

    def _read(self, names: Iterable[str]) -> Submission[Description]:
        wanted = set(names)
        self._document.grids = self.grids
        return Submission(self._document, [known for known in self._descriptions if known.name in wanted])

    def tables(self, names: Iterable[str]) -> dict[str, OfficialTable[Description]]:
        """Those of them that the form has, as they are now."""
        return self._read(names).tables

    def grid_of(self, line: PageLine) -> XmlGrid:
        return self.grids[line.page.tab.name]

    def is_grey(self, line: PageLine, column: int) -> bool:
        return self.grid_of(line).look(line.row, column) is Look.GREY

    def put(self, line: PageLine, column: int, content: Content | Value) -> None:
        """Nothing is written into a grey cell."""
        if isinstance(content, Value):
            content = spell_keys(content.flags) if content.number is None else content.number
        if content != "" and not self.is_grey(line, column):
            self.grid_of(line).put(line.row, column, content)

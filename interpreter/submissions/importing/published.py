"""One submitted workbook, read into a tree of categories."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from dsl.model import ANY_KEY
from dsl.text import DataError, Place, error, fold, listed, phrase
from interpreter.evaluating import Value
from interpreter.inventory import DEFAULT_GWP, Gases
from interpreter.messages import announce
from interpreter.options import GWP_REPORTS
from interpreter.reading import BareDocument, Dialect, refusal
from interpreter.submissions.contents import Contents, TableContents, is_within
from interpreter.submissions.importing.finest import finest_lines, value_in
from interpreter.submissions.importing.tree import NOTHING, Node, Source, Stated
from interpreter.submissions.positions import coded_label, plain_label
from interpreter.submissions.tables import Code, Description, OfficialTable, PageCell, PageLine, Submission

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_SAME_POTENTIAL = 1e-3


class Reader:
    """Reads workbooks through the tables that hold an inventory's figures."""

    def __init__(self, contents: Contents) -> None:
        self.contents = contents
        self._tables = [table for table in contents.tables.values() if not table.derived]
        self._descriptions = contents.descriptions(table.name for table in self._tables)
        self.potentials = {report: Gases.of(contents.library, report).potentials for report in GWP_REPORTS}

    def read_series(self, paths: Iterable[str | Path]) -> Iterator[PublishedFigures]:
        """The workbooks of one country, each of another year. A folder stands for the workbooks in it."""
        files = _files(paths)
        earlier: dict[str, str] = {}
        first: PublishedFigures | None = None
        for number, file in enumerate(files, 1):
            announce(phrase("Reading workbook {number} of {count}", number=number, count=len(files)))
            published = self._read(file)
            first = first or published
            if fold(published.country) != fold(first.country):
                message = phrase(
                    "this is a workbook of {country}, and {file} is one of {other}",
                    country=published.country,
                    file=first.file,
                    other=first.country,
                )
                raise refusal(file, message, phrase("give the workbooks of one country"))
            if earlier.setdefault(published.year, file) != file:
                message = phrase("{file} is for {year} too", file=earlier[published.year], year=published.year)
                raise refusal(file, message, phrase("give one workbook for each year, from the latest submission"))
            yield published

    def _read(self, file: str) -> PublishedFigures:
        document = BareDocument(file, Dialect())
        fix = phrase("give a workbook of the common reporting tables (CRT) or of the common reporting format (CRF)")
        if not document.is_workbook:
            raise refusal(file, phrase("this is not a workbook"), fix)
        submission = Submission(document, self._descriptions)
        # The summary and the sectoral tables hold every total. Without them, nothing shows what is lacking.
        for table in self._tables:
            found = submission.tables.get(table.name)
            if (table.weighed or table.places_all) and not (found and found.is_whole and _has_figures(found)):
                layout = next(known.layout for known in self._descriptions if known.layout.id == table.name)
                tabs = listed((pattern.text for pattern in layout.tabs), most=10)
                raise refusal(file, phrase("this workbook has no figures that can be read in {tabs}", tabs=tabs), fix)
        if not submission.case["year"].isdecimal():
            message = phrase("this workbook does not say which year it is for")
            raise refusal(file, message, phrase("write the year at the top right of its tables"))
        return PublishedFigures(submission, self._tables, self)


class PublishedFigures:
    def __init__(self, submission: Submission[Description], tables: Sequence[TableContents], reader: Reader) -> None:
        self.file, self.gaps = submission.document.name, submission.gaps
        self.country, self.year = submission.case["country"], submission.case["year"]
        self.submission = submission.case["submission"]
        self._contents = reader.contents
        self._nodes: dict[Code, Node] = {(): Node(())}
        self.national = self._nodes[()]
        self.memo_items: list[Node] = []
        read = [(table, submission.tables[table.name]) for table in tables if table.name in submission.tables]
        tabs_read = {page.tab.name for _, official in read for page in official.pages}
        self.other_tabs = [name.strip() for name in submission.document.tabs if name not in tabs_read]
        self.gwp = self._gwp(read, reader.potentials)
        self.potentials = reader.potentials[self.gwp]
        for table, official in read:
            for line in official.lines:
                if line.code is not None and line.parent is None:
                    self._take(line, table, official.description)

    def node(self, code: Code) -> Node:
        """With those above it. A memo item has none above it."""
        if code not in self._nodes:
            node = self._nodes[code] = Node(code)
            category = self._contents.categories.get(code)
            if category and category.memo:
                self.memo_items.append(node)
            else:
                self.node(code[:-1]).children[code] = node
        return self._nodes[code]

    def _take(self, top: PageLine, table: TableContents, description: Description) -> None:
        """The line and all below it."""
        if top.code and self._contents.category_code(top.code) is None:
            return
        columns = self._gas_columns(top)
        if not table.covers:
            self._state_below(top, self.node(top.code or ()), columns, table)
            return
        assert top.code
        if not any(is_within(top.code, outer) for outer in table.covers) or (description.instead and table.newer_only):
            return
        for line, position, is_finest in finest_lines(top, description, list(columns)):
            node = self.node(position.code)
            if line.code is not None and not node.label:
                node.label = coded_label(line.code, line.label)
            for name in position.names:
                node = node.own_row(name)
            node.in_background = True
            counted = columns
            if table.uncounted:
                counted = {column: gas for column, gas in columns.items() if table.counts(column, position.code)}
            if is_finest:
                filled = (column for column in counted if column in line.numbers or line.flags.get(column, 0) & ANY_KEY)
                emissions = {counted[column]: value_in(line, column) for column in filled}
                activity = _activity(line, table, position.code) if table.activity else NOTHING
                source = Source(position, node.label, line.page.name, emissions)
                if table.activity or table.amounts:
                    source.activity, source.line, source.table, source.description = activity, line, table, description
                if source.table or emissions:
                    node.sources.append(source)
            if not position.item:
                self._state(node, line, counted, table)

    def _state_below(self, line: PageLine, node: Node, columns: Mapping[str, str], table: TableContents) -> None:
        self._state(node, line, columns, table)
        if line.code and not node.label:
            node.label = coded_label(line.code, line.label)
        for part in line.parts:
            # One table may span several tabs, each with other gases.
            of_part = columns if part.page is line.page else self._gas_columns(part)
            if part.code is not None:
                self._state_below(part, self.node(part.code), of_part, table)
            elif not part.parts:
                self._state_below(part, node.own_row(plain_label(part.label)), of_part, table)
            else:
                for own in part.parts:
                    self._state_below(own, node.own_row(plain_label(own.label)), of_part, table)

    def _gas_columns(self, line: PageLine) -> dict[str, str]:
        gases = {column: self._contents.gas(column) for column in line.page.columns}
        return {column: gas for column, gas in gases.items() if gas}

    def _state(self, node: Node, line: PageLine, columns: Mapping[str, str], table: TableContents) -> None:
        """Keep what the line says of each gas, unless a table that is believed more has a number."""
        stated = node.subtotals if table.amounts else node.stated
        for column, number in line.numbers.items():
            gas = columns.get(column)
            if gas and (gas not in stated or stated[gas].value.number is None):
                stated[gas] = Stated(Value(number * self._to_mass(gas, table)), PageCell(line, column), table.weighed)
        for column, flags in line.flags.items():
            gas = columns.get(column)
            if gas and gas not in stated and flags & ANY_KEY:
                stated[gas] = Stated(Value(None, flags), PageCell(line, column), table.weighed)

    def _to_mass(self, gas: str, table: TableContents) -> float:
        if self._contents.is_weighed(gas):
            return 1.0
        return 1 / self.potentials[gas] if table.weighed and gas in self.potentials else table.scale

    def _gwp(
        self, read: Sequence[tuple[TableContents, OfficialTable[Description]]], sets: Mapping[str, Mapping[str, float]]
    ) -> str:
        """The potentials that turn the workbook's masses into its CO2 equivalents; or else those of its form."""
        prescribed = next((official.description.gwp for _, official in read if official.description.gwp), DEFAULT_GWP)
        weighed = {line.code: line for table, official in read if table.weighed for line in official.lines}
        masses = [line for table, official in read if table.places_all for line in official.lines if line.code]
        ratios = [
            (gas, weighed[line.code].numbers[column] / line.numbers[column])
            for line in masses
            if line.code in weighed
            for column, gas in self._gas_columns(line).items()
            if line.numbers.get(column) and column in weighed[line.code].numbers
        ]

        def agreeing(report: str) -> int:
            return sum(math.isclose(ratio, sets[report].get(gas, 0), rel_tol=_SAME_POTENTIAL) for gas, ratio in ratios)

        return max([prescribed, *sets], key=agreeing)


def _activity(line: PageLine, table: TableContents, code: Code) -> Value:
    """In the unit that `contents` names."""
    activity = table.activity_at(code)
    value = value_in(line, activity.column)
    if value.is_empty and line.numbers and line.parent and line.parent.code in table.shared:
        value = value_in(line.parent, activity.column)
    if value.number is None:
        return value
    is_as_printed = table.activity is not activity or not activity.unit
    return Value(value.number / (line.page.columns[activity.column][1] if is_as_printed else activity.scale))


def _has_figures(table: OfficialTable[Description]) -> bool:
    return any(line.numbers for line in table.lines)


def _files(paths: Iterable[str | Path]) -> list[str]:
    files: list[Path] = []
    for path in map(Path, paths):
        if not path.is_dir():
            files.append(path)
            continue
        inside = [file for file in sorted(path.iterdir()) if file.suffix.lower() in _WORKBOOKS]
        inside = [file for file in inside if not file.name.startswith((".", "~$"))]
        if not inside:
            raise refusal(str(path), phrase("this folder has no workbook"), phrase("name the submitted workbooks"))
        files += inside
    if not files:
        raise DataError(
            [error("file", phrase("no workbook is named"), Place(""), phrase("name the submitted workbooks"))]
        )
    return list(dict.fromkeys(map(str, files)))

"""What only shows between files: links, reporting rules, and the rows that a factor table names."""

from __future__ import annotations

import contextlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from dsl.checking import Stage, check_direction, column_uses, earlier_uses, in_order, in_stages, known_names, select
from dsl.library.loading import Library
from dsl.library.reports import check_report, check_summary_totals
from dsl.model import Check, Column, FactorTable, Given, Link, Name, Overlap, Replacement, Worksheet, columns_in, walk
from dsl.text import (
    ANY,
    BOUNDS_TABLE,
    POTENTIALS_TABLE,
    DefinitionError,
    Findings,
    Place,
    did_you_mean,
    fold,
    gathering,
    nearest,
    phrase,
    suggestion,
)


class Task(NamedTuple):
    """Computing one column of a sheet or, with no column, settling which lines it has."""

    sheet: str
    column: str | None

    def __str__(self) -> str:
        return phrase("{column} of {sheet}", column=self.column or phrase("the list of lines"), sheet=self.sheet)


_MISSPELT_LIKENESS = 0.85


def plan(sheets: Mapping[str, Worksheet], findings: Findings) -> list[Stage[Task]]:
    """The tasks of these sheets in an order that follows their links, column by column."""
    uses: dict[Task, list[Task]] = {}
    for name, sheet in sheets.items():
        lines = Task(name, None)
        spread = (link for column, link in sheet.links() if column.id in sheet.spread_inputs)
        bringing = (*sheet.bringing_links, *spread)
        uses[lines] = [Task(link.sheet, link.column) for link in bringing if link.sheet in sheets]
        for column, used in column_uses(sheet).items():
            uses[Task(name, column)] = [lines, *(Task(name, operand) for operand in used)]
        for linked, link in sheet.links():
            # A link to the input itself reads the data, and so waits for nothing.
            if link.sheet in sheets and (link.sheet, link.column) != (name, linked.id):
                uses[Task(name, linked.id)].append(Task(link.sheet, link.column))

    def locate(task: Task) -> Place | None:
        sheet = sheets[task.sheet]
        return form.place if (form := sheet.columns.get(task.column or "")) else sheet.place

    earlier = {
        Task(name, column): [Task(name, operand) for operand in used]
        for name, sheet in sheets.items()
        for column, used in earlier_uses(sheet).items()
    }
    stages = in_stages(in_order(uses, locate, findings), uses, earlier)
    for stage in stages:
        circle: dict[Worksheet, list[str]] = defaultdict(list)
        for task in stage.items:
            if task.column:
                circle[sheets[task.sheet]].append(task.column)
        if len(circle) > 1:
            check_direction(circle, findings)
    return stages


def check_links(sheets: Iterable[Worksheet], library: Library, findings: Findings) -> None:
    """Check what these sheets, and those that feed them, say of other sheets and of the summary."""
    reached = {sheet.id: sheet for sheet in sheets}
    waiting = list(reached.values())
    while waiting:
        sheet = waiting.pop()
        linked = dict.fromkeys(column.id for column, _ in sheet.links())
        for column in (form for name in linked for form in sheet.forms(name)):
            for link in column.links:
                with gathering(findings):
                    other = library.sheet(link.sheet, link.place)
                    _check_link(sheet, column, link, other, findings)
                    if other.id not in reached:
                        waiting.append(reached.setdefault(other.id, other))
        with gathering(findings):
            check_summary_totals(sheet, library, findings)
        for report in sheet.reports:
            with gathering(findings):
                check_report(sheet, report, library, findings)
        for block in sheet.blocks:
            for check in block.checks:
                for link in check.links:
                    with gathering(findings):
                        _check_total(sheet, check, link, library.sheet(link.sheet, link.place), findings)
            rules: list[Replacement | Overlap] = [*block.replacements, *block.overlaps]
            for rule in rules:
                with gathering(findings):
                    _check_rule(sheet, rule, library, findings)
    # A sheet without links is on no circle of them.
    plan({name: sheet for name, sheet in reached.items() if any(sheet.links())}, findings)


def _check_rule(sheet: Worksheet, rule: Replacement | Overlap, library: Library, findings: Findings) -> None:
    other = library.sheet(rule.sheet, rule.place)
    select(rule.at, other.axes, findings)
    others = [other]
    if isinstance(rule, Overlap):
        _check_condition(rule, other, findings)
    else:
        others += [library.sheet(rule.partner, rule.place)] if rule.partner else []
        for lacking in (named for named in others if rule.by and not named.axis(rule.by)):
            message = phrase("sheet {id} has no axis '{by}' to go by", id=lacking.id, by=rule.by)
            findings.error("name", message, rule.place, phrase("give the axis one name on both sheets"))
    if sheet.id in (named.id for named in others):
        findings.error(
            "report", phrase("{id} is this sheet itself", id=sheet.id), rule.place, phrase("name the other sheet")
        )
    elif not sheet.reports:
        message = phrase("this sheet reports no emissions to compare with those of {sheet}", sheet=rule.sheet)
        findings.error("report", message, rule.place, phrase("add a line such as: report C as CO2 under 1A"))


def _check_condition(rule: Overlap, other: Worksheet, findings: Findings) -> None:
    for node in walk(*filter(None, [rule.condition])):
        match node:
            case Name(name) if name not in other.columns:
                message = phrase("sheet {id} has no column '{name}'", id=other.id, name=name)
                findings.error("name", message, node.place, suggestion(name, other.columns))
            case Given(name) if name not in other.inputs and not other.axis(name):
                message = phrase("sheet {id} has no input '{name}'", id=other.id, name=name)
                findings.error("name", message, node.place, suggestion(name, other.inputs))


def _check_link(sheet: Worksheet, column: Column, link: Link, other: Worksheet, findings: Findings) -> None:
    named = select(link.at, other.axes, findings).axes
    for axis in other.axes_of("each"):
        if axis.id not in named and not sheet.axis(axis.id):
            message = phrase(
                "sheet {other_id} has one copy for each {axis_id}, and copies are never added",
                other_id=other.id,
                axis_id=axis.id,
            )
            findings.error(
                "link", message, link.place, phrase("say which: {link} at {id}", link=link, id=axis.rows[0].id)
            )
    if link.column not in other.columns:
        fix = suggestion(link.column, other.columns)
        findings.error(
            "name", phrase("sheet {id} has no column '{column}'", id=other.id, column=link.column), link.place, fix
        )
        return
    theirs, mine = other.columns[link.column].measure, column.measure
    if theirs.to(mine) is None and theirs.per_line == mine.per_line:
        message = phrase(
            "{id} is in [{mine}], but {link} is in [{theirs}]", id=column.id, mine=mine, link=link, theirs=theirs
        )
        findings.error("unit", message, link.place, phrase("link another column, or correct the unit"))


def _check_total(sheet: Worksheet, check: Check, link: Link, other: Worksheet, findings: Findings) -> None:
    """A link in a check."""
    named = select(link.at, other.axes, findings).axes
    mine = next((sheet.columns[name].measure for name in columns_in(check.condition)), None)
    if link.column not in other.totals or any(axis.id not in named for axis in other.axes_of("each")):
        fix = phrase(
            "name a column that {id} lists under 'total', and say 'at' which copy if it has several", id=other.id
        )
        findings.error(
            "link", phrase("in a check a link must be a total, and {link} is not one", link=link), link.place, fix
        )
    elif mine is None or mine.per_line or other.columns[link.column].measure.to(mine) != 1:
        message = phrase(
            "{link} is in [{measure}], and the first column of this check is not",
            link=link,
            measure=other.columns[link.column].measure,
        )
        findings.error("unit", message, link.place, phrase("compare it with a column in that unit"))


def check_own_table(table: FactorTable, library: Library, findings: Findings) -> None:
    """Warn of names in a user's table that no line will ever ask for."""
    if table.id == BOUNDS_TABLE:
        return
    if table.id == POTENTIALS_TABLE:
        if not table.layers[-1].source.shipped:
            message = phrase(
                "the summary does not take these warming potentials, since they do not build on the shipped ones"
            )
            findings.warning(
                "table", message, table.source.start, phrase("add 'fallback: shipped', or give it another id")
            )
        return
    users = []
    for name in library.ids("worksheet"):
        if table.id in library.source("worksheet", name).text:
            with contextlib.suppress(DefinitionError):
                users += [sheet for sheet in [library.sheet(name)] if table.id in sheet.tables]
    if not users:
        # An editor gets nothing to apply: with another id, the table would take the place of a shipped one.
        meant = nearest(table.id, set(library.ids("table")) - {table.id}, _MISSPELT_LIKENESS)
        if meant:
            fix = phrase("did you mean '{meant}'?", meant=meant)
        else:
            fix = phrase("use it: default table({id})", id=table.id)
        findings.warning("table", phrase("no sheet uses the table '{id}'", id=table.id), _place_of_id(table), fix)
    for position, key in enumerate(table.keys):
        axes = [axis for sheet in users if (axis := sheet.axis(key))]
        known = [*known_names(axes), *(row.id for axis in axes for row in axis.spare), ANY]
        folded = set(map(fold, known))
        for factor in table.factors if axes else ():
            name = factor.keys[position]
            if fold(name) in folded:
                continue
            # A team may have a factor for a row that its data adds, unless the name looks like a slip or a synonym.
            synonyms = [row for row in library.vocabulary.rows_meant(name) if row in known]
            if synonyms or nearest(name, known, 0.8) or not any(axis.admits_rows for axis in axes):
                message = phrase("no sheet that uses this table has a {key} '{name}'", key=key, name=name)
                fix = did_you_mean(name, synonyms[0]) if synonyms else suggestion(name, known)
                findings.warning("table", message, factor.place, fix)


def _place_of_id(table: FactorTable) -> Place:
    """Comments above it may name the table too."""
    numbers = (number for number, line in enumerate(table.source.lines, 1) if line.startswith("table"))
    return table.source.place((next(numbers, table.source.start.line), 1, 1))

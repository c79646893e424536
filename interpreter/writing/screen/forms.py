"""A blank form, and a factor table."""

from __future__ import annotations

from collections.abc import Iterator

from rich.syntax import Syntax

from dsl.model import Axis, Block, Column, Constant, Factor, FactorTable, Worksheet, factor_figures, reliability, walk
from dsl.text import printable
from interpreter.messages import Translator
from interpreter.writing.screen.highlighting import DefinitionLexer
from interpreter.writing.screen.screen import Grid, Screen

_LONG_TABLE = 40
"""A form names a table with more values than this, and does not print it."""


def write_definition(screen: Screen, text: str) -> None:
    safe = "\n".join(printable(line.expandtabs(4)) for line in text.strip("\n").split("\n"))
    highlighted = Syntax("", DefinitionLexer(), theme="ansi_dark").highlight(safe)
    highlighted.rstrip()
    screen.show(highlighted, wrap=False)


def write_form(screen: Screen, sheet: Worksheet, say: Translator) -> None:
    screen.say(f"{sheet.id}  {say(sheet.title)}", "bold")
    if sheet.citation:
        screen.say(say(sheet.citation), "dim")
    grid = Grid([[""], [say("Column")], [say("Unit")], [say("Formula or default")]], text=frozenset({1, 2, 3}))
    for column in sheet.columns.values():
        grid.add(
            [column.id, say(column.label), column.measure.text, "; ".join(_rule(column))],
            "bold" * (not column.is_input),
        )
    screen.grid(grid)
    for axis in sheet.axes:
        _write_axis(screen, axis, say)
    if rules := list(_rules(sheet)):
        screen.say()
        write_definition(screen, "\n".join(rules))
    notes = [*map(say, sheet.notes), *_notes(sheet, say)]
    for note in ["", *(f"• {note}" for note in notes)] if notes else ():
        screen.say(note)
    for table in sheet.tables.values():
        screen.say()
        if len(table.factors) <= _LONG_TABLE:
            write_table(screen, table, say)
        else:
            screen.say(f"{table.id}  {say(table.title)}", "bold")
            screen.say(f"gigagram show {table.id}", "dim")


def _rule(column: Column, defaults: bool = True) -> list[str]:
    parts = [f"= {column.formula}"] if column.formula else []
    if defaults:
        parts += [f"default {' else '.join(map(str, column.defaults))}"] * bool(column.defaults)
        parts += [
            f"{word} {limit:g}"
            for word, limit in (("min", column.minimum), ("max", column.maximum))
            if limit is not None
        ]
    return parts


def changes_in(block: Block, defaults: bool = True) -> Iterator[str]:
    """What a `for` block changes, in the words of the language."""
    for column in block.columns:
        if parts := [*_rule(column, defaults), *[f"[{column.unit}]"] * bool(column.unit)]:
            yield " ".join([*["input"] * (column.is_input and defaults), column.id, *parts])


def _rules(sheet: Worksheet) -> Iterator[str]:
    nodes = (node for block in sheet.blocks for column in block.columns for node in walk(*column.formulas))
    for constant in dict.fromkeys(node for node in nodes if isinstance(node, Constant)):
        yield f'constant {constant.id} = {constant.value:g}  "{constant.label}"'.removesuffix('  ""')
    if sheet.covers:
        yield f"covers {', '.join(sheet.covers)}"
    if sheet.totals:
        yield f"total {', '.join(sheet.totals)}"
    for index, block in enumerate(sheet.blocks):
        lines = list(changes_in(block)) if index else []
        if block.tier:
            lines.append(f"tier {block.tier}")
        lines += map(str, block.reports)
        lines += map(str, block.replacements)
        yield from [f"for {block.selector}:", *(f"  {line}" for line in lines)] if index and lines else lines


def _notes(sheet: Worksheet, say: Translator) -> Iterator[str]:
    for block in sheet.blocks:
        scope = f"{block.selector}: " * bool(block.selector.terms)
        yield from (f"{scope}{column.id}: {say(column.note)}" for column in block.columns if column.note)
        yield from (scope + say(rule.message) for rule in block.checks)
        yield from (f"{scope}{rule.severity} with {rule.sheet}: {say(rule.message)}" for rule in block.overlaps)


def _write_axis(screen: Screen, axis: Axis, say: Translator) -> None:
    roles = {"rows": "optional" * axis.optional, "each": "one copy for each", "choice": "a choice on each line"}
    grid = Grid([[axis.id], [", ".join(filter(None, [say(axis.label), say(roles[axis.role])]))]], text=frozenset({1}))
    for row in axis.rows:
        marks = (
            [say("memo item")] * row.memo
            + [say("default")] * (row.id == axis.default)
            + [say("takes more rows")] * row.open
        )
        label = say(row.label) + (f" ({', '.join(marks)})" if marks else "")
        grid.add(["  " * len(row.groups) + row.id, label.strip()], "bold" * row.is_group)
    if axis.open:
        grid.add(["...", say("takes more rows")])
    screen.grid(grid)


def _remarks_on(factor: Factor, say: Translator) -> list[str]:
    return [*filter(None, (factor.source, factor.note)), *reliability(factor, say)]


def write_table(screen: Screen, table: FactorTable, say: Translator) -> None:
    screen.say(f"{table.id}  {say(table.title)}", "bold")
    remarks = list(dict.fromkeys(text for factor in table.factors for text in _remarks_on(factor, say)))
    headings = [*([key] for key in table.keys), [say("Value")], [say("Unit")], [say("Source")]]
    grid = Grid(headings, len(table.keys), frozenset({len(headings) - 2, len(headings) - 1}))
    for factor in table.factors:
        marks = ", ".join(str(remarks.index(text) + 1) for text in _remarks_on(factor, say))
        grid.add(
            [*factor.keys, factor_figures(factor, say) + " ?" * bool(factor.doubt), factor.unit.text, f"({marks})"]
        )
    screen.grid(grid)
    screen.say()
    for text in [
        *(f"({number}) {say(text)}" for number, text in enumerate(remarks, 1)),
        *filter(None, [say(table.note)]),
    ]:
        screen.say(text, "dim")
    if table.fallback:
        screen.say()
        screen.say(say("Where that has no value:"))
        write_table(screen, table.fallback, say)

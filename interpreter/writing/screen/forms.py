"""A blank form, and a factor table."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from rich.syntax import Syntax

from dsl.model import (
    Axis,
    Block,
    Column,
    Constant,
    Factor,
    FactorTable,
    Replacement,
    Report,
    Worksheet,
    factor_figures,
    reliability,
    walk,
)
from dsl.text import Place, phrase, printable
from interpreter.messages import Translator
from interpreter.writing.model import OutputColumn, OutputTable, plain_row, text_columns
from interpreter.writing.screen.highlighting import DefinitionLexer
from interpreter.writing.screen.screen import Screen

_REVISED = "+"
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
    if sheet.revises:
        legend = phrase(
            "It revises sheet {original}. Its own parts are marked '{mark}'.", original=sheet.revises[0], mark=_REVISED
        )
        screen.say(say(legend), "dim")
    rows = []
    for column in sheet.columns.values():
        texts = [
            column.id + _mark(sheet, column.place),
            say(column.label),
            column.measure.text,
            "; ".join(_rule(column)),
        ]
        rows.append(plain_row(texts, "" if column.is_input else "total"))
    screen.table(OutputTable(text_columns("", say("Column"), say("Unit"), say("Formula or default")), rows))
    for axis in sheet.axes:
        _write_axis(screen, sheet, axis, say)
    rules = list(_rules(sheet))
    if rules:
        screen.say()
        write_definition(screen, "\n".join(rules))
    notes = [*map(say, sheet.notes), *_notes(sheet, say)]
    if notes:
        screen.say()
    for note in notes:
        screen.say(f"• {note}")
    for table in sheet.tables.values():
        screen.say()
        if len(table.factors) <= _LONG_TABLE:
            write_table(screen, table, say)
        else:
            screen.say(f"{table.id}  {say(table.title)}", "bold")
            screen.say(f"gigagram show {table.id}", "dim")


def _mark(sheet: Worksheet, place: Place | None, before: str = " ") -> str:
    """What follows a part that the sheet's own file states, if the sheet is a revision."""
    is_revised = sheet.revises and place and place.file == sheet.source.name
    return before + _REVISED if is_revised else ""


def _rule(column: Column, defaults: bool = True) -> list[str]:
    parts = [f"= {column.formula}"] if column.formula else []
    if not defaults:
        return parts
    if column.defaults:
        parts.append(f"default {' else '.join(map(str, column.defaults))}")
    for word, limit in (("min", column.minimum), ("max", column.maximum)):
        if limit is not None:
            parts.append(f"{word} {limit:g}")
    return parts


def changes_in(block: Block, defaults: bool = True) -> Iterator[str]:
    """What a `for` block changes, in the words of the language."""
    for column in block.columns:
        parts = _rule(column, defaults)
        if column.unit:
            parts.append(f"[{column.unit}]")
        if parts:
            name = f"input {column.id}" if column.is_input and defaults else column.id
            yield " ".join([name, *parts])


def _rules(sheet: Worksheet) -> Iterator[str]:
    nodes = (node for block in sheet.blocks for column in block.columns for node in walk(*column.formulas))
    for constant in dict.fromkeys(node for node in nodes if isinstance(node, Constant)):
        yield f'constant {constant.id} = {constant.value:g}  "{constant.label}"'.removesuffix('  ""')
    if sheet.covers:
        yield f"covers {', '.join(sheet.covers)}"
    if sheet.totals:
        yield f"total {', '.join(sheet.totals)}"
    for index, block in enumerate(sheet.blocks):
        lines = [
            change + _mark(sheet, column.place, "  # ")
            for column in (block.columns if index else ())
            for change in changes_in(replace(block, columns=(column,)))
        ]
        if block.tier:
            lines.append(f"tier {block.tier}")
        rules: list[Report | Replacement] = [*block.reports, *block.replacements]
        lines += (f"{rule}{_mark(sheet, rule.place, '  # ')}" for rule in rules)
        yield from [f"for {block.selector}:", *(f"  {line}" for line in lines)] if index and lines else lines


def _notes(sheet: Worksheet, say: Translator) -> Iterator[str]:
    for block in sheet.blocks:
        scope = f"{block.selector}: " if block.selector.terms else ""
        yield from (f"{scope}{column.id}: {say(column.note)}" for column in block.columns if column.note)
        yield from (scope + say(rule.message) + _mark(sheet, rule.place) for rule in block.checks)
        yield from (f"{scope}{rule.severity} with {rule.sheet}: {say(rule.message)}" for rule in block.overlaps)


def _write_axis(screen: Screen, sheet: Worksheet, axis: Axis, say: Translator) -> None:
    roles = {
        "rows": "optional" if axis.optional else "",
        "each": "one copy for each",
        "choice": "a choice on each line",
    }
    rows = []
    for row in axis.rows:
        traits = {"memo item": row.memo, "default": row.id == axis.default, "takes more rows": row.open}
        marks = ", ".join(say(trait) for trait, holds in traits.items() if holds)
        label = f"{say(row.label)} ({marks})".lstrip() if marks else say(row.label)
        rows.append(
            plain_row(
                [row.id + _mark(sheet, row.place), label], "subtotal" if row.is_group else "", depth=2 * len(row.groups)
            )
        )
    if axis.open:
        rows.append(plain_row(["...", say("takes more rows")]))
    heading = ", ".join(filter(None, [say(axis.label), say(roles[axis.role])]))
    screen.table(OutputTable(text_columns(axis.id + _mark(sheet, axis.place), heading), rows))


def _remarks_on(factor: Factor, say: Translator) -> list[str]:
    return [*filter(None, (factor.source, factor.note)), *reliability(factor, say)]


def write_table(screen: Screen, table: FactorTable, say: Translator) -> None:
    screen.say(f"{table.id}  {say(table.title)}", "bold")
    remarks = list(dict.fromkeys(text for factor in table.factors for text in _remarks_on(factor, say)))
    columns = text_columns(*table.keys, labels=len(table.keys))
    columns += [OutputColumn(say("Value")), *text_columns(say("Unit"), say("Source"), labels=0)]
    rows = []
    for factor in table.factors:
        figures = factor_figures(factor, say) + (" ?" if factor.doubt else "")
        marks = ", ".join(str(remarks.index(text) + 1) for text in _remarks_on(factor, say))
        rows.append(plain_row([*factor.keys, figures, factor.unit.text, f"({marks})"]))
    notes = [f"({number}) {say(text)}" for number, text in enumerate(remarks, 1)]
    if table.note:
        notes.append(say(table.note))
    screen.table(OutputTable(columns, rows, notes=notes))
    if table.fallback:
        screen.say()
        screen.say(say("Where that has no value:"))
        write_table(screen, table.fallback, say)

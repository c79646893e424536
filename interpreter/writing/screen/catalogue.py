"""The known sheets and factor tables, under the folders that they stand in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from dsl.library import Library
from dsl.model import FactorTable, Worksheet
from dsl.text import DataError, Source, error, fold, listed, phrase
from interpreter.messages import Translator
from interpreter.writing.model import OutputTable, plain_row, text_columns
from interpreter.writing.screen.screen import Screen


def write_catalogue(screen: Screen, library: Library, words: Sequence[str], say: Translator) -> None:
    """With `words`, only what has every one of them."""
    known: list[Worksheet | FactorTable] = [
        *map(library.sheet, library.ids("worksheet")),
        *map(library.table, library.ids("table")),
    ]
    sections: dict[str, list[Worksheet | FactorTable]] = defaultdict(list)
    # The user's own files come last, next to the prompt.
    for item in sorted(known, key=lambda item: (not item.source.shipped, _heading(item.source, str))):
        heading = _heading(item.source, say)
        texts = [fold(text) for text in (heading, *_searchable(item, library))]
        if all(any(fold(word) in text for text in texts) for word in words):
            sections[heading].append(item)
    if not sections:
        raise DataError(
            [
                error(
                    "name",
                    phrase("no sheet or table has {words}", words=listed(map(repr, words))),
                    None,
                    phrase("try one word"),
                )
            ]
        )
    for position, (heading, items) in enumerate(sections.items()):
        if position:
            screen.say()
        screen.say(heading, "bold underline")
        _write_sheets(screen, [item for item in items if isinstance(item, Worksheet)], say)
        _write_tables(screen, [item for item in items if isinstance(item, FactorTable)], say)


def _heading(source: Source, say: Translator) -> str:
    if not source.shipped:
        return say("Your own")
    return " · ".join(say(folder.capitalize()) for folder in Path(source.name).parts[1:-1])


def _searchable(item: Worksheet | FactorTable, library: Library) -> list[str]:
    rows = [row for axis in item.axes for row in axis.rows] if isinstance(item, Worksheet) else []
    labels = [spelling for label in (item.title, *(row.label for row in rows)) for spelling in library.spellings(label)]
    return [item.id, *(row.id for row in rows), *labels]


def _write_sheets(screen: Screen, sheets: Sequence[Worksheet], say: Translator) -> None:
    """Under its title, each sheet has those whose place it takes."""
    rows = []
    for sheet in sheets:
        tiers = sorted({block.tier for block in sheet.blocks if block.tier})
        rows.append(plain_row([sheet.id, ", ".join(tiers), _title(sheet, say)]))
        replaced = dict.fromkeys(rule.sheet for block in sheet.blocks for rule in block.replacements)
        for relation, others in ((say("Revises"), sheet.revises[:1]), (say("Replaces"), tuple(replaced))):
            if others:
                rows.append(plain_row(["", "", f"{relation} {', '.join(others)}"]))
    if rows:
        screen.table(OutputTable(text_columns(say("Sheet"), say("Tier"), ""), rows))


def _write_tables(screen: Screen, tables: Sequence[FactorTable], say: Translator) -> None:
    rows = [plain_row([table.id, _title(table, say)]) for table in tables]
    if rows:
        screen.table(OutputTable(text_columns(say("Factor table"), ""), rows))


def _title(item: Worksheet | FactorTable, say: Translator) -> str:
    return say(item.title) + ("" if item.source.shipped else f" ({item.source.name})")

"""Whether the sheet has all that its tables go by, and whether every entry by number can ever match."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from dsl.model import Column, FactorTable, Lookup, Worksheet, entry_name, parse_span, walk
from dsl.text import ANY, CASE_KEYS, UNIT, YEAR, Findings, fold, phrase

_BOTCHED_YEARS = re.compile(
    r"(since|form|after|before|until|to|up to|[<>≤≥]=?)\s*\d{4}|\d{4}\s*(\+|-|onwards?|(to|\.\.+)\s*\d{4})|\d+\.\d+",
    re.IGNORECASE,
)
_ENTRIES = phrase("write a number, a period such as 1990-1999, a band such as 'from 15' or 'above 15', or 'any'")


def check_table_keys(sheet: Worksheet, findings: Findings) -> None:
    known = [*(axis.id for axis in sheet.axes), *sheet.columns, *CASE_KEYS, *[UNIT] * sheet.has_line_unit]
    defaults = (default for block in sheet.blocks for column in block.columns for default in column.defaults)
    omissions = (omission.unless for block in sheet.blocks for omission in block.omissions if omission.unless)
    for node in walk(*defaults, *omissions):
        if isinstance(node, Lookup):
            table = sheet.tables[node.table]
            for key in table.all_keys:
                name = node.read_under(key)
                if name not in known and name == key and table.can_do_without(key):
                    continue
                if name not in known:
                    message = phrase(
                        "the table {table} goes by '{key}', and this sheet has no such axis", table=node.table, key=key
                    )
                    fix = phrase("give the axis and the table's key one name, as in 'rows {key}:'", key=key)
                    findings.error("name", message, node.place, fix)
                elif name == YEAR or name in sheet.columns:
                    for layer in table.layers:
                        if key in layer.keys:
                            _check_entries(layer, key, sheet.columns.get(name), findings)


def _check_entries(table: FactorTable, key: str, column: Column | None, findings: Findings) -> None:
    """`column` is None for the year, which may also be a text such as `base`."""
    depth = table.keys.index(key)
    for factor in table.factors:
        entry = factor.keys[depth]
        siblings = table.levels[tuple(map(entry_name, factor.keys[:depth]))].values()
        fault = _why_unmatched(entry, column) or _why_ambiguous(entry, siblings)
        if fault:
            findings.error(
                "factor",
                phrase("'{entry}' under {key} {fault}", entry=entry, key=key, fault=fault),
                factor.place,
                _ENTRIES,
            )


def _why_unmatched(entry: str, column: Column | None) -> str:
    span = parse_span(entry)
    if column is None:
        is_backwards = span is not None and span.low > span.high > 999
        return phrase("can never match a year") if is_backwards or _BOTCHED_YEARS.fullmatch(entry) else ""
    if span is None:
        return "" if fold(entry) == ANY else phrase("can never match, since {id} is a number", id=column.id)
    if span.low > span.high:
        return phrase("can never match, since it ends before it starts")
    too_low = column.minimum is not None and span.high < column.minimum
    too_high = column.maximum is not None and span.low > column.maximum
    return phrase("can never match, since it is beyond the limits of {id}", id=column.id) if too_low or too_high else ""


def _why_ambiguous(entry: str, siblings: Iterable[str]) -> str:
    """Two periods may not share a number. Fiscal years, as 2019-2020 and 2020-2021, are matched as texts."""
    spans = {text: span for text in siblings if (span := parse_span(text)) and span.low < span.high < math.inf}
    own = spans.pop(entry, None)
    if own is None or (own.high - own.low == 1 and own.low > 999):
        return ""
    shared = [text for text, other in spans.items() if other.low <= own.high and own.low <= other.high]
    return phrase("overlaps '{shared}': a period includes both its ends", shared=shared[0]) if shared else ""

"""The case keys of one file, numbered in order."""

from __future__ import annotations

import functools
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import replace

import polars as pl

from dsl.text import CASE_KEYS, Findings, natural, warning
from interpreter.binding.headers import Heading
from interpreter.binding.lines import IS_TOTAL, Lines
from interpreter.binding.options import Options
from interpreter.binding.wording import is_total_word, plain_year
from interpreter.series import first_of_each, report


def case_keys(lines: Lines, headings: Sequence[Heading]) -> list[str]:
    """A column that is wholly empty is no key."""
    named = in_nesting_order({heading.id for heading in headings if heading.kind == "case"}, lines.options)
    return [key for key in named if lines.frame[key].null_count() < lines.height]


def in_nesting_order(keys: Container[str], options: Options) -> list[str]:
    """From the outermost to the year."""
    return [key for key in dict.fromkeys((*CASE_KEYS[:-1], *options.by, CASE_KEYS[-1])) if key in keys]


def in_order(values: Iterable[str]) -> list[str]:
    return sorted(set(values), key=_rank)


def case_rank(key: str) -> Callable[[str], tuple[str, ...]]:
    """What a value of that key sorts by, as it is typed."""
    return (lambda text: _rank(plain_year(text))) if key == "year" else _rank


@functools.lru_cache(maxsize=1 << 14)
def _rank(value: str) -> tuple[str, ...]:
    return *natural(value), "", value


def lookalikes(values: Iterable[str], spellings: dict[str, str]) -> Iterator[tuple[str, str]]:
    """The values that differ by case alone, and the warning on each. `spellings` keeps those met so far."""
    for value in values:
        if (first := spellings.setdefault(value.casefold(), value)) != value:
            yield value, f"'{value}' and '{first}' are taken as two cases"


def number_cases(lines: Lines, headings: Sequence[Heading], findings: Findings) -> Lines:
    keys = case_keys(lines, headings)
    unused = [heading.id for heading in headings if heading.kind == "case" and heading.id not in keys]
    lines = lines.having(lines.frame.drop(unused, strict=False))
    for key in keys:
        lines = _numbered(_with_totals_placed(lines, key, findings), key, findings)
    return lines


def _with_totals_placed(lines: Lines, key: str, findings: Findings) -> Lines:
    """A total that leaves the key blank belongs to the case above it. So does "Total", if there is no other."""
    is_total = lines.frame[IS_TOTAL]
    if not is_total.any():
        return lines
    across = is_total & lines.texts(key).where(lambda text: text and is_total_word(text))
    own = lines.frame.select(pl.when(~across).then(key)).to_series()
    if own.drop_nulls().n_unique() > 1:
        message, fix = f"a total across every {key} is neither used nor checked", "remove the line"
        report(findings, across, lambda line: warning("total", message, lines.place(line, key), fix))
    else:
        across = across & False
    placed = own.forward_fill().backward_fill().zip_with(is_total, own)
    return lines.having(lines.frame.with_columns(placed.alias(key))).without(across)


def _numbered(lines: Lines, key: str, findings: Findings) -> Lines:
    typed = lines.texts(key)
    if key == "year":
        typed = typed.regroup(lambda text: text and plain_year(text))
    used = first_of_each(typed.kinds, len(typed.positions)).to_list()
    values = in_order(filter(None, (typed.values[typed.positions[code]] for code in used)))
    codes = typed.spread(dict[str | None, int](zip(values, range(len(values)), strict=True)).get, pl.UInt32)
    message = f"this line has no {key}, and others have"
    lines.refuse(codes.is_null(), key, "case", message, "fill it in on every line", findings)
    for value, message in lookalikes(values, lines.spellings.setdefault(key, {})):
        place = lines.place((codes == values.index(value)).arg_max() or 0, key)
        findings.warning("case", message, place, "spell them alike if they are one")
    cases = {**lines.cases, key: pl.Series(values, dtype=pl.String)}
    return replace(lines, frame=lines.frame.with_columns(codes.alias(key)), cases=cases).without(codes.is_null())

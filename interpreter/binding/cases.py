"""The case keys of one file, numbered in order."""

from __future__ import annotations

import functools
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import replace

import polars as pl

from dsl.text import (
    CASE_KEYS,
    SHOWN_PER_KIND,
    Findings,
    Place,
    Vocabulary,
    fold,
    is_year,
    natural,
    phrase,
    warning,
    year_of,
    year_of_date,
)
from interpreter.binding.headers import Heading
from interpreter.binding.lines import IS_TOTAL, Lines
from interpreter.options import Options
from interpreter.series import Classes, first_of_each, not_null, report, with_series, without_columns


def case_keys(lines: Lines, headings: Sequence[Heading]) -> list[str]:
    """A column that is wholly empty is no key."""
    named = in_nesting_order({heading.id for heading in headings if heading.kind == "case"}, lines.options)
    return [key for key in named if lines.frame[key].null_count() < lines.height]


def in_nesting_order(keys: Container[str], options: Options) -> list[str]:
    """The case keys in order, from the outermost to the year."""
    return [key for key in dict.fromkeys((*CASE_KEYS[:-1], *options.by, CASE_KEYS[-1])) if key in keys]


def in_order(values: Iterable[str]) -> list[str]:
    return sorted(set(values), key=_rank)


def case_rank(key: str, vocabulary: Vocabulary) -> Callable[[str], tuple[str, ...]]:
    """What a value of that key sorts by, as it is typed."""
    return (lambda text: _rank(vocabulary.plain_year(text))) if key == "year" else _rank


@functools.lru_cache(maxsize=1 << 14)
def _rank(value: str) -> tuple[str, ...]:
    return *natural(value), "", value


def lookalikes(key: str, values: Iterable[str], spellings: dict[str, str]) -> Iterator[tuple[str, str]]:
    """The values that spell another one differently, and the warning on each. `spellings` keeps those met so far."""
    for value in values:
        year = year_of(value) if key == "year" and not year_of_date(value) else None
        # A sign at the end tells scenarios apart: WEM and WEM+.
        meaning = str(year or fold(value) + "".join(sign for sign in value[-1:] if sign in "+-"))
        first = spellings.setdefault(meaning, value)
        if first != value:
            yield value, phrase("'{value}' and '{first}' are taken as two cases", value=value, first=first)


def number_cases(lines: Lines, headings: Sequence[Heading], findings: Findings) -> Lines:
    keys = case_keys(lines, headings)
    unused = [heading.id for heading in headings if heading.kind == "case" and heading.id not in keys]
    lines = lines.having(without_columns(lines.frame, *unused))
    for key in keys:
        lines = _numbered(_with_totals_placed(lines, key, findings), key, findings)
    return lines


def _with_totals_placed(lines: Lines, key: str, findings: Findings) -> Lines:
    """A total that leaves the key blank belongs to the case above it. So does "Total", if there is no other."""
    is_total = lines.frame[IS_TOTAL]
    if not is_total.any():
        return lines
    across = is_total & lines.texts(key).where(lambda text: text and lines.library.vocabulary.is_total(text))
    own = lines.frame.select(pl.when(~across).then(key)).to_series()
    if own.drop_nulls().n_unique() > 1:
        message, fix = (
            phrase("a total across every {key} is neither used nor checked", key=key),
            phrase("remove the line"),
        )
        report(findings, across, lambda line: warning("total", message, lines.place(line, key), fix))
    else:
        across = across & False
    placed = own.forward_fill().backward_fill().zip_with(is_total, own)
    return lines.having(lines.frame.with_columns(placed.alias(key))).without(across)


def _numbered(lines: Lines, key: str, findings: Findings) -> Lines:
    typed = lines.texts(key)
    if key == "year":
        typed = _as_years(typed, lines.library.vocabulary)
    used = first_of_each(typed.kinds, len(typed.positions)).to_list()
    values = in_order(filter(None, (typed.values[typed.positions[code]] for code in used)))
    codes = typed.spread(dict[str | None, int](zip(values, range(len(values)), strict=True)).get, pl.UInt32)
    message = phrase("this line has no {key}, and others have", key=key)
    is_blank = ~not_null(codes)
    lines.refuse(is_blank, key, "case", message, phrase("fill it in on every line"), findings)

    def place(value: str) -> Place:
        return lines.place((codes == values.index(value)).arg_max() or 0, key)

    for value, message in lookalikes(key, values, lines.spellings.setdefault(key, {})):
        findings.warning("case", message, place(value), phrase("spell them alike if they are one"))
    for value in [value for value in values if key == "year" and _is_doubtful_year(value)][:SHOWN_PER_KIND]:
        message = phrase("'{value}' is not one year, and is taken as a case of its own", value=value)
        fix = phrase("write a year such as 2020 or 2019/20; other periods go in a column named with --by")
        findings.warning("year", message, place(value), fix, cause="no year", subject=value)
    cases = {**lines.cases, key: pl.Series(values, dtype=pl.String)}
    return replace(lines, frame=with_series(lines.frame, codes.alias(key)), cases=cases).without(is_blank)


def _as_years(typed: Classes[str | None], vocabulary: Vocabulary) -> Classes[str | None]:
    """The years without their marks. A date stands for its year, unless the column has several dates of one year."""
    typed = typed.regroup(lambda text: text and vocabulary.plain_year(text))
    dated = {text: str(year) for text in typed.values if text and (year := year_of_date(text))}
    if dated and len(set(dated.values())) == len(dated):
        return typed.regroup(lambda text: dated.get(text or "", text))
    return typed


def _is_doubtful_year(text: str) -> bool:
    """A word, such as `base`, is meant as a name. Digits are meant as a year."""
    return any(map(str.isdecimal, text)) and (not is_year(text) or bool(year_of_date(text)))

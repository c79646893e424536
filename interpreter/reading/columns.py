"""Cells to typed columns. The work that tolerance needs is done once per distinct text, never per line."""

from __future__ import annotations

import functools
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import chain

import polars as pl

from dsl.model import FAULTY
from dsl.text import SHOWN_PER_KIND, Findings
from interpreter.reading.advice import not_a_number
from interpreter.reading.numbers import MARKS, SPACES, Convention, plain_number, spell_out
from interpreter.reading.table import LINE, Table, percent_of
from interpreter.series import (
    FLAGS_TYPE,
    collect,
    first_of_each,
    flags_of,
    not_null,
    or_else,
    with_series,
    without_columns,
)

_SAMPLE_CELLS = 10_000
_FIRST_LINES = 2_000
_MAX_CACHED_TEXTS = 10
_SURELY_TIDY = re.compile(r"\d+|[A-Za-z]([ -~]*[!-~])?", re.ASCII)
"""Most texts are, which spares a short table a query."""
_GUARDED_OR_YEAR = "^'([-=+@\t\r])|^((?:19|20)[0-9]{2})[.,]0+$"
"""The apostrophe that keeps text from being taken for a formula, and a year that was held as a float."""


def odd_of(column: str) -> str:
    """Beside a numeric column, the text of the cells that are more than a plain number."""
    return f"{column}#odd"


def unrepeated(cells: pl.LazyFrame, width: int, numeric: Collection[int]) -> list[str]:
    """The columns of a long table whose texts hardly repeat, as notes may not, to judge by its first lines."""
    texts = [str(index) for index in range(width) if index not in numeric]
    first = cells.select(texts).head(_FIRST_LINES).collect() if texts else pl.DataFrame()
    return [column.name for column in first if _is_mostly_distinct(column.drop_nulls(), _FIRST_LINES // 10)]


def _is_mostly_distinct(sample: pl.Series, least: int) -> bool:
    return len(sample) > least and sample.n_unique() > 0.9 * len(sample)


def compact(
    cells: pl.LazyFrame,
    width: int,
    numeric: Collection[int],
    mark: str | None,
    *keep: str,
    uncoded: Collection[str] = (),
) -> pl.DataFrame:
    """Columns `str(i)` in the few bytes a line that they need: Enums, and Float64 with `odd_of`.

    A numeric column comes as text, or already as Float64 with or without its `odd_of`. The `uncoded` texts stay
    String: Polars copies all the texts of an Enum whenever its type is asked for.
    """
    schema = cells.collect_schema()
    names = [str(index) for index in range(width)]
    texts = [name for index, name in enumerate(names) if index not in numeric]
    unparsed = [name for name in names if name not in texts and schema[name] == pl.String]
    odd = [odd_of(name) for name in names if name in unparsed or odd_of(name) in schema]

    frame = (
        cells.with_columns(
            *(plain_number(pl.col(name), mark).alias(name) for name in unparsed),
            *(pl.col(name).alias(odd_of(name)) for name in unparsed),
            *(_categorical(pl.col(name)) for name in texts if name not in uncoded),
        )
        .with_columns(map(_odd_text, unparsed))
        .select(LINE, *keep, *names, *odd)
        .collect(engine="streaming")
    )
    blank = [name for name in odd if is_blank(frame[name])]
    if blank:
        frame = frame.drop(blank)
    # Many later steps would each join a column's pieces again. One at a time, little is held twice.
    for position in range(frame.width):
        frame.replace_column(position, frame.to_series(position).rechunk())
    return frame.with_columns(
        tidied(frame[name]) if name in uncoded else _as_enum_of_used(frame[name], tidied(distinct(frame[name])))
        for name in texts
    )


def _odd_text(name: str) -> pl.Expr:
    text = pl.when(pl.col(name).is_null()).then(odd_of(name)).str.strip_chars(SPACES)
    return pl.when(text != "").then(text)


def compact_cells(columns: Sequence[Sequence[str | None]], numeric: Collection[int], mark: str | None) -> pl.DataFrame:
    """The same from a short table of trimmed cells. All its numbers share one query, and all its texts another."""
    numbers = {str(index): cells for index, cells in enumerate(columns) if index in numeric}
    texts = {str(index): cells for index, cells in enumerate(columns) if index not in numeric}
    made = {column.name: column for column in (*_numbers(numbers, mark), *_enums(texts))}
    names = [*map(str, range(len(columns))), *map(odd_of, numbers)]
    return pl.DataFrame([made[name] for name in names if name in made])


def _numbers(columns: Mapping[str, Sequence[str | None]], mark: str | None) -> Iterator[pl.Series]:
    typed = pl.Series([cell or None for cells in columns.values() for cell in cells], dtype=pl.String)
    numbers = typed.to_frame().select(plain_number(pl.first(), mark)).to_series()
    odd = typed.set(not_null(numbers), None)
    for at, (name, cells) in enumerate(columns.items()):
        yield numbers.slice(at * len(cells), len(cells)).alias(name)
        own = odd.slice(at * len(cells), len(cells))
        if not is_blank(own):
            yield own.alias(odd_of(name))


def _enums(columns: Mapping[str, Sequence[str | None]]) -> Iterator[pl.Series]:
    tidy = {text: text for text in chain(*columns.values()) if text}
    suspects = [text for text in tidy if not _SURELY_TIDY.fullmatch(text)]
    if suspects:
        tidy |= zip(suspects, tidied(pl.Series(suspects, dtype=pl.String)).to_list(), strict=True)
    for name, cells in columns.items():
        texts = [tidy[text] if text else None for text in cells]
        yield pl.Series(name, texts, pl.String).cast(pl.Enum(list(filter(None, dict.fromkeys(texts)))))


def as_enum(column: pl.Series) -> pl.Series:
    """A column of texts as an Enum of those that it has, in the order they first appear."""
    return (
        column.cast(pl.Enum(column.drop_nulls().unique(maintain_order=True))) if column.dtype == pl.String else column
    )


def tidied(texts: pl.Series) -> pl.Series:
    """What looks the same must be the same, or one case would be totalled as two. A blank is null."""
    is_suspect = collect(texts.to_frame().lazy().select(_may_be_untidy(pl.first())), len(texts)).to_series()
    if not is_suspect.any():
        return texts
    suspect = is_suspect.arg_true()
    text = (
        pl.first()
        .str.strip_chars(SPACES)
        .str.replace(_GUARDED_OR_YEAR, "$1$2")
        .str.replace_all("[\xa0\u202f]", " ")
        .str.normalize("NFC")
        .str.strip_chars(SPACES)
    )
    return texts.clone().scatter(suspect, texts[suspect].to_frame().select(pl.when(text != "").then(text)).to_series())


def _may_be_untidy(text: pl.Expr) -> pl.Expr:
    """A pattern for the whole text would take three times as long. Spaces and the apostrophe sort before a bracket."""
    is_ascii = text.str.len_bytes() == text.str.len_chars()
    return ~is_ascii | (text < "(") | text.str.contains(r"(?:[\x00- ]|[.,]0+)$")


def is_blank(column: pl.Series) -> bool:
    return column.null_count() == len(column)


def is_empty(frame: pl.DataFrame, columns: Iterable[int]) -> pl.Expr:
    """Whether a line has nothing in any of the columns."""
    names = (name for index in columns for name in (str(index), odd_of(str(index))))
    return pl.all_horizontal(pl.col(name).is_null() for name in names if name in frame)


def distinct(column: pl.Series) -> pl.Series:
    """The text of each code of an Enum or Categorical column; the different texts of any other."""
    if column.dtype == pl.String:
        return column.drop_nulls().unique()
    dtype = column.dtype
    if isinstance(dtype, pl.Enum):
        return dtype.categories
    # The categories' own `to_series` is a loop in Python.
    count = (pl.lit(column).to_physical().max() + 1).fill_null(0)
    return pl.select(pl.int_range(count, dtype=pl.UInt32).cat.to(dtype).cast(pl.String)).to_series()


def without(frame: pl.DataFrame, lines: pl.Expr) -> pl.DataFrame:
    """The frame without some lines, and without the texts that only they held."""
    unwanted = frame.select(lines.fill_null(False)).to_series()
    if not unwanted.any():
        return frame
    kept = frame.height - int(unwanted.sum())
    # Notes and blank lines are mostly at the end, where dropping them copies nothing.
    frame = frame.filter(~unwanted) if unwanted.head(kept).any() else frame.head(kept)
    return frame.with_columns(
        _as_enum_of_used(column, distinct(column)) for column in frame if isinstance(column.dtype, pl.Enum)
    )


def read_odd_cells(
    frame: pl.DataFrame, convention: Convention, table: Table, findings: Findings
) -> tuple[pl.DataFrame, Convention]:
    """The frame with every `odd_of` column read or reported, and the convention that it settled."""
    names = [name for name in frame.columns if odd_of(name) in frame]
    if not names:
        return frame, convention
    texts, all_codes = _encode(pl.concat([frame[odd_of(name)].alias("") for name in names], rechunk=False))
    interpret = _interpret if len(texts) > _MAX_CACHED_TEXTS else _interpret_few
    spellings, convention, meanings = interpret(texts, convention)
    for at, name in enumerate(names):
        codes = all_codes.slice(at * frame.height, frame.height)
        frame = _with_meanings(without_columns(frame, odd_of(name)), name, codes, meanings)
        if flags_of(name) not in frame or not (meanings["flags"] == FAULTY).any():
            continue
        faulty = (frame[flags_of(name)] == FAULTY).arg_true()
        shown = []
        for row in faulty.head(SHOWN_PER_KIND):
            spelling = spellings.row(codes[row], named=True)
            readings = {mark: spelling[mark] for mark in MARKS if spelling[mark] is not None}
            place = table.place(frame[LINE][row], int(name))
            shown.append(not_a_number(spelling["text"], readings, convention, place))
        findings.add(*shown, more=len(faulty) - len(shown))
    return frame, convention


def _interpret(texts: pl.Series, convention: Convention) -> tuple[pl.DataFrame, Convention, pl.DataFrame]:
    """The spellings of the texts, the convention that they settle, and each one's `number`, `flags` and `percent`."""
    spellings = spell_out(texts)
    convention = convention.settled_by(spellings)
    number = convention.number
    meanings = spellings.select(
        number=number,
        flags=pl.when(number.is_null() & (pl.col("flags") == 0)).then(FAULTY).otherwise("flags").cast(FLAGS_TYPE),
        percent=number.is_not_null() & pl.col("percent"),
    )
    return spellings, convention, meanings


def _interpret_few(texts: pl.Series, convention: Convention) -> tuple[pl.DataFrame, Convention, pl.DataFrame]:
    """File after file has the same few notation keys."""
    return _interpret_cached(tuple(texts.to_list()), convention)


@functools.lru_cache(maxsize=64)
def _interpret_cached(texts: tuple[str, ...], convention: Convention) -> tuple[pl.DataFrame, Convention, pl.DataFrame]:
    return _interpret(pl.Series(texts, dtype=pl.String), convention)


def _encode(cells: pl.Series) -> tuple[pl.Series, pl.Series]:
    """Texts, and the position among them of each cell. Where few repeat, finding those costs more than it saves."""
    if len(cells) <= _SAMPLE_CELLS:
        typed = cells.to_list()
        codes_of = {text: code for code, text in enumerate(filter(None, dict.fromkeys(typed)))}
        return pl.Series(list(codes_of), dtype=pl.String), pl.Series(list(map(codes_of.get, typed)), dtype=pl.UInt32)
    sample = cells.gather_every(max(1, (len(cells) - cells.null_count()) // _SAMPLE_CELLS) | 1).drop_nulls()
    if _is_mostly_distinct(sample, _SAMPLE_CELLS // 2):
        return cells.drop_nulls(), (cells.is_not_null().cum_sum() - 1).set(cells.is_null(), None)
    codes = cells.to_frame().lazy().select(_categorical(pl.first())).collect(engine="streaming").to_series()
    return distinct(codes), codes.to_physical()


def _categorical(texts: pl.Expr) -> pl.Expr:
    return texts.cast(pl.Categorical(pl.Categories.random()))


def _with_meanings(frame: pl.DataFrame, name: str, codes: pl.Series, meanings: pl.DataFrame) -> pl.DataFrame:
    if not is_blank(meanings["number"]):
        frame = with_series(frame, frame[name].fill_null(meanings["number"][codes]))
    if meanings["flags"].max():
        flags = or_else(meanings["flags"][codes], 0)
        if flags.max():
            frame = with_series(frame, flags.alias(flags_of(name)))
    if meanings["percent"].any():
        percent = meanings["percent"][codes].fill_null(False)
        if percent.any():
            # A workbook marks the cells that it formats as percentages, and may have typed ones too.
            marked = frame.get_column(percent_of(name), default=percent)
            frame = frame.with_columns((percent | marked).alias(percent_of(name)))
    return frame


def _as_enum_of_used(column: pl.Series, texts: pl.Series) -> pl.Series:
    """An Enum of those `texts` that the column's codes point to, in the order they first appear."""
    codes = column.to_physical()
    used = texts[first_of_each(codes, len(texts))].drop_nulls().unique(maintain_order=True)
    return texts.cast(pl.Enum(used), strict=False)[codes].alias(column.name)

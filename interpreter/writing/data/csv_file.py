"""CSV at full precision, in which a user's text stays text when a spreadsheet opens it."""

from __future__ import annotations

import re
from typing import IO

import polars as pl

from dsl.text import GAS, TOTAL, printable
from interpreter.messages import TREND, Translator
from interpreter.running import Run, decoded, flagged, keys_text, public_names, query_of

_NOT_PLAIN = "[\",\r\n]|^['=+@\t-]"
_LIKE_FORMULA = "^'*[=+@\t\r-]"


def write_run_csv(run: Run, file: IO[bytes], translate: Translator) -> None:
    """Ids are the same in every language."""
    if run.main_appendix:
        return write_csv(run.main_appendix.frame.lazy(), file)
    query = query_of(run.main)
    for trend in (appendix.frame for appendix in run.appendices if appendix.id == TREND and run.main is run.summary):
        # A CSV holds one table, so the trend stands beside the national totals that it is of.
        keys = [*run.main.cases, "category", GAS]
        by_category = trend if "category" in trend.columns else trend.with_columns(category=pl.lit(TOTAL))
        figures = by_category.select(*keys, pl.selectors.contains(TREND))
        query = query.with_columns(pl.col(keys).cast(pl.String)).join(
            figures.lazy(), keys, "left", maintain_order="left"
        )
    return write_csv(query, file)


def _guarded_against_formulas(texts: pl.Series) -> pl.Series:
    # All the signs that start a formula sort before the letters, and comparing is far quicker than matching.
    return texts.str.replace(_LIKE_FORMULA, "'$0") if (texts < "A").any() else texts


def write_csv(query: pl.LazyFrame, file: IO[bytes], with_header: bool = True) -> None:
    """`query` has texts as Enum or String, and may have `flags_of` beside a number."""
    schema, keyed, names = query.collect_schema(), flagged(query), public_names(query)

    def guarded(text: str) -> str:
        text = printable(text) if file.isatty() else text
        return f"'{text}" if re.match(_LIKE_FORMULA, text) else text

    def is_plain(name: str) -> bool:
        """Whether no cell of the column needs a guard or quotes."""
        dtype = schema[name]
        if isinstance(dtype, pl.Enum):
            return not file.isatty() and not dtype.categories.str.contains(_NOT_PLAIN).any()
        return dtype != pl.String and name not in keyed

    plain = set(filter(is_plain, names))

    def column(name: str) -> pl.Expr:
        dtype, cells = schema[name], pl.col(name)
        if isinstance(dtype, pl.Enum) and name not in plain:
            return decoded(name, list(map(guarded, dtype.categories.to_list())), cells.to_physical())
        if dtype == pl.String:
            if file.isatty():
                return cells.map_elements(guarded, pl.String)
            return cells.map_batches(_guarded_against_formulas, pl.String, is_elementwise=True)
        # A negated zero is still zero.
        number = pl.when(cells == 0).then(0.0).otherwise(cells).alias(name) if dtype == pl.Float64 else cells
        return pl.coalesce(number.cast(pl.String), keys_text(name).cast(pl.String)) if name in keyed else number

    # Looking into every cell for what needs quotes is an eighth of the writing.
    unquoted = len(plain) == len(names) and not re.search(_NOT_PLAIN, "".join(names))
    query.select(column(name).alias(guarded(name)) for name in names).sink_csv(
        file, include_header=with_header, quote_style="never" if unquoted else "necessary"
    )

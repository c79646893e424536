"""Adding values that may be notation keys or missing. Each term has a state, which is merged as the numbers add."""

from __future__ import annotations

from collections.abc import Sequence

import polars as pl

from dsl.model import ANY_KEY, DEFAULTED_ZERO, FAULTY, MISSING, UNCOUNTED
from interpreter.series.cells import FLAGS_TYPE, Cells

# The terms of a sum are merged with "or". These two bits say what the flags alone would lose.
_NUMBER = FAULTY << 1
_NEEDED_BESIDE_NUMBERS = FAULTY << 2
"""A defaulted zero times something missing: no factor is asked for, if the rest is notation keys."""


def term_state(flags: pl.Expr) -> pl.Expr:
    excusable = flags == DEFAULTED_ZERO | MISSING
    return (
        pl.when(flags == 0).then(_NUMBER).when(excusable).then(_NEEDED_BESIDE_NUMBERS).otherwise(flags).cast(FLAGS_TYPE)
    )


def sum_flags(state: pl.Expr) -> pl.Expr:
    """The flags of a sum, from the merged states of its terms."""

    def has(bits: int) -> pl.Expr:
        return (state & bits) > 0

    return (
        pl.when(has(FAULTY))
        .then(FAULTY)
        .when(has(MISSING) | (has(_NUMBER) & has(_NEEDED_BESIDE_NUMBERS)))
        .then(MISSING)
        .when(has(_NUMBER))
        .then(0)
        .when(has(ANY_KEY))
        .then(state & ANY_KEY)
        .when(has(_NEEDED_BESIDE_NUMBERS))
        .then(DEFAULTED_ZERO | MISSING)
        .otherwise(DEFAULTED_ZERO)
        .cast(FLAGS_TYPE)
    )


def left_out(state: pl.Expr) -> pl.Expr:
    return pl.when((state & _NUMBER) > 0).then(state & UNCOUNTED).otherwise(0).cast(FLAGS_TYPE)


def where_numeric(number: pl.Expr, flags: pl.Expr) -> pl.Expr:
    return pl.when((flags | DEFAULTED_ZERO) == DEFAULTED_ZERO).then(number)


def state_of(name: str) -> str:
    return f"{name}#state"


def terms(name: str, cells: Cells) -> list[pl.Series]:
    """A column as `add_up` takes it."""
    state = (
        [] if cells.flags is None else [pl.select(term_state(pl.lit(cells.flags))).to_series().alias(state_of(name))]
    )
    return [cells.number.alias(name), *state]


def add_up(frame: pl.DataFrame, key: str, names: Sequence[str], *more: pl.Expr) -> pl.DataFrame:
    """The terms added for each value of the key. The result can be added further."""
    # Polars adds the groups of an unsorted frame in whatever order its threads finish.
    frame = frame.set_sorted(key) if frame[key].is_sorted() else frame.sort(key, maintain_order=True)
    states = [pl.col(state_of(name)).bitwise_or() for name in names if state_of(name) in frame]
    query = frame.lazy().group_by(key, maintain_order=True).agg(*(pl.col(name).sum() for name in names), *states, *more)
    return query.collect(engine="in-memory")


def group_sums(groups: pl.Series, counted: pl.Series, operand: Cells) -> tuple[Cells, pl.Series | None]:
    """On each line, the sum of the counted lines of its group, and the uncounted keys that it leaves out."""
    sums = add_up(pl.DataFrame([groups.alias("group"), *terms("sum", operand)]).filter(counted), "group", ["sum"])
    spread = groups.alias("group").to_frame().join(sums, on="group", how="left", maintain_order="left")
    if spread["sum"].has_nulls() and state_of("sum") not in spread:
        # Nothing at all is a zero that nobody typed, whether or not other lines have flags.
        state = pl.when(pl.col("sum").is_not_null()).then(term_state(pl.lit(0)))
        spread = spread.with_columns(state.alias(state_of("sum")))
    return settled(spread.fill_null(0), "sum")


def settled(frame: pl.DataFrame, name: str) -> tuple[Cells, pl.Series | None]:
    """Added terms as values again, and the uncounted keys that they leave out."""
    if state_of(name) not in frame:
        return Cells(frame[name]), None
    state = pl.col(state_of(name))
    sums = frame.select(
        where_numeric(pl.col(name), sum_flags(state)), sum_flags(state).alias("#flags"), left_out(state).alias("#out")
    )
    return Cells(sums[name], sums["#flags"]).tidy(), sums["#out"]


def weighted(frame: pl.DataFrame, name: str, weights: pl.Series, new_name: str) -> pl.DataFrame:
    """With the terms times their weights as another column of terms. A term with no weight is none at all."""
    state = pl.when(weights.is_not_null()).then(state_of(name))
    return frame.with_columns((pl.col(name) * weights).alias(new_name), state.alias(state_of(new_name)))


def is_term(frame: pl.DataFrame, name: str) -> pl.Series:
    return frame[state_of(name)].is_not_null()

"""Table 8 of the reporting tables: the previous submission against the latest, by year, category and gas."""

from __future__ import annotations

import polars as pl

from dsl.model import KEYS
from dsl.text import GAS, TOTAL, DataError, error, listed, phrase
from interpreter.analysis.changes.differences import RELATIVE_NOISE, require_one_scheme
from interpreter.analysis.changes.previous import Emissions, emissions_of_run
from interpreter.inventory import Summary, counts_in
from interpreter.messages import Appendix, Remark
from interpreter.running import Run
from interpreter.series import FLAGS_TYPE, flags_of

_LABELS = {
    "category": "Category",
    GAS: "Gas",
    "previous": "Previous submission (Gg CO2e)",
    "latest": "Latest submission (Gg CO2e)",
    "difference": "Difference (Gg CO2e)",
    "percent": "Difference (%)",
    "effect": "Effect on the total without land (%)",
    "effect_with_land": "Effect on the total with land (%)",
}
_EFFECTS = "The effects are the difference in percent of the latest national total, as in Table 8 of the CRT."
_POTENTIALS = "The warming potentials were those of {old}, and are those of {new}."
_SIDES = ("previous", "latest")


def recalculations(previous: Emissions, run: Run) -> Appendix:
    """For the cases that both have. A figure that is `C` in `run`, as in a public view, is `C` on both sides."""
    summary = run.summary
    assert summary
    require_one_scheme(previous.scheme, summary.scheme)
    cases = list(summary.cases)
    frame = _paired(previous, emissions_of_run(run), summary)
    frame = _with_previous_hidden(frame, summary)

    before, after = (pl.col(side).fill_null(0.0) for side in _SIDES)
    difference = pl.when(before.is_close(after, rel_tol=RELATIVE_NOISE)).then(0.0).otherwise(after - before)
    has_number = pl.any_horizontal(pl.col(_SIDES).is_not_null())
    is_known = _is_known("previous", previous.is_whole) & _is_known("latest", True)
    frame = frame.with_columns(difference=pl.when(has_number & is_known).then(difference))
    # The footnote of Table 8 divides by the previous figure with its sign.
    frame = frame.with_columns(percent=pl.when(before != 0).then(100 * pl.col("difference") / before + 0.0))

    def effect_on(total: str, counted: list[str]) -> pl.Expr:
        is_total = (pl.col("category") == total) & (pl.col(GAS) == TOTAL)
        whole = pl.col("latest").filter(is_total).first().over(cases or pl.lit(0))
        return pl.when(pl.col("category").is_in(counted) & (whole != 0)).then(100 * pl.col("difference") / whole)

    national = [row for row in summary.categories.rows if not summary.categories.is_memo(row.id)]
    with_land = effect_on(TOTAL, [TOTAL, *(row.id for row in national if not row.without)])
    without_land = with_land
    for total in summary.second_totals[:1]:
        without_land = effect_on(total.id, [row.id for row in national if counts_in(total, row)])
    frame = frame.with_columns(effect=without_land, effect_with_land=with_land)

    remarks = [Remark(_EFFECTS)]
    if previous.gwp != summary.gwp:
        remarks.append(Remark(_POTENTIALS, {"old": previous.gwp, "new": summary.gwp}))
    columns = frame.select(*cases, *_LABELS, *map(flags_of, _SIDES))
    return Appendix("recalculations", "Recalculations", columns, _LABELS, tuple(remarks))


def _with_previous_hidden(frame: pl.DataFrame, summary: Summary) -> pl.DataFrame:
    """In a public view, with C for each previous figure that is confidential, or is a total of nothing else."""
    if not summary.confidential:
        return frame
    is_confidential = pl.col("category").is_in(list(summary.confidential))
    is_hidden_now = pl.col("latest").is_null() & ((pl.col(flags_of("latest")) & KEYS["C"]) > 0)
    amount = pl.col("previous").round_sig_figs(12)
    is_alone = (amount != 0) & is_confidential.any().over(*summary.cases, amount)
    is_hidden = pl.col("previous").is_not_null() & (is_confidential | is_hidden_now | is_alone)
    flags = pl.when(is_hidden).then(pl.lit(KEYS["C"], FLAGS_TYPE)).otherwise(flags_of("previous"))
    return frame.with_columns(flags.alias(flags_of("previous")), previous=pl.when(~is_hidden).then("previous"))


def _is_known(side: str, is_whole: bool) -> pl.Expr:
    """A notation key counts as nothing, except C. So does a line that is absent, unless a wider one may hold it."""
    flags = pl.col(flags_of(side))
    is_nothing = pl.when(flags > 0).then((flags & KEYS["C"]) == 0).otherwise(is_whole & ~pl.col(f"#lumped {side}"))
    return pl.col(side).is_not_null() | is_nothing


def _paired(previous: Emissions, latest: Emissions, summary: Summary) -> pl.DataFrame:
    """In the order of the summary."""
    cases = list(summary.cases)
    keys = [*cases, "category", GAS]
    earlier_cases = [name for name in previous.frame.columns if name not in ("category", GAS, "co2e", "flags")]
    if set(earlier_cases) != set(cases):
        message = phrase(
            "the old lines go by {before} and the new ones by {after}, so they cannot be paired",
            before=listed(earlier_cases) or phrase("nothing"),
            after=listed(cases) or phrase("nothing"),
        )
        fix = phrase("give the missing key to one side, with a column or --set")
        raise DataError([error("diff", message, None, fix)])

    sides = []
    for side, own, other in (("previous", previous, latest), ("latest", latest, previous)):
        frame = own.frame.filter(pl.col("co2e").is_not_null() | (pl.col("flags") > 0))
        if cases:
            frame = frame.join(other.frame, on=cases, how="semi")
        sides.append(frame.select(*keys, pl.col("co2e").alias(side), pl.col("flags").alias(flags_of(side))))
    frame = sides[0].join(sides[1], on=keys, how="full", coalesce=True)
    if frame.is_empty():
        message = phrase("the two submissions have no year in common, so nothing is recalculated")
        raise DataError([error("diff", message, None, phrase("compare them without --recalculations"))])

    frame = frame.with_columns(pl.col(flags_of(side)).fill_null(0) for side in _SIDES)
    frame = frame.with_columns(_is_lumped(frame, side, summary).alias(f"#lumped {side}") for side in _SIDES)
    rows = summary.rows["category"]
    memo_last = sorted(rows, key=lambda row: row.id != TOTAL and summary.categories.is_memo(row.id))
    places = [
        pl.col(axis).replace_strict({row.id: place for place, row in enumerate(order)}, default=len(order))
        for axis, order in (("category", memo_last), (GAS, summary.rows[GAS]))
    ]
    return frame.sort(*cases, *places)


def _is_lumped(frame: pl.DataFrame, side: str, summary: Summary) -> pl.Series:
    """Whether the nearest wider category that this side has holds more than its parts do."""
    groups = {row.id: row.groups for row in summary.categories.rows}
    rows = frame.select(*summary.cases, GAS, "category", side).rows()
    amounts = {tuple(keys): amount for *keys, amount in rows if amount is not None}
    unsplit = dict(amounts)
    for (*keys, category), amount in amounts.items():
        parent = (*keys, *groups.get(category, ())[-1:])
        if parent in unsplit:
            unsplit[parent] -= amount

    def is_lumped(*keys: str, category: str) -> bool:
        wider = [(*keys, name) for name in groups.get(category, ()) if (*keys, name) in amounts]
        return bool(wider) and abs(unsplit[wider[-1]]) > 1e-9 * abs(amounts[wider[-1]])

    return pl.Series([is_lumped(*keys, category=category) for *keys, category, _ in rows], dtype=pl.Boolean)

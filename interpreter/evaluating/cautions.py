"""Warnings about defaults: those that are rough or absent, and typed values that depart from them."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable

import polars as pl

from dsl.model import (
    ANY_KEY,
    FAR_OFF,
    KEYS,
    MISSING,
    Axis,
    Formula,
    Keys,
    Link,
    Lookup,
    earlier_columns_in,
    figure,
    walk,
)
from dsl.text import Diagnostic, listed, phrase, warning
from interpreter.evaluating.checks import results_of
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.expressions import TOLERANCE
from interpreter.evaluating.lookups import Found
from interpreter.evaluating.own_tables import caution_on_far_entries, caution_on_years
from interpreter.evaluating.possible import caution_on_impossible
from interpreter.evaluating.sizing import Sizes, amounts_of, effects, report_on, stakes
from interpreter.evaluating.stale import caution_on_renamed, caution_on_stale, is_result
from interpreter.series import Classes, any_of, either, marked, not_null, surely

_AT = "#at"


def caution_on_defaults(evaluation: Evaluation) -> None:
    caution_on_years(evaluation)
    caution_on_far_entries(evaluation)
    caution_on_renamed(evaluation)
    for name in evaluation.lines.sheet.inputs:
        stale = caution_on_stale(evaluation, name)
        impossible = caution_on_impossible(evaluation, name)
        if name not in evaluation.defaults:
            continue
        input_ = _Input(evaluation, name, stale, impossible)
        forms = evaluation.lines.forms(name)
        for formula in dict.fromkeys(formula for form in forms.values for formula in form.defaults):
            input_.check(formula)
        input_.check_copies()
        input_.check_choices()


class _Input:
    def __init__(self, evaluation: Evaluation, name: str, stale: pl.Series | None, impossible: pl.Series) -> None:
        self._stale, self._impossible = stale, impossible
        self._evaluation, self._lines, self._name = evaluation, evaluation.lines, name
        self._default, self._chosen = evaluation.defaults[name], evaluation.chosen[name]

    @functools.cached_property
    def _typed(self) -> pl.Series:
        return self._evaluation.is_typed(self._name)

    @functools.cached_property
    def _differs(self) -> pl.Series:
        return self._typed & self._beyond(1 + TOLERANCE)

    def _beyond(self, factor: float) -> pl.Series:
        """Whether the value is that many times its default, or that many times less."""
        return self._unequal & ((self._ratio > factor) | (self._ratio < 1 / factor))

    @functools.cached_property
    def _ratio(self) -> pl.Series:
        return self._evaluation.cells[self._name].number / self._default.number

    @functools.cached_property
    def _unequal(self) -> pl.Series:
        """Whether the value and its default are both numbers, and not the same. A stale one has had its warning."""
        unequal = surely(self._evaluation.cells[self._name].number != self._default.number)
        return unequal if self._stale is None else unequal & ~self._stale

    @functools.cached_property
    def _counts(self) -> pl.Series:
        """Whether the default is taken, on a line that is not out of the count for some other reason."""
        results = (self._evaluation.cells[name] for name in results_of(self._evaluation))
        return ~self._typed & any_of(
            (~cells.has(ANY_KEY - KEYS["NE"] - KEYS["FX"]) for cells in results), self._lines.height
        )

    def check(self, formula: Formula) -> None:
        """Warn on the lines whose default is this one."""
        nodes = list(walk(formula))
        lookups = [node for node in nodes if isinstance(node, Lookup)]
        links = [node for node in nodes if isinstance(node, Link)]
        earlier = earlier_columns_in(formula)
        if not lookups and not links and not earlier and formula != Keys(KEYS["NE"]):
            return
        places = self._lines.forms(self._name).regroup(
            lambda form: form.defaults.index(formula) if formula in form.defaults else None
        )
        taken = (places.where(lambda each: each == at) & (self._chosen == at) for at in places.values if at is not None)
        chosen = surely(any_of(taken, self._lines.height))
        if not chosen.any():
            return
        if earlier:
            emptied = self._typed & self._evaluation.cells[self._name].has(ANY_KEY) & (self._default.number != 0)
            breaks = chosen & (self._differs | surely(emptied)) & self._has_past & ~self._sourced
            self._warn_of_change(breaks, functools.partial(self._overrides_past, formula))
        elif links:
            # In a result, the source may be that of another column, and this value the link's old one.
            is_doubtful = is_result(self._lines) and links[0].sheet != self._lines.sheet.id
            overridden = chosen & self._differs & (~self._sourced | is_doubtful)
            self._warn_of_change(overridden, functools.partial(self._overrides_link, links[0]))
        elif lookups:
            self._check_factors(chosen, [self._evaluation.factors(self._name, node) for node in lookups])
        else:
            self._check_estimated(chosen & self._counts)

    @functools.cached_property
    def _sourced(self) -> pl.Series:
        return self._lines.filled("source")

    def _warn(
        self, lines: pl.Series, describe: Callable[[int], Diagnostic], measure: Callable[[], Sizes] | None = None
    ) -> None:
        report_on(self._lines, lines, describe, self._evaluation.findings, measure or (lambda: self._stakes))

    def _warn_of_change(self, lines: pl.Series, describe: Callable[[int], Diagnostic]) -> None:
        """Sized by what the default would change. That evaluates the sheet again, which is not done for a sample."""
        is_sample = lines.sum() > self._evaluation.findings.most
        self._warn(lines, describe, None if is_sample else lambda: self._effects)

    @functools.cached_property
    def _stakes(self) -> Sizes:
        return stakes(self._evaluation, self._name)

    @functools.cached_property
    def _effects(self) -> Sizes:
        # Lines with no default keep their own value, so that a column of plain numbers stays one.
        own = self._evaluation.cells[self._name]
        return effects(self._evaluation, self._name, either(self._default.has(MISSING), own, self._default).tidy())

    def _check_estimated(self, lacking: pl.Series) -> None:
        """The copies of a line are told together. The size is that of the activity, since no emissions are known."""
        if not lacking.any():
            return
        lines, axes = self._lines, [axis.id for axis in self._lines.sheet.axes_of("each")]
        together = [pl.col(key) for key in lines.identity if key not in axes] or [pl.lit(0)]
        at = pl.col(_AT)
        numbered = lines.frame.select(*lines.identity, pl.row_index(_AT)).filter(lacking)
        groups = (numbered.group_by(together).agg(at) if axes else numbered.select(pl.concat_list(at)))[_AT]
        firsts = groups.list.first()
        copies = lines.by(axes, lambda codes: " ".join(lines.row(axis, code).id for axis, code in codes.items()))

        def describe(line: int) -> Diagnostic:
            others = groups[firsts.index_of(line) or 0][1:]
            return self._not_estimated(line, [copies[other] for other in others])

        activity = functools.partial(amounts_of, self._evaluation, lines.sheet.inputs[0])
        self._warn(marked(firsts, lines.height), describe, activity)

    def _check_factors(self, chosen: pl.Series, tables: list[Classes[Found]]) -> None:
        departs = chosen & self._differs & ~self._sourced
        for found in (found for found in tables if any(entry and entry.factor.only_range for entry in found.values)):
            ranged = found.where(lambda entry: entry and entry.factor.only_range)
            # The Workbook leaves the choice within a range to the compiler.
            ends = [found.spread(lambda entry: entry and entry.value(end), pl.Float64) for end in ("low", "high")]
            typed = self._evaluation.cells[self._name].number
            departs &= ~surely(ranged & ((typed - ends[0]) * (typed - ends[1]) <= 0))
            if self._lines.options.estimate is None:
                self._warn(chosen & ranged & self._counts, functools.partial(self._midpoint, found))
        # A zero on either side is a statement, and no slip of the unit.
        far = chosen & self._typed & self._beyond(FAR_OFF) & (self._ratio > 0) & (self._ratio < math.inf)
        self._warn_of_change(far & ~self._impossible, self._far_off)
        self._warn_of_change(departs & ~far & ~self._impossible, functools.partial(self._unsourced, tables[0]))

    def check_choices(self) -> None:
        """A choice that would have adjusted the default does nothing to a value typed where there is none."""
        lines = self._lines
        nodes = walk(*(formula for form in lines.forms(self._name).values for formula in form.defaults))
        for node in dict.fromkeys(node for node in nodes if isinstance(node, Lookup) and node.coefficient):
            for axis in lines.sheet.axes_of("choice"):
                if axis.default and axis.id in lines.sheet.tables[node.table].all_keys:
                    made = lines.rows(axis.id).regroup(lambda row: row.id)
                    idle = made.where(axis.default.__ne__) & self._typed & self._chosen.is_null()
                    if idle.any():
                        idle &= self._evaluation.factors(self._name, node).where(bool) & ~self._sourced
                        self._warn(idle, functools.partial(self._idle_choice, axis, made))

    def check_copies(self) -> None:
        """One typed value that serves several copies, where each has a default or a past of its own."""
        axes = self._lines.sheet.axes_of("each")
        if not axes or self._name not in self._lines.fields or not self._chosen.count():
            return
        is_number = self._typed & not_null(self._evaluation.cells[self._name].number)
        if not is_number.any():
            return
        frame = pl.DataFrame({"cell": self._lines.addresses(self._name), "default": self._default.number})
        cases = [self._lines.frame[key] for key in self._lines.cases]
        varies = pl.col("default").n_unique().over("cell", *cases) > 1
        if any(earlier_columns_in(*form.defaults) for form in self._lines.forms(self._name).values):
            is_stock = surely(self._evaluation.cells[self._name].number != 0)
            varies |= (pl.len().over("cell", *cases) > 1) & is_stock
        shared = frame.select(varies & pl.col("cell").is_first_distinct()).to_series() & is_number
        axis = listed(axis.id for axis in axes)
        message = phrase(
            "this one value of {title} is used for every {axis}, though its default differs by {axis}",
            title=self._title,
            axis=axis,
        )
        fix = phrase("give it on a line that names its {axis}", axis=axis)
        self._warn(shared, lambda line: self._warning("one value", message, line, fix))

    @property
    def _title(self) -> str:
        return self._lines.sheet.columns[self._name].title

    def _warning(self, kind: str, message: str, line: int, fix: str) -> Diagnostic:
        """One column's warnings of one kind have one cause."""
        return warning(kind, message, self._lines.place(line, self._name), fix, cause=self._name)

    def _both(self, line: int) -> tuple[str, str]:
        return self._evaluation.shown(self._name, line), figure(self._default.number[line], digits=12)

    def _midpoint(self, found: Classes[Found], line: int) -> Diagnostic:
        entry = found[line]
        assert entry
        low, middle, high = (figure(entry.value(end), digits=12) for end in ("low", "mid", "high"))
        row = ", ".join(key for key in entry.factor.keys if key != "any") or self._lines.describe(line)
        message = phrase(
            "the default of {title} for {row} is a range, {low} to {high}; its middle, {middle}, is taken",
            title=self._title,
            row=row,
            low=low,
            high=high,
            middle=middle,
        )
        return self._warning("range", message, line, phrase("give your own value, or pass --estimate"))

    def _unsourced(self, found: Classes[Found], line: int) -> Diagnostic:
        entry, (typed, default) = found[line], self._both(line)
        message = phrase(
            "{title} is {typed} where the default is {default}, and the line has no source",
            title=self._title,
            typed=typed,
            default=default,
        )
        fix = phrase("say where it comes from in a column 'source'") + (
            phrase("; the default is from {source}", source=entry.factor.source) if entry else ""
        )
        return self._warning("unsourced", message, line, fix)

    def _far_off(self, line: int) -> Diagnostic:
        typed, default = self._both(line)
        message = phrase(
            "{title} is {typed}, hundreds of times off its default of {default}",
            title=self._title,
            typed=typed,
            default=default,
        )
        fix = phrase("check that it is in [{measures}]", measures=self._lines.measures(self._name)[line])
        return self._warning("far off", message, line, fix)

    def _idle_choice(self, axis: Axis, made: Classes[str], line: int) -> Diagnostic:
        message = phrase(
            "{id} {made} adjusts only a default, so {title} is used just as it is typed",
            id=axis.id,
            made=made[line],
            title=self._title,
        )
        fix = phrase("type the {default} value, and say so in a column 'source'", default=axis.default)
        return self._warning("idle choice", message, line, fix)

    def _overrides_link(self, link: Link, line: int) -> Diagnostic:
        typed, default = self._both(line)
        message = phrase(
            "{title} is {typed}, and is used in place of the {default} that sheet {sheet} gives",
            title=self._title,
            typed=typed,
            default=default,
            sheet=link.sheet,
        )
        fix = phrase("empty the cell to follow the link, or ")
        fix += (
            phrase("accept this in inventory.yaml")
            if is_result(self._lines)
            else phrase("say why in a column 'source'")
        )
        return self._warning("overridden", message, line, fix)

    @property
    def _has_past(self) -> pl.Series:
        return self._lines.timeline.before > 0

    def _overrides_past(self, formula: Formula, line: int) -> Diagnostic:
        typed, default = self._both(line)
        message = phrase(
            "{title} is {typed}, and is used in place of the {default} that {formula} gives",
            title=self._title,
            typed=typed,
            default=default,
            formula=formula,
        )
        fix = phrase("empty the cell to carry on from the years before, or say why in a column 'source'")
        return warning("overridden", message, self._lines.place(line, self._name), fix)

    def _not_estimated(self, line: int, other_copies: list[str]) -> Diagnostic:
        form = self._evaluation.form(self._name, line)
        message = phrase("{title} has no default for {describe}", title=form.title, describe=self._lines.describe(line))
        message += phrase(", nor for {other_copies}", other_copies=listed(other_copies, "or")) if other_copies else ""
        message += phrase(", and is taken as NE (not estimated), which the totals leave out")
        fix = phrase("give a factor of your own, or type a notation key") + (f". {form.note}" if form.note else "")
        return self._warning("not estimated", message, line, fix)

"""Values that flow from one sheet to another. An amount arrives once, or is reported."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import polars as pl

from dsl.library import plan
from dsl.model import FAULTY, Link, SummaryTotal, Worksheet
from dsl.text import UNIT, Diagnostic, Findings, error, phrase
from interpreter.binding import Lines, arrange, scaled, without_omitted
from interpreter.evaluating import Evaluation, compute_stage
from interpreter.inventory.bringing import bring_lines, spread_amounts, with_asked_lines, with_choices_of
from interpreter.inventory.pairing import SOURCE, TARGET, Pairing
from interpreter.inventory.summary import Summary
from interpreter.inventory.summary_totals import summary_cells
from interpreter.messages import announce
from interpreter.series import (
    Cells,
    add_up,
    classify,
    count_distinct,
    filtered,
    marked,
    not_null,
    report,
    settled,
    terms,
    with_series,
)

_SCALE = "#scale"
_VALUE, _ROW = "#value", "#row"


class Handover(NamedTuple):
    """What one link takes of the amounts on its sheet. The masks are for the lines of that sheet."""

    link: Link
    taker: Worksheet
    column: str
    """The taker's column that has the link."""
    is_claimed: pl.Series
    """Whether the link is meant for the line."""
    is_unplaced: pl.Series
    """Whether it is, and the taker has no line for it."""
    selectors: list[str]
    """Those of the `for` blocks in which the link stands."""
    goes_by_rows: bool

    @property
    def is_placed(self) -> pl.Series:
        return self.is_claimed & ~self.is_unplaced


class Links:
    """The sheets of an inventory, evaluated column by column in an order that follows their links."""

    def __init__(
        self,
        supplied: Mapping[str, Lines],
        findings: Findings,
        summary: Summary | None = None,
        others: Iterable[Lines] = (),
    ) -> None:
        """`summary` gives the totals that sheets read. It is that of the sheets which read none.

        `others` are further sheets of the inventory, which may know the group of a row that the data has made up.
        """
        self._supplied, self._findings, self._summary = (*supplied.values(), *others), findings, summary
        self.evaluations: dict[str, Evaluation] = {}
        self.pairs: dict[tuple[str, str, Link], pl.DataFrame] = {}
        self._pairings: dict[tuple[Link, Lines], Pairing] = {}
        for stage in plan({name: lines.sheet for name, lines in supplied.items()}, findings):
            announce(phrase("Evaluating sheet {sheet}", sheet=stage.items[0].sheet))
            opened = [task.sheet for task in stage.items if task.column is None]
            for name in opened:
                self.evaluations[name] = Evaluation(self._with_linked_lines(supplied, name), findings, self._follow)
            members = [(self.evaluations[name], column) for name, column in stage.items if column]
            compute_stage(members, stage.year_by_year)

    def _with_linked_lines(self, supplied: Mapping[str, Lines], name: str) -> Lines:
        """The lines of its file and those that its links bring, with the choices that they leave to a linked sheet."""
        lines = with_asked_lines(supplied[name], supplied, self._findings)
        bringing = (link for link in lines.sheet.bringing_links if link.sheet in supplied)
        pairings = [Pairing(link, self.evaluations[link.sheet], lines, self._supplied, True) for link in bringing]
        lines = bring_lines(lines, pairings, self._findings)
        for column, link in dict.fromkeys((column.id, link) for column, link in lines.sheet.links()):
            if column in lines.sheet.spread_inputs and link.sheet in supplied:
                pairing = Pairing(link, self.evaluations[link.sheet], lines, self._supplied, True)
                lines = spread_amounts(pairing, column, self._findings)
        for link in dict.fromkeys(link for _, link in lines.sheet.links() if link.sheet in supplied):
            source = self.evaluations.get(link.sheet) or Evaluation(supplied[link.sheet], self._findings)
            lines = with_choices_of(Pairing(link, source, lines, self._supplied))
        return arrange(without_omitted(lines))

    def carries_amount(self, link: Link) -> bool:
        return link.sheet in self.evaluations and link.column in self.evaluations[link.sheet].lines.sheet.totals

    def _pairing(self, link: Link, lines: Lines) -> Pairing:
        if (link, lines) not in self._pairings:
            self._pairings[link, lines] = Pairing(link, self.evaluations[link.sheet], lines, self._supplied)
        return self._pairings[link, lines]

    def _follow(self, evaluation: Evaluation, name: str, link: Link | SummaryTotal) -> Cells:
        """`name` is the column that has the link, and empty for a check."""
        lines = evaluation.lines
        if isinstance(link, SummaryTotal):
            return summary_cells(self._summary, lines, name, link) if self._summary else Cells.missing(lines.height)
        source = self.evaluations.get(link.sheet)
        if source is None:
            return Cells.missing(lines.height)
        if not name:
            return self._pairing(link, lines).totals()
        pairs = self._pairing(link, lines).pairs(name)
        theirs, mine = source.lines.measures(link.column), lines.measures(name)
        units = [theirs.index[pairs[SOURCE]], mine.index[pairs[TARGET]]]
        ratios = classify(units, pairs.height, lambda old, new: theirs.values[old].to(mine.values[new]))
        values = _linked_cells(source, name, lines, link).gather(pairs[SOURCE])
        number, scales = scaled(values.number, ratios), ratios.spread(lambda ratio: float(ratio or 1), pl.Float64)
        pairs = with_series(pairs, number.alias(_VALUE), scales.alias(_SCALE))
        if self.carries_amount(link):
            unfit = not_null(values.number) & ~not_null(number)
            if unfit.any():
                self._refuse_unfit(evaluation, name, link, pairs.filter(unfit))
            self._refuse_twice(evaluation, name, link, filtered(pairs, number != 0))
            amounts = Cells(number, values.all_flags.set(unfit, FAULTY)).tidy()
            found = add_up(with_series(pairs, *terms(_VALUE, amounts)), TARGET, [_VALUE])
        else:
            agreed = pl.col(_VALUE).n_unique().over(TARGET) == 1
            found = pairs = pairs.drop_nulls(_VALUE).filter(agreed).unique(TARGET, keep="first", maintain_order=True)
        self.pairs[lines.sheet.id, name, link] = pl.DataFrame(
            {"target": pairs[TARGET], "source": pairs[SOURCE], "scale": pairs[_SCALE]}
        )
        if not evaluation.is_typed(name)[pairs[TARGET]].all():
            source.handed_on.add(link.column)
        return Cells.missing(lines.height).put(found[TARGET], settled(found, _VALUE)[0]).tidy()

    def _refuse_unfit(self, evaluation: Evaluation, name: str, link: Link, pairs: pl.DataFrame) -> None:
        lines, source = evaluation.lines, self.evaluations[link.sheet].lines

        def unfit(line: int) -> Diagnostic:
            mine = lines.measures(name)[line]
            theirs = source.measures(link.column)[pairs.filter(pl.col(TARGET) == line)[SOURCE][0]]
            message = phrase(
                "{name} of {describe} is in [{mine}], and {link} is in [{theirs}]",
                name=name,
                describe=lines.describe(line),
                mine=mine,
                link=link,
                theirs=theirs,
            )
            fix = phrase("give both lines units of one kind, or give {name} itself", name=name)
            return error("link", message, lines.place(line, UNIT), fix)

        report(self._findings, marked(pairs[TARGET], lines.height) & ~evaluation.is_typed(name), unfit)

    def _refuse_twice(self, evaluation: Evaluation, name: str, link: Link, pairs: pl.DataFrame) -> None:
        """Copies are not several lines, and neither are those that share a value `per` an axis."""
        lines, per = evaluation.lines, evaluation.lines.sheet.columns[name].per
        if count_distinct([pairs[SOURCE]]) == pairs.height:
            return
        pairs = pairs.filter(~evaluation.is_typed(name).gather(pairs[TARGET]))
        copies = [axis.id for axis in lines.sheet.axes_of("each")]
        takers = lines.frame.select(pl.struct(*per).alias(_ROW) if per else pl.row_index(_ROW), *copies)[pairs[TARGET]]
        several = takers.with_columns(pairs[SOURCE]).select(pl.col(_ROW).n_unique().over(SOURCE, *copies) > 1)

        def twice(line: int) -> Diagnostic:
            message = phrase(
                "{link} fits {describe} and another line, and would count twice",
                link=link,
                describe=lines.describe(line),
            )
            fix = phrase("give {name} on these lines yourself, or make them one", name=name)
            shared = [axis for axis in self._pairing(link, lines).axes if axis not in copies]
            if shared:
                fix = phrase(
                    "{fix}; if each line takes a share of it, write 'input {name} per {axes}' in the definition",
                    fix=fix,
                    name=name,
                    axes=", ".join(shared),
                )
            return error("link", message, lines.place(line), fix)

        report(self._findings, marked(pairs[TARGET].filter(several.to_series()), lines.height), twice)

    def handovers(self, takers: Iterable[Lines]) -> Iterator[Handover]:
        """One for each link of these sheets that carries an amount."""
        for lines in takers:
            for name, link in dict.fromkeys((column.id, link) for column, link in lines.sheet.links()):
                if self.carries_amount(link):
                    yield self._handover(lines, name, link)

    def _handover(self, lines: Lines, name: str, link: Link) -> Handover:
        source, pairing = self.evaluations[link.sheet], self._pairing(link, lines)
        blocks = [block for block in lines.sheet.blocks if any(link in column.links for column in block.columns)]

        def is_wanted(codes: dict[str, int]) -> bool:
            names = {axis: lines.names(axis, code) for axis, code in codes.items()}
            return any(all(block.selector.admits(axis, names[axis]) for axis in names) for block in blocks)

        placed, height = lines.having(pairing.offers.drop_nulls()), source.lines.height
        unwanted = placed.frame[SOURCE].filter(~placed.by(pairing.axes, is_wanted).where(bool))
        accounted = marked(pl.concat([pairing.pairs(name)[SOURCE], unwanted]), height)
        is_offered = marked(pairing.offers[SOURCE], height)
        return Handover(
            link,
            lines.sheet,
            name,
            is_claimed=is_offered & ~marked(unwanted, height),
            is_unplaced=is_offered & ~accounted,
            selectors=[str(block.selector) for block in blocks if block.selector.terms],
            goes_by_rows=bool(pairing.axes),
        )


def _linked_cells(source: Evaluation, name: str, lines: Lines, link: Link) -> Cells:
    """A link to the input itself takes what the data gives, and nothing that a default does."""
    if (link.sheet, link.column) != (lines.sheet.id, name):
        return source.cells[link.column]
    return source.typed(name) if name in source.lines.fields else Cells.missing(source.lines.height)

"""Values that flow from one sheet to another. An amount arrives once, or is reported."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping

import polars as pl

from dsl.library import plan
from dsl.model import FAULTY, Link
from dsl.text import UNIT, Diagnostic, Findings, error, phrase, warning
from interpreter.binding import Lines, arrange, scaled, without_omitted
from interpreter.evaluating import Evaluation, amounts_of, compute_stage, report_on
from interpreter.inventory.bringing import bring_lines, with_asked_lines, with_choices_of
from interpreter.inventory.pairing import SOURCE, TARGET, Pairing
from interpreter.inventory.unclaimed import caution_on_passed_over, caution_on_unclaimed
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


class Links:
    """The sheets of an inventory, evaluated column by column in an order that follows their links."""

    def __init__(self, supplied: Mapping[str, Lines], findings: Findings) -> None:
        self._supplied, self._findings = tuple(supplied.values()), findings
        self.evaluations: dict[str, Evaluation] = {}
        self.pairs: dict[tuple[str, str, Link], pl.DataFrame] = {}
        self._pairings: dict[tuple[Link, Lines], Pairing] = {}
        for stage in plan({name: lines.sheet for name, lines in supplied.items()}, findings):
            announce(phrase("Evaluating sheet {sheet}", sheet=stage.items[0].sheet))
            for name in (task.sheet for task in stage.items if task.column is None):
                self.evaluations[name] = Evaluation(self._with_linked_lines(supplied, name), findings, self._follow)
            members = [(self.evaluations[name], column) for name, column in stage.items if column]
            compute_stage(members, stage.year_by_year)

    def _with_linked_lines(self, supplied: Mapping[str, Lines], name: str) -> Lines:
        """The lines of its file and those that its links bring, with the choices that they leave to a linked sheet."""
        lines = with_asked_lines(supplied[name], supplied, self._findings)
        bringing = (link for link in lines.sheet.bringing_links if link.sheet in supplied)
        pairings = [Pairing(link, self.evaluations[link.sheet], lines, self._supplied, True) for link in bringing]
        lines = bring_lines(lines, pairings, self._findings)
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

    def _follow(self, evaluation: Evaluation, name: str, link: Link) -> Cells:
        """`name` is the column that has the link, and empty for a check."""
        lines = evaluation.lines
        if (source := self.evaluations.get(link.sheet)) is None:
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

    def report_lost(self, takers: Iterable[Lines]) -> None:
        """Every amount that does not arrive. `takers` are the sheets that may be owed one, with lines or without."""
        claims: dict[str, dict[str, pl.Series]] = defaultdict(dict)
        for lines in takers:
            for name, link in dict.fromkeys((column.id, link) for column, link in lines.sheet.links()):
                if self.carries_amount(link):
                    claimed, known = self._report_without_line(lines, name, link), claims[link.sheet]
                    known[link.column] = claimed | known.get(link.column, claimed)
        for sheet, columns in claims.items():
            caution_on_unclaimed(self.evaluations[sheet], columns)
        alike: dict[tuple[str, str, str, str], dict[Link, pl.DataFrame]] = defaultdict(dict)
        for (sheet, name, link), pairs in self.pairs.items():
            if self.carries_amount(link) and name in self.evaluations[sheet].chosen:
                alike[sheet, name, link.sheet, link.column][link] = pairs
        for (sheet, name, source, column), links in alike.items():
            if self.evaluations[sheet].chosen[name].max():
                caution_on_passed_over(self.evaluations[sheet], name, self.evaluations[source], column, links)

    def _report_without_line(self, lines: Lines, name: str, link: Link) -> pl.Series:
        """The amounts that this column should have taken, and has no line for. It gives the lines that it is for."""
        source, pairing = self.evaluations[link.sheet], self._pairing(link, lines)
        blocks = [block for block in lines.sheet.blocks if any(link in column.links for column in block.columns)]

        def is_wanted(codes: dict[str, int]) -> bool:
            names = {axis: lines.names(axis, code) for axis, code in codes.items()}
            return any(all(block.selector.admits(axis, names[axis]) for axis in names) for block in blocks)

        placed, height = lines.having(pairing.offers.drop_nulls()), source.lines.height
        unwanted = placed.frame[SOURCE].filter(~placed.by(pairing.axes, is_wanted).where(bool))
        accounted = marked(pl.concat([pairing.pairs(name)[SOURCE], unwanted]), height)
        lost = marked(pairing.offers[SOURCE], height) & ~accounted & (source.cells[link.column].number != 0)

        def vanishes(line: int) -> Diagnostic:
            amount = f"{source.shown(link.column, line)} {source.lines.measures(link.column)[line]}"
            message = phrase(
                "{column} of {sheet} is {amount} for {describe}",
                column=link.column,
                sheet=link.sheet,
                amount=amount,
                describe=source.lines.describe(line),
            )
            message += phrase(", and finds no line to take it as {name} of sheet {id}", name=name, id=lines.sheet.id)
            wanting = "; ".join(str(block.selector) for block in blocks if block.selector.terms)
            fix = phrase("add the matching line to {id}", id=lines.sheet.id) + f" ({wanting})" * bool(wanting)
            fix += phrase(", or give this row a 'group' that it has") if pairing.axes else ""
            if source.lines.sheet.auxiliary:
                return error("lost", message, source.lines.place(line), fix)
            return warning("lost", message, source.lines.place(line), fix, cause=f"{name} of {lines.sheet.id}")

        report_on(source.lines, lost, vanishes, self._findings, lambda: amounts_of(source, link.column))
        return marked(pairing.offers[SOURCE], height) & ~marked(unwanted, height)


def _linked_cells(source: Evaluation, name: str, lines: Lines, link: Link) -> Cells:
    """A link to the input itself takes what the data gives, and nothing that a default does."""
    if (link.sheet, link.column) != (lines.sheet.id, name):
        return source.cells[link.column]
    return source.typed(name) if name in source.lines.fields else Cells.missing(source.lines.height)

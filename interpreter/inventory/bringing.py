"""The lines that the links of a sheet's first input bring with them, and those that a table spreads an amount over."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import polars as pl

from dsl.model import DEFAULTED_ZERO, MISSING
from dsl.text import UNIT, Findings
from interpreter.binding import BLANK_CODE, Lines, Offer, share_values, table_entries, with_offers
from interpreter.evaluating import Evaluation
from interpreter.inventory.ledger import sharing
from interpreter.inventory.pairing import SOURCE, Pairing
from interpreter.series import constant


def bring_lines(lines: Lines, pairings: Sequence[Pairing], findings: Findings) -> Lines:
    if not pairings:
        return lines
    offers = []
    for pairing in pairings:
        brought = _brought(pairing)
        offers.append(Offer(pairing.source.lines, brought[SOURCE], brought.drop(SOURCE)))
    lines = with_offers(lines, offers, findings)
    # What the file gives `per` a row holds for the lines that came by link too.
    return share_values(lines, findings)


def spread_amounts(pairing: Pairing, name: str, findings: Findings) -> Lines:
    """For each amount that the data has no line for, one line for each entry in the table that input `name` names."""
    lines, link = pairing.target, pairing.link
    keys = [*lines.cases, *pairing.axes]
    frame = _offered(pairing, ~pairing.source.cells[link.column].has(DEFAULTED_ZERO | MISSING))
    if lines.height:
        frame = frame.join(lines.frame, keys, "anti") if keys else frame.clear()
    frame = _on_every_free_row(frame, pairing)
    candidates = lines.having(frame)
    forms, is_wanted = candidates.forms(name), constant(False, frame.height, pl.Boolean)
    for form in forms.values if frame.height else ():
        if form.spread and link in form.links:
            has_entry = table_entries(candidates, form.spread, {}).where(lambda entry: entry and entry.number("mid"))
            is_wanted |= has_entry & forms.where(form.__eq__)
    frame = frame.filter(is_wanted)
    if not frame.height:
        return lines
    lines = with_offers(lines, [Offer(pairing.source.lines, frame[SOURCE], frame.drop(SOURCE))], findings)
    return share_values(lines, findings)


def with_asked_lines(lines: Lines, supplied: Mapping[str, Lines], findings: Findings) -> Lines:
    """With an empty line wherever a line of an auxiliary sheet would take its first input from one that is absent.

    What the auxiliary sheet sends back then has somewhere to go.
    """
    for back in dict.fromkeys(link for _, link in lines.sheet.links() if link.sheet in supplied):
        other = supplied[back.sheet]
        asking = [link for link in other.sheet.bringing_links if link.sheet == lines.sheet.id and not link.at]
        if not (other.sheet.auxiliary and asking and other.height and lines.height):
            continue
        first = other.sheet.inputs[0]
        asks = other.forms(first).where(lambda form: set(asking) & set(form.links)) & ~other.filled(first)
        pairing = Pairing(back, Evaluation(other, findings), lines, supplied.values())
        if not pairing.axes or len(pairing.axes) < len(lines.sheet.axes_of("rows", "each")):
            continue
        frame = _offered(pairing, asks)
        frame = sharing(frame, lines.frame, list(lines.cases)).join(lines.frame, on=lines.identity, how="anti")
        if frame.height:
            lines = with_offers(lines, [Offer(other, frame[SOURCE], frame.drop(SOURCE))], findings)
    return lines


def with_choices_of(pairing: Pairing) -> Lines:
    """A choice that is left blank is that of the linked lines, if they all make the same.

    Its default comes first, except on an auxiliary sheet, whose line is a part of the one that it is linked to.
    """
    lines, source = pairing.target, pairing.source.lines
    is_part = bool(lines.sheet.auxiliary and pairing.axes)
    choices = (axis for axis in lines.sheet.axes_of("choice") if is_part or not axis.default)
    shared = [axis.id for axis in choices if axis.id in source.axis_rows]
    for axis in shared:
        if not (lines.frame[axis] == BLANK_CODE).any():
            continue
        keys = [*lines.cases, *pairing.axes]
        options = source.rows(axis).spread(lambda row: lines.axis_rows[axis].find(row.id) or BLANK_CODE, pl.UInt32)
        offered = pairing.offers.select(*keys, options[pairing.offers[SOURCE]].alias(axis))
        agreed = pl.when(pl.col(axis).n_unique() == 1).then(pl.col(axis).first())
        if keys:
            theirs = lines.frame.select(keys).join(
                offered.group_by(keys).agg(agreed), keys, "left", maintain_order="left"
            )[axis]
        else:
            theirs = constant(offered.select(agreed).item(), lines.height, pl.UInt32)
        own = lines.frame[axis]
        lines = lines.having(lines.frame.with_columns(own.zip_with(own != BLANK_CODE, theirs.fill_null(BLANK_CODE))))
    return lines


def _offered(pairing: Pairing, which: pl.Series) -> pl.DataFrame:
    """Those lines of the source in the codes of the target, with their units and choices."""
    lines, source = pairing.target, pairing.source.lines
    frame = pairing.offers.filter(which[pairing.offers[SOURCE]]).drop_nulls()
    units = source.line_units.spread(lambda unit: lines.unit_code(unit) * lines.sheet.has_line_unit, pl.UInt32)
    frame = frame.with_columns(units[frame[SOURCE]].alias(UNIT))
    for axis in lines.sheet.axes_of("choice"):
        options = source.rows(axis.id).spread(
            lambda row: lines.axis_rows[axis.id].find(row.id) or BLANK_CODE, pl.UInt32
        )
        frame = frame.with_columns(options[frame[SOURCE]].alias(axis.id))
    return frame


def _brought(pairing: Pairing) -> pl.DataFrame:
    lines, source, link = pairing.target, pairing.source.lines, pairing.link
    # Where two sheets take each other's past, the lines are settled before any value is.
    cells = pairing.source.cells.get(link.column)
    has_value = ~cells.has(DEFAULTED_ZERO | MISSING) if cells else constant(True, source.height, pl.Boolean)
    frame = _on_every_free_row(_offered(pairing, has_value), pairing)
    frame = frame.filter(lines.having(frame).forms(lines.sheet.inputs[0]).where(lambda form: link in form.links))
    # On an axis that the source lacks, a line can only be brought where one row asks for it.
    rows = [axis.id for axis in lines.sheet.axes_of("rows") if axis.id not in pairing.axes]
    return frame.filter(pl.struct(rows).n_unique().over(SOURCE) == 1) if rows else frame


def _on_every_free_row(frame: pl.DataFrame, pairing: Pairing) -> pl.DataFrame:
    """Each line once for each row of the axes that its source lacks. An optional axis stays blank."""
    lines = pairing.target
    for axis in lines.sheet.axes_of("rows", "each"):
        if axis.id not in pairing.axes:
            codes = [BLANK_CODE] if axis.optional else [lines.axis_rows[axis.id].code_of(row.id) for row in axis.leaves]
            frame = frame.join(
                pl.Series(axis.id, codes, pl.UInt32).to_frame(), how="cross", maintain_order="left_right"
            )
    return frame

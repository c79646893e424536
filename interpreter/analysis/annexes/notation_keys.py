"""The reason for each NE and IE, as Table 9 of the reporting tables asks for it."""

from __future__ import annotations

import polars as pl

from dsl.model import KEYS
from dsl.text import GAS
from interpreter.inventory import Summary
from interpreter.messages import Appendix, Remark
from interpreter.running import Run
from interpreter.tracing import Cell, Derivations

_KEYS_WITH_A_REASON = ("NE", "IE")
_LABELS = {"category": "Category", GAS: "Gas", "key": "Notation key", "sheet": "Sheet", "part": "Line"}
_REASON = "NE is not estimated, and IE is included elsewhere. The reason is the note on the line that has the key."
_ADVICE = "Write the reason for each of these in the column note of its line."


def notation_key_tables(run: Run, summary: Summary) -> list[Appendix]:
    """Every NE and IE with its reason, and then those that have none."""
    derivations = Derivations(run)
    wanted = sum(KEYS[key] for key in _KEYS_WITH_A_REASON)
    cells = summary.reported_cells().filter("is_counted", (pl.col("flags") & wanted) > 0)
    rows = []
    for row in cells.sort(*summary.cases, "category", GAS, maintain_order=True).iter_rows(named=True):
        cell = Cell(row["sheet"], row["line"], row["column"])
        case = [values[row[key]] for key, values in summary.cases.items()]
        category = summary.rows["category"][row["category"]].id
        gas = summary.rows[GAS][row[GAS]].id
        own_rows = [own.id for own in derivations[cell].line.rows.values()]
        part = ", ".join(name for name in own_rows if name not in ("", category, gas))
        for key in _KEYS_WITH_A_REASON:
            if row["flags"] & KEYS[key]:
                reason = _reason(cell, KEYS[key], derivations)
                rows.append((*case, category, gas, key, cell.sheet, part or None, reason or None))

    labels = {**_LABELS, "reason": "Reason"}
    frame = pl.DataFrame(rows, dict.fromkeys([*summary.cases, *labels], pl.String), orient="row")
    frame = frame.unique(maintain_order=True)
    unexplained = frame.filter(pl.col("reason").is_null()).drop("reason")
    return [
        Appendix("notation_keys", "Reasons for notation keys", frame, labels, (Remark(_REASON),)),
        Appendix("keys_without_reason", "Notation keys with no reason", unexplained, _LABELS, (Remark(_ADVICE),)),
    ]


def _reason(cell: Cell, flag: int, derivations: Derivations) -> str:
    """The notes of the lines and of the table entries that the key comes from, through formulas and links."""
    notes = []
    seen = {cell}
    waiting = [cell]
    while waiting:
        derivation = derivations[waiting.pop()]
        if "note" in derivation.line.texts:
            notes.append(derivation.line.texts["note"])
            continue
        notes += [factor.note for factor in derivation.recipe.factors if factor.flags & flag]
        for operand in derivation.operands:
            if operand not in seen and derivations[operand].value.flags & flag:
                seen.add(operand)
                waiting.append(operand)
    return "; ".join(dict.fromkeys(filter(None, notes)))

"""How much CO2 equivalent one unit of a published figure is."""

from __future__ import annotations

import functools

from dsl.text import WEIGHED
from dsl.units import Unit, parse_unit
from interpreter.inventory import Gases
from interpreter.submissions.audit.plans import Plan
from interpreter.submissions.tables import ITEM, PageCell

_GAS_OF_COLUMN, _GAS_OF_LINE = "column", "line"
"""What `gas:` may say in place of a gas."""


def co2e_per_unit(plan: Plan, cell: PageCell, gases: Gases) -> float | None:
    """In kt. None unless the cell holds a mass of a gas that has a warming potential."""
    column = plan.sheet.columns[cell.column] if plan.sheet else None
    if not plan.gas or (column and not column.formula):
        return _by_unit(column.measure, gases) if column else None
    gas, *marks = _gas_named_by(plan, cell)
    row = gases.axis.by_id.get(gas)
    # A mixture and a group of gases are always given in kt of CO2 equivalent.
    if WEIGHED in (gas, *marks) or (row and (row.is_group or WEIGHED in row.names)):
        return 1.0
    potential = gases.potentials.get(gas)
    return None if potential is None else potential * _kilotonnes_in(plan.unit)


def _gas_named_by(plan: Plan, cell: PageCell) -> tuple[str, ...]:
    """The id of the gas. The code of a line may go on, as in `SF6.CO2e`, where its figures are weighed already."""
    if plan.gas == _GAS_OF_COLUMN:
        return (cell.column,)
    if plan.gas == _GAS_OF_LINE:
        return (cell.line.keys[ITEM],) if ITEM in cell.line.keys else cell.line.code or ("",)
    return (plan.gas,)


@functools.lru_cache(maxsize=1 << 10)
def _by_unit(unit: Unit, gases: Gases) -> float | None:
    for gas, _ in unit.substances:
        potential = 1.0 if gas == WEIGHED else gases.potentials.get(gas)
        kilotonnes = unit.to(parse_unit(f"kt {gas}"))
        if potential and kilotonnes:
            return potential * float(kilotonnes)
    return None


@functools.cache
def _kilotonnes_in(unit: str) -> float:
    return float(parse_unit(unit).to(parse_unit("kt")) or 0)

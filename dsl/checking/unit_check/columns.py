"""Does each formula give the unit that it declares, on every kind of line?"""

from __future__ import annotations

import heapq
from collections import ChainMap, defaultdict
from collections.abc import Mapping, MutableMapping
from dataclasses import replace

from dsl.checking.ordering import column_uses
from dsl.checking.unit_check.inference import Inference, Mismatch
from dsl.checking.unit_check.quantities import ANY_UNIT, Quantity
from dsl.checking.unit_check.rewriting import power_of_ten, substituted
from dsl.checking.unit_check.substances import idle_ratio
from dsl.model import (
    FAULT,
    Call,
    Column,
    Constant,
    Formula,
    Lookup,
    Nearest,
    Number,
    Recent,
    Sum,
    Variant,
    Worksheet,
    columns_in,
    earlier_columns_in,
    numeric_value,
    walk,
)
from dsl.text import Findings, Fix, Place, phrase
from dsl.units import PERCENT, PLAIN, UNREADABLE

_UNKNOWN = Quantity(UNREADABLE, declared=True)
"""Of a column whose fault has been reported. What uses it is not checked."""
_ATTEMPTS = 8
"""How many corrections are tried in search of a fix."""


def check_units(
    sheet: Worksheet, changes: Mapping[Variant, Mapping[str, Column]], findings: Findings
) -> dict[Variant, Mapping[str, Column]]:
    """The columns of each variant, with the unit that its formula gives on each that declares none."""
    checker = _Checker(sheet, findings)
    form = checker.form()
    return {variant: checker.variant(variant, form, changed) for variant, changed in changes.items()}


class _Checker:
    """Checks the form once, and for each variant only the columns that its changes reach."""

    def __init__(self, sheet: Worksheet, findings: Findings) -> None:
        self._sheet, self._findings = sheet, findings
        self._on_form = dict.fromkeys(sheet.columns, _UNKNOWN)
        self._known: MutableMapping[str, Quantity] = self._on_form
        self._rows = ""
        self._reported: set[Place | None] = set()
        self._positions = {name: position for position, name in enumerate(sheet.order)}
        self._users: dict[str, list[str]] = defaultdict(list)
        for user, used in column_uses(sheet).items():
            for name in used:
                self._users[name].append(user)
        self._conditions: dict[str, list[Formula]] = defaultdict(list)
        for check in sheet.blocks[0].checks:
            for name in columns_in(check.condition):
                self._conditions[name].append(check.condition)

    def form(self) -> dict[str, Column]:
        columns = dict(self._sheet.columns)
        for name in self._sheet.order:
            columns[name] = self._column(columns[name])
        self._check_looking_back(columns)
        for check in self._sheet.blocks[0].checks:
            self._formula(check.condition, None)
        return columns

    def _check_looking_back(self, columns: Mapping[str, Column]) -> None:
        """`previous` may name a column that comes later, whose unit is only known now."""
        for column in columns.values() if self._sheet.looks_back else ():
            for default in filter(earlier_columns_in, column.defaults):
                self._formula(default, column)

    def variant(self, variant: Variant, form: dict[str, Column], changed: Mapping[str, Column]) -> Mapping[str, Column]:
        blocks = [self._sheet.blocks[index] for index in variant[1:]]
        self._rows = "; ".join(str(block.selector) for block in blocks if block.columns)
        self._known = ChainMap({}, self._on_form)
        conditions = [check.condition for block in blocks for check in block.checks]
        columns: dict[str, Column] = {}
        waiting = sorted(self._positions[name] for name in changed if name in self._positions)
        while waiting:
            name = self._sheet.order[heapq.heappop(waiting)]
            if name not in columns:
                columns[name] = self._column(changed.get(name) or self._sheet.columns[name])
                if self._known[name] != self._on_form[name]:
                    conditions += self._conditions[name]
                    for user in self._users[name]:
                        heapq.heappush(waiting, self._positions[user])
        self._check_looking_back(ChainMap(columns, form))
        for condition in conditions:
            self._formula(condition, None)
        return ChainMap(columns, form) if columns else form

    def _column(self, column: Column) -> Column:
        on_form = self._on_form[column.id]
        if column.is_input and not column.unit and self._rows and on_form.declared:
            column = replace(column, unit=on_form.unit)
        quantities = [self._formula(formula, column) for formula in column.formulas]
        quantity = _as_column(column, quantities[0] if column.formula else Quantity())
        if quantity.fits_any and self._rows and on_form.declared:
            quantity = on_form
        self._known[column.id] = quantity
        if column.formula and column.place not in self._reported and (idle := idle_ratio(column, quantities[0])):
            self._reported.add(column.place)
            self._findings.warning("substance", idle[0], column.formula.place or column.place, idle[1])
        self._check_tables(column)
        if not quantity.declared:
            return column
        return replace(column, unit=replace(quantity.unit, text=column.unit.text if column.unit else ""))

    def _formula(self, formula: Formula, column: Column | None) -> Quantity:
        if column and column.unit == UNREADABLE:
            return _UNKNOWN
        try:
            return _checked(formula, column, self._known)
        except Mismatch as mismatch:
            place = mismatch.part.place or formula.place
            if place not in self._reported:
                fix = _unless_fitted(_fix(mismatch, formula, column, self._known), mismatch, formula, column)
                on_form = self._sheet.columns[column.id].formulas if column else ()
                is_shared = self._rows and any(shared is formula for shared in on_form)
                self._report(
                    mismatch.message, place, phrase("in the 'for' block, {fix}", fix=fix) if is_shared else fix
                )
        return _UNKNOWN

    def _check_tables(self, column: Column) -> None:
        unit = column.measure
        for node in walk(*column.defaults) if not unit.per_line and unit != UNREADABLE else ():
            if isinstance(node, Lookup) and not node.coefficient and node.place not in self._reported:
                table = self._sheet.tables[node.table]
                if all(factor.unit.to(unit) is None for factor in table.factors):
                    theirs = table.factors[0].unit
                    mine = phrase("is in [{unit}]", unit=unit) if column.unit else phrase("has no unit")
                    message = phrase(
                        "{column_id} {mine}, but the table {table_id} is in [{theirs}]",
                        column_id=column.id,
                        mine=mine,
                        table_id=table.id,
                        theirs=theirs,
                    )
                    self._report(
                        message,
                        node.place,
                        phrase("declare {id} [{theirs}], or use another table", id=column.id, theirs=theirs),
                    )

    def _report(self, message: str, place: Place | None, fix: str) -> None:
        self._reported.add(place)
        self._findings.error(
            "unit",
            phrase("for {rows}: {message}", rows=self._rows, message=message) if self._rows else message,
            place,
            fix,
        )


def _checked(formula: Formula, column: Column | None, known: Mapping[str, Quantity]) -> Quantity:
    """What the formula gives. Raises `Mismatch`."""
    # A check has no unit of its own for its links to come in.
    first = next((known[name].unit for name in columns_in(formula) if name in known), PLAIN)
    inference = Inference(known, column.measure if column else first)
    leaves = [node for node in walk(formula) if not isinstance(node, Call | Sum | Recent | Nearest)]
    quantities = [inference.of(leaf) for leaf in leaves]
    if FAULT in leaves or any(part.unit == UNREADABLE for part in quantities):
        return _UNKNOWN
    has_units = any(part.declared for part in quantities)
    if not has_units and any(part.bare is None for part in quantities):
        return ANY_UNIT if all(part.fits_any for part in quantities) else Quantity()
    try:
        quantity = inference.of(formula)
        if column and has_units and (column.unit or column.is_input):
            inference.require(
                formula,
                quantity,
                (
                    phrase("the default of {id}", id=column.id)
                    if column.is_input
                    else phrase("the formula of {id}", id=column.id)
                ),
            )
    except ArithmeticError:
        raise Mismatch(phrase("the numbers here are too large or too small"), formula, phrase("correct them")) from None
    return quantity


def _as_column(column: Column, computed: Quantity) -> Quantity:
    """What the column is to the formulas that use it."""
    if column.unit:
        inherited = column.unit.substances or computed.unit.substances
        declared = Quantity(replace(column.unit, substances=inherited), declared=True)
        return declared.with_named(abs(computed.bare or 1))
    if computed.bare is not None or computed.fits_any:
        return computed
    if not computed.declared:
        return Quantity()
    # Equal units may be spelt differently, and this one is to read as [%].
    measure = PERCENT if computed.measure == PERCENT else computed.measure
    return Quantity(measure, named=computed.named, declared=True).with_named(computed.coefficient)


def _fix(mismatch: Mismatch, formula: Formula, column: Column | None, known: Mapping[str, Quantity]) -> str:
    """A declaration or a formula is proposed only once it has passed the check."""
    used = {name: known[name] for name in (*columns_in(formula), *earlier_columns_in(formula))}

    def fault(candidate: Formula, units: Mapping[str, Quantity]) -> Mismatch | None:
        try:
            _checked(candidate, column, units)
        except Mismatch as found:
            return found
        return None

    mended, remaining = formula, fault(formula, used)
    for _ in range(_ATTEMPTS):
        if remaining and remaining.better:
            mended = substituted(mended, remaining.part, remaining.better)
            remaining = fault(mended, used)
    start = "when" if column is None else "default" if column.is_input else f"{column.id} ="
    caveat = phrase("; that changes the result") if column and _has_coefficient(formula) else ""
    for name in [name for name in used if used[name] == Quantity()][:_ATTEMPTS]:
        if not fault(formula, used | {name: Quantity(PERCENT, declared=True)}):
            otherwise = (
                ""
                if remaining
                else phrase("; if it is a fraction, write {start} {mended}", start=start, mended=mended) + caveat
            )
            return phrase("if {name} is a percentage, declare it [%]{otherwise}", name=name, otherwise=otherwise)
    if remaining:
        return (
            phrase("write {better} for {part}", better=mismatch.better, part=mismatch.part) + caveat
            if mismatch.better
            else mismatch.fix
        )
    words = phrase("write {start} {mended}", start=start, mended=mended) + caveat
    if mismatch.fix:
        words += "; " + mismatch.fix
    takes_judgement = bool(caveat and mismatch.fix)
    return Fix(words, str(mended), formula.place) if _is_on_one_line(formula) and not takes_judgement else words


def _is_on_one_line(formula: Formula) -> bool:
    """A place ends with its line, so only then does it cover the whole formula."""
    place = formula.place
    if not place:
        return False
    written = place.text[place.column - 1 :][: place.width]
    lines = {node.place.line for node in walk(formula) if node.place}
    return lines == {place.line} and written.count("(") == written.count(")") and "#" not in written


def _has_coefficient(formula: Formula) -> bool:
    values = [node.value for node in walk(formula) if isinstance(node, Number | Constant)]
    return any(value and not power_of_ten(value) for value in values)


def _unless_fitted(fix: str, mismatch: Mismatch, formula: Formula, column: Column | None) -> str:
    """A coefficient may have been fitted to these very units, and is then right as it stands."""
    if not (column and column.unit and _has_coefficient(formula) and _looks_fitted(formula, mismatch)):
        return fix
    start = "default" if column.is_input else f"{column.id} ="
    return phrase(
        "if the equation was fitted to these units, keep it as {start} empirical({formula}); otherwise {fix}",
        start=start,
        formula=formula,
        fix=fix,
    )


def _looks_fitted(formula: Formula, mismatch: Mismatch) -> bool:
    """Whether a column has a broken power, or a coefficient is added to one, or coefficients make up the unit."""
    for call in (node for node in walk(formula) if isinstance(node, Call) and columns_in(node)):
        numbers = [number for number in map(numeric_value, call.operands) if number]
        if call.function == "^" and any(number % 1 for number in numbers):
            return True
        if call.function == "+" and any(abs(number) not in (1, 100) for number in numbers):
            return True
    return "it gives [" in mismatch.message and not mismatch.better

"""The unit of one formula, from the units of its columns. "Units" in docs/language.md has the rules."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from dsl.checking.unit_check.quantities import ANY_UNIT, Quantity, close, shortfall
from dsl.checking.unit_check.rewriting import inversions, number, round_figure
from dsl.model import (
    FUNCTIONS,
    Call,
    Constant,
    Formula,
    Link,
    Lookup,
    Name,
    Nearest,
    Number,
    Previous,
    Recent,
    Sum,
    SummaryTotal,
    Year,
    YearCount,
    numeric_value,
)
from dsl.text import limits, phrase
from dsl.units import PLAIN, Unit, is_outsized, parse_unit


@dataclass
class Mismatch(Exception):
    message: str
    part: Formula
    fix: str
    better: Formula | None = None
    """What would do in the place of `part`."""


class _Operand(NamedTuple):
    node: Formula
    quantity: Quantity


@dataclass(frozen=True)
class Inference:
    """Its methods raise `Mismatch`."""

    columns: Mapping[str, Quantity]
    target: Unit
    """The unit of the column that is being computed, which tables and links are converted to."""

    def require(self, formula: Formula, quantity: Quantity, subject: str) -> None:
        """That the formula, which gives that quantity, is in the unit of its column."""
        short = shortfall(formula, quantity, self.target)
        if not short:
            return
        wanted, better = self.target.dimensions, short.better
        if quantity.unit.dimensions != wanted and not short.better:
            better = next(
                (inverse for inverse in inversions(formula) if self.of(inverse).unit.dimensions == wanted), None
            )
        declared = f"[{self.target}]" if self.target.text else phrase("a plain number")
        fix = "" if better is not short.better else short.fix
        raise Mismatch(
            phrase(
                "{subject} does not give {declared}: {cause}", subject=subject, declared=declared, cause=short.cause
            ),
            formula,
            fix,
            better,
        )

    def of(self, formula: Formula) -> Quantity:
        match formula:
            case Number(value):
                return Quantity.of_number(value)
            case Constant(value=value, unit=unit) if value or unit:
                return Quantity(unit or PLAIN, declared=unit is not None).with_named(abs(value) or 1)
            case Name(name):
                return self.columns[name]
            case Lookup(coefficient=True):
                return Quantity()
            case Lookup() | Link() | SummaryTotal():
                return Quantity(self.target, declared=True)
            case Sum(operand, counts):
                quantity = self.of(operand)
                return Quantity() if counts else replace(quantity, bare=None)
            case Previous(name, years):
                self._require_years(years)
                return self.columns[name]
            case Recent(operand, years):
                self._require_years(years)
                return replace(self.of(operand), bare=None)
            case Nearest(operand, condition):
                self.of(condition)
                return replace(self.of(operand), bare=None)
            case Year() | YearCount():
                return Quantity()
            case Call(function) if FUNCTIONS[function].units == "fitted":
                return Quantity(self.target, declared=True)
            case Call():
                return self._call(formula)
        return ANY_UNIT

    def _require_years(self, node: Formula) -> None:
        quantity = self.of(node)
        if quantity.declared and not quantity.measure.is_plain and quantity.measure != parse_unit("yr"):
            message = phrase(
                "this must be a number of years, but {node} is in [{measure}]", node=node, measure=quantity.measure
            )
            raise Mismatch(message, node, phrase("use a column in [yr], or one with no unit"))

    def _call(self, call: Call) -> Quantity:
        terms = [_Operand(operand, self.of(operand)) for operand in call.operands]
        result = self._combined(call, terms)
        if is_outsized(result.tens) or result.unit.is_outsized:
            message = phrase("the powers here are over the limit of 1e{power_of_ten}", power_of_ten=limits.POWER_OF_TEN)
            raise Mismatch(message, call, phrase("correct the exponents"))
        values = [term.quantity.bare for term in terms if term.quantity.bare is not None]
        if len(values) < len(terms):
            return replace(result, bare=None)
        value = numeric_value(Call(call.function, tuple(Number(bare, "") for bare in values)))
        if value is None:
            return ANY_UNIT if result.fits_any else Quantity()
        # 44/12/1000 keeps its power of ten apart from its coefficient.
        return replace(result, bare=value) if call.function in ("*", "/", "-") else Quantity.of_number(value)

    def _combined(self, call: Call, terms: list[_Operand]) -> Quantity:
        function, first = FUNCTIONS[call.function], terms[0].quantity
        match function.units:
            case "product" | "quotient":
                return first.times(terms[1].quantity, 1 if function.units == "product" else -1)
            case "sum" | "alike":
                common = self._common(call, terms)
                return ANY_UNIT if function.gives == "condition" else common
            case "choice":
                return self._common(call, terms[1:])
            case "root":
                return first.raised(Fraction(1, 2))
            case "power":
                _require_plain(terms[1], phrase("an exponent"))
                exponent = terms[1].quantity.bare
                exponent = numeric_value(terms[1].node) if exponent is None else exponent
                if first.declared and exponent is not None and abs(exponent) <= limits.UNIT_EXPONENT:
                    return first.raised(Fraction(exponent).limit_denominator(1000))
                _require_plain(terms[0], phrase("what is raised to this power"))
            case "plain":
                _require_plain(terms[0], phrase("what {function}() takes", function=call.function))
            case "first":
                return first
            case "none":
                return ANY_UNIT
        return Quantity(declared=any(term.quantity.declared for term in terms))

    def _common(self, call: Call, every: Sequence[_Operand]) -> Quantity:
        """The one unit of terms that are added, compared or chosen between."""
        terms = [_Operand(_unsigned(node), quantity) for node, quantity in every if not quantity.fits_any]
        measured = [term for term in terms if term.quantity.bare is None]
        if not measured:
            return Quantity() if terms else ANY_UNIT
        model = min(measured, key=self._unlikeliness)
        unit = next(
            (
                unit
                for unit in self._candidates(model, measured)
                if not any(shortfall(*term, unit) for term in measured)
            ),
            model.quantity.measure,
        )
        for term in measured:
            if short := shortfall(*term, unit):
                verb = {"+": phrase("added"), "if": phrase("two results of one if()")}.get(
                    call.function, phrase("compared")
                )
                message = phrase(
                    "{described} and {other_described}, so they cannot be {verb}",
                    described=_described(model),
                    other_described=_described(term),
                    verb=verb,
                )
                fix = short.fix if term.quantity.unit.dimensions == unit.dimensions else ""
                fix = fix or ("" if short.better else phrase("correct a unit, or multiply by a factor that converts"))
                raise Mismatch(message, term.node, fix, short.better)
        for term in terms if call.function == "+" else ():
            _check_addend(term, model.node, unit.annual if unit.dimensions else unit)
        result = Quantity(unit, declared=any(term.quantity.declared for term in measured))
        shared = model.quantity
        if all(other.measure == unit and close(other.coefficient, shared.coefficient) for _, other in terms):
            named = tuple(value for value in shared.named if all(value in other.named for _, other in terms))
            return replace(result, coefficient=shared.coefficient, named=named)
        return result

    def _unlikeliness(self, term: _Operand) -> tuple[bool, ...]:
        """Orders terms by how likely theirs is the unit that all are meant to have."""
        quantity = term.quantity
        is_target = quantity.measure.to(self.target) == 1
        return not quantity.declared, not quantity.unit.substances, quantity.coefficient != 1, not is_target

    def _candidates(self, model: _Operand, terms: Sequence[_Operand]) -> Iterator[Unit]:
        """Each term may have converted itself, by a ratio such as 44/12, to a unit that no column has."""
        own = dict.fromkeys(term.quantity.measure for term in (model, *terms))
        named = model.quantity.unit.substances
        yield from (unit for unit in own if unit.substances or not named)
        if self.target.substances or not named:
            yield self.target
        if self.target.substances and named:
            yield from (replace(unit, substances=self.target.substances) for unit in own)


def _unsigned(node: Formula) -> Formula:
    return node.operands[0] if isinstance(node, Call) and node.function == "-" else node


def _described(term: _Operand) -> str:
    measure = term.quantity.measure
    is_plain = measure.is_plain and not measure.substances
    return (
        phrase("{node} is a plain number", node=term.node)
        if is_plain
        else phrase("{node} is in [{measure}]", node=term.node, measure=measure)
    )


def _check_addend(term: _Operand, other: Formula, unit: Unit) -> None:
    """A bare number is added only to a share, and if it stands for the whole it must be the right whole."""
    node, size = term.node, abs(term.quantity.bare or 0)
    if size and unit.dimensions:
        message = phrase(
            "{other} is in [{unit}], so the bare number {node} cannot be added to it", other=other, unit=unit, node=node
        )
        raise Mismatch(
            message,
            node,
            phrase("use it by name, with its unit: constant amount = {node} [{unit}]", node=node, unit=unit),
        )
    if size == 1 and unit.scale > 1:
        message = phrase("{other} is not a fraction, since its power of ten converts nothing", other=other)
        raise Mismatch(message, other, phrase("remove the power of ten"))
    if (size == 1 and not unit.is_plain) or (size == 100 and unit.is_plain):
        share = phrase("a fraction") if unit.is_plain else phrase("in [{unit}]", unit=unit)
        if unit.is_percent:
            share = phrase("a percentage")
        message = phrase(
            "{other} is {share}, so the whole is {round_figure}, not {size:g}",
            other=other,
            share=share,
            round_figure=round_figure(1 / unit.scale),
            size=size,
        )
        raise Mismatch(message, node, "", number(1 / unit.scale))


def _require_plain(term: _Operand, role: str) -> None:
    if term.quantity.declared and (short := shortfall(*term, PLAIN)):
        fix = "" if short.better else phrase("divide it by a constant in [{measure}]", measure=term.quantity.measure)
        raise Mismatch(
            phrase("{role} must be a plain number, but {described}", role=role, described=_described(term)),
            term.node,
            fix,
            short.better,
        )

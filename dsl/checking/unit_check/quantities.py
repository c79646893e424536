"""What a formula gives, as far as units go, and how that falls short of the unit that is wanted."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from dsl.checking.unit_check.rewriting import (
    coefficients,
    operation,
    power_of_ten,
    rescaled,
    round_figure,
    with_ratio,
    without,
    wrong_power_among_several,
)
from dsl.model import Formula
from dsl.text import listed, phrase
from dsl.units import PLAIN, Unit, molar_ratio, multiple

_TOLERANCE = 0.005
_NAMED_KEPT = 6


@dataclass(frozen=True)
class Quantity:
    """The unit of a formula's columns, and apart from it the numbers that multiply them."""

    unit: Unit = PLAIN
    tens: Fraction = Fraction(1)
    """The bare powers of ten."""
    coefficient: float = 1.0
    """The other bare numbers. Zero for a zero, and for whatever else fits any unit."""
    named: tuple[float, ...] = ()
    """Constants, and coefficients from earlier columns: they may make up a molar ratio, and need not."""
    bare: float | None = None
    """Its value, if it is only numbers."""
    declared: bool = False
    """Whether any column in it has a unit."""

    @staticmethod
    def of_number(value: float) -> Quantity:
        tens = power_of_ten(value)
        return Quantity(tens=tens, bare=value) if tens else Quantity(coefficient=abs(value), bare=value)

    @property
    def measure(self) -> Unit:
        """The unit that the result is in: kg divided by 1000 is tonnes."""
        return self.unit if self.tens == 1 else self.unit * multiple(1 / self.tens, round_figure(1 / self.tens))

    @property
    def fits_any(self) -> bool:
        return not self.coefficient

    def with_named(self, *values: float) -> Quantity:
        return replace(self, named=(*self.named, *(value for value in values if value != 1))[-_NAMED_KEPT:])

    def times(self, other: Quantity, sign: int) -> Quantity:
        """The product, or with -1 the quotient."""
        if self.fits_any or other.fits_any:
            return ANY_UNIT
        return Quantity(
            _applied(self.unit, other.unit) if sign > 0 else self.unit / other.unit,
            self.tens * other.tens**sign,
            self.coefficient * other.coefficient**sign,
            self.named,
            declared=self.declared or other.declared,
        ).with_named(*(value**sign for value in other.named))

    def raised(self, exponent: Fraction) -> Quantity:
        if self.fits_any:
            return ANY_UNIT
        return Quantity(self.measure**exponent, declared=True) if self.declared else Quantity()

    def comes_to(self, factor: float) -> bool:
        """Whether its bare numbers are that factor, alone or with some of the named ones."""
        numbers = float(self.tens) * self.coefficient
        choices = itertools.product(*((1.0, value) for value in self.named))
        return any(close(numbers * math.prod(chosen), factor) for chosen in choices)


ANY_UNIT = Quantity(coefficient=0.0)


def close(left: float, right: float) -> bool:
    return math.isclose(left, right, rel_tol=_TOLERANCE)


def _applied(left: Unit, right: Unit) -> Unit:
    """The product, in which a factor that names only what it gives uses up the amount's substance.

    [t ore] times [% C] is [t C].
    """
    amount, factor = (right, left) if left.is_ratio else (left, right)
    if factor.is_ratio and not amount.is_ratio and factor.substance() and not factor.substance(-1):
        return amount.without_substance() * factor
    return left * right


class Shortfall(NamedTuple):
    cause: str
    fix: str = ""
    better: Formula | None = None
    """What would do in the formula's place. `fix` is then what to say besides."""


def shortfall(formula: Formula, quantity: Quantity, wanted: Unit) -> Shortfall | None:
    """Why the formula, which gives that quantity, is not in the wanted unit."""
    unit, wanted = quantity.unit.comparable(wanted)
    if quantity.fits_any:
        return None
    if unit.dimensions != wanted.dimensions:
        gives = f"[{quantity.measure}]" if not quantity.measure.is_plain else phrase("a plain number")
        return Shortfall(
            phrase("it gives {gives}", gives=gives), phrase("check each * and /, and the units of the columns")
        )
    needed = unit.scale / wanted.scale
    old, new, per = unit.substance(), wanted.substance(), unit.substance(-1) - wanted.substance(-1)
    if new and new < old and per:
        amount, basis = listed(sorted(old - new)), listed(sorted(per))
        cause = phrase("it applies a factor for {basis} to an amount of {amount}", basis=basis, amount=amount)
        return Shortfall(
            cause, phrase("multiply by a factor in [t {basis}/t {amount}] as well", basis=basis, amount=amount)
        )
    if old and new and not new <= old and not (old < new and unit.to(wanted)):
        return _change_of_substance(formula, quantity, needed, old, new)
    if math.isclose(quantity.tens / needed, 1):
        return None
    source = phrase("from [{unit}]", unit=unit) if not unit.is_plain else phrase("from a plain number")
    if not power_of_ten(float(needed)):
        return _ratio(formula, quantity, source, None, needed)
    return _wrong_power(formula, quantity, source, needed)


def _wrong_power(formula: Formula, quantity: Quantity, source: str, needed: Fraction) -> Shortfall:
    has = operation(quantity.tens) if quantity.tens != 1 else ""
    better = rescaled(formula, needed / quantity.tens)
    written, meant = wrong_power_among_several(formula, needed / quantity.tens) or ("", Fraction(1))
    if written and meant != 1:
        cause = phrase("it has {written} where it needs {operation}", written=written, operation=operation(meant))
        return Shortfall(cause, better=better)
    if needed == 1:
        aside = phrase("or, if that number is a coefficient, make it a 'constant'")
        if written:
            return Shortfall(phrase("its {written} is one conversion too many", written=written), aside, better)
        return Shortfall(phrase("it has {has}, and needs no conversion", has=has), aside, better)
    lacking = needed / quantity.tens
    for node, value in coefficients(formula):
        # 2000 where 1e6 is needed is as likely a slip as a coefficient.
        if not power_of_ten(value) and (value < 0.01 if lacking < 1 else value > 100):
            aside = phrase(
                "or, if {node} is a coefficient and not a typing error, keep it and add {operation}",
                node=node,
                operation=operation(lacking),
            )
            better = rescaled(without(formula, node), lacking)
            return Shortfall(
                phrase(
                    "{source} it needs {operation}, and {node} is not a power of ten",
                    source=source,
                    operation=operation(needed),
                    node=node,
                ),
                aside,
                better,
            )
    return Shortfall(
        phrase("{source} it needs {operation}", source=source, operation=operation(needed))
        + (has and phrase(", not {has}", has=has)),
        better=better,
    )


def _change_of_substance(
    formula: Formula, quantity: Quantity, needed: Fraction, old: frozenset[str], new: frozenset[str]
) -> Shortfall | None:
    pairs = itertools.product(sorted(old), sorted(new - old))
    ratios = [(*pair, masses) for pair in pairs if (masses := molar_ratio(*pair))]
    if not ratios:
        before, after = " ".join(sorted(old)), " ".join(sorted(new))
        return Shortfall(
            phrase("it gives {before}", before=before),
            phrase("multiply by a factor in [t {after}/t {before}]", after=after, before=before),
        )
    shortfalls = [
        _ratio(formula, quantity, phrase("from {before} to {after}", before=before, after=after), masses, needed)
        for before, after, masses in ratios
    ]
    return shortfalls[0] if all(shortfalls) else None


def _ratio(
    formula: Formula, quantity: Quantity, step: str, masses: tuple[float, float] | None, conversion: Fraction
) -> Shortfall | None:
    """For a step that is no power of ten, so that all the bare numbers together have to make it."""
    factor = float(conversion) * (masses[0] / masses[1] if masses else 1)
    if quantity.comes_to(factor):
        return None
    needs = [f"* {masses[0]:g}/{masses[1]:g}"] if masses else []
    needs += [operation(conversion)] if conversion != 1 else []
    numbers = float(quantity.tens) * quantity.coefficient
    cause = phrase("{step} it needs {needs}", step=step, needs=" ".join(needs)) + (
        phrase(", but its numbers come to {numbers:.5g}", numbers=numbers) if numbers != 1 else ""
    )
    for node, value in coefficients(formula):
        if not power_of_ten(value) and close(numbers / value, factor):
            return Shortfall(
                cause, phrase("if {node} is a coefficient, use it by name: constant share = {node}", node=node)
            )
    aside = phrase("any other coefficient must be a 'constant'") if quantity.coefficient != 1 else ""
    return Shortfall(cause, aside, with_ratio(formula, masses, conversion))

"""The formula tree, and its first back end: text."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar

from dsl.model.functions import FUNCTIONS
from dsl.model.notation import spell_keys
from dsl.text import YEAR, Place
from dsl.units import Unit


@dataclass(frozen=True)
class Formula:
    """A node. Two that say the same are equal, wherever they stand."""

    place: Place | None = field(default=None, compare=False, repr=False, kw_only=True)

    parts: ClassVar[tuple[str, ...]] = ()
    """The fields that hold the node's children, from left to right."""

    @property
    def children(self) -> tuple[Formula, ...]:
        return tuple(getattr(self, name) for name in self.parts)

    def with_children(self, children: Sequence[Formula]) -> Formula:
        return replace(self, **dict(zip(self.parts, children, strict=True)))  # type: ignore[arg-type]

    def __str__(self) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Number(Formula):
    value: float
    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Constant(Formula):
    id: str
    value: float
    label: str
    unit: Unit | None

    def __str__(self) -> str:
        return self.id


@dataclass(frozen=True)
class Keys(Formula):
    flags: int

    def __str__(self) -> str:
        return spell_keys(self.flags)


FAULT = Keys(0)
"""Stands in for a part whose fault has been reported, so that no other is found because of it."""


@dataclass(frozen=True)
class Name(Formula):
    """A column, on the same line."""

    id: str

    def __str__(self) -> str:
        return self.id


@dataclass(frozen=True)
class Spliced(Name):
    """A column that holds the estimate for an input, as that input's first default. Keys count as no value."""

    technique: str
    extends: bool = False
    """Whether it also serves the years for which the data has no line."""

    def __str__(self) -> str:
        return f"{self.id} ({self.technique})"


@dataclass(frozen=True)
class Typed(Formula):
    """What the data gives for an input, and `NA` on the lines where it gives nothing."""

    id: str

    def __str__(self) -> str:
        return self.id


@dataclass(frozen=True)
class Given(Formula):
    """Whether the data fills an input, an optional axis or a choice."""

    id: str

    def __str__(self) -> str:
        return f"given({self.id})"


@dataclass(frozen=True)
class Call(Formula):
    """An operator or a function: an entry of `FUNCTIONS`."""

    function: str
    operands: tuple[Formula, ...]

    @property
    def children(self) -> tuple[Formula, ...]:
        return self.operands

    def with_children(self, children: Sequence[Formula]) -> Formula:
        return type(self)(self.function, tuple(children), place=self.place)

    def __str__(self) -> str:
        return spell(self)


@dataclass(frozen=True)
class Guarded(Call):
    """A product with an `optional` input in it. It is computed as `if(amount = 0, amount, product)`."""

    @staticmethod
    def of(amount: Formula, product: Formula) -> Guarded:
        return Guarded("if", (Call("=", (amount, Number(0.0, "0"))), amount, product), place=product.place)


def as_written(formula: Formula) -> Formula:
    return formula.operands[2] if isinstance(formula, Guarded) else formula


@dataclass(frozen=True)
class Sum(Formula):
    """`sum` or `count` across lines: along one axis or all, and over the rows that answer to `among`.

    Along `year`, it adds all the years of one line.
    """

    operand: Formula
    counts: bool
    axis: str | None = None
    among: str | None = None
    parts = ("operand",)

    def __str__(self) -> str:
        scope = self.among or self.axis
        return f"{'count' if self.counts else 'sum'}({self.operand}{f', {scope}' if scope else ''})"


@dataclass(frozen=True)
class Lookup(Formula):
    """A value from a factor table, in the unit of the input unless it is a `coefficient`."""

    table: str
    coefficient: bool = False
    renamed: tuple[tuple[str, str], ...] = ()
    """Keys of the table, each with the axis, choice or column that stands for it here."""
    numbers: tuple[Name, ...] = ()
    """The columns that it goes by."""

    @property
    def children(self) -> tuple[Formula, ...]:
        return self.numbers

    def with_children(self, children: Sequence[Formula]) -> Formula:
        return replace(self, numbers=tuple(child for child in children if isinstance(child, Name)))

    def __str__(self) -> str:
        return f"table({', '.join([self.table, *(f'{key} = {name}' for key, name in self.renamed)])})"

    def read_under(self, key: str) -> str:
        return dict(self.renamed).get(key, key)


@dataclass(frozen=True)
class Year(Formula):
    def __str__(self) -> str:
        return "year"


@dataclass(frozen=True)
class YearCount(Formula):
    """How many years the sheet has for this country and scenario."""

    def __str__(self) -> str:
        return "count(year)"


@dataclass(frozen=True)
class FirstYear(Formula):
    """The condition that the line has no earlier year."""

    def __str__(self) -> str:
        return FIRST_YEAR


FIRST_YEAR = "first_year"
ONE = Number(1.0, "1")


@dataclass(frozen=True)
class Previous(Formula):
    """A column on the same line, `years` earlier."""

    column: str
    years: Formula = ONE
    parts = ("years",)
    word: ClassVar[str] = "previous"

    def __str__(self) -> str:
        years = "" if self.years == ONE else f", {self.years}"
        return f"{self.word}({self.column}{years})"


@dataclass(frozen=True)
class Next(Previous):
    """A column on the same line, `years` later. All else is as for `Previous`."""

    word = "next"


@dataclass(frozen=True)
class Nearest(Formula):
    """A value of the same line, in the nearest year in which the condition holds. Of two, the earlier."""

    operand: Formula
    condition: Formula
    parts = ("operand", "condition")

    def __str__(self) -> str:
        return f"nearest({self.operand}, {self.condition})"


@dataclass(frozen=True)
class Recent(Formula):
    """A sum on one line over its last `years`, this one included."""

    operand: Formula
    years: Formula
    parts = ("operand", "years")

    def __str__(self) -> str:
        return f"sum({self.operand}, last {self.years})"


@dataclass(frozen=True)
class Term:
    """One name in a `for` or an `at`, as it was written."""

    name: str
    axis: str | None = None
    excluded: bool = False
    place: Place | None = field(default=None, compare=False, repr=False)

    def __str__(self) -> str:
        named = f"{self.axis} = {self.name}" if self.axis else self.name
        return f"not {named}" if self.excluded else named


@dataclass(frozen=True)
class Link(Formula):
    """A column of another sheet, in the unit of the input."""

    sheet: str
    column: str
    at: tuple[Term, ...] = ()
    is_given: bool = False
    """Whether it stands in `given()`, and so only asks whether the other sheet has a figure."""

    def __str__(self) -> str:
        text = f"{self.column} of {self.sheet}" + (f" at {', '.join(map(str, self.at))}" if self.at else "")
        return f"given({text})" if self.is_given else text


@dataclass(frozen=True)
class SummaryTotal(Formula):
    """The emissions of a gas under a category in the inventory's summary, in the unit of the input."""

    gas: str
    category: str

    def __str__(self) -> str:
        return f"summary({self.gas}, {self.category})"


def walk(*formulas: Formula) -> Iterator[Formula]:
    """Every node, parents first and from left to right."""
    waiting = list(reversed(formulas))
    while waiting:
        node = waiting.pop()
        yield node
        waiting += reversed(node.children)


def rewrite(formula: Formula, replacement: Callable[[Formula], Formula | None]) -> Formula:
    """The formula with each node replaced that has a `replacement`. The children of the others are visited."""
    replaced = replacement(formula)
    if replaced is not None:
        return replaced
    children = formula.children
    return formula.with_children([rewrite(child, replacement) for child in children]) if children else formula


def is_condition(formula: Formula) -> bool:
    if isinstance(formula, Call):
        return FUNCTIONS[formula.function].gives == "condition"
    return formula.is_given if isinstance(formula, Link) else isinstance(formula, Given | FirstYear)


def takes_all_years(node: Formula) -> bool:
    """Whether the node needs its operands in every year of the line, earlier and later."""
    return isinstance(node, Nearest) or (isinstance(node, Sum) and node.axis == YEAR)


def product_operands(formula: Formula, sign: int = 1) -> Iterator[tuple[Formula, int]]:
    """What multiplies the whole formula, with 1, and what divides it, with -1."""
    if isinstance(formula, Call) and formula.function in ("*", "/"):
        yield from product_operands(formula.operands[0], sign)
        yield from product_operands(formula.operands[1], -sign if formula.function == "/" else sign)
    else:
        yield formula, sign


def earlier_columns_in(*formulas: Formula) -> list[str]:
    """The columns that `previous` and `next` take from other years."""
    return list(dict.fromkeys(node.column for node in walk(*formulas) if isinstance(node, Previous)))


def columns_in(*formulas: Formula) -> list[str]:
    """The columns that are named outside `previous` and `next`."""
    return list(dict.fromkeys(node.id for node in walk(*formulas) if isinstance(node, Name)))


def spell(formula: Formula, leaf: Callable[[Formula], str] = str) -> str:
    """The formula as text, with the parentheses that it needs. `leaf` writes all that is not a `Call`."""
    formula = as_written(formula)
    if not isinstance(formula, Call):
        return leaf(formula)
    function, operands = formula.function, tuple(map(as_written, formula.operands))
    own = FUNCTIONS[function].precedence

    def part(operand: Formula, at_least: int) -> str:
        text = spell(operand, leaf)
        binds = (FUNCTIONS[operand.function].precedence or 9) if isinstance(operand, Call) else 9
        return f"({text})" if binds < at_least or (at_least > own and text.startswith("-")) else text

    if not own:
        return f"{function}({', '.join(spell(operand, leaf) for operand in operands)})"
    if function in ("-", "not"):
        return {"-": "-", "not": "not "}[function] + part(operands[0], 9)
    if function == "^":
        return f"{part(operands[0], own + 1)}^{part(operands[1], own + 1)}"
    text = part(operands[0], own) if operands else "0"
    for operand in operands[1:]:
        if function == "+" and isinstance(operand, Call) and operand.function == "-":
            text += f" - {part(operand.operands[0], own + 1)}"
        else:
            text += f" {function} {part(operand, own + 1)}"
    return text


def numeric_value(formula: Formula) -> float | None:
    """The value of arithmetic on numbers and constants; None for all else, or if it has none."""
    match formula:
        case Number(value) | Constant(value=value):
            return value
        case Call(function, operands) if compute := FUNCTIONS[function].on_numbers:
            values = [numeric_value(operand) for operand in operands]
            try:
                result = None if None in values else compute(*values)
            except (ArithmeticError, ValueError):
                return None
            return result if result is not None and math.isfinite(result) else None
    return None

"""A second evaluator, in exact fractions and one cell at a time. It shares no code with the product.

A formula is a column's id, a Fraction, or a tuple of an operator and its operands. The rules are those of
"Formulas" and "Notation keys" in docs/language.md.
"""

import itertools
import math
import operator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

ROUNDING = Fraction(1, 2**48)


@dataclass(frozen=True)
class Number:
    value: Fraction
    slack: Fraction = Fraction(0)
    """How far from the value an honest computation in floating point may land."""
    defaulted_zero: bool = False

    @property
    def bounds(self):
        return {self.value - self.slack, self.value + self.slack}


@dataclass(frozen=True)
class Missing:
    times_defaulted_zero: bool = False


class Undefined(Exception):
    """A division by zero, or another result that is no finite number."""


class TooClose(Exception):
    """Rounding may decide the outcome, so fractions cannot judge it."""


def keys_in(values):
    """Notation keys are a frozenset of texts."""
    return frozenset().union(*(value for value in values if isinstance(value, frozenset)))


def is_defaulted_zero(value):
    return value == Missing(True) or (isinstance(value, Number) and value.defaulted_zero)


def number(value):
    """A figure as typed, which floating point may already be unable to hold."""
    return Number(value, abs(Fraction(float(value)) - value))


def add(terms):
    numbers = [term for term in terms if isinstance(term, Number) and not term.defaulted_zero]
    if Missing() in terms or (numbers and Missing(True) in terms):
        return Missing()
    if not numbers:
        return keys_in(terms) or (Missing(True) if Missing(True) in terms else Number(Fraction(0), 0, True))
    size, slack = sum(abs(term.value) for term in numbers), sum(term.slack for term in numbers)
    exact_in_any_order = not slack and size * max(term.value.denominator for term in numbers) < 2**53
    return Number(sum(term.value for term in numbers), 0 if exact_in_any_order else slack + size * ROUNDING)


def _in_decimals(method):
    return lambda x: Fraction(getattr(Decimal(x.numerator) / x.denominator, method)())


def _round(x, digits=0):
    return (1 if x > 0 else -1) * math.floor(abs(x) * 10**digits + Fraction(1, 2)) / Fraction(10**digits)


def _exp(x):
    if abs(x) > 100:
        raise TooClose
    return _in_decimals("exp")(x)


COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
LOGIC = {"and": operator.and_, "or": operator.or_, "not": operator.not_}
ARITHMETIC = {
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": _in_decimals("sqrt"),
    "ln": _in_decimals("ln"),
    "exp": _exp,
    "round": _round,
    "log10": _in_decimals("log10"),
    "floor": math.floor,
    "ceiling": math.ceil,
}


def _compute(name, operands):
    # The operand at whose zero the function breaks off.
    edge = {"/": operands[-1], "^": operands[0], "sqrt": operands[0], "ln": operands[0], "log10": operands[0]}.get(name)
    if edge and edge.slack and abs(edge.value) <= edge.slack:
        raise TooClose
    try:
        value = ARITHMETIC[name](*(operand.value for operand in operands))
        corners = [ARITHMETIC[name](*each) for each in itertools.product(*(o.bounds for o in operands))]
    except ArithmeticError:
        raise Undefined from None
    if value and not 1e-100 < abs(value) < 1e100:
        raise TooClose
    slack = max(abs(corner - value) for corner in corners)
    is_exact = not slack and Fraction(float(value)) == value and name not in ("^", "exp", "ln", "log10")
    return Number(Fraction(value), 0 if is_exact else slack + abs(value) * ROUNDING)


def _apply(name, operands):
    if keys := keys_in(operands):
        return keys
    stays_zero = any(map(is_defaulted_zero, {"*": operands, "/": operands[:1]}.get(name, ())))
    if any(isinstance(operand, Missing) for operand in operands):
        return Missing(stays_zero)
    if name in LOGIC:
        return LOGIC[name](*operands)
    if name in COMPARISONS:
        left, right = operands
        if 0 < left.slack + right.slack >= abs(left.value - right.value):
            raise TooClose
        return COMPARISONS[name](left.value, right.value)
    return replace(_compute(name, operands), defaulted_zero=stays_zero)


def _undecided(condition, branches):
    """An `if` whose condition holds a notation key or an empty input."""
    is_nothing = [isinstance(each, frozenset) or getattr(each, "value", None) == 0 for each in branches]
    if any(isinstance(each, Number) and 0 < each.slack >= abs(each.value) for each in branches):
        raise TooClose
    if isinstance(condition, frozenset) or all(is_nothing):
        return keys_in([condition, *branches]) or Missing()
    return Missing()


def evaluate(formula, line, over):
    """`line` has the values of one row. `over(group)` gives the lines that a sum adds."""

    def value(part):
        return evaluate(part, line, over)

    match formula:
        case str():
            return line[formula]
        case Fraction():
            return number(formula)
        case ("empirical", operand):
            return value(operand)
        case ("sum", operand, group):
            return add([evaluate(operand, other, over) for other in over(group)])
        case ("+", *terms):
            return add([value(term) for term in terms])
        case ("-", operand):
            result = value(operand)
            return replace(result, value=-result.value) if isinstance(result, Number) else result
        case ("if", condition, yes, no):
            if isinstance(holds := value(condition), bool):
                return value(yes if holds else no)
            try:
                return _undecided(holds, [value(yes), value(no)])
            except Undefined:
                raise TooClose from None
    return _apply(formula[0], [value(operand) for operand in formula[1:]])


def columns_in(formula):
    if isinstance(formula, tuple):
        return set().union(*map(columns_in, formula[1:2] if formula[0] == "sum" else formula[1:]))
    return {formula} if isinstance(formula, str) else set()


@dataclass(frozen=True)
class Sheet:
    paths: dict
    """For each row, its groups from the outermost, then itself."""
    memo: set
    defaults: dict
    """For each input: a formula, notation keys or None."""
    formulas: dict
    overrides: dict
    """The formula of a (group, column)."""
    totals: list

    def counts(self, row, group):
        """Whether the row is under the group, with no memo item between them."""
        path = ("total", *self.paths[row])
        return group in path and not self.memo & set(path[path.index(group) + 1 :])

    def evaluate(self, typed):
        """The rows and total lines of one case; None if the data is to be refused."""
        lines = {row: {} for row in typed}

        def over(group):
            return [lines[row] for row in lines if self.counts(row, group)]

        try:
            for name in (*self.defaults, *self.formulas):
                for row, line in lines.items():
                    line[name] = typed[row].get(name) or self._cell(name, row, line, over)
        except Undefined:
            return None
        every = [*self.defaults.values(), *self.formulas.values(), *self.overrides.values()]
        results = {*self.defaults, *self.formulas} - set().union(*map(columns_in, every))
        results |= set(self.totals) & set(self.formulas)
        if any(isinstance(line[name], Missing) for line in lines.values() for name in results):
            return None
        groups = {group for row in lines for group in self.paths[row][:-1] if over(group)} | {"total"}
        return lines | {
            group: {name: add([line[name] for line in over(group)]) for name in self.totals if over(group)}
            for group in groups
        }

    def _cell(self, name, row, line, over):
        if name in self.formulas:
            own = [self.overrides[group, name] for group in self.paths[row] if (group, name) in self.overrides]
            return evaluate(own[-1] if own else self.formulas[name], line, over)
        default = self.defaults[name]
        if default is None or isinstance(default, frozenset):
            return default or Missing()
        if default == 0:
            return Number(Fraction(0), defaulted_zero=True)
        result = evaluate(default, line, over)
        return Missing() if isinstance(result, Missing) else result

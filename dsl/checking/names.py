"""The formulas of a document as trees, with every name looked up."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from dsl.checking.axes import axes_with, known_names
from dsl.model import (
    FAULT,
    FIRST_YEAR,
    FUNCTIONS,
    KEYS,
    ONE,
    SPECIAL_FORMS,
    Axis,
    Call,
    FactorTable,
    FirstYear,
    Formula,
    Given,
    Keys,
    Link,
    Lookup,
    Name,
    Nearest,
    Next,
    Number,
    Previous,
    Recent,
    Sum,
    SummaryTotal,
    Term,
    Type,
    Year,
    YearCount,
    is_condition,
    numeric_value,
)
from dsl.text import SHOWN_PER_KIND, YEAR, Findings, Node, Place, Source, gathering, phrase, suggestion

Setting = Literal["formula", "check", "default", "part of a default"]

_USAGE = {
    "if": phrase("write if(condition, value if it holds, value if not)"),
    "previous": phrase("write previous(A) for the year before, or previous(A, 5)"),
    "next": phrase("write next(A) for the year after, or next(A, 5)"),
    "nearest": phrase("write nearest(value, condition)"),
    "summary": phrase("write summary(NOx, 1A)"),
    "round": phrase("write round(A) or round(A, 2)"),
    "sum": phrase("write sum(A) to add a column over the rows, and A + B to add columns"),
}
_FROM_EXCEL = {
    "log": phrase("write ln(A) for the natural logarithm, and log10(A) for Excel's LOG"),
    "int": phrase("write floor(A)"),
    "ceil": phrase("write ceiling(A)"),
    "power": phrase("write A^B"),
    "product": phrase("write A * B"),
    "sumproduct": phrase("write sum(A * B)"),
    "average": phrase("write (A + B) / 2, or over the rows sum(A) / sum(1)"),
    "iferror": phrase("test for the cause, as in if(A <> 0, B / A, 0)"),
    "vlookup": phrase("put the values in a factor table: input X default table(ID)"),
}


def is_unread(formula: Node | None) -> bool:
    """Whether it is the blank that the parser leaves for a statement with a fault of syntax."""
    return formula is not None and formula.keys() == {"at"}


def terms_of(node: Node, source: Source) -> tuple[Term, ...]:
    terms = node.get("select", ())
    return tuple(Term(term["id"], term.get("axis"), "not" in term, source.place(term["at"])) for term in terms)


@dataclass
class Scope:
    """What the formulas of one sheet may name. `tables` gathers those that they use."""

    source: Source
    findings: Findings
    axes: Sequence[Axis]
    columns: Mapping[str, Node]
    inputs: set[str]
    find_table: Callable[[str, Place], FactorTable]
    constants: dict[str, Formula] = field(default_factory=dict)
    tables: dict[str, FactorTable] = field(default_factory=dict)

    def formula(self, node: Node, wanted: Type = "number", setting: Setting = "formula") -> Formula:
        place = self.source.place(node["at"])
        formula = self._any(node, place, setting)
        if formula == FAULT or is_condition(formula) == (wanted == "condition"):
            return formula
        if is_condition(formula):
            return self._fault(
                phrase("a number is expected here, not a condition"),
                place,
                phrase("write if({formula}, 1, 0)", formula=formula),
            )
        return self._fault(
            phrase("a condition is expected here"), place, phrase("compare it, as in {formula} > 0", formula=formula)
        )

    def _any(self, node: Node, place: Place, setting: Setting) -> Formula:
        if is_unread(node):
            return FAULT
        if "number" in node:
            value = float(node["number"])
            if not math.isfinite(value):
                return self._fault(
                    phrase("{node} is too large a number", node=node["number"]), place, phrase("correct the exponent")
                )
            return Number(value, node["number"], place=place)
        if "name" in node:
            return self._name(node["name"], place, setting)
        if "link" in node:
            link = Link(node["sheet"], node["link"], terms_of(node, self.source), place=place)
            return link if setting == "check" else self._in_default(link, setting)
        if "last" in node:
            return self._fault(
                phrase("'last' only says which years a sum adds"), place, phrase("write sum(A, last 20)")
            )
        function, operands = node["call"], node["operands"]
        if function not in FUNCTIONS and function not in SPECIAL_FORMS:
            return self._unknown_function(function, place)
        least, most = SPECIAL_FORMS.get(function) or FUNCTIONS[function].arity
        if not least <= len(operands) <= most:
            return self._wrong_count(function, len(operands), least, most, place)
        match function:
            case "sum" if "last" in operands[-1]:
                return Recent(
                    self.formula(operands[0]), self._years(operands[1]["last"], may_be_zero=True), place=place
                )
            case "count" if len(operands) == 1 and operands[0].get("name") == YEAR:
                return YearCount(place=place)
            case "previous" | "next":
                return self._other_year(Previous if function == "previous" else Next, operands, place, setting)
            case "nearest":
                return Nearest(self.formula(operands[0]), self.formula(operands[1], "condition"), place=place)
            case "sum" | "count":
                return self._sum(function == "count", operands, place)
            case "summary":
                return self._summary_total(operands, place, setting)
            case "given" if "link" in operands[0] and setting == "check":
                link = operands[0]
                return Link(link["sheet"], link["link"], terms_of(link, self.source), is_given=True, place=place)
            case "given":
                return self._given(operands[0], place)
            case "table":
                return self._lookup(operands, place, setting)
        return self._call(node, place, "part of a default" if setting == "default" else setting)

    def _wrong_count(self, function: str, count: int, least: int, most: float, place: Place) -> Formula:
        if most == 1:
            message = phrase("{function}() takes 1 value, not {count}", function=function, count=count)
        elif least == most:
            message = phrase(
                "{function}() takes {least} values, not {count}", function=function, least=least, count=count
            )
        elif most == math.inf:
            message = phrase(
                "{function}() takes {least} or more values, not {count}", function=function, least=least, count=count
            )
        else:
            message = phrase(
                "{function}() takes {least} or {most} values, not {count}",
                function=function,
                least=least,
                most=most,
                count=count,
            )
        call = f"{function}(A, B)" if least > 1 else f"{function}(A)"
        fix = _USAGE.get(function) or phrase("write {call}", call=call)
        if count > most:
            fix = phrase("{fix}; decimals take a point", fix=fix)
        return self._fault(message, place, fix)

    def _unknown_function(self, function: str, place: Place) -> Formula:
        known = [name for name in (*FUNCTIONS, *SPECIAL_FORMS) if name.isidentifier()]
        fix = _FROM_EXCEL.get(function) or suggestion(
            function, known, phrase("use one of {known}", known=", ".join(known))
        )
        for name in (*self.columns, *self.constants):
            if name.lower() == function:
                return self._fault(
                    phrase("{name} is not a function", name=name),
                    place,
                    phrase("to multiply, write {name} * (...)", name=name),
                )
        return self._fault(phrase("there is no function '{function}'", function=function), place, fix)

    def _name(self, name: str, place: Place, setting: Setting) -> Formula:
        if name in self.columns:
            return FAULT if is_unread(self.columns[name].get("formula")) else Name(name, place=place)
        if name in self.constants:
            return replace(self.constants[name], place=place)
        if name == YEAR:
            return Year(place=place)
        if name == FIRST_YEAR:
            return FirstYear(place=place)
        if name in KEYS and (setting == "default" or name != "C"):
            return Keys(KEYS[name], place=place)
        fix = phrase("declare it: input {name}", name=name)
        if any(axis.id == name or name in axis.answering for axis in self.axes):
            fix = phrase("a formula works on one line at a time; give rows that differ their own in a 'for' block")
        elif self.findings.count("name") < SHOWN_PER_KIND:
            fix = suggestion(name, [*self.columns, *self.constants], fix)
        self.findings.error("name", phrase("there is no column or constant '{name}'", name=name), place, fix)
        return FAULT

    def _call(self, node: Node, place: Place, setting: Setting) -> Formula:
        function, operands = node["call"], node["operands"]
        types: list[Type] = [FUNCTIONS[function].takes] * len(operands)
        if function == "if":
            types[0] = "condition"
        parts = tuple(self.formula(*pair, setting) for pair in zip(operands, types, strict=True))
        power = parts[0]
        if "unlike_excel" in node and isinstance(power, Call):
            as_in_excel = Call("^", (Call("-", power.operands[:1]), power.operands[1]))
            message = phrase(
                "this is read as -({power}), but Excel would read it as {as_in_excel}",
                power=power,
                as_in_excel=as_in_excel,
            )
            self.findings.warning(
                "precedence", message, place, phrase("write whichever is meant, with its parentheses")
            )
        if function in ("min", "max"):
            for left, right in itertools.pairwise(operands):
                if "number" in left and "number" in right and sum(left["at"][1:3]) + 1 == right["at"][1]:
                    message = phrase(
                        "{left},{right} is read as two numbers", left=left["number"], right=right["number"]
                    )
                    self.findings.warning("comma", message, place, phrase("write a decimal with a point"))
        return Call(function, parts, place=place)

    def _sum(self, counts: bool, operands: list[Node], place: Place) -> Formula:
        operand = self.formula(operands[0], "condition" if counts else "number")
        if len(operands) == 1:
            return Sum(operand, counts, place=place)
        name = operands[1].get("name") or operands[1].get("number", "")
        axes = [axis for axis in self.axes if axis.role == "rows"]
        if name == YEAR or any(axis.id == name for axis in self.axes):
            return Sum(operand, counts, name, place=place)
        found = axes_with(name, axes)
        if len(found) == 1:
            return Sum(operand, counts, found[0].id, name, place=place)
        fix = suggestion(name, [*(axis.id for axis in axes), *known_names(axes)], phrase("to add columns, write A + B"))
        message = phrase("after the comma comes an axis of rows, or a group of one axis, to add over")
        return self._fault(message, self.source.place(operands[1]["at"]), fix)

    def _other_year(self, kind: type[Previous], operands: list[Node], place: Place, setting: Setting) -> Formula:
        column = self.formula(operands[0])
        if column == FAULT:
            return FAULT
        if not isinstance(column, Name):
            message = phrase("{function}() takes a column", function=kind.word)
            return self._fault(
                message, place, phrase("give {column} a column of its own, and name that", column=column)
            )
        years = self._years(operands[1]) if operands[1:] else ONE
        return self._in_default(kind(column.id, years, place=place), setting)

    def _years(self, node: Node, may_be_zero: bool = False) -> Formula:
        years = self.formula(node)
        number = numeric_value(years)
        if number is None or (number >= 1 and number.is_integer()) or (number == 0 and may_be_zero):
            return years
        message = phrase("a number of years must be a whole number, 1 or more, and this is {number:g}", number=number)
        return self._fault(message, years.place, phrase("correct it, or use round()"))

    def _summary_total(self, operands: list[Node], place: Place, setting: Setting) -> Formula:
        gas, category = (operand.get("name") or operand.get("number") for operand in operands)
        if not gas or not category:
            return self._fault(phrase("summary() takes a gas and a category"), place, _USAGE["summary"])
        return self._in_default(SummaryTotal(gas, category, place=place), setting)

    def _given(self, operand: Node, place: Place) -> Formula:
        name = operand.get("name", "")
        known = [*sorted(self.inputs), *(axis.id for axis in self.axes if axis.optional or axis.role == "choice")]
        if name in known:
            return Given(name, place=place)
        return self._fault(
            phrase("given() takes an input, an optional axis or a choice"), place, suggestion(name, known)
        )

    def _lookup(self, operands: list[Node], place: Place, setting: Setting) -> Formula:
        operand = operands[0]
        if "name" not in operand:
            return self._fault(phrase("table() takes the id of a factor table"), place, phrase("write it as one word"))
        with gathering(self.findings):
            table = self.find_table(operand["name"], self.source.place_of(operand))
            self.tables[table.id] = table
            is_coefficient = table.is_plain and setting != "default"
            renamed = dict(filter(None, (self._renaming(renaming, table) for renaming in operands[1:])))
            if len(renamed) < len(operands) - 1 and self.findings.failed:
                return FAULT
            names = (renamed.get(key, key) for key in table.all_keys)
            numbers = tuple(Name(name, place=place) for name in names if name in self.columns)
            lookup = Lookup(table.id, is_coefficient, tuple(renamed.items()), numbers, place=place)
            return self._in_default(lookup, setting)
        return FAULT

    def _renaming(self, node: Node, table: FactorTable) -> tuple[str, str] | None:
        """The two sides of `use = use_before`."""
        sides = [side.get("name", "") for side in node["operands"]] if node.get("call") == "=" else ["", ""]
        known, place = [*(axis.id for axis in self.axes), *self.columns], self.source.place_of(node)
        if not all(sides):
            fix = phrase("write table({id}, KEY = AXIS)", id=table.id)
            self._fault(phrase("after a table's id comes a key of it, and what stands for that key here"), place, fix)
        elif sides[0] not in table.all_keys:
            self._fault(
                phrase("the table {id} has no key '{sides}'", id=table.id, sides=sides[0]),
                place,
                suggestion(sides[0], table.all_keys),
            )
        elif sides[1] not in known:
            self._fault(
                phrase("there is no axis, choice or column '{sides}'", sides=sides[1]),
                place,
                suggestion(sides[1], known),
            )
        else:
            return sides[0], sides[1]
        return None

    def _in_default(self, formula: Formula, setting: Setting) -> Formula:
        if setting not in ("formula", "check"):
            return formula
        fix = phrase("give it a column, which the data can override: input X default {formula}", formula=formula)
        return self._fault(
            phrase("'{formula}' may only stand in the default of an input", formula=formula), formula.place, fix
        )

    def _fault(self, message: str, place: Place | None, fix: str) -> Formula:
        self.findings.error("formula", message, place, fix)
        return FAULT

"""A publisher's total shows which way each of its parts counts, and so whether the layout has its sign right."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dsl.model import Call, Formula, Name, Worksheet
from dsl.text import Findings, phrase
from interpreter.layouts.figures import Figure
from interpreter.layouts.layout import INPUT, Layout, Rule
from interpreter.layouts.totals import sign_in


def check_signs(layout: Layout, figures: Sequence[Figure], sheet: Worksheet, findings: Findings) -> None:
    """Warn where a publisher's total of inputs is one of the sheet's own sums, except for some signs."""
    key = layout.key(INPUT)
    if not key:
        return
    at = layout.keys.index(key)
    samples = {figure.rules[at].text: figure for figure in figures if figure.rules[at].fate == "labels"}
    for total in key.rules:
        if not total.parts:
            continue
        published = {
            figure.rules[at]: -sign if figure.rules[at].meaning.startswith("-") else sign
            for figure in samples.values()
            if (sign := sign_in(total, figure, at))
        }
        for column in sheet.columns.values():
            if not column.formula:
                continue
            signs = dict(_terms(column.formula))
            if not all(_input_of(rule) in signs for rule in published):
                continue
            opposed = [rule for rule, sign in published.items() if sign != signs[_input_of(rule)]]
            for rule in opposed if 2 * len(opposed) < len(published) else ():
                message = phrase(
                    "'{rule_text}' counts one way in '{total_text}', and the other way in {id}",
                    rule_text=rule.text,
                    total_text=total.text,
                    id=column.id,
                )
                turned = rule.meaning[1:].strip() if rule.meaning.startswith("-") else f"-{rule.meaning}"
                findings.warning(
                    "published total",
                    message,
                    rule.place,
                    phrase(
                        "write {turned}, since {id} = {formula}", turned=turned, id=column.id, formula=column.formula
                    ),
                )


def _input_of(rule: Rule) -> str:
    return rule.meaning.lstrip("- ").replace("[", "(").partition("(")[0].strip()


def _terms(formula: Formula | None, sign: int = 1) -> Iterator[tuple[str, int]]:
    """The columns that it adds or subtracts."""
    match formula:
        case Name(id=name):
            yield name, sign
        case Call(function="+" | "-" as function):
            for operand in formula.operands:
                yield from _terms(operand, sign if function == "+" else -sign)

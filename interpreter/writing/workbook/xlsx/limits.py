"""What Excel can hold. Beyond these it drops the excess or calls the file damaged."""

from __future__ import annotations

import re

from dsl.text import DataError, error, phrase

ROWS = 1_048_576
COLUMNS = 16_384
TEXT = 32_767
TAB_NAME = 31
FORMULA = 8_192
ARGUMENTS = 255
NESTING = 64


def enforce(count: int, limit: int, things: str, where: str) -> None:
    if count > limit:
        message = phrase(
            "{where} needs {count:,} {things}, and Excel allows {limit:,}",
            where=where,
            count=count,
            things=things,
            limit=limit,
        )
        raise DataError([error("limit", message, None, phrase("write CSV instead, or split the data or the formula"))])


def surely_fits(formula: str) -> bool:
    """A quick test that nearly every formula passes. Each level of nesting takes two characters."""
    if len(formula) <= 2 * NESTING:
        return True
    return len(formula) <= FORMULA and formula.count("(") <= NESTING and formula.count(",") < ARGUMENTS


def enforce_on_formula(formula: str, where: str) -> None:
    # For each parenthesis that is open, how many arguments it has so far.
    open_calls: list[int] = []
    deepest = most_arguments = 0
    for sign in re.findall(r"""\"[^"]*"|'[^']*'|[(),]""", formula):
        if sign == "(":
            open_calls.append(1)
            deepest = max(deepest, len(open_calls))
        elif sign == ",":
            open_calls[-1] += 1
        elif sign == ")":
            most_arguments = max(most_arguments, open_calls.pop())
    enforce(len(formula), FORMULA, phrase("characters in its formula"), where)
    enforce(deepest, NESTING, phrase("levels of parentheses"), where)
    enforce(most_arguments, ARGUMENTS, phrase("arguments in one function"), where)

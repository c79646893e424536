"""The publisher's own totals, against their parts: a part that is misread or forgotten shows here."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

from dsl.model import figure as shown
from dsl.text import About, Findings, Size, phrase
from interpreter.layouts.figures import Figure
from interpreter.layouts.layout import BETWEEN, Label, Layout, Rule
from interpreter.layouts.patterns import Pattern

PRECISION = 1e-6
"""Publishers' own programs round as they go, so their figures agree no better than this."""


def half_digit(number: float) -> float:
    """Half the last digit that the number has: 0.05 for 380.4. A zero is taken at its word."""
    digits, _, exponent = f"{number:.14e}".partition("e")
    decimals = len(digits.partition(".")[2].rstrip("0")) - int(exponent)
    return 0.5 * 10.0 ** -max(decimals, 0) if number else 0.0


def check_totals(layout: Layout, figures: Sequence[Figure], findings: Findings) -> None:
    for at, key in enumerate(layout.keys):
        if not any(rule.parts for rule in key.rules):
            continue
        # Another key may read the same texts as this one, and those differ between a total and its parts.
        shared = {(origin.kind, origin.pattern.text) for origin in key.origins[:1]}
        others = [
            (position, part)
            for position, other in enumerate(layout.keys)
            for part, origin in enumerate(other.origins)
            if (origin.kind, origin.pattern.text) not in shared
        ]
        alike: dict[Label, list[Figure]] = defaultdict(list)
        for figure in figures:
            if figure.number is not None:
                alike[tuple(figure.labels[position][part] for position, part in others)].append(figure)
        for group in alike.values():
            for total in group:
                if total.rules[at].parts and total.is_used_but_for(at):
                    _compare(total, [figure for figure in group if figure is not total], at, findings)


def _compare(total: Figure, others: list[Figure], at: int, findings: Findings) -> None:
    terms = [sign_in(total.rules[at], other, at) * (other.number or 0) for other in others]
    published, computed = total.number or 0, math.fsum(terms)
    rounding = sum(map(half_digit, (published, *terms))) + PRECISION * max(map(abs, (published, *terms)))
    if abs(published - computed) > rounding:
        message = phrase(
            "'{labels}' is {shown}, and its parts add to {other_shown}",
            labels=BETWEEN.join(total.labels[at]),
            shown=shown(published, 0),
            other_shown=shown(computed, 0),
        )
        fix = phrase("check the figures, and the parts at {place}", place=total.rules[at].place)
        about: About = {"size": Size(published - computed), "cause": total.rules[at].text, "subject": total.place.cell}
        findings.warning("published total", message, total.place, fix, **about)


def sign_in(total: Rule, other: Figure, at: int) -> int:
    """0 for what is no part. A pattern with `*` takes no other total, whose parts it has already."""
    for part in total.parts:
        pattern = Pattern(part.removeprefix("-"))
        if pattern.fits(other.labels[at][0]) and (pattern.is_exact or not other.rules[at].parts):
            return -1 if part.startswith("-") else 1
    return 0

"""Numbers for people to read."""

from __future__ import annotations

import math
from collections.abc import Callable

from dsl.model.factors import Factor
from dsl.model.notation import spell_keys


def figure(number: float | None, flags: int = 0, digits: int = 6, grouped: bool = False) -> str:
    """So many significant digits, but every digit before the point; or else the notation keys."""
    if number is None:
        return spell_keys(flags)
    if not number or not 1e-6 <= abs(number) < 1e15:
        return f"{number + 0.0:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
    text = f"{number:{',' * grouped}.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def factor_figures(factor: Factor, translate: Callable[[str], str] = str) -> str:
    """`18.9`, `10 to 25`, or `42.3 (40.1 to 44.8)`."""
    value = figure(factor.value, factor.flags, digits=12)
    spreads = []
    if factor.low is not None:
        spreads.append(f"{figure(factor.low, digits=12)} {translate('to')} {figure(factor.high, digits=12)}")
    if factor.uncertainty:
        spreads.append(f"±{factor.uncertainty:g}%")
    if factor.uncertainty_factor:
        spreads.append(f"×/÷{factor.uncertainty_factor:g}")
    spread = ", ".join(spreads)
    return f"{value} ({spread})" if value and spread else value or spread


def reliability(factor: Factor, translate: Callable[[str], str] = str) -> list[str]:
    """What a reader should know beside the figure: any doubt, and how many transcriptions agreed."""
    doubt = [f"{translate('Doubt')}: {translate(factor.doubt)}"] if factor.doubt else []
    return [*doubt, *([] if factor.copies is None else [f"{translate('Transcriptions that agree')}: {factor.copies}"])]

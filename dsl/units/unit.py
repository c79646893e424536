"""Units with a scale and a substance: reading `[t C/TJ]`, and converting between two of them."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Container
from dataclasses import dataclass, field, replace
from fractions import Fraction

from dsl.text import UNIT, Fix, did_you_mean, fold, limits, nearest, phrase
from dsl.units.substances import is_chemical, same_substance
from dsl.units.symbols import symbols

Powers = frozenset[tuple[str, Fraction]]
"""Names with their exponents, none of them zero."""

_SHARES = {"%": "0.01", "percent": "0.01", "ppm": "1e-6", "fraction": "1"}
_MULTIPLES = {"thousand": "1e3", "million": "1e6", "billion": "1e9"}
_KINDS = {"energy": {"energy": 1}, "mass": {"mass": 1}, "volume": {"length": 3}}
_YEARS = ("yr", "yrs", "year")
_TEMPERATURE, _CELSIUS = "temperature", "°C"
_LONGEST = 100
_SCALE_LIMIT: int = 10**limits.POWER_OF_TEN
_PART = re.compile(
    r"10\^(?P<tens>-?\d{1,2})"
    r"|(?P<number>\d{1,20}(\.\d+)?(e[-+]?\d{1,2})?)"
    r"|(?P<word>%|°\w|[^\W\d][\w-]*(\^-?\d)?)"
    r"|\S"
)
_EQUIVALENT = re.compile(r"CO2[- ]?e(q|quiv|quivalents?)?\b\.?")


class UnitError(ValueError):
    def __init__(self, message: str, fix: str) -> None:
        super().__init__(message, fix)
        self.message, self.fix = message, fix


@dataclass(frozen=True)
class Unit:
    dimensions: Powers = frozenset()
    scale: Fraction = Fraction(1)
    substances: Powers = frozenset()
    text: str = field(default="", compare=False)
    """As it was declared; empty for a unit that was worked out."""
    symbols: Powers = field(default=frozenset(), compare=False)
    basis: str = ""
    """`gross` or `net`, where data says so of its energy."""
    doubt: str = field(default="", compare=False)
    """What data may not have meant by it."""

    def __mul__(self, other: Unit) -> Unit:
        return Unit(
            _merged(self.dimensions, other.dimensions),
            self.scale * other.scale,
            _merged(self.substances, other.substances),
            symbols=_merged(self.symbols, other.symbols),
        )

    def __pow__(self, exponent: Fraction | int) -> Unit:
        def raised(powers: Powers) -> Powers:
            return frozenset((name, power * exponent) for name, power in powers if exponent)

        power = self.scale**exponent
        # A root comes as a float, whose last digits would keep the root of [%^2] from being [%].
        scale = power if isinstance(power, Fraction) else Fraction(f"{power:.14g}")
        return Unit(raised(self.dimensions), scale, raised(self.substances), symbols=raised(self.symbols))

    def __truediv__(self, other: Unit) -> Unit:
        return self * other**-1

    def __str__(self) -> str:
        def side(sign: int) -> str:
            powers = [(name, power * sign) for name, power in self.symbols if power * sign > 0]
            powers.sort(key=lambda each: (each[0] in self.substance(sign), each))
            return " ".join(name if power == 1 else f"{name}^{power}" for name, power in powers)

        return self.text or (side(1) or "1") + (f"/{side(-1)}" if side(-1) else "")

    @property
    def per_line(self) -> bool:
        """Whether it depends on the unit that a data line chooses."""
        return UNIT in dict(self.dimensions)

    @property
    def annual(self) -> Unit:
        """What a yearly rate comes to on a line, which is one year: [t] for [t/yr]. Any other unit as it is."""
        unit = self
        for name, power in self.symbols:
            if name in _YEARS and power < 0:
                unit *= _symbol(name) ** -power
        return unit

    @property
    def is_percent(self) -> bool:
        return not self.annual.dimensions and self.annual.scale == Fraction(1, 100)

    @property
    def is_plain(self) -> bool:
        return not self.dimensions and self.scale == 1

    @property
    def kind(self) -> str:
        """`energy`, `mass` or `volume`, if it is one of these."""
        return next((kind for kind, powers in _KINDS.items() if dict(self.annual.dimensions) == powers), "")

    @property
    def is_ratio(self) -> bool:
        """Whether it is a share, a temperature or so much per something, and not an amount."""
        dimensions = self.annual.dimensions
        return not dimensions or any(power < 0 or name == _TEMPERATURE for name, power in dimensions)

    @property
    def is_factor(self) -> bool:
        """Whether it is so much per something other than time."""
        if not self.dimensions:
            return "/" in self.text
        return any(power < 0 and name != "time" for name, power in self.dimensions)

    @property
    def is_outsized(self) -> bool:
        powers = (power for _, power in (*self.dimensions, *self.substances, *self.symbols))
        return is_outsized(self.scale) or any(map(is_outsized, powers))

    def substance(self, sign: int = 1) -> frozenset[str]:
        """What it is an amount of, or with -1 what it is per."""
        return frozenset(name for name, power in self.substances if power * sign > 0)

    def without_substance(self) -> Unit:
        return self / Unit(substances=self.substances, symbols=self.substances & self.symbols)

    def on_line(self, chosen: Unit | None) -> Unit:
        """The unit on a line that has chosen one: TJ/kt for TJ/unit."""
        if chosen is None or not self.per_line:
            return self
        unit = self * (chosen.annual / LINE_UNIT) ** dict(self.dimensions)[UNIT]
        return replace(unit, text=re.sub(rf"\b{UNIT}\b", lambda _: chosen.text, self.text))

    def to(self, other: Unit) -> Fraction | None:
        """What to multiply by to get the other unit; None where there is no such number."""
        alike = all(same_substance(self.substance(sign), other.substance(sign)) for sign in (1, -1))
        mine, theirs = self.comparable(other)
        return mine.scale / theirs.scale if alike and mine.dimensions == theirs.dimensions else None

    def comparable(self, other: Unit) -> tuple[Unit, Unit]:
        """The two units, as a year's amounts if that makes them of one kind."""
        if self.dimensions != other.dimensions and self.annual.dimensions == other.annual.dimensions:
            return self.annual, other.annual
        return self, other


def is_outsized(number: Fraction) -> bool:
    """Exact fractions grow without bound, so a tower of powers would fill the memory."""
    return max(abs(number.numerator), number.denominator) > _SCALE_LIMIT


def multiple(scale: Fraction, symbol: str) -> Unit:
    """A number as part of a unit: the 1e6 of [1e6 m3]."""
    return Unit(scale=scale, symbols=_one(symbol)) if scale != 1 else PLAIN


def _one(name: str) -> Powers:
    return frozenset({(name, Fraction(1))})


def _merged(left: Powers, right: Powers) -> Powers:
    if not left or not right:
        return left or right
    powers = dict(left)
    for name, power in right:
        powers[name] = powers.get(name, Fraction(0)) + power
    return frozenset(item for item in powers.items() if item[1])


PLAIN = Unit()
PERCENT = multiple(Fraction(1, 100), "%")
UNREADABLE = Unit(_one("?"), text="?")
"""Stands in for a unit whose fault has been reported."""
LINE_UNIT = Unit(_one(UNIT), text=UNIT, symbols=_one(UNIT))


def counted(word: str) -> str:
    """One name for `well` and `Wells`, or for `facility` and `facilities`."""
    return re.sub(r"(?<=..)(y|ie)$", "i", re.sub(r"(?<=[sxh])es?$|s$", "", fold(word))).rstrip("s") or word


def normalised(text: str) -> str:
    """With `^` for raised digits, and one spelling of each sign."""
    raised = re.sub("[⁰-⁹¹²³⁻]+", lambda digits: "^" + digits[0], text)
    degrees = re.sub(r"(?:[°º˚] ?|\bdeg ?)([CF])\b", r"°\1", raised)
    return re.sub("[−–]", "-", unicodedata.normalize("NFKC", degrees)).replace("**", "^")


@functools.lru_cache(maxsize=1 << 12)
def parse_unit(text: str, counts: frozenset[str] | tuple[()] | None = (), lenient: bool = False) -> Unit:
    """`counts` holds the things that may be counted; None admits any. `lenient` forgives `tj` and `KT`."""
    plain = normalised(text)
    if len(plain) > _LONGEST:
        raise UnitError(phrase("this is too long for a unit"), phrase("put remarks in the label or a note"))
    sides = _EQUIVALENT.sub("CO2e", "1" if plain.strip() == "-" else plain).split("/")
    if any(side.partition("(")[0].strip() for side in sides if "(" in side) or re.search(r"\([^)]*/", plain):
        raise UnitError(phrase("'{text}' is not a unit", text=text), phrase("use spaces and /, as in [kg CH4/1e6 m3]"))
    unit = functools.reduce(
        Unit.__truediv__, (_product(re.sub(r"[*·×()]", " ", side), counts, lenient) for side in sides)
    )
    if unit.is_outsized:
        raise UnitError(
            phrase("this unit is over the limit of 1e{power_of_ten}", power_of_ten=limits.POWER_OF_TEN),
            phrase("correct its exponents"),
        )
    return replace(unit, text=" ".join(text.split()))


def opaque(text: str) -> Unit:
    """A unit that is not known, and converts only to itself."""
    return Unit(_one(counted(text)), text=text, symbols=_one(text))


def _product(text: str, counts: Container[str] | None, lenient: bool) -> Unit:
    unit, measured = PLAIN, False
    parts = list(_PART.finditer(text))
    if not parts:
        raise UnitError(
            phrase("part of this unit is missing"),
            phrase("write it like [t] or [kg/TJ]; a plain number has no brackets"),
        )
    for part in parts:
        word = part["word"]
        if part["tens"] or (part["number"] and float(part["number"])):
            scale = Fraction(10) ** int(part["tens"]) if part["tens"] else Fraction(part["number"])
            unit *= multiple(scale, part[0])
        elif word and not (measured and _is_substance(word)) and (known := measure_named(word, lenient)):
            unit, measured = unit * known, measured or word not in _MULTIPLES
        elif word and (
            counted(word) in counts if counts is not None else not (measured or measure_named(word, lenient=True))
        ):
            unit, measured = unit * Unit(_one(counted(word)), symbols=_one(word)), True
        elif word and measured:
            unit *= Unit(substances=_one(word), symbols=_one(word))
        elif word and (joined := re.fullmatch(r"([kMG]?[tg])([A-Z][A-Za-z0-9]*)", word)):
            unit, measured = unit * _product(f"{joined[1]} {joined[2]}", counts, lenient), True
        else:
            raise UnitError(
                phrase("'{part}' is not a known unit", part=part[0]), _advice(part[0]) if word else phrase("remove it")
            )
    return unit


def _is_substance(word: str) -> bool:
    """After a measure, dm is dry matter and no decimetre, and S is sulphur and no second."""
    return word == "dm" or (is_chemical(word) and word not in symbols())


def _advice(word: str) -> str:
    if word in ("K", "°K", "°F"):
        return phrase("give temperatures in {celsius}, since no factor converts the other scales", celsius=_CELSIUS)
    if re.fullmatch("[MGT]m\\^?3", word):
        return phrase("it means different things to different people: write 1e6 m3 for a million cubic metres")
    if counted(word) == "ton" or word in ("mt", "MT"):
        return Fix(phrase("write t for a metric tonne"), "t", word)
    alike = [name for name in symbols() if name.lower() == word.lower()]
    if alike:
        words = phrase("capitals matter in units: did you mean {alike}?", alike=" or ".join(map(repr, alike)))
        return Fix(words, alike[0], word) if len(alike) == 1 else words
    close = nearest(word, symbols(), 0.8)
    return (
        did_you_mean(word, close)
        if close
        else phrase("if the sheet counts these, declare it: counts {word}", word=word)
    )


def measure_named(word: str, lenient: bool) -> Unit | None:
    if word == UNIT or (lenient and counted(word) in (UNIT, "unite")):
        return LINE_UNIT
    if word == _CELSIUS:
        return Unit(_one(_TEMPERATURE), symbols=_one(word))
    if scale := _SHARES.get(word) or _MULTIPLES.get(word):
        return Unit(scale=Fraction(scale), symbols=_one(word))
    name = re.sub(r"\^?-?\d$", "", word)
    exponent, known = word.removeprefix(name).lstrip("^"), symbols()
    if name not in known and len(name) > 4:
        name = name.removesuffix("s")
    if name not in known and lenient and fold(name) not in ("mt", "mm", "mg", "ml"):
        alike = [spelling for spelling in known if spelling.lower() == fold(name)]
        name = alike[0] if alike and all(known[spelling] == known[alike[0]] for spelling in alike) else name
    # Mm3 is a million cubic metres to a gas company, and a million million million to the SI.
    if name not in known or (exponent and re.fullmatch("[MGTPE]m", name)):
        return None
    return _symbol(name) ** int(exponent or 1)


def _symbol(name: str) -> Unit:
    scale, dimensions = symbols()[name]
    powers = frozenset((dimension, Fraction(power)) for dimension, power in dimensions.items())
    return Unit(powers, Fraction(scale), symbols=_one(name))

"""Numbers as people type them, and the decimal mark that a file's numbers agree on."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import polars as pl

from dsl.model import FAULTY, KEYS, parse_keys
from dsl.text import phrase
from interpreter.series import FLAGS_TYPE

SPACES = " \t\r\n\xa0\u2007\u2009\u200a\u200b\u200e\u200f\u202f\u3000\ufeff"
MARKS = {".": phrase("decimal point"), ",": phrase("decimal comma")}
_LOOKALIKES = {
    **dict.fromkeys("\xa0\u2007\u2009\u200a\u202f", " "),
    **dict.fromkeys("−–‐‑－", "-"),
    **dict(zip("’．，０１２３４５６７８９", "'.,0123456789", strict=True)),
    **dict(zip("٫٬٪٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹", ".'%01234567890123456789", strict=True)),
}
_MAY_NEED_COMMA = re.compile(r",|[^\0-~]|\..*\.")
_KEYS_ONLY = f"^(?i:{'|'.join(KEYS)}|[,;/{SPACES}])+$"


@dataclass(frozen=True)
class Convention:
    """What is known of a file's decimal mark."""

    mark: str | None = None
    reason: str = ""
    """Why that mark, as a clause for a message."""
    favours_point: bool = False
    """Whether `1.234` settles it: so where commas separate the cells, and in a data frame."""

    @staticmethod
    def given(mark: str | None, favours_point: bool = False) -> Convention:
        reason = phrase("--decimal asks for a {marks}", marks=MARKS[mark]) if mark else ""
        return Convention(mark, reason, favours_point)

    def settled_by(self, spellings: pl.DataFrame) -> Convention:
        """The mark that most of the `spellings` need, unless it is known already."""
        if self.mark:
            return self
        point, comma, text = pl.col("."), pl.col(","), pl.col("text")
        dotted = text.str.contains(".", literal=True) & (point != comma) & self.favours_point
        witnesses = {
            ".": spellings.filter(point.is_not_null() & (comma.is_null() | dotted))["text"],
            ",": spellings.filter(comma.is_not_null() & point.is_null())["text"],
        }
        mark = max(witnesses, key=lambda mark: len(witnesses[mark]))
        if witnesses[mark].is_empty():
            return self
        return Convention(
            mark, phrase("`{min}` in the same table needs a {marks}", min=witnesses[mark].min(), marks=MARKS[mark])
        )

    def mark_for(self, cells: Iterable[str]) -> str | None:
        """The mark as far as it is plain without spelling them out: a favoured point that none of them can gainsay."""
        if self.mark or not self.favours_point:
            return self.mark
        return None if _MAY_NEED_COMMA.search("\n".join(cells)) else "."

    @property
    def number(self) -> pl.Expr:
        """The number of each of the spellings: with no mark, only where both marks give the same."""
        return pl.col(self.mark) if self.mark else pl.when(pl.col(".") == pl.col(",")).then(pl.col("."))


def plain_number(text: pl.Expr, mark: str | None) -> pl.Expr:
    """The number, where a cast can read it. That is nearly every cell, and the rest go to `spell_out`."""
    digits = text.str.replace(",", ".", literal=True) if mark == "," else text
    number = digits.cast(pl.Float64, strict=False)
    plain = number.is_finite() if mark == "." else number.is_finite() & ~text.str.contains(".", literal=True)
    return pl.when(plain).then(number)


def spell_out(texts: pl.Series) -> pl.DataFrame:
    """For each `text`: its number with either mark (columns `.` and `,`), `percent`, and key `flags`."""
    text = pl.col("text")
    frame = texts.to_frame("text").with_row_index()
    # Only what has no letter but an exponent's goes through the grammar, so a column of words is cheap.
    numbers = frame.filter(~text.str.contains("[A-DF-Za-df-z]")).with_columns(bare=in_ascii(text))
    numbers = numbers.select(*(_number(pl.col("bare"), mark).alias(mark) for mark in MARKS), "index")
    keys = frame.filter(text.str.contains(_KEYS_ONLY))

    def spread(index: pl.Series, values: pl.Series) -> pl.Series:
        return values.clear(len(texts)).scatter(index, values)

    flags = pl.Series("flags", map(cache(parse_keys), keys["text"].to_list()), FLAGS_TYPE)
    return frame.select(
        text,
        *(spread(numbers["index"], numbers[mark]) for mark in MARKS),
        spread(keys["index"], flags).fill_null(0),
        percent=text.str.contains("[%٪]"),
    )


def parse_cell(text: str, decimal: str | None) -> tuple[float | None, int, bool]:
    """One typed value as (number, flags, percent). The flags are FAULTY if it cannot be read."""
    spellings = spell_out(pl.Series([text.strip(SPACES)]))
    convention = Convention.given(decimal, favours_point=True).settled_by(spellings)
    number, flags, percent = spellings.select(convention.number, "flags", "percent").row(0)
    return (None, flags or FAULTY, False) if number is None else (number, 0, percent)


def half_last_digit(texts: pl.Series, mark: str | None) -> pl.Series:
    """0.05 for `380.4`, 50 for `1.5e3`."""
    bare = in_ascii(pl.first())
    decimals = bare.str.extract(f"[{mark or '.'}]([0-9]*)").str.len_bytes().fill_null(0)
    exponent = bare.str.extract("[eE]([-+]?[0-9]+)").cast(pl.Float64).fill_null(0)
    return texts.to_frame().select(0.5 * pl.lit(10.0).pow(exponent - decimals)).to_series()


def in_ascii(text: pl.Expr) -> pl.Expr:
    """The text in ASCII, with no guarding apostrophe or percent sign, and `(5)` as `-5`."""
    return (
        text.str.replace_many(_LOOKALIKES)
        .str.strip_prefix("'")
        .str.replace(r"^\( *([^()]*?) *\)$", "-$1")
        .str.strip_suffix("%")
        .str.strip_chars_end(" ")
    )


def _number(bare: pl.Expr, mark: str) -> pl.Expr:
    digits = bare.str.replace_many([" ", "'", *MARKS], ["", "", *("." if m == mark else "" for m in MARKS)])
    number = digits.cast(pl.Float64, strict=False)
    return pl.when(bare.str.contains(_grammar(mark)) & number.is_finite()).then(number)


@cache
def _grammar(mark: str) -> str:
    separators = [" ", "'", *(f"[{other}]" for other in MARKS if other != mark)]
    thousands = [f"[1-9][0-9]{{0,2}}(?:{separator}[0-9]{{3}})+" for separator in separators]
    lakhs = ["[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}"] if mark == "." else []
    grouped = f"(?:{'|'.join(thousands + lakhs)})(?:[{mark}][0-9]*)?"
    plain = f"(?:[0-9]+(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][-+]?[0-9]+)?"
    return f"^(?:[-+] ?)?(?:{plain}|{grouped})$"

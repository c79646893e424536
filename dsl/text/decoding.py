"""Bytes to text, for definitions, YAML and data files alike."""

from __future__ import annotations

import codecs
import re

from dsl.text.diagnostics import GigagramError, Place, error
from dsl.text.wording import phrase

_SAMPLE_BYTES = 1 << 16
_MIN_DETECTION_BYTES = 400
"""With fewer non-ASCII bytes than this, detection often takes Chinese for Korean, or Arabic for Japanese."""
# The mark of UTF-32 starts with that of UTF-16, so it is tried first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_WESTERN = ("cp1252", "mac_roman")
_OTHERS = [*(f"cp{page}" for page in (*range(1250, 1258), 874, 932, 949, 950)), "gb18030", "mac_cyrillic"]

_LOWER, _UPPER = "àáâãäåæçèéêëìíîïñòóôõöøœùúûüß", "ÀÁÂÃÄÅÆÇÈÉÊËÍÎÏÑÓÔÕÖØŒÚÜ"
_ACCENTED = f"[{_LOWER}{_UPPER}]"
_LETTER = f"[A-Za-z{_LOWER}{_UPPER}]"
_MISREAD = "|".join(
    (
        f"[^\0-\x7f{_LOWER}{_UPPER}\xa0‘’“”«»–—…•·°ºªµ¹²³×÷±€£§©®‰¿¡]",
        f"(?<=[a-z0-9])[{_UPPER}]",
        f"(?<={_LETTER})[{_UPPER}](?=[a-z])",
        f"(?<={_LETTER})[‘“”«»–—•¹³±§©®](?=[a-z])",
        f"[…‰£](?={_LETTER})",
        f"(?<!{_LETTER})(?![àèéÀÉ]){_ACCENTED}(?!{_LETTER})",
        f"(?<={_ACCENTED}{_ACCENTED}){_ACCENTED}",
    )
)
"""What Western text seldom holds unless it was read in the wrong code page: `ŽnergŽtique`, `UnitÈ`."""


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """The text of a file, without its byte-order mark. Raises `GigagramError` for what is not text."""
    chosen = encoding or detect_encoding(content)
    try:
        text = content.decode(chosen)
    except UnicodeDecodeError as fault:
        before = content[: fault.start].decode(chosen, "replace")
        lines = re.split("\r\n|\r|\n", before)
        raise _refusal(
            phrase("this line is not {chosen} text", chosen=chosen)
            + ("" if encoding else phrase(", as the rest of the file is")),
            Place(name, len(lines), len(lines[-1]) + 1),
            phrase("save the file again as UTF-8, or for a data file name its encoding with --encoding"),
        ) from None
    except (LookupError, ValueError):
        raise _refusal(
            phrase("there is no text encoding called `{chosen}`", chosen=chosen),
            Place(name),
            phrase("give --encoding one such as utf-8, utf-16, cp1252 or mac_roman"),
        ) from None
    if "\0" in text:
        raise _refusal(phrase("this is not a text file"), Place(name), phrase("save it as plain text in UTF-8"))
    # DOS ends a file with Ctrl-Z.
    return text.lstrip("\ufeff").rstrip("\x1a")


def _refusal(message: str, place: Place, fix: str) -> GigagramError:
    return GigagramError([error("encoding", message, place, fix)])


def detect_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    if b"\0" in content:
        return _wide_encoding(content[:_SAMPLE_BYTES])
    try:
        content.decode()
    except UnicodeDecodeError as fault:
        start = max(0, fault.start - _SAMPLE_BYTES)
        sample = content[start : fault.start + _SAMPLE_BYTES]
        return "utf-8" if _is_damaged_utf8(sample) else _code_page(sample)
    return "utf-8"


def _wide_encoding(sample: bytes) -> str:
    """UTF-16 or UTF-32 with no mark: the one in which much of the sample is ASCII."""
    for encoding in _WIDE:
        text = sample.decode(encoding, "replace")
        if 2 * len(re.findall("[\t\n\r -~]", text)) > len(text):
            return encoding
    # Every byte is Latin-1, so the caller meets the zeros and says that this is not text.
    return "latin-1"


def _is_damaged_utf8(sample: bytes) -> bool:
    """A code page is seldom valid UTF-8 by chance, so two files were joined, or one was cut."""
    text = sample.decode(errors="replace")
    return 2 * text.count("\ufffd") <= len(re.findall("[\x80-\xff\u2010-\u2212\ufffd]", text))


def _western_page(sample: bytes) -> tuple[str, int]:
    """Statistics cannot tell Windows from Mac on a few accents, so spelling is asked. With its count of oddities."""
    oddities = {page: len(re.findall(_MISREAD, sample.decode(page, "replace"))) for page in _WESTERN}
    return min(oddities.items(), key=lambda item: item[1])


def _beyond_ascii(sample: bytes) -> int:
    return len(sample) - len(sample.decode("ascii", "ignore"))


def _non_ascii_lines(sample: bytes) -> bytes:
    return b"\n".join(line for line in sample.splitlines() if not line.isascii())


def rival_readings(sample: bytes) -> dict[str, str]:
    """The text in each code page that has it, where there is too little to tell them apart. Else nothing."""
    is_unicode = sample.startswith(tuple(_MARKS)) or b"\0" in sample or _is_damaged_utf8(sample)
    if is_unicode:
        return {}
    telling = _non_ascii_lines(sample)
    # A name on every line says no more than on one.
    evidence = sum(map(len, set(re.findall(rb"[\x80-\xff]+", telling))))
    is_western = _western_page(telling)[1] < _beyond_ascii(telling) / 5 and not re.search(rb"[\xa1-\xff]{4}", telling)
    if is_western or evidence > _MIN_DETECTION_BYTES:
        return {}
    readings = {page: telling.decode(page, "replace") for page in _OTHERS}
    return {page: text for page, text in readings.items() if "\ufffd" not in text}


def _code_page(sample: bytes) -> str:
    western, oddities = _western_page(sample)
    if oddities < max(2, _beyond_ascii(sample) / 5):
        return western

    from charset_normalizer import from_bytes

    best = from_bytes(_non_ascii_lines(sample), cp_isolation=_OTHERS).best()
    return best.encoding if best else western


def encodable(text: str) -> str:
    """The text with `?` for each byte that is not a character. The name of a file may have such bytes."""
    return text.encode(errors="replace").decode()

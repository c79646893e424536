"""The details of an Excel 97-2003 workbook, from the records of its compound file."""

from __future__ import annotations

import io
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, pairwise
from struct import unpack_from

from dsl.text import phrase
from interpreter.reading.workbook.compound import workbook_stream
from interpreter.reading.workbook.details import Details, Locked
from interpreter.reading.workbook.styles import (
    BUILT_IN_FORMATS,
    PLAIN,
    SPACES_PER_INDENT,
    Font,
    Runs,
    Style,
    number_style,
)

_FORMULA, _END, _TAB, _SHORT_NUMBERS, _STYLE, _MERGED = 0x06, 0x0A, 0x85, 0xBD, 0xE0, 0xE5
_SHARED_TEXT, _NUMBER, _TEXT, _TRUTH_OR_ERROR, _SHORT_NUMBER, _FORMAT = (0xFD, 0x203, 0x204, 0x205, 0x27E, 0x41E)
_PASSWORD, _FONT, _CONTINUATION, _SHARED_TEXTS = 0x2F, 0x31, 0x3C, 0xFC
_CELLS = (_FORMULA, _SHORT_NUMBERS, _SHARED_TEXT, _NUMBER, _TEXT, _TRUTH_OR_ERROR, _SHORT_NUMBER)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_EXCEL_97 = 0x600
_IS_WIDE, _HAS_PHONETICS, _HAS_RUNS = 1, 4, 8
_EMPTY_TEXT, _FILLED_DOWN = b"\x17\x00", b"\x01"
"""Tokens of a formula."""


def details_in_order(content: bytes) -> list[Details]:
    """One for each tab."""
    stream = workbook_stream(content)
    if unpack_from("<H", stream, 4)[0] != _EXCEL_97:
        raise ValueError(phrase("it is older than Excel 97"))
    bodies: dict[int, list[bytes]] = defaultdict(list)
    continued = 0
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise Locked
        continued = continued if kind == _CONTINUATION else kind
        bodies[_SHARED_TEXTS if continued == _SHARED_TEXTS else kind].append(body)
    # No font has the number 4.
    fonts = {at + (at >= 4): _font(body) for at, body in enumerate(bodies[_FONT])}
    formats = BUILT_IN_FORMATS | {unpack_from("<H", body)[0]: _decoded(body[5:], body[4]) for body in bodies[_FORMAT]}
    styles = {at: _style(body, fonts, formats) for at, body in enumerate(bodies[_STYLE])}
    runs = dict(_shared_runs(bodies[_SHARED_TEXTS], fonts))
    return [_details(stream, unpack_from("<I", body)[0], styles, runs) for body in bodies[_TAB]]


def _details(stream: bytes, start: int, styles: Mapping[int, Style], runs: Mapping[int, Runs]) -> Details:
    details = Details()
    for kind, body in _records(stream, start):
        if kind == _MERGED:
            for at in range(2, len(body), 8):
                top, bottom, left, right = unpack_from("<4H", body, at)
                details.merged.append(((top, left), (bottom, right)))
        if kind not in _CELLS:
            continue
        row, column = cell = unpack_from("<2H", body)
        own_runs = runs.get(unpack_from("<I", body, 6)[0], ()) if kind == _SHARED_TEXT else ()
        for step, at in enumerate(range(4, len(body) - 2, 6) if kind == _SHORT_NUMBERS else [4]):
            details.note((row, column + step), styles.get(unpack_from("<H", body, at)[0], PLAIN), own_runs)
        if kind == _TRUTH_OR_ERROR and body[7]:
            details.errors[cell] = _ERRORS.get(body[6], "#VALUE!")
        elif kind == _FORMULA and body[12:14] == b"\xff\xff":
            if body[6] == 2:
                details.errors[cell] = _ERRORS.get(body[8], "#VALUE!")
            # Libraries save empty text as every result. They do not fill down, and "" in a formula can give it.
            elif body[6] == 3 and _EMPTY_TEXT not in body[22:] and not body.startswith(_FILLED_DOWN, 22):
                details.unsaved.add(cell)
    return details


def _font(body: bytes) -> Font:
    flags, _, _, height = unpack_from("<4H", body, 2)
    return Font(bool(flags & 8), "raised" if height == 1 else "lowered" if height == 2 else "")


def _style(body: bytes, fonts: Mapping[int, Font], formats: Mapping[int, str]) -> Style:
    font, format_ = unpack_from("<2H", body)
    shown = number_style(formats.get(format_, ""))
    return shown._replace(font=fonts.get(font, Font()), indent=(body[8] & 0xF) * SPACES_PER_INDENT)


def _decoded(characters: bytes, flags: int) -> str:
    return characters.decode("utf-16-le" if flags & _IS_WIDE else "latin-1", "replace")


class _Continued:
    """A record and its continuations, read as one."""

    def __init__(self, bodies: Sequence[bytes]) -> None:
        self._rest, self._body = iter(bodies), io.BytesIO()

    def take(self, size: int) -> bytes:
        """Fewer bytes only at the very end."""
        found = self._body.read(size)
        while len(found) < size and (body := next(self._rest, None)) is not None:
            self._body = io.BytesIO(body)
            found += self._body.read(size - len(found))
        return found

    def number(self, size: int) -> int:
        return int.from_bytes(self.take(size), "little")

    def characters(self, count: int, flags: int) -> bytes:
        """In UTF-16. Where a text goes on in the next record, that says anew how wide its characters are."""
        found = b""
        while True:
            left = count - len(found) // 2
            found += self._body.read(2 * left) if flags & _IS_WIDE else _widened(self._body.read(left))
            if len(found) >= 2 * count or not (more := self.take(1)):
                return found
            flags = more[0]


def _widened(characters: bytes) -> bytes:
    return characters.decode("latin-1").encode("utf-16-le")


def _shared_runs(bodies: Sequence[bytes], fonts: Mapping[int, Font]) -> Iterator[tuple[int, Runs]]:
    """With their numbers, the texts whose parts have fonts of their own."""
    record = _Continued(bodies)
    record.take(8)
    for number in count():
        if len(head := record.take(3)) < 3:
            return
        length, flags = unpack_from("<HB", head)
        changes = record.number(2) if flags & _HAS_RUNS else 0
        phonetics = record.number(4) if flags & _HAS_PHONETICS else 0
        text = record.characters(length, flags)
        starts = [(0, None), *((record.number(2), fonts.get(record.number(2))) for _ in range(changes)), (length, None)]
        record.take(phonetics)
        if changes:
            yield (
                number,
                [(_decoded(text[2 * at : 2 * end], _IS_WIDE), font) for (at, font), (end, _) in pairwise(starts)],
            )


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The kind and body of each record of one tab, and of the charts within it."""
    opening, depth = unpack_from("<H", stream, at)[0], 0
    while True:
        kind, size = unpack_from("<2H", stream, at)
        depth += (kind == opening) - (kind == _END)
        if not depth:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size

"""The compound file of older Office documents, in which newer ones are kept too when they have a password."""

from __future__ import annotations

from collections.abc import Sequence
from struct import unpack, unpack_from

from dsl.text import phrase
from interpreter.reading.workbook.details import Locked

_SMALL_STREAM, _SMALL_SECTOR, _LAST_SECTOR = 4096, 64, 0xFFFFFFFA


def workbook_stream(content: bytes) -> bytes:
    """A compound file is a small file system: tables chain its sectors into named streams."""
    size = 1 << unpack_from("<H", content, 30)[0]
    sectors = memoryview(content)[size:]
    table_count, directory_start, _, _, small_table_start, _, more, _ = unpack_from("<8I", content, 44)
    table_sectors = list(_numbers(content[76:512]))
    for _ in range(len(sectors) // size):
        if more < _LAST_SECTOR:
            *listed, more = _numbers(bytes(sectors[more * size : (more + 1) * size]))
            table_sectors += listed
    used = table_sectors[: min(table_count, len(sectors) // size)]
    table = _numbers(b"".join(sectors[at * size : (at + 1) * size] for at in used))

    directory = _chain(sectors, size, table, directory_start)
    for at in range(0, len(directory), 128):
        name = directory[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].lower()
        if name == "encryptedpackage":
            raise Locked
        if name == "workbook":
            start, length = unpack_from("<2I", directory, at + 116)
            if length >= _SMALL_STREAM:
                return _chain(sectors, size, table, start)
            small_sectors = _chain(sectors, size, table, unpack_from("<I", directory, 116)[0])
            small_table = _numbers(_chain(sectors, size, table, small_table_start))
            return _chain(memoryview(small_sectors), _SMALL_SECTOR, small_table, start)
    raise ValueError(phrase("it is older than Excel 97, or is another kind of document"))


def _chain(sectors: memoryview, size: int, table: Sequence[int], at: int) -> bytes:
    parts: list[memoryview] = []
    while at < _LAST_SECTOR:
        if len(parts) > len(table):
            raise ValueError(phrase("its sectors run in a circle"))
        parts.append(sectors[at * size : (at + 1) * size])
        at = table[at]
    return b"".join(parts)


def _numbers(content: bytes) -> tuple[int, ...]:
    return unpack(f"<{len(content) // 4}I", content)

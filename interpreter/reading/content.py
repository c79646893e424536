"""The bytes of a data file: on disk where they can be read twice, else in memory."""

from __future__ import annotations

import io
import os
import sys
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import BinaryIO

import polars as pl

from dsl.text import DataError, Place, encodable, error, overlay, phrase
from interpreter.reading import limits

_BLOCK_BYTES = 1 << 16
_MAX_MAPPED_BYTES = 1 << 28


@dataclass(frozen=True)
class Content:
    name: str
    data: Path | bytes

    def __reduce__(self) -> tuple[type[Content], tuple[str, Path | bytes]]:
        """Pickled with its bytes, since a result quotes its file and may go where that is not."""
        is_on_disk = isinstance(self.data, Path) and self.data.is_file()
        return Content, (self.name, b"".join(self._blocks()) if is_on_disk else self.data)

    def open(self) -> BinaryIO:
        return io.BytesIO(self.data) if isinstance(self.data, bytes) else self.data.open("rb")

    @property
    def size(self) -> int:
        return len(self.data) if isinstance(self.data, bytes) else self.data.stat().st_size

    @cached_property
    def line_count(self) -> int:
        # Counting the rows of a CSV is several times faster, but maps the whole file into memory.
        lines = (
            pl.scan_csv(
                self.data, has_header=False, quote_char=None, schema={"": pl.String}, extra_columns="ignore", glob=False
            )
            if isinstance(self.data, bytes) or self.size < _MAX_MAPPED_BYTES
            else pl.scan_lines(self.data, glob=False)
        )
        return int(lines.select(pl.len()).collect(engine="streaming").item())

    def start(self, size: int) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def ends_with(self, ending: bytes) -> bool:
        with self.open() as stream:
            stream.seek(-len(ending), os.SEEK_END)
            return stream.read() == ending

    def holds(self, byte: bytes, start: int) -> bool:
        """Whether the byte stands anywhere from that offset on."""
        return any(byte in block for block in self._blocks(start))

    def content(self) -> bytes:
        _enforce_size(self.size, self.name)
        return self.data if isinstance(self.data, bytes) else self.data.read_bytes()

    def checksum(self) -> str:
        import hashlib

        digest = hashlib.sha256()
        for block in self._blocks():
            digest.update(block)
        return digest.hexdigest()

    def from_line(self, line: int) -> bytes:
        """A block of the file that starts with `line`, found without splitting what comes before."""
        ends = self._line_ends_before
        with self.open() as stream:
            stream.seek((len(ends) - 1) * _BLOCK_BYTES)
            while ends[-1] < line - 1 and (more := stream.read(_BLOCK_BYTES)):
                # Nearly twice as fast as `count`.
                ends.append(ends[-1] + len(more) - len(more.replace(b"\n", b"")))
            block = max(0, bisect_left(ends, line - 1) - 1)
            stream.seek(block * _BLOCK_BYTES)
            text, skipped = stream.read(_BLOCK_BYTES), line - 1 - ends[block]
            lines = text.split(b"\n", max(0, skipped))
            if skipped >= len(lines):
                return b""
            stream.seek(block * _BLOCK_BYTES + len(text) - len(lines[-1]))
            return stream.read(_BLOCK_BYTES)

    @cached_property
    def _line_ends_before(self) -> list[int]:
        """The number of line ends before each block, for the blocks that have been read so far."""
        return [0]

    def _blocks(self, start: int = 0) -> Iterator[bytes]:
        with self.open() as stream:
            stream.seek(start)
            while block := stream.read(_BLOCK_BYTES):
                yield block


def locate(file: str | os.PathLike[str]) -> Content:
    """The file that the user named; `-` is standard input."""
    name = os.fspath(file)
    path = Path(name)
    try:
        if file == "-":
            return _read_to_end("<stdin>", sys.stdin.buffer)
        if path.is_dir():
            raise refusal(name, phrase("this is a folder, not a data file"), phrase("name one of the files in it"))
        unsaved = overlay.get()(path)
        if unsaved is not None:
            return Content(name, unsaved)
        with path.open("rb") as stream:
            # An absolute path, since Polars would take `~` for the home folder and `s3:` for a server.
            absolute = path.resolve()
            # Nor does it open one that is not Unicode.
            in_place = path.is_file() and encodable(str(absolute)) == str(absolute)
            return Content(name, absolute) if in_place else _read_to_end(name, stream)
    except FileNotFoundError:
        raise refusal(name, phrase("there is no such file"), _nearest(path)) from None
    except OSError as fault:
        cause = (fault.strerror or str(fault)).lower()
        fix = phrase("check its permissions, and close it if another program holds it open")
        raise refusal(name, phrase("the file cannot be read: {cause}", cause=cause), fix) from None


def refusal(name: str, message: str, fix: str) -> DataError:
    """A fault of the whole file, which stops its reading."""
    return DataError([error("file", message, Place(name), fix)])


def _read_to_end(name: str, stream: BinaryIO) -> Content:
    content = io.BytesIO()
    while block := stream.read(_BLOCK_BYTES):
        content.write(block)
        _enforce_size(content.tell(), name)
    return Content(name, content.getvalue())


def _enforce_size(size: int, name: str) -> None:
    fix = phrase("save it as a CSV file in UTF-8 or as Parquet, which have no limit")
    limits.enforce(size, limits.BYTES_IN_MEMORY, phrase("bytes to hold in memory"), Place(name), fix)


def _nearest(path: Path) -> str:
    from difflib import get_close_matches

    near = get_close_matches(path.name, [other.name for other in path.parent.glob("*")], 1, 0.75)
    return (
        phrase("did you mean {with_name}?", with_name=path.with_name(near[0]))
        if near
        else phrase("check the name and the folder")
    )

"""A definition or YAML file as text, able to point at a place in itself."""

from __future__ import annotations

import functools
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dsl.text import limits
from dsl.text.caching import checksum
from dsl.text.decoding import decode
from dsl.text.diagnostics import DefinitionError, GigagramError, Place, error
from dsl.text.resources import FROZEN, SHIPPED
from dsl.text.unsaved import overlay
from dsl.text.wording import phrase

Node = dict[str, Any]
"""A part of a parsed definition, as schemas/worksheet.schema.json describes it."""

_Pickled = tuple[str, str, str, bool, Path | None]

_ROOT = SHIPPED.parent
_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad\x1a"
_LINE_ENDS = ("\r\r\n", "\r\n", *"\r\x0b\x0c\x85\u2028\u2029")


@dataclass(frozen=True)
class Source:
    name: str
    text: str
    checksum: str = ""
    path: Path | None = None

    def __getstate__(self) -> _Pickled:
        """A shipped file stays one when it is unpickled where the package lies in another folder."""
        is_installed = self.shipped and not self.frozen
        return self.name, self.text, self.checksum, is_installed, None if is_installed else self.path

    def __setstate__(self, state: _Pickled) -> None:
        name, text, checksum, shipped, path = state
        vars(self).update(name=name, text=text, checksum=checksum, path=_ROOT / name if shipped else path)

    @functools.cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @property
    def shipped(self) -> bool:
        """Whether it is one of our files, or a frozen copy of one."""
        return self.frozen or (self.path is not None and _is_shipped(self.path))

    @property
    def frozen(self) -> bool:
        return self.path is not None and FROZEN in self.path.parts

    @property
    def shelf_path(self) -> Path:
        """The path of a shipped file, from the folder of all shipped files or of their frozen copies."""
        assert self.path
        if not self.frozen:
            return self.path.relative_to(SHIPPED)
        return self.path.relative_to(next(folder for folder in self.path.parents if folder.name == FROZEN))

    @property
    def cache_name(self) -> str:
        """What tells it from all other files. For a shipped file it does not depend on where the package lies."""
        return self.name if self.shipped and not self.frozen else str(self.path)

    def place(self, at: Sequence[int] = (1, 1, 1)) -> Place:
        """The place for a document's `[line, column, width]`."""
        line, column, width = at
        return Place(self.name, line, column, width, self.lines[line - 1] if line <= len(self.lines) else "")

    @property
    def start(self) -> Place:
        """The place of the first line that is not blank."""
        return self.place((len(self.text) - len(self.text.lstrip("\n")) + 1 if self.text.strip() else 1, 1, 1))

    def place_of(self, node: Node) -> Place:
        return self.place(node["at"])


def fingerprint(sources: Iterable[Source]) -> str:
    """A text that changes with the name, the content or the order of these files."""
    return checksum(repr([(source.name, source.checksum, source.shipped) for source in sources]).encode())


def _is_shipped(path: Path) -> bool:
    """Whether a file is shipped. On Windows this ignores case, since editors write the drive letter in lower case."""
    return path.is_relative_to(SHIPPED)


def read_source(path: Path) -> Source:
    """The file with plain line ends, and without the invisible marks that word processors leave."""
    name = path.relative_to(_ROOT).as_posix() if _is_shipped(path) else str(path)
    try:
        content = overlay.get()(path)
        if content is None:
            with path.open("rb") as file:
                content = file.read(limits.FILE_BYTES + 1)
    except OSError as failure:
        message = phrase(
            "cannot read this file: {strerror}", strerror=(failure.strerror or phrase("unknown cause")).lower()
        )
        raise DefinitionError([error("file", message, Place(name), phrase("check its name and folder"))]) from None
    if len(content) > limits.FILE_BYTES:
        message = phrase("this file is over the limit of {file_bytes:,} bytes", file_bytes=limits.FILE_BYTES)
        raise DefinitionError([error("limit", message, Place(name), phrase("split it"))])
    try:
        text = decode(content, name)
    except GigagramError as failure:
        raise DefinitionError(failure.diagnostics) from None
    return Source(name, plain_text(text), checksum(content), path.absolute())


def plain_text(text: str) -> str:
    """The text with composed accents, no invisible marks and one kind of line end. A `Place` counts this text."""
    text = unicodedata.normalize("NFC", text)
    for mark in _INVISIBLE:
        text = text.replace(mark, "")
    for line_end in _LINE_ENDS:
        if line_end[0] in text:
            text = text.replace(line_end, "\n")
    return text

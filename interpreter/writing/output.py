"""Where a result goes and in which format. A file is replaced whole or not at all, and is never an input."""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import IO, TYPE_CHECKING

from dsl.library import Library
from dsl.text import DataError, DefinitionError, Phrase, Place, error, in_language, phrase, suggestion
from interpreter.messages import Translator

if TYPE_CHECKING:
    from dsl.text import Source
    from interpreter.reading import Table
    from interpreter.running import Run

    Writer = Callable[[Run, IO[bytes], Translator], None]

EXTENSIONS = {".csv": "csv", ".json": "json", ".xlsx": "xlsx", ".html": "html", ".htm": "html", ".txt": "table"}


def translator(library: Library, language: str) -> Translator:
    if language == "en":
        return str
    if language not in library.translations:
        fix = suggestion(language, ["en", *library.translations])
        raise DefinitionError(
            [error("name", phrase("there is no language '{language}' to print in", language=language), None, fix)]
        )
    labels = library.translations[language]
    return lambda text: in_language(text, labels) if isinstance(text, Phrase) else labels.get(text, text)


def writer(format_: str) -> Writer:
    """Each is imported when it is wanted: start-up time is felt on every run."""
    match format_:
        case "csv":
            from interpreter.writing.data import write_run_csv

            return write_run_csv
        case "json":
            from interpreter.writing.json_file import write_run_json

            return write_run_json
        case "xlsx":
            from interpreter.writing.workbook import write_workbook

            return write_workbook
        case "html":
            from interpreter.writing.page import write_page

            return write_page
    from interpreter.writing.terminal import write_tables

    return write_tables


def inputs_of(*runs: Run) -> list[Path]:
    return [path for run in runs for path in paths_of(run.sources, run.data_tables)]


def paths_of(sources: Iterable[Source], tables: Iterable[Table]) -> list[Path]:
    return [*(source.path for source in sources if source.path), *(Path(table.name) for table in tables)]


def is_replaceable(path: Path) -> bool:
    """A device or a named pipe is not."""
    return path.is_file() or path.is_dir() or not path.exists()


@contextlib.contextmanager
def replacing(path: Path, inputs: Iterable[Path]) -> Iterator[IO[bytes]]:
    """A file that takes the place of `path` once it is complete."""
    try:
        if path.exists() and any(used.exists() and path.samefile(used) for used in inputs):
            message = phrase("this is one of the run's own inputs")
            raise DataError([error("output", message, Place(str(path)), phrase("choose another name"))])
        if not is_replaceable(path):
            with path.open("wb") as file:
                yield file
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name[:100]}.{os.getpid()}.part")
        try:
            with draft.open("xb") as file:
                yield file
            if target.is_file():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as failure:
        message = f"cannot write this file: {(failure.strerror or str(failure)).lower()}"
        fix = "check that its folder exists and has room, and that no other program has it open"
        raise DataError([error("output", message, Place(str(path)), fix)]) from None


def write_behind(file: IO[bytes]) -> None:
    """Send what a long file has so far to the disk, which otherwise waits for all of it when it replaces another."""
    # A file with no name is about to be read back.
    if hasattr(os, "posix_fadvise") and os.fstat(file.fileno()).st_nlink:
        with contextlib.suppress(OSError):
            os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)

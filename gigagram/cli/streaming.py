"""`evaluate` on a long table: part by part where that gives the same CSV, into a draft until all is well."""

from __future__ import annotations

import contextlib
import shutil
import signal
from pathlib import Path

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import Diagnostic, Place, phrase, warning
from gigagram.cli.console import deliver, progress, tell
from interpreter.binding import Options
from interpreter.reading import Table
from interpreter.reading.parts import Indivisible, scratch_file
from interpreter.streaming import Stream, open_stream, parts_in
from interpreter.writing import is_replaceable, paths_of, replacing

_MANY_PARTS = 20
"""Held all at once, they take several GiB."""


def streamed(
    sheet: Worksheet, table: Table, library: Library, options: Options, output: Path | None, mark: bytes
) -> bool:
    """False if nothing has been written, and the table has to be evaluated whole."""
    parts = parts_in(table, sheet)
    if parts < 2:
        return False
    # Polars takes over Ctrl-C on import, and may panic aloud. A part is soon done, so Python can wait for it.
    signal.signal(signal.SIGINT, signal.getsignal(signal.SIGINT))
    try:
        stream = open_stream(sheet, table, library, options)
        tell(_delivered(stream, output, paths_of(sheet.sources, [table]), mark))
    except Indivisible as reason:
        if parts > _MANY_PARTS:
            message = phrase("all of this file is held in memory, because {reason}", reason=reason)
            tell([warning("memory", message, Place(table.name), phrase("if memory runs out, split the data by case"))])
        return False
    return True


def _delivered(stream: Stream, output: Path | None, inputs: list[Path], mark: bytes) -> tuple[Diagnostic, ...]:
    if output and is_replaceable(output):
        with progress(), replacing(output, inputs) as file:
            file.write(mark)
            return stream.write(file)
    # What has gone into a pipe cannot be taken back.
    with contextlib.ExitStack() as stack:
        with scratch_file(stack) as draft, progress():
            warnings = stream.write(draft)
        deliver(lambda file: shutil.copyfileobj(draft, file), output, inputs, mark)
    return warnings

"""Temporary files that have no name, so that nothing is ever left behind."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import IO

from interpreter.reading.parts.part import NO_ROOM, Indivisible


@contextmanager
def scratch_file(keeper: ExitStack) -> Iterator[IO[bytes]]:
    """A file to fill, which lasts as long as its `keeper`."""
    try:
        with ExitStack() as unless_filled:
            file = unless_filled.enter_context(tempfile.TemporaryFile())
            yield file
            file.seek(0)
            keeper.push(unless_filled.pop_all())
    except OSError:
        raise Indivisible(NO_ROOM) from None

"""What a shell and a terminal do for a command elsewhere, and leave to the command on Windows."""

from __future__ import annotations

import errno
import glob
import io
import os
import re
import sys
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, TextIO

import click

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

_OBEY_ESCAPES = 0x4
_CLOSED_PIPE = re.compile(r"Broken pipe|\(os error (109|232)\)")


def with_wildcards_expanded(arguments: Sequence[str], command: click.Command) -> Iterator[str]:
    """`*.def` as the files that it matches. The value of a flag stays, as in `--tab Data?` or `-o *.csv`."""
    commands = [command, *(command.commands.values() if isinstance(command, click.Group) else ())]
    parameters = [parameter for known in commands for parameter in known.params]
    options = [parameter for parameter in parameters if isinstance(parameter, click.Option)]
    take_values = {flag for option in options if not option.is_flag for flag in option.opts}
    for before, word in zip(["", *arguments], arguments, strict=False):
        is_pattern = ("*" in word or "?" in word) and before not in take_values and not os.path.lexists(word)
        # Brackets are ordinary in the name of a folder, and no wildcard on Windows.
        matches = glob.glob(word.replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
        yield from sorted(matches) or [word]


def obeys_escapes(terminal: TextIO) -> bool:
    """Whether it shows colours. The classic console does from Windows 10 on, once it has been asked to."""
    if sys.platform != "win32":
        return True
    import ctypes
    import msvcrt

    kernel, mode = ctypes.windll.kernel32, ctypes.c_ulong()
    handle = ctypes.c_void_p(msvcrt.get_osfhandle(terminal.fileno()))
    is_console = kernel.GetConsoleMode(handle, ctypes.byref(mode))
    return bool(is_console and kernel.SetConsoleMode(handle, mode.value | _OBEY_ESCAPES))


class StandardOutput(io.FileIO):
    """On Windows, Python calls a write to a closed pipe an invalid argument. This calls it a broken pipe."""

    def write(self, content: ReadableBuffer, /) -> int:
        try:
            return super().write(content)
        except OSError as failure:
            if failure.errno == errno.EINVAL:
                raise BrokenPipeError from None
            raise


def recognise_closed_pipes() -> None:
    """Windows has no signal for a reader that has gone."""
    if sys.platform == "win32" and not sys.stdout.isatty():
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(StandardOutput(sys.stdout.fileno(), "wb", closefd=False)))


def is_closed_pipe(failure: OSError) -> bool:
    """Polars writes to the pipe by itself, and gives only a text."""
    return isinstance(failure, BrokenPipeError) or (failure.errno is None and bool(_CLOSED_PIPE.search(str(failure))))

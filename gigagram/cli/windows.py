"""What a shell and a terminal do for a command elsewhere, and leave to the command on Windows."""

from __future__ import annotations

import errno
import glob
import os
import re
import sys
from collections.abc import Iterator, Sequence
from typing import TextIO

import click

_OBEY_ESCAPES = 0x4
_CLOSED_PIPE = re.compile(r"Broken pipe|\(os error (109|232)\)")


def with_wildcards_expanded(arguments: Sequence[str], command: click.Command) -> Iterator[str]:
    """`*.def` as the files that it matches. The value of a flag stays, as in `--tab Data?` or `-o *.csv`."""
    commands = [command, *(command.commands.values() if isinstance(command, click.Group) else ())]
    options = (each for one in commands for each in one.params if isinstance(each, click.Option))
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


def is_closed_pipe(failure: OSError) -> bool:
    """Windows has no signal for it. Python calls it an invalid argument there, and Polars gives only a text."""
    if isinstance(failure, BrokenPipeError) or (failure.errno is None and _CLOSED_PIPE.search(str(failure))):
        return True
    return sys.platform == "win32" and failure.errno == errno.EINVAL and failure.filename is None

"""The command line's manners: exit codes, messages, progress, and where results go."""

from __future__ import annotations

import codecs
import contextlib
import contextvars
import gc
import io
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO, Any, NoReturn

import click

from dsl.text import (
    DataError,
    Diagnostic,
    GigagramError,
    Place,
    briefly,
    error,
    in_language,
    listed,
    phrase,
    printable,
    render,
)
from gigagram.cli.windows import is_closed_pipe, obeys_escapes, recognise_closed_pipes, with_wildcards_expanded
from interpreter.messages import listener

_PROGRESS_DELAY_SECONDS = 2.0
_ALLOCATOR, _KEEP_MEMORY = "_RJEM_MALLOC_CONF", "dirty_decay_ms:3000,narenas:1,oversize_threshold:0"
_INTERRUPTED, _PIPE_CLOSED = 130, 141

tells_all = contextvars.ContextVar("tells_all", default=False)
"""Whether the command was given --all-warnings."""
message_labels: contextvars.ContextVar[Mapping[str, str] | None] = contextvars.ContextVar("labels", default=None)
"""The translations that --lang has asked for."""


def run_and_exit(command: click.Command, name: str) -> NoReturn:
    # Importing makes many objects and no garbage, and looking for it is a tenth of a short run.
    gc.set_threshold(200_000)
    # Polars' allocator hands memory back within a second, and the next part of a long file has to fetch it again.
    # The setting is added to, since a parent process that has imported Polars passes on Polars' own.
    os.environ[_ALLOCATOR] = f"{os.environ.get(_ALLOCATOR, '')},{_KEEP_MEMORY}".lstrip(",")
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    # Whoever ends a long run should not be left with its draft.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    if sys.stderr is None:
        # A scheduler may have closed it.
        sys.stderr = Path(os.devnull).open("w")  # noqa: SIM115
    recognise_closed_pipes()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
        if stream.isatty() and not obeys_escapes(stream):
            # Rich and `tell` then write plain text.
            os.environ["TERM"] = "dumb"
    status = run_command(command, name, sys.argv[1:])
    # Whoever read the messages may have gone too.
    with contextlib.suppress(OSError):
        sys.stderr.flush()
    # All is written and closed. Taking Python apart object by object would be another sixth.
    os._exit(status)


def run_command(command: click.Command, name: str, arguments: Sequence[str]) -> int:
    """The exit status."""
    settings: dict[str, Any] = {"help_option_names": ["-h", "--help"], "max_content_width": 100}
    tells_all.set(False)
    message_labels.set(None)
    try:
        status = command.main(
            list(with_wildcards_expanded(arguments, command)), name, standalone_mode=False, **settings
        )
        # The language server closes its channel when the editor leaves.
        if not sys.stdout.closed:
            sys.stdout.flush()
        return int(status or 0)
    except click.ClickException as failure:
        vars(failure)["message"] = in_chosen_language(failure.message)
        failure.show()
        return failure.exit_code
    except (KeyboardInterrupt, click.Abort):
        return _INTERRUPTED
    except GigagramError as failure:
        tell(failure.diagnostics)
    except OSError as failure:
        if is_closed_pipe(failure):
            return _PIPE_CLOSED
        tell(
            [
                error(
                    "file",
                    phrase(
                        "{filename}: {strerror}",
                        filename=failure.filename or phrase("the output"),
                        strerror=failure.strerror or failure,
                    ),
                )
            ]
        )
    except MemoryError:
        tell(
            [error("memory", phrase("there is not enough memory for this run"), None, phrase("split the data by case"))]
        )
    return 1


def choose_language(code: str) -> None:
    """Give the messages of this command in that language. One that is not shipped is left to the command."""
    if code != "en":
        from dsl.library import Library

        message_labels.set(Library().translations.get(code))


def in_chosen_language(text: str) -> str:
    return in_language(text, message_labels.get() or {})


def say(text: str) -> None:
    """Print one line for the user."""
    print(printable(in_chosen_language(text)))


def tell(diagnostics: Iterable[Diagnostic]) -> None:
    colour = sys.stderr.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    every = (finding for cause in diagnostics for finding in cause.findings)
    for diagnostic in every if tells_all.get() else briefly(diagnostics):
        print(render(diagnostic, colour, message_labels.get() or {}), file=sys.stderr)


@contextlib.contextmanager
def progress() -> Iterator[None]:
    """On a terminal, say what the run is doing once it has lasted two seconds."""
    if not sys.stderr.isatty():
        yield
        return
    activity, done, start = [in_chosen_language(phrase("Working"))], threading.Event(), time.monotonic()

    def show() -> None:
        if done.wait(_PROGRESS_DELAY_SECONDS):
            return
        from rich.console import Console
        from rich.text import Text

        with Console(stderr=True).status("") as status:
            while not done.wait(0.1):
                status.update(Text(f"{printable(activity[0])} ({time.monotonic() - start:.0f} s)"))

    labels = message_labels.get() or {}
    token = listener.set(lambda text: activity.__setitem__(0, in_language(text, labels)))
    thread = threading.Thread(target=show, daemon=True)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()
        listener.reset(token)


def choose_format(asked: str | None, output: Path | None, allowed: Collection[str], piped: str = "csv") -> str:
    """What --format says, else the file's extension, else a table for a terminal."""
    from interpreter.writing import EXTENSIONS

    by_name = EXTENSIONS.get(output.suffix.lower()) if output else "table" if sys.stdout.isatty() else piped
    chosen = asked or by_name
    if chosen not in allowed:
        endings = listed((ending for ending, name in EXTENSIONS.items() if name in allowed), "or")
        raise click.BadParameter(
            phrase("end the name with {endings}, or pass --format", endings=endings), param_hint="-o"
        )
    if chosen == "xlsx" and not output and sys.stdout.isatty():
        raise click.BadParameter(phrase("a workbook needs a file: add -o FILE.xlsx"), param_hint="--format")
    assert chosen
    return chosen


def byte_order_mark(asked: bool, format_: str) -> bytes:
    """What a result starts with. Without the mark, Excel takes a CSV file to be in the code page of its Windows."""
    if asked and format_ != "csv":
        raise click.BadParameter(phrase("only CSV takes it: add -o FILE.csv"), param_hint="--bom")
    return codecs.BOM_UTF8 if asked else b""


def deliver(
    write: Callable[[IO[bytes]], object], output: Path | None, inputs: Iterable[Path] = (), mark: bytes = b""
) -> None:
    if output is None:
        sys.stdout.buffer.write(mark)
        write(sys.stdout.buffer)
        sys.stdout.flush()
        return
    from interpreter.messages import announce
    from interpreter.writing import replacing

    with progress(), replacing(output, inputs) as file:
        announce(phrase("Writing {output}", output=output))
        file.write(mark)
        write(file)


def refuse_existing(path: Path, fix: str) -> None:
    if path.is_file():
        raise DataError([error("output", phrase("this file is already there"), Place(str(path)), fix)])

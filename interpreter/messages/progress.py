"""What a long run is busy with, for whoever wants to show it, and how it waits."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Future

Outcome = TypeVar("Outcome")

_WAKE_SECONDS = 0.1

listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def announce(activity: str) -> None:
    tell = listener.get()
    if tell:
        tell(activity)


def wait_for(future: Future[Outcome]) -> Outcome:
    """Wait for a result in short steps. On Windows, Ctrl-C does not stop a wait that has no time limit."""
    from concurrent.futures import wait

    while not future.done():
        wait([future], _WAKE_SECONDS)
    return future.result()

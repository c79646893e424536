"""One thread for all analysis, in which a newer edit cancels an older one."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Hashable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from interpreter.messages import listener

Outcome = TypeVar("Outcome")


class Superseded(Exception):
    """A newer job on the same topic has come."""


class Worker:
    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1)
        self._newest: dict[Hashable, object] = {}

    async def run(self, job: Callable[[], Outcome], topic: Hashable = None) -> Outcome:
        """With a `topic`, raises `Superseded`: before the job starts, or when it next announces its progress."""
        self._newest[topic] = ticket = object()

        def stop_if_superseded(_: str = "") -> None:
            if topic is not None and self._newest[topic] is not ticket:
                raise Superseded

        def work() -> Outcome:
            listener.set(stop_if_superseded)
            stop_if_superseded()
            return job()

        outcome = await asyncio.get_running_loop().run_in_executor(self._thread, work)
        stop_if_superseded()
        return outcome

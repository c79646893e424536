"""One thread for all analysis, in which a newer edit cancels an older one."""

from __future__ import annotations

import asyncio
import collections
import contextvars
from collections.abc import Callable, Hashable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from interpreter.messages import listener

Outcome = TypeVar("Outcome")


class Superseded(Exception):
    """A newer job on the same topic has come."""


class Worker:
    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1)
        self._newest: dict[Hashable, object] = {}
        self._short_jobs: collections.deque[Callable[[], None]] = collections.deque()
        self.activity = ""
        """What the running job has last announced."""

    async def run(self, job: Callable[[], Outcome], topic: Hashable = None) -> Outcome:
        """With a `topic`, raises `Superseded`: before the job starts, or when it next announces its progress."""
        self._newest[topic] = ticket = object()

        def stop_if_superseded() -> None:
            if topic is not None and self._newest[topic] is not ticket:
                raise Superseded

        def pause(activity: str) -> None:
            self.activity = activity
            self._do_short_jobs()
            stop_if_superseded()

        def work() -> Outcome:
            listener.set(pause)
            pause("")
            return job()

        outcome = await asyncio.get_running_loop().run_in_executor(self._thread, work)
        stop_if_superseded()
        return outcome

    def cancel(self, topic: Hashable) -> None:
        self._newest[topic] = object()

    async def run_soon(self, job: Callable[[], Outcome]) -> Outcome:
        """For a short job. It does not wait for the end of a long one, only until that next announces its progress."""
        outcome: Future[Outcome] = Future()

        def work() -> None:
            if not outcome.set_running_or_notify_cancel():
                return
            try:
                # An empty context keeps the long job's unsaved files and its listener away from this one.
                outcome.set_result(contextvars.Context().run(job))
            except Exception as failure:
                outcome.set_exception(failure)

        self._short_jobs.append(work)
        self._thread.submit(self._do_short_jobs)
        return await asyncio.wrap_future(outcome)

    def _do_short_jobs(self) -> None:
        while self._short_jobs:
            self._short_jobs.popleft()()

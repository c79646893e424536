"""The questions by name, each with its types and its place in the queue."""

from __future__ import annotations

import enum
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar, get_type_hints

from gigagram.editor.workbench.protocol import questions
from gigagram.editor.workbench.session import Session

Handler = TypeVar("Handler", bound=Callable[[Session, Any], object])

TASK = "task"
"""The topic of long work, which shows its progress and can be cancelled."""


class Turn(enum.Enum):
    ALONE = enum.auto()
    """At once, with no other such question in between. For what writes a file."""
    AT_ONCE = enum.auto()
    """Beside the analysis, so it must not use the library or a reader."""
    SOON = enum.auto()
    """On the thread of the analysis, as soon as that next announces its progress."""
    IN_ORDER = enum.auto()


@dataclass(frozen=True)
class Question:
    handler: Callable[[Session, Any], object]
    asked: type[questions.Situation]
    answer: Any
    turn: Turn
    topic: str | None
    """A page's newer question on a topic cancels its older one."""


QUESTIONS: dict[str, Question] = {}


def question(turn: Turn = Turn.IN_ORDER, topic: str | None = None, name: str = "") -> Callable[[Handler], Handler]:
    """The page calls the function by its name in camel case. Its annotations say what is asked and answered."""

    def register(handler: Handler) -> Handler:
        types = get_type_hints(handler)
        camel_case = re.sub("_(.)", lambda found: found[1].upper(), handler.__name__)
        QUESTIONS[name or camel_case] = Question(handler, types["asked"], types["return"], turn, topic)
        return handler

    return register

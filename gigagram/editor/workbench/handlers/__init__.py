"""One function for each question that the page can ask, by subject. Importing them fills `QUESTIONS`."""

from gigagram.editor.workbench.handlers import browsing, cells, definitions, filing, inventories, results
from gigagram.editor.workbench.handlers.registry import QUESTIONS, TASK, Question, Turn

__all__ = [
    "QUESTIONS",
    "TASK",
    "Question",
    "Turn",
    "browsing",
    "cells",
    "definitions",
    "filing",
    "inventories",
    "results",
]

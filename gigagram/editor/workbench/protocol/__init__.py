"""What the page asks and what it is told. `workbench/api_types.py` writes the page's types from these."""

from gigagram.editor.workbench.protocol import answers, questions

__all__ = ["answers", "questions"]

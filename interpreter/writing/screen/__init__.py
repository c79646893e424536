"""Text and tables on a terminal, and definitions shown there. It imports no data frame, so `show` starts fast."""

from interpreter.writing.screen.catalogue import write_catalogue
from interpreter.writing.screen.forms import changes_in, write_definition, write_form, write_table
from interpreter.writing.screen.highlighting import INNER_WORDS, DefinitionLexer
from interpreter.writing.screen.screen import MARKS_AFTER, MOST_LINES, Screen

__all__ = [
    "INNER_WORDS",
    "MARKS_AFTER",
    "MOST_LINES",
    "DefinitionLexer",
    "Screen",
    "changes_in",
    "write_catalogue",
    "write_definition",
    "write_form",
    "write_table",
]

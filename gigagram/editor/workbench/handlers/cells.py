"""The cells of a data file, and changes to them."""

from __future__ import annotations

from dsl.library import is_method
from gigagram.editor.workbench.files import Refusal, bytes_of, content_of
from gigagram.editor.workbench.handlers.registry import Turn, question
from gigagram.editor.workbench.protocol import answers, questions
from gigagram.editor.workbench.session import Session
from interpreter.reading import LetterNotInEncoding, cells_of, is_workbook, tabs

_MOST_TAB_ROWS = 2_000


@question(Turn.SOON)
def cells(session: Session, asked: questions.AboutCells) -> answers.Changed:
    """The cells of that content, after the change if there is one."""
    path = session.files.path(asked.name)
    if is_method(path):
        raise Refusal("malformed")
    content, read_as = bytes_of(asked.content), list[tuple[str, str]]()
    grid = session.grid(asked, path, content)
    if asked.change:
        try:
            content, read_as = grid.changed(asked.change, asked.utf8)
        except LetterNotInEncoding as failure:
            raise Refusal("encoding", encoding=failure.encoding, letter=failure.letter) from None
        grid = grid.with_content(content)
    return answers.Changed(content_of(path, content), grid.view(session.say(asked)), read_as)


@question(Turn.SOON)
def tab(session: Session, asked: questions.AboutTab) -> answers.ShownTab:
    """The top of that tab, or else of the first, to be looked at."""
    path = session.files.path(asked.name)
    names = tabs(path) if is_workbook(path) else []
    if not names:
        raise Refusal("binary")
    name = asked.tab if asked.tab and asked.tab in names else names[0]
    columns = session.columns(asked, path)
    rows, header = cells_of(path, name, _MOST_TAB_ROWS, columns.recognises)
    described = [columns.describe(text, session.say(asked)) for text in (header.cells if header else ())]
    header_rows = (header.line - 1, header.last_line) if header else (0, 0)
    return answers.ShownTab(names, name, answers.Cells(rows, [], header_rows, described))

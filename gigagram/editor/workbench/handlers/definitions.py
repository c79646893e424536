"""Help with the text in the editor: colours, completion and hover."""

from __future__ import annotations

from pathlib import Path

from gigagram.editor import analysis
from gigagram.editor.workbench.handlers.registry import Turn, question
from gigagram.editor.workbench.protocol import answers, questions
from gigagram.editor.workbench.session import Session
from gigagram.editor.workbench.spots import Spots


@question(Turn.AT_ONCE)
def colours(session: Session, asked: questions.AboutContent) -> list[tuple[int, int, int, str]]:
    """The line, the column, the width and the colour of each stretch."""
    return list(analysis.colours(Path(asked.name), asked.content))


@question(topic="cursor")
def complete(session: Session, asked: questions.AtCursor) -> answers.Completions:
    snapshot, spots = session.bench(asked).snapshot, session.spots(asked)
    line, column = spots.plain_position(snapshot.focus, asked.line, asked.column)
    word, symbols = analysis.completions(snapshot, line, column, session.say(asked))
    return answers.Completions(spots.of(word), [_named(symbol, spots) for symbol in symbols])


@question(topic="cursor")
def hover(session: Session, asked: questions.AtCursor) -> answers.Hover | None:
    snapshot, spots = session.bench(asked).snapshot, session.spots(asked)
    line, column = spots.plain_position(snapshot.focus, asked.line, asked.column)
    found = analysis.symbol_at(snapshot, line, column, session.say(asked))
    return answers.Hover(spots.of(found[0]), _named(found[1], spots)) if found else None


def _named(symbol: analysis.Symbol, spots: Spots) -> answers.Named:
    return answers.Named(symbol.kind, symbol.name, symbol.title, list(symbol.details), spots.if_any(symbol.place))

"""The Pygments lexer, under a name that is the same in a checkout and in an installed copy."""

from interpreter.writing.screen import DefinitionLexer

__all__ = ["DefinitionLexer"]

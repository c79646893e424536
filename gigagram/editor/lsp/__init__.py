"""The language server, for those who have an editor."""

from gigagram.editor.lsp.server import serve

__all__ = ["serve"]

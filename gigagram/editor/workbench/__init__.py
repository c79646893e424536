"""The workbench: a local page on which a definition, its data and its figures stand side by side.

The page's sources are in `workbench/` at the top of the repository, and `make workbench` builds `static/` from them.
"""

from gigagram.editor.workbench.serving import serve

__all__ = ["serve"]

"""Editing with help: one `analysis/` of unsaved text, which the `workbench/` and the `lsp/` server both show."""

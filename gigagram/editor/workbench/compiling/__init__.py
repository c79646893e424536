"""What a compiler does to an inventory as a whole, with no terminal and no YAML."""

from gigagram.editor.workbench.compiling.analyses import with_analyses, with_recalculations
from gigagram.editor.workbench.compiling.overview import data_files, sheet_entries
from gigagram.editor.workbench.compiling.settings import (
    accepting,
    configured,
    first_settings,
    name_in,
    options_for,
    reaching,
    settings_file,
    shown_settings,
    stated_options,
    with_options,
)
from gigagram.editor.workbench.compiling.submissions import (
    SUBMITTED,
    official_tables,
    start_inventory,
    submitted_workbooks,
)
from gigagram.editor.workbench.compiling.yaml_text import NotEditable
from gigagram.editor.workbench.compiling.years import with_year, year_after

__all__ = [
    "SUBMITTED",
    "NotEditable",
    "accepting",
    "configured",
    "data_files",
    "first_settings",
    "name_in",
    "official_tables",
    "options_for",
    "reaching",
    "settings_file",
    "sheet_entries",
    "shown_settings",
    "start_inventory",
    "stated_options",
    "submitted_workbooks",
    "with_analyses",
    "with_options",
    "with_recalculations",
    "with_year",
    "year_after",
]

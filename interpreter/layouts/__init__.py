"""A publisher's table, as it is, to the plain table that a sheet reads.

`loading` gives a `Layout`. `locating` finds its table on a tab, `figures` labels each figure there, `plain` adds
them into lines, and `table` hands those on, still pointing at the publisher's cells. `drafting` goes the other way.
"""

from interpreter.layouts.drafting import Draft
from interpreter.layouts.layout import INPUT, Example, Key, Layout
from interpreter.layouts.loading import load_layout, open_layout
from interpreter.layouts.locating import Located
from interpreter.layouts.names import row_names
from interpreter.layouts.patterns import ANY_TEXT, Pattern, any_fits
from interpreter.layouts.plain import meaning_of
from interpreter.layouts.recognising import layout_of_workbook, layout_with_header
from interpreter.layouts.surveying import survey
from interpreter.layouts.table import LayoutTable, apply_layout, tabs_for
from interpreter.layouts.totals import PRECISION, half_digit

__all__ = [
    "ANY_TEXT",
    "INPUT",
    "PRECISION",
    "Draft",
    "Example",
    "Key",
    "Layout",
    "LayoutTable",
    "Located",
    "Pattern",
    "any_fits",
    "apply_layout",
    "half_digit",
    "layout_of_workbook",
    "layout_with_header",
    "load_layout",
    "meaning_of",
    "open_layout",
    "row_names",
    "survey",
    "tabs_for",
]

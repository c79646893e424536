"""The one reader of the official tables. Their descriptions are the layouts of `worksheets.d/submissions/tables/`.

`descriptions` loads those. `workbook` reads a workbook through them into `lines`, and `codes` nests the lines.
A table has some tens of lines, on which plain Python is done before Polars has planned a query.
"""

from interpreter.submissions.tables.codes import code_of, leading_code
from interpreter.submissions.tables.descriptions import (
    CODE,
    ITEM,
    Description,
    describe,
    official_layouts,
    patterns_of,
    require_columns,
)
from interpreter.submissions.tables.equations import Equation
from interpreter.submissions.tables.lines import UNKNOWN, Code, Page, PageCell, PageLine
from interpreter.submissions.tables.rounding import habit_of
from interpreter.submissions.tables.workbook import Gap, OfficialTable, Submission

__all__ = [
    "CODE",
    "ITEM",
    "UNKNOWN",
    "Code",
    "Description",
    "Equation",
    "Gap",
    "OfficialTable",
    "Page",
    "PageCell",
    "PageLine",
    "Submission",
    "code_of",
    "describe",
    "habit_of",
    "leading_code",
    "official_layouts",
    "patterns_of",
    "require_columns",
]

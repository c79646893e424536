"""From submitted workbooks to an inventory.

`published` reads a workbook as a tree of categories with their `finest` lines. `totals` makes these add up to what was
published. `series` lays the years side by side, each line on its sheet, and `importing` strings that together.
"""

from interpreter.submissions.importing.emissions import Submitted, submitted_emissions
from interpreter.submissions.importing.importing import import_submissions
from interpreter.submissions.importing.outcome import Imported

__all__ = ["Imported", "Submitted", "import_submissions", "submitted_emissions"]

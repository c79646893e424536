"""From an inventory to the official tables, in a copy of a workbook that the user gives.

`entries` gives each figure its position, and `tallies` adds them up. `form` opens the workbook, `clearing` empties it,
and `rows` adds what it lacks. `figures`, `approaches`, `trends` and `annexes` fill it.
`exporting` strings that together.
"""

from interpreter.submissions.exporting.annexes import Annexes
from interpreter.submissions.exporting.exporting import export, require_one_series
from interpreter.submissions.exporting.form import Form
from interpreter.submissions.exporting.outcome import Exported
from interpreter.submissions.exporting.tallies import Hidden

__all__ = ["Annexes", "Exported", "Form", "Hidden", "export", "require_one_series"]

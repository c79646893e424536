"""An .xlsx file as the parts of its archive, so that cells can be changed and all else stays as it is.

A library that loads and saves a workbook loses the subscripts of a form, its drawings, and more.
"""

from interpreter.submissions.package.archive import Package
from interpreter.submissions.package.greys import UNREADABLE, Greys
from interpreter.submissions.package.grid import Content, GridRow, XmlGrid
from interpreter.submissions.package.styles import Look

__all__ = ["UNREADABLE", "Content", "Greys", "GridRow", "Look", "Package", "XmlGrid"]

"""A run as one HTML page."""

from interpreter.writing.page.appendices import Listings
from interpreter.writing.page.grids import Grids
from interpreter.writing.page.report import write_document_page, write_page
from interpreter.writing.page.views import View
from interpreter.writing.page.wording import Wording

__all__ = ["Grids", "Listings", "View", "Wording", "write_document_page", "write_page"]

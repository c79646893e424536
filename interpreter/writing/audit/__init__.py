"""An audit, in each format. All are drawn from the same `listings`."""

from interpreter.writing.audit.formats import WRITERS

__all__ = ["WRITERS"]

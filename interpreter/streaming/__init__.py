"""One sheet on a table too long to hold, from its file to CSV."""

from interpreter.streaming.stream import Stream, open_stream, parts_in

__all__ = ["Stream", "open_stream", "parts_in"]

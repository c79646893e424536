"""A run, or any frame, as CSV."""

from interpreter.writing.data.csv_file import write_csv, write_run_csv

__all__ = ["write_csv", "write_run_csv"]

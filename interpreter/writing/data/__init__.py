"""A run for other programs to read: CSV and JSON."""

from interpreter.writing.data.csv_file import write_csv, write_run_csv
from interpreter.writing.data.json_file import write_run_json

__all__ = ["write_csv", "write_run_csv", "write_run_json"]

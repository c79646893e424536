"""The files that a run can see, and what only shows between them."""

from dsl.library.files import SETTINGS_FILES, YAML_SUFFIXES, FileKind, files_in, identify, sources_in
from dsl.library.linking import check_links, check_own_table, plan, reporting_unit
from dsl.library.loading import Library

__all__ = [
    "SETTINGS_FILES",
    "YAML_SUFFIXES",
    "FileKind",
    "Library",
    "check_links",
    "check_own_table",
    "files_in",
    "identify",
    "plan",
    "reporting_unit",
    "sources_in",
]

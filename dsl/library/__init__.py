"""The files that a run can see, and what only shows between them."""

from dsl.library.files import (
    SETTINGS_FILES,
    YAML_SUFFIXES,
    FileKind,
    files_in,
    identify,
    is_for_library,
    is_method,
    is_settings,
    sources_in,
)
from dsl.library.linking import check_links, check_own_table, plan
from dsl.library.loading import Library, shipped_vocabulary
from dsl.library.reports import (
    find_gas,
    is_weighed,
    potentials_table,
    reported_gases,
    reporting_unit,
    scheme_of,
    scheme_rows,
)
from dsl.library.revisions import redirect
from dsl.library.splicing import with_splicing

__all__ = [
    "SETTINGS_FILES",
    "YAML_SUFFIXES",
    "FileKind",
    "Library",
    "check_links",
    "check_own_table",
    "files_in",
    "find_gas",
    "identify",
    "is_for_library",
    "is_method",
    "is_settings",
    "is_weighed",
    "plan",
    "potentials_table",
    "redirect",
    "reported_gases",
    "reporting_unit",
    "scheme_of",
    "scheme_rows",
    "shipped_vocabulary",
    "sources_in",
    "with_splicing",
]

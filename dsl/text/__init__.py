"""Files as text, names and figures as people write them, and faults as data. Every later stage builds on it."""

from dsl.text.caching import cache_file, cached
from dsl.text.decoding import decode
from dsl.text.diagnostics import (
    SHOWN_PER_KIND,
    DataError,
    DefinitionError,
    Diagnostic,
    GigagramError,
    Place,
    Severity,
    briefly,
    error,
    listed,
    printable,
    render,
    warning,
)
from dsl.text.findings import Findings, gathering
from dsl.text.fixes import Fix, did_you_mean
from dsl.text.keywords import (
    ANY,
    BLANK,
    CASE_KEYS,
    CATEGORY_LIST,
    ESTIMATE,
    ESTIMATES,
    GAS,
    GAS_LIST,
    HEADERS,
    STATEMENTS,
    TOTAL,
    UNIT,
)
from dsl.text.resources import SCHEMAS, SHIPPED
from dsl.text.source import Node, Source, read_source
from dsl.text.spelling import fold, natural, nearest, suggestion, without_footnotes

__all__ = [
    "ANY",
    "BLANK",
    "CASE_KEYS",
    "CATEGORY_LIST",
    "ESTIMATE",
    "ESTIMATES",
    "GAS",
    "GAS_LIST",
    "HEADERS",
    "SCHEMAS",
    "SHIPPED",
    "SHOWN_PER_KIND",
    "STATEMENTS",
    "TOTAL",
    "UNIT",
    "DataError",
    "DefinitionError",
    "Diagnostic",
    "Findings",
    "Fix",
    "GigagramError",
    "Node",
    "Place",
    "Severity",
    "Source",
    "briefly",
    "cache_file",
    "cached",
    "decode",
    "did_you_mean",
    "error",
    "fold",
    "gathering",
    "listed",
    "natural",
    "nearest",
    "printable",
    "read_source",
    "render",
    "suggestion",
    "warning",
    "without_footnotes",
]

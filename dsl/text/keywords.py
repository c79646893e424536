"""Words that the language and the data format keep for themselves."""

STATEMENTS = (
    *("worksheet", "list", "note", "rows", "each", "choice", "input", "constant", "counts", "total"),
    *("for", "error", "warning", "report", "replaces", "across", "example"),
)
CASE_KEYS = ("country", "scenario", "year")
HEADERS = (*CASE_KEYS, "row", "unit", "group", "source", "note", "line", "column")

TOTAL = "total"
"""What a total line holds in an axis that it adds over."""
BLANK = "none"
"""The name of an optional axis or a choice left empty."""
ANY = "any"
UNIT = "unit"
GAS = "gas"
ESTIMATE = "estimate"
ESTIMATES = ("low", "mid", "high")

CATEGORY_LIST = "categories"
GAS_LIST = "gases"

"""Words that the language and the data format keep for themselves."""

STATEMENTS = (
    *("worksheet", "list", "note", "rows", "each", "choice", "input", "constant", "counts", "total"),
    *("for", "error", "warning", "report", "replaces", "across", "example"),
)
YEAR = "year"
COUNTRY = "country"
CASE_KEYS = (COUNTRY, "scenario", YEAR)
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
FIRST_SCHEME = "1996"
"""What users call the scheme of that list, which a report is in unless it names another. Others go by their list."""
GAS_LIST = "gases"
EVERY_GAS_LIST = "all_gases"
"""The list that it is taken from. A gas added there reaches no sheet that takes the shorter one whole."""
BOUNDS_TABLE = "possible_values"
POTENTIALS_TABLE = "warming_potentials"
WEIGHED = "CO2e"
"""The substance of an amount that has been weighed already, and the kind of a gas that comes only so."""

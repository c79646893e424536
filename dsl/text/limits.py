"""How large a definition may be. docs/language.md states these; all are far above real use."""

FILE_BYTES = 5_000_000
NESTING = 100
"""Levels in a formula, a tree of rows, a chain of lists or a YAML file."""
WORDS = 20_000
"""Names, numbers and signs on one line and the lines that continue it."""
YAML_VALUES = 500_000
"""The most values in a YAML file, with its aliases expanded."""
AXIS_PRODUCT = 10**9
COPIES = 10_000
VARIANTS = 5_000
"""Different combinations of `for` blocks that lines can fall under."""
UNIT_EXPONENT = 12
"""The power that one `^` may raise a unit to."""
POWER_OF_TEN = 300
"""The largest power of ten in the scale of a unit, and in the conversions of a formula."""

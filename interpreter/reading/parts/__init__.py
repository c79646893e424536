"""A table that is too long to hold, as smaller tables: each has whole cases, and they come in their order.

A table that is in order already is `cut` where it lies. Any other is first `dealt` into piles on
disk. Both go by a sample of the lines, so the caller has to check that the parts did come in order.
"""

from interpreter.reading.parts.cutting import cut
from interpreter.reading.parts.dealing import dealt, scratch_file
from interpreter.reading.parts.part import Indivisible, OutOfOrder, Part
from interpreter.reading.parts.planning import Plan, count_parts, plan_parts

__all__ = ["Indivisible", "OutOfOrder", "Part", "Plan", "count_parts", "cut", "dealt", "plan_parts", "scratch_file"]

"""A table that is too long to hold, as smaller tables: each has whole cases, and they come in their order.

A table that seems to be in order, by a sample of its lines, is `cut` where it lies. Any other is first
`partitioned` on disk. The caller has to check that the parts did come in order.
"""

from interpreter.reading.parts.cutting import cut
from interpreter.reading.parts.part import Indivisible, OutOfOrder, Part
from interpreter.reading.parts.partitioning import partitioned
from interpreter.reading.parts.planning import PartitionPlan, count_parts, plan_parts
from interpreter.reading.parts.scratch import scratch_file

__all__ = [
    "Indivisible",
    "OutOfOrder",
    "Part",
    "PartitionPlan",
    "count_parts",
    "cut",
    "partitioned",
    "plan_parts",
    "scratch_file",
]

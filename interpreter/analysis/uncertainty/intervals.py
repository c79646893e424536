"""What either method finds: the 95% interval of each cell, and of the further figures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from interpreter.analysis.uncertainty.nodes import Derived, Floats, Mask


@dataclass(frozen=True, eq=False)
class Intervals:
    """Its arrays go by node. NaN is for a figure that has no interval."""

    further: Mapping[Derived, int]
    varies: Mask
    """False for a figure that is exact."""
    half_widths: Floats
    percentiles: tuple[Floats, Floats] | None = None
    """The lower and the upper, from Monte Carlo. They say nothing of an exact figure."""

    def of(self, figure: Derived, number: float) -> tuple[float, ...]:
        """Half its interval, and then its percentiles if there are any."""
        node = self.further[figure]
        ends = (float(percentile[node]) if self.varies[node] else number for percentile in self.percentiles or ())
        return float(self.half_widths[node]), *ends

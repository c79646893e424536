"""A summary drawn by hand in NumPy, from the uncertainty of each category and gas. No worksheet is computed."""

import csv
import sys
from collections import defaultdict
from pathlib import Path

import numpy as np

draws, random = int(sys.argv[1]), np.random.default_rng(1)
totals = defaultdict(float)
with Path("propagated.csv").open() as summary, Path("by_hand.csv").open("w") as file:
    out = csv.writer(file)
    out.writerow(["year", "category", "gas", "low", "high"])
    for line in csv.DictReader(summary):
        if line["line"] == "row" and line["u(co2e)"]:
            values = float(line["co2e"]) * (1 + float(line["u(co2e)"]) / 196 * random.standard_normal(draws))
            out.writerow([line["year"], line["category"], line["gas"], *np.percentile(values, [2.5, 97.5])])
            for category in (line["category"][:1], "total"):
                totals[line["year"], category] += values
    for (year, category), values in totals.items():
        out.writerow([year, category, "total", *np.percentile(values, [2.5, 97.5])])

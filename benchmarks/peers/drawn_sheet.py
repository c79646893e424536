"""Worksheet 1-1 drawn by hand in NumPy: every amount and total, with its percentiles."""

import csv
import sys
from pathlib import Path

import numpy as np

draws, random = int(sys.argv[1]), np.random.default_rng(1)
rows = [["fuel", "column", "low", "high"]]
totals = {}


def write(fuel, columns):
    for name, values in columns.items():
        if np.ndim(values):
            rows.append([fuel, name, *np.percentile(values, [2.5, 97.5])])


for line in csv.DictReader(Path("1-1.csv").read_text().splitlines()):
    A, B, C, D, E, G, factor, L, N = (
        float(line[name] or 0) * (1 + float(line[f"u({name})"]) / 196 * random.standard_normal(draws))
        if line[name]
        else 0
        for name in "ABCDEGILN"
    )
    F = A + B - C - D - E
    H = F * G
    J = H * factor
    K = J / 1000
    M = K - L
    oxidised = M * N
    P = oxidised * 44 / 12
    added = {
        "A": A,
        "B": B,
        "C": C,
        "D": D,
        "E": E,
        "F": F,
        "H": H,
        "J": J,
        "K": K,
        "L": L,
        "M": M,
        "O": oxidised,
        "P": P,
    }
    write(line["fuel"], added)
    for group in (line["note"], "total"):
        totals[group] = {name: totals.get(group, {}).get(name, 0) + added[name] for name in added}
for group, columns in totals.items():
    write(group, columns)
with Path("by_hand.csv").open("w") as file:
    csv.writer(file).writerows(rows)

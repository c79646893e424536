"""What little chemistry the unit check needs: which names are formulas, and their molar ratios."""

from __future__ import annotations

import re
from collections import Counter

from dsl.text import WEIGHED

_ATOMIC_MASSES = {
    "H": 1,
    "C": 12,
    "N": 14,
    "O": 16,
    "F": 19,
    "Na": 23,
    "Mg": 24.3,
    "Al": 27,
    "Si": 28.1,
    "P": 31,
    "S": 32,
    "Cl": 35.5,
    "K": 39.1,
    "Ca": 40.1,
    "Fe": 55.8,
}
_WEIGHED_AS = {"NOx": "NO2", "SOx": "SO2"}
_GASES_OF = {"C": ("CO2", "CH4", "CO"), "N": ("N2O", "NO2", "NH3")}


def molar_ratio(old: str, new: str) -> tuple[float, float] | None:
    """(44, 12) from C to CO2: the masses that hold as much of the element that they share."""
    before, after = atoms(old), atoms(new)
    shared = [element for element in before if element in after and element not in ("O", "H")]
    # Lime and CO2 have only oxygen in common, and leave a carbonate one for one.
    if not shared and not ("O" in before and "O" in after and {"Ca", "Mg"} & {*before, *after}):
        return None
    element = "C" if "C" in shared else next(iter(shared), "")
    return _mass(after) * (before[element] or 1), _mass(before) * (after[element] or 1)


def atoms(substance: str) -> Counter[str]:
    """The atoms of a chemical formula, and none for any other name. `N2O-N` is weighed as its nitrogen."""
    formula = _WEIGHED_AS.get(substance, substance).split("-")[-1]
    parts = re.findall(r"([A-Z][a-z]?)([1-9][0-9]?)?", formula)
    if "".join(map("".join, parts)) != formula or any(element not in _ATOMIC_MASSES for element, _ in parts):
        return Counter()
    return Counter(element for element, count in parts for _ in range(int(count or 1)))


def is_chemical(name: str) -> bool:
    return name == WEIGHED or bool(atoms(name))


def weighs_as(substance: str, gas: str) -> bool:
    """Whether a mass of the one is a mass of the other: NO2 of NOx, or CO2 equivalent of CO2."""
    if substance == WEIGHED:
        return gas in ("CO2", WEIGHED)
    return substance == gas or not is_chemical(substance) or atoms(substance) == atoms(gas)


def usual_ratios(substance: str) -> list[tuple[float, float]]:
    """The masses of a gas and of its element, for each gas in which this substance may be found."""
    elements = [element for element in _GASES_OF if element in atoms(substance)]
    gases = [(element, gas) for element in elements for gas in _GASES_OF[element]]
    return [masses for element, gas in gases if (masses := molar_ratio(element, gas))]


def same_substance(these: frozenset[str], those: frozenset[str]) -> bool:
    """Naming none fits any, and `fossil C` is `C`; but `N2O N` is not `N2O`."""
    if not these or not those:
        return True
    return (these <= those or those <= these) and not any(map(atoms, these ^ those))


def _mass(molecule: Counter[str]) -> float:
    return sum(_ATOMIC_MASSES[element] * count for element, count in molecule.items())

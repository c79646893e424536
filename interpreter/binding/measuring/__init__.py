"""What the units in data say of each value: its scale, its substance and its calorific basis."""

from interpreter.binding.measuring.affixes import take_shown_units
from interpreter.binding.measuring.bases import basis_axis
from interpreter.binding.measuring.converting import convert_units, scaled
from interpreter.binding.measuring.header_units import HeaderUnit

__all__ = ["HeaderUnit", "basis_axis", "convert_units", "scaled", "take_shown_units"]

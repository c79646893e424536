"""The stages of a whole inventory. A run of one sheet does not import them."""

from interpreter.running.inventory.judging import apply_acceptances
from interpreter.running.inventory.remembering import Memory
from interpreter.running.inventory.stages import focus_on, run_inventory, showing

__all__ = ["Memory", "apply_acceptances", "focus_on", "run_inventory", "showing"]

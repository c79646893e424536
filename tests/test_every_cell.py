"""A seeded sample of changes to Sampleland's cells. `python tests/every_cell.py examples/sampleland` makes them all."""

from conftest import ROOT
from every_cell import example_trials, inventory_trial

# A formula reads these, and multiplies them by zero: that forest has no harvest, and that soil keeps its carbon.
IDLE = {("2006-forest", "growing_stock", "Highland"), ("2006-mineral-soil", "reference", "grassland")}


def is_idle(cell):
    return (cell.sheet, cell.input, cell.label.rpartition(" ")[2]) in IDLE


def test_a_changed_cell_moves_a_result_or_is_named(tmp_path):
    trial = inventory_trial(ROOT / "examples" / "sampleland", tmp_path)
    sample = [(cell, change) for cell, change in trial.changes(sample=12) if not is_idle(cell)]
    verdicts = {f"{cell}: {change}": trial.verdict(cell, change) for cell, change in sample}
    assert {change: verdict for change, verdict in verdicts.items() if verdict.startswith("silent")} == {}
    # These are the same in every year and have no default, so only the sheet's own check can question them.
    constants = [cell for cell in trial.cells if cell.input in ("fuel", "straw_early", "after")]
    assert {trial.verdict(cell, "thousand") for cell in constants} == {"named"}


def test_the_same_holds_for_the_example_of_a_sheet(tmp_path):
    for trial in example_trials(["2-1-1"], tmp_path):
        verdicts = [trial.verdict(cell, change) for cell, change in trial.changes()]
        assert verdicts
        assert [verdict for verdict in verdicts if verdict.startswith("silent")] == []

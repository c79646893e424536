"""A seeded sample of changes to Sampleland's cells. `python tests/every_cell.py examples/sampleland` makes them all."""

from conftest import ROOT
from every_cell import example_trials, inventory_trial


def test_a_changed_cell_moves_a_result_or_is_named(tmp_path):
    trial = inventory_trial(ROOT / "examples" / "sampleland", tmp_path)
    verdicts = {f"{cell}: {change}": trial.verdict(cell, change) for cell, change in trial.changes(sample=16)}
    assert {change: verdict for change, verdict in verdicts.items() if verdict.startswith("silent")} == {}
    assert {"moves", "named"} <= set(verdicts.values())


def test_the_same_holds_for_the_example_of_a_sheet(tmp_path):
    for trial in example_trials(["2-1-1"], tmp_path):
        verdicts = [trial.verdict(cell, change) for cell, change in trial.changes()]
        assert verdicts
        assert [verdict for verdict in verdicts if verdict.startswith("silent")] == []

"""A factor marked `optional` is asked for where its amount is not zero, and nowhere else."""

SHEET = """worksheet losses "Losses"
input made default 0
input making optional
input used default 0
input using optional
lost = made * making + used * using
"""


def test_a_factor_of_nothing_is_not_asked_for(evaluate):
    assert evaluate(SHEET, "used,using\n10,0.5\n").cell("lost") == 5


def test_one_missing_factor_does_not_bring_a_call_for_the_others(evaluate):
    refusal = evaluate(SHEET, "used\n10\n").refusal
    assert "using is empty" in refusal
    assert "making" not in refusal

import pytest


@pytest.fixture
def inventory(run):
    def inventory(sheets, flags=""):
        files = {f"land/{name}{'' if '.' in name else '.csv'}": text for name, text in sheets.items()}
        return run(f"gigagram inventory land {flags}", files)

    return inventory

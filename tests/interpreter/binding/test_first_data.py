"""The slips of someone who has changed a sheet and now brings its data into line."""

import pytest

import gigagram

SHEET = 'worksheet s "S"\nrows waste: food "Food waste", garden "Garden waste"\ninput A [t]\nB = A * 2 [t]\ntotal B\n'


@pytest.fixture
def result(tmp_path):
    def result(data, sheet=SHEET):
        (tmp_path / "s.def").write_text(sheet)
        (tmp_path / "d.csv").write_text(data)
        return gigagram.load(tmp_path / "s.def").run(tmp_path / "d.csv")

    return result


def test_an_unknown_header_is_offered_the_rows_that_no_column_names(result):
    with pytest.raises(gigagram.DataError, match="write 'waste' if it names the rows"):
        result("plant,A\nfood,1\n")
    with pytest.raises(gigagram.DataError, match="use one of A or B"):
        result("waste,plant,A\nfood,north,1\n")


def test_an_input_that_the_file_lacks_asks_for_its_header(result):
    with pytest.raises(gigagram.DataError, match="under a new header 'E'"):
        result("waste,A\nfood,1\n", f"{SHEET}input E [t]\nF = A + E [t]\n")


@pytest.mark.parametrize("last", ["", "2021,food,2\n"])
@pytest.mark.parametrize("cell", ["2020,garden,12.5", "2020 Garden waste 12,5", "2020 garden 12.5"])
def test_a_line_in_one_cell_is_not_skipped_in_silence(result, cell, last):
    (warning,) = result(f'year,waste,A\n2020,food,1\n"{cell}",,\n{last}').warnings
    assert "stands in one cell" in warning.message
    assert warning.place.line == 3


@pytest.mark.parametrize("cell", ["Garden waste", "Garden waste 1", "Garden waste 1,2", "Provisional, see table 3"])
def test_a_blank_row_or_a_note_is_no_such_line(result, cell):
    assert not result(f'waste,A\nfood,1\n"{cell}",\n').warnings

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  cellAt,
  clipboardText,
  columnLetters,
  columnWidth,
  scrollToShow,
  withFrozenLabels,
  withTyped,
} from "../src/logic/cells";

const spot = (line, column, cell = "") => ({ file: "a", line, column, width: 1, cell });

test("a place is found in its cell, also after a line break in quotes", () => {
  const first = [1, 5].map((column) => [1, column]);
  const starts = [first, [...first.map(([, column]) => [2, column]), [3, 4]], [[4, 1]]];
  assert.deepEqual(cellAt({ starts }, spot(1, 6)), [0, 1]);
  assert.deepEqual(cellAt({ starts }, spot(3, 4)), [1, 2]);
  assert.deepEqual(cellAt({ starts }, spot(4, 1)), [2, 0]);
});

test("an address in a workbook counts its empty rows", () => {
  assert.deepEqual(cellAt({ starts: [] }, spot(7, 1, "Fuels!AB7")), [6, 27]);
  assert.equal(columnLetters(27), "AB");
});

test("what is typed shows at once, unless rows are about to move", () => {
  const typing = { type: "Type", row: 2, column: 1, text: "5" };
  assert.deepEqual(withTyped([["a"]], [typing]), [["a"], [], ["", "5"]]);
  assert.deepEqual(withTyped([["a"]], [{ type: "InsertRow", row: 0 }, typing]), [["a"]]);
});

test("a long number widens its column without limit, and a note not at all", () => {
  const width = (text) => columnWidth({ header: [0, 1], columns: [], rows: [["A"]] }, [["A"], [text]], 0);
  assert.ok(width("1".repeat(50)) > width("x".repeat(50)));
  assert.equal(width(`# ${"x".repeat(50)}`), width("1"));
});

test("the labels of the rows stay in view as far as there is room", () => {
  const columns = [true, true, false, true].map((isLabel) => ({ isLabel }));
  const fitted = (room) => withFrozenLabels({ columns }, [100, 200, 200, 200], room);
  assert.deepEqual(fitted(600), { frozen: 2, widths: [100, 200, 200, 200] });
  assert.deepEqual(fitted(250), { frozen: 2, widths: [100, 150, 200, 200] });
  assert.equal(fitted(100).frozen, 1);
});

test("the grid scrolls to a column's edge, and not at all for a cell that is in view", () => {
  const lefts = [40, 140, 240, 340, 440, 540];
  assert.equal(scrollToShow(lefts, 1, 4, 0, 400), 200);
  assert.equal(scrollToShow(lefts, 1, 2, 200, 400), 100);
  assert.equal(scrollToShow(lefts, 1, 2, 30, 400), 30);
  assert.equal(scrollToShow(lefts, 1, 0, 200, 400), 200);
});

test("copied cells have quotes only where a spreadsheet needs them", () => {
  assert.equal(clipboardText([["a, b", 'the "best"', "two\nlines"]]), 'a, b\t"the ""best"""\t"two\nlines"\n');
});

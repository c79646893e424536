import assert from "node:assert/strict";
import { test } from "node:test";
import { bounds, moved, only } from "../src/logic/selection";

function after(start, ...keys) {
  const pressed = (name) => ({ key: name.split("+").at(-1), shift: /Shift/.test(name), control: /Ctrl/.test(name) });
  return keys.reduce((selection, name) => moved(selection, pressed(name), { rows: 5, columns: 4 }), only(start));
}

test("the cursor stays in a column beyond the data", () => {
  assert.deepEqual(after([0, 4], "Enter").active, [1, 4]);
  assert.deepEqual(after([0, 4], "ArrowDown").active, [1, 4]);
  assert.deepEqual(after([0, 4], "Tab").active, [0, 5]);
});

test("Enter returns to the column in which the Tabs began", () => {
  assert.deepEqual(after([2, 1], "Tab", "Tab", "Enter").active, [3, 1]);
});

test("nothing moves past the top or the left", () => {
  assert.deepEqual(after([0, 0], "ArrowUp", "ArrowLeft", "Shift+Tab", "Shift+Enter", "PageUp").active, [0, 0]);
});

test("Shift extends the selection, and Ctrl goes to the edge of the data", () => {
  const expected = { row: 0, column: 1, height: 3, width: 3 };
  assert.deepEqual(bounds(after([2, 1], "Shift+Ctrl+ArrowUp", "Shift+End")), expected);
  assert.deepEqual(bounds(after([2, 1], "Ctrl+a")), { row: 0, column: 0, height: 5, width: 4 });
});

test("a letter moves nothing", () => assert.equal(after([1, 1], "a"), null));

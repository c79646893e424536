import assert from "node:assert/strict";
import { test } from "node:test";
import { stateOf } from "../src/logic/sheets";

const lime = { id: "lime", file: "lime.csv" };
const problem = (severity, file, sheet = "") => ({ severity, sheet, place: { file }, more: 1 });
const state = (checks) => stateOf(lime, { problems: [], gaps: {}, computed: ["lime"], ...checks });

test("a sheet has the worst state that is true of it", () => {
  const warning = problem("warning", "other.csv", "lime");
  assert.deepEqual(state({ problems: [warning, problem("error", "lime.csv")] }), { kind: "error", count: 2 });
  assert.equal(state({ problems: [warning], gaps: { lime: "2025" } }).kind, "gap");
  assert.equal(state({ problems: [warning] }).kind, "warning");
  assert.equal(state({ computed: [] }).kind, "empty");
  assert.equal(state({}).kind, "sound");
});

test("no sheet is sound while an error elsewhere stops the inventory", () => {
  assert.equal(state({ problems: [problem("error", "other.csv")], computed: null }).kind, "unknown");
});

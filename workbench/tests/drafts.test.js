import assert from "node:assert/strict";
import { test } from "node:test";
import * as drafts from "../src/logic/drafts";

const disk = (content) => ({ content, version: `of ${content}`, shipped: false });
const file = () => drafts.opened("a.csv", disk("one"), null);

test("a file with no changes follows the disk, and undo cannot take that back", () => {
  const saved = drafts.saved(drafts.edited(file(), "mine"), "mine", "of mine");
  const followed = drafts.seenOnDisk(saved, disk("theirs"));
  assert.equal(drafts.undone(followed).content, "theirs");
  assert.equal(drafts.isUnsaved(followed), false);
});

test("unsaved changes stay when the disk changes, and remember the version that they were made from", () => {
  const overtaken = drafts.seenOnDisk(drafts.edited(file(), "mine"), disk("theirs"));
  assert.deepEqual([overtaken.content, overtaken.base, drafts.isOvertaken(overtaken)], ["mine", "of one", true]);
  assert.equal(drafts.undone(overtaken).content, "theirs");
});

test("the lines do not move under a cell that is being typed in", () => {
  const held = drafts.seenOnDisk(drafts.typing(file(), true), disk("theirs"));
  assert.equal(held.content, "one");
  assert.equal(drafts.typing(held, false).content, "theirs");
  assert.ok(drafts.isOvertaken(drafts.typing({ ...held, waiting: [{ change: {} }] }, false)));
});

test("undo and redo reach back beyond a save", () => {
  const saved = drafts.saved(drafts.edited(file(), "two"), "two", "of two");
  const undone = drafts.undone(saved);
  assert.deepEqual([undone.content, drafts.isUnsaved(undone), drafts.isOvertaken(undone)], ["one", true, false]);
  assert.equal(drafts.isUnsaved(drafts.redone(undone)), false);
});

test("what is typed while a save is under way stays unsaved", () => {
  const later = drafts.saved(drafts.edited(drafts.edited(file(), "two"), "three"), "two", "of two");
  assert.deepEqual(drafts.stored(later), { content: "three", base: "of two", waiting: [] });
});

test("another tab's edit cannot be undone here, and what it discards is gone here too", () => {
  const shared = drafts.seenInOtherTab(drafts.edited(file(), "mine"), { content: "both", base: "of one", waiting: [] });
  assert.equal(drafts.undone(shared).content, "both");
  assert.equal(drafts.stored(drafts.seenInOtherTab(shared, null)), null);
});

test("changes to a file that has been removed are kept, and are in conflict", () => {
  const removed = drafts.seenOnDisk(drafts.edited(file(), "mine"), null);
  assert.ok(drafts.isOvertaken(removed));
  assert.equal(drafts.opened("a.csv", null, drafts.stored(removed)).content, "mine");
});

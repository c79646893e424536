// The cells of each data file, and the changes to them. The server reads and writes; changes go to it one at a time.

import { batch, signal } from "@preact/signals";
import { ask, isRefusal } from "../api";
import { confirm } from "../dialogs/Dialog";
import { type Change, type Document, edited, type Waiting } from "../logic/drafts";
import type { Cells, Changed } from "../protocol";
import { situation } from "./bench";
import { documents, unsaved, update } from "./documents";
import { attempt, tell } from "./messages";
import { say } from "./words";

/** By file, with the content that they were read from. */
export const views = signal(new Map<string, { content: string; cells: Cells }>());

let queue: Promise<unknown> = Promise.resolve();

export function inTurn<T>(work: () => T | Promise<T>): Promise<T> {
  const done = queue.then(work);
  queue = done.catch(() => undefined);
  return done;
}

function keepView(name: string, { content, cells }: Changed): void {
  views.value = new Map(views.value).set(name, { content, cells });
}

export function readCells(name: string): Promise<void> {
  return inTurn(() => reread(name));
}

async function reread(name: string): Promise<void> {
  const content = documents.value.get(name)?.content;
  if (content !== undefined) keepView(name, await ask("cells", { ...situation(), name, content }));
}

export function change(name: string, made: Change): void {
  const { choice, flags, language } = situation();
  const waiting: Waiting = { change: made, choice, flags, language };
  update(name, (file) => ({ ...file, waiting: [...file.waiting, waiting] }));
  attempt(inTurn(() => carryOut(name, waiting)));
}

/** Undo or redo, after the changes that came before it. */
export function retrace(name: string, step: (file: Document) => Document): void {
  attempt(inTurn(() => update(name, step)));
}

/** Makes every change that is still waiting, as after a reload. */
export function finishChanges(): Promise<void> {
  return inTurn(async () => {
    for (const { name, waiting } of documents.value.values()) await carryOut(name, waiting.at(-1));
  });
}

/** Those before it first. If the server has stopped, they all go on waiting. */
async function carryOut(name: string, last: Waiting | undefined): Promise<void> {
  for (;;) {
    const file = documents.value.get(name);
    const first = file?.waiting[0];
    if (!file || !first || !last || !file.waiting.includes(last)) return;
    const withoutFirst = (now: Document) => ({ ...now, waiting: now.waiting.filter((each) => each !== first) });
    const answer = await changed(file, first, false).catch((failure: unknown) => {
      if (!isRefusal(failure, "gone")) update(name, withoutFirst);
      throw failure;
    });
    batch(() => {
      const isCurrent = documents.value.get(name)?.waiting[0] === first;
      update(name, (now) => (answer && isCurrent ? edited(withoutFirst(now), answer.content) : withoutFirst(now)));
      if (answer && isCurrent) keepView(name, answer);
    });
    const [typed, number] = answer?.readAs[0] ?? [];
    if (typed && number) tell(say("{typed} was read as {number}.", { typed, number }));
  }
}

/** Null if the user would rather keep the file's encoding. */
async function changed(file: Document, waiting: Waiting, utf8: boolean): Promise<Changed | null> {
  const { name, content } = file;
  try {
    return await ask("cells", { ...waiting, unsaved: unsaved.value, name, content, utf8 });
  } catch (failure) {
    if (!isRefusal(failure, "encoding")) throw failure;
    return (await confirmUtf8(name, failure.why)) ? changed(file, waiting, true) : null;
  }
}

export async function confirmUtf8(name: string, { encoding = "", letter = "" }): Promise<boolean> {
  const why = say("This file is in {encoding}, which has no “{letter}”.", { encoding, letter });
  return (await confirm(name, why, { yes: say("Save as UTF-8") })) === "yes";
}

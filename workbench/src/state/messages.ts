// What the page tells the user, and asks of them.

import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { isRefusal, Refusal } from "../api";
import { say, uploadBytes } from "./words";

const NOTICE_MS = 5000;

export const notice = signal<{ text: string; isFault: boolean } | null>(null);
export const dialog = signal<ComponentChildren>(null);

export function tell(text: string, isFault = false): void {
  const told = (notice.value = { text, isFault });
  if (isFault) return;
  setTimeout(() => {
    if (notice.value === told) notice.value = null;
  }, NOTICE_MS);
}

export function inWords(failure: unknown): string {
  if (!(failure instanceof Refusal)) return String(failure);
  const name = failure.why.name ?? "";
  const words: Record<string, string> = {
    gone: say("The workbench has stopped. Start it again with “gigagram edit”: your unsaved text is kept."),
    outside: say("This file is outside the folder that was opened."),
    shipped: say("A shipped file cannot be changed. Copy it to revise it."),
    protected: say("This file is write-protected."),
    missing: say("This file is no longer there."),
    large: say("This file is too large to be edited here. What you save in another program is picked up."),
    binary: say("This kind of file cannot be shown here."),
    exists: say("{name} is there already.", { name }),
    name: say("Use letters, digits and hyphens, as in: my-sheet"),
    taken: say("There is a sheet or table {name} already. Choose another name, or open that one and copy it.", {
      name,
    }),
    conflict: say("{name} has changed on disk", { name }),
    kind: say("Keep the ending of the name, such as .csv or .xlsx."),
    "too-large": say("At most {size} MB for each file.", { size: uploadBytes.value / 1e6 }),
    "no-inventory": say("This needs an inventory that is a folder."),
    settings: say("This change cannot be made for you. Make it in {name}.", { name }),
    faults: say("Mend the errors first."),
  };
  return words[failure.why.reason] ?? failure.why.message ?? failure.why.reason;
}

/** Lets something run on, and tells of it if it fails. */
export function attempt(work: Promise<unknown>): void {
  work.catch((failure: unknown) => {
    if (!isRefusal(failure, "superseded")) tell(inWords(failure), true);
  });
}

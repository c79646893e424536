// The text of each file that has been opened. What is unsaved is also kept in the browser, so it survives a reload.

import { computed, signal } from "@preact/signals";
import { type Answers, ask, isRefusal } from "../api";
import { folder } from "./words";

export interface Document {
  name: string;
  text: string;
  /** The version that the text was made from. Saving goes over no other. */
  base: string | null;
  /** What was last seen on disk; null if the file was gone. */
  disk: Answers["open"] | null;
}

type Draft = Pick<Document, "text" | "base">;

export const documents = signal(new Map<string, Document>());
export const stamps = signal<Record<string, string>>({});
/** Whether the browser has had no room for unsaved text. */
export const isUnprotected = signal(false);

export const isUnsaved = (each: Document) => each.text !== each.disk?.text;
export const isOvertaken = (each: Document) => isUnsaved(each) && each.base !== (each.disk?.version ?? null);

const unsavedJson = computed(() =>
  JSON.stringify([...documents.value.values()].filter(isUnsaved).map((each) => [each.name, each.text])),
);
/** By way of JSON, so that it changes only when some unsaved text does. */
export const unsaved = computed(() => Object.fromEntries(JSON.parse(unsavedJson.value) as [string, string][]));

const prefix = () => `unsaved\n${folder.value}\n`;

function put(changed: Document): void {
  documents.value = new Map(documents.value).set(changed.name, changed);
}

function keep(changed: Document): void {
  put(changed);
  const draft: Draft = { text: changed.text, base: changed.base };
  try {
    if (isUnsaved(changed)) localStorage.setItem(prefix() + changed.name, JSON.stringify(draft));
    else localStorage.removeItem(prefix() + changed.name);
  } catch {
    isUnprotected.value = true;
  }
}

export async function open(name: string): Promise<Document> {
  const known = documents.value.get(name);
  if (known) return known;
  const draft = JSON.parse(localStorage.getItem(prefix() + name) ?? "null") as Draft | null;
  const disk = await ask("open", { name }).catch((failure: unknown) => {
    if (draft && !isRefusal(failure, "gone")) return null;
    throw failure;
  });
  const fresh = { name, disk, text: disk?.text ?? "", base: disk?.version ?? null };
  const opened = documents.value.get(name) ?? (draft && draft.text !== disk?.text ? { ...fresh, ...draft } : fresh);
  keep(opened);
  return opened;
}

export function edit(name: string, text: string): void {
  const before = documents.value.get(name);
  if (!before || before.text === text || before.disk?.shipped) return;
  keep({ ...before, text, base: isUnsaved(before) ? before.base : (before.disk?.version ?? null) });
}

/** Throws a `Refusal` if the version on disk is not `over`. */
export async function write({ name, text }: Document, over: string | null, utf8: boolean): Promise<void> {
  const { version } = await ask("save", { name, text, version: over, utf8 });
  // More may have been typed meanwhile.
  const now = documents.value.get(name);
  if (now) keep({ ...now, base: version, disk: { ...now.disk, text, version, shipped: false } });
}

/** Takes the version on disk in place of the unsaved text. */
export async function revert(name: string): Promise<void> {
  try {
    const disk = await ask("open", { name });
    keep({ name, disk, text: disk.text, base: disk.version });
  } catch (failure) {
    if (!isRefusal(failure, "missing")) throw failure;
    localStorage.removeItem(prefix() + name);
    documents.value = new Map([...documents.value].filter(([each]) => each !== name));
  }
}

async function reread(name: string): Promise<void> {
  const before = documents.value.get(name)?.disk;
  const disk = await ask("open", { name });
  const now = documents.value.get(name);
  // A save of our own has come between.
  if (!now || now.disk !== before) return;
  const isTaken = !isUnsaved(now) || now.text === disk.text;
  keep(isTaken ? { name, disk, text: disk.text, base: disk.version } : { ...now, disk });
}

/** Picks up what other programs have saved. */
export async function lookAtDisk(): Promise<void> {
  const before = stamps.value;
  const now = await ask("stamps");
  if (JSON.stringify(now) === JSON.stringify(before)) return;
  const changed = [...documents.value.keys()].filter((name) => now[name] && now[name] !== before[name]);
  await Promise.all(changed.map(reread)).finally(() => (stamps.value = now));
}

export async function recoverUnsaved(): Promise<void> {
  const names = Object.keys(localStorage).filter((key) => key.startsWith(prefix()));
  await Promise.all(names.map((key) => open(key.slice(prefix().length))));

  // Two tabs on one folder share their unsaved text, or one would overwrite what the other has kept.
  addEventListener("storage", ({ key, newValue }) => {
    const known = key?.startsWith(prefix()) && documents.value.get(key.slice(prefix().length));
    if (known && newValue) put({ ...known, ...(JSON.parse(newValue) as Draft) });
  });
}

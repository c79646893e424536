// The files that have been opened. What is unsaved is also kept in the browser, for a reload and for other tabs.

import { computed, signal } from "@preact/signals";
import { ask, isRefusal } from "../api";
import * as drafts from "../logic/drafts";
import { type Document, isUnsaved, type Stored } from "../logic/drafts";
import { attempt } from "./messages";
import { folder } from "./words";

export const documents = signal(new Map<string, Document>());
export const stamps = signal<Record<string, string>>({});
/** Whether the browser has had no room for unsaved text. */
export const isUnprotected = signal(false);

const unsavedJson = computed(() =>
  JSON.stringify([...documents.value.values()].filter(isUnsaved).map((each) => [each.name, each.content])),
);
/** By way of JSON, so that it changes only when some unsaved content does. */
export const unsaved = computed(() => Object.fromEntries(JSON.parse(unsavedJson.value) as [string, string][]));

export const isMethod = (name: string) => /\.(def|ya?ml)$/i.test(name);

const prefix = () => `unsaved\n${folder.value}\n`;

function put(file: Document): void {
  documents.value = new Map(documents.value).set(file.name, file);
}

export function forget(name: string): void {
  documents.value = new Map([...documents.value].filter(([each]) => each !== name));
}

function parsed(name: string, json: string | null): Stored | null {
  const kept = JSON.parse(json ?? "null") as (Stored & { text?: string }) | null;
  if (kept?.text === undefined) return kept;
  // An earlier release kept the text of a data file, and not its bytes.
  const marked = /^[ -~\s]*$/.test(kept.text) ? kept.text : `\ufeff${kept.text}`;
  const bytes = Array.from(new TextEncoder().encode(marked), (byte) => String.fromCharCode(byte)).join("");
  return { content: isMethod(name) ? kept.text : bytes, base: kept.base, waiting: [] };
}

/** The browser's copy is written only when this tab has changed it, so that it never puts back an older one. */
export function update(name: string, change: (file: Document) => Document): void {
  const before = documents.value.get(name);
  if (!before || before.disk?.shipped) return;
  const after = change(before);
  put(after);
  const kept = drafts.stored(after);
  if (JSON.stringify(kept) === JSON.stringify(drafts.stored(before))) return;
  try {
    if (kept) localStorage.setItem(prefix() + name, JSON.stringify(kept));
    else localStorage.removeItem(prefix() + name);
  } catch {
    isUnprotected.value = true;
  }
}

function fromDisk(name: string) {
  return ask("open", { name }).catch((failure: unknown) => {
    if (isRefusal(failure, "missing")) return null;
    throw failure;
  });
}

export async function open(name: string): Promise<Document> {
  const known = documents.value.get(name);
  if (known) return known;
  const kept = () => parsed(name, localStorage.getItem(prefix() + name));
  const disk = kept() ? await fromDisk(name) : await ask("open", { name });
  const file = documents.value.get(name) ?? drafts.opened(name, disk, kept());
  put(file);
  if (!isUnsaved(file)) localStorage.removeItem(prefix() + name);
  return file;
}

/** Throws a `Refusal` if the version on disk is not `over`. */
export async function write({ name, content }: Document, over: string | null, utf8: boolean): Promise<void> {
  const { version } = await ask("save", { name, content, version: over, utf8 });
  update(name, (file) => drafts.saved(file, content, version));
}

/** Takes the version on disk in place of the unsaved changes. */
export async function revert(name: string): Promise<void> {
  const disk = await fromDisk(name);
  localStorage.removeItem(prefix() + name);
  if (disk) update(name, (file) => drafts.opened(name, disk, null, file.epoch + 1));
  else forget(name);
}

async function reread(name: string): Promise<void> {
  const before = documents.value.get(name)?.disk;
  const disk = await fromDisk(name);
  const now = documents.value.get(name);
  // A save of our own has come between.
  if (!now || now.disk !== before) return;
  if (disk || isUnsaved(now) || now.isBeingTyped) update(name, (file) => drafts.seenOnDisk(file, disk));
  else forget(name);
}

/** Picks up what other programs have saved or removed. */
export async function lookAtDisk(): Promise<void> {
  const before = stamps.value;
  const now = await ask("stamps", {});
  if (JSON.stringify(now) === JSON.stringify(before)) return;
  const changed = [...documents.value.keys()].filter((name) => now[name] !== before[name]);
  await Promise.all(changed.map(reread)).finally(() => (stamps.value = now));
}

function followOtherTab({ key, newValue }: StorageEvent): void {
  if (!key?.startsWith(prefix())) return;
  const name = key.slice(prefix().length);
  const known = documents.value.get(name);
  if (known) {
    put(drafts.seenInOtherTab(known, parsed(name, newValue)));
    if (!newValue) attempt(reread(name));
  } else if (newValue) {
    attempt(open(name).then((file) => put({ ...file, waiting: [] })));
  }
}

export async function recoverUnsaved(): Promise<void> {
  addEventListener("storage", followOtherTab);
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix()));
  await Promise.all(keys.map((key) => open(key.slice(prefix().length))));
}

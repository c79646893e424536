// An open file, and what becomes of it when it is edited or saved, here or anywhere else.

import type { AboutCells, Opened } from "../protocol";

export type Change = NonNullable<AboutCells["change"]>;

/** A change in the grid that the server has yet to make, with all that says how the file is read. */
export type Waiting = Pick<AboutCells, "choice" | "flags" | "language"> & { change: Change };

export interface Document {
  name: string;
  content: string;
  /** The version that the content was made from. Saving goes over no other. */
  base: string | null;
  /** The content of that version, if it is known. */
  baseContent: string | null;
  /** What was last seen on disk; null if the file was gone. */
  disk: Opened | null;
  waiting: Waiting[];
  /** Whether a cell is being typed in. The lines must not move under it. */
  isBeingTyped: boolean;
  past: string[];
  future: string[];
  /** Rises whenever the content comes from elsewhere. Undo never goes back beyond that, to the `origin`. */
  epoch: number;
  origin: string;
}

/** What the browser keeps of a file with unsaved changes, for a reload and for other tabs. */
export type Stored = Pick<Document, "content" | "base" | "waiting">;

const MOST_UNDONE = 200;

export const isUnsaved = (file: Document) => file.content !== file.baseContent || file.waiting.length > 0;
export const isOvertaken = (file: Document) => isUnsaved(file) && file.base !== (file.disk?.version ?? null);

export function stored(file: Document): Stored | null {
  return isUnsaved(file) ? { content: file.content, base: file.base, waiting: file.waiting } : null;
}

export function opened(name: string, disk: Opened | null, kept: Stored | null, epoch = 0): Document {
  const { content, base, waiting } = kept ?? { content: disk?.content ?? "", base: disk?.version ?? null, waiting: [] };
  const baseContent = disk?.version === base ? disk.content : null;
  const history = { past: [], future: [], epoch, origin: content };
  return settled({ name, content, base, baseContent, disk, waiting, isBeingTyped: false, ...history });
}

/** A file with nothing of its own to lose follows the disk. */
function settled(file: Document): Document {
  const { disk } = file;
  if (!disk || (disk.version === file.base && file.baseContent !== null)) return file;
  if (disk.content === file.content) return { ...file, base: disk.version, baseContent: disk.content };
  return isUnsaved(file) || file.isBeingTyped ? file : opened(file.name, disk, null, file.epoch + 1);
}

/** The text editor undoes its own typing, so that needs no history here. */
export function typed(file: Document, content: string): Document {
  return settled({ ...file, content });
}

export function edited(file: Document, content: string): Document {
  if (content === file.content) return settled(file);
  return settled({ ...file, content, past: [...file.past.slice(-MOST_UNDONE), file.content], future: [] });
}

export function undone(file: Document): Document {
  const content = file.past.at(-1);
  if (content === undefined) return file;
  return settled({ ...file, content, past: file.past.slice(0, -1), future: [...file.future, file.content] });
}

export function redone(file: Document): Document {
  const content = file.future.at(-1);
  if (content === undefined) return file;
  return settled({ ...file, content, past: [...file.past, file.content], future: file.future.slice(0, -1) });
}

export function typing(file: Document, isBeingTyped: boolean): Document {
  return settled({ ...file, isBeingTyped });
}

export function seenOnDisk(file: Document, disk: Opened | null): Document {
  return settled({ ...file, disk });
}

/** More may have been typed since that content was sent. */
export function saved(file: Document, content: string, version: string): Document {
  return { ...file, base: version, baseContent: content, disk: { content, version, shipped: false } };
}

/** Another tab has changed the file; with nothing `kept`, it has saved or discarded its changes. */
export function seenInOtherTab(file: Document, kept: Stored | null): Document {
  if (kept?.content === file.content && kept.base === file.base) return file;
  // That tab's waiting changes are its own to make.
  return opened(file.name, file.disk, kept && { ...kept, waiting: [] }, file.epoch + 1);
}

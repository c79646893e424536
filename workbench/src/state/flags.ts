// The flags of the command line that say how data is read. The browser remembers them for a file that runs alone.

import { signal } from "@preact/signals";
import { folder } from "./words";

export type Flags = Record<string, string>;

const revision = signal(0);
const keyOf = (subject: string) => `flags\n${folder.value}\n${subject}`;

export function flagsOf(subject: string): Flags {
  void revision.value;
  return JSON.parse(localStorage.getItem(keyOf(subject)) ?? "{}") as Flags;
}

export function setFlags(subject: string, flags: Flags): void {
  const given = Object.entries(flags).filter(([, value]) => value.trim());
  localStorage.setItem(keyOf(subject), JSON.stringify(Object.fromEntries(given)));
  revision.value++;
}

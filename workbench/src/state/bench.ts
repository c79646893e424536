// What is open, and what the server says of it as the user types.

import { batch, effect, signal } from "@preact/signals";
import {
  type Answers,
  ask,
  type Cell,
  type Checks,
  type Choice,
  type Edit,
  type Figures,
  isRefusal,
  type Lead,
  type Place,
  type Result,
} from "../api";
import { edit, open, stamps, unsaved } from "./documents";
import { flagsOf } from "./flags";
import { attempt } from "./messages";
import { language } from "./words";

/** In the typing, in milliseconds. */
export const PAUSE = 200;

export const choice = signal<Choice>({});
export const contents = signal<Answers["contents"]>({ kinds: {}, inventories: [], sheets: [] });
export const shownCase = signal("");
/** In an inventory, the sheet that is shown in place of the summary. */
export const shownSheet = signal("");

export const figures = signal<Figures | null>(null);
/** The latest that could be computed: they stay in view while a formula is half typed. */
export const lastResult = signal<Result | null>(null);
export const checks = signal<Checks | null>(null);
export const isBusy = signal(false);

/** The figures whose explanations the user has followed, the shown one last. */
export const trail = signal<Cell[]>([]);
/** Where the editor or the grid is to put its cursor. */
export const destination = signal<Place | null>(null);

export const isMethod = (name: string) => /\.(def|ya?ml)$/i.test(name);
export const isText = (name: string) => /\.(csv|tsv|txt)$/i.test(name);
export const isShipped = (name: string) => name.startsWith("shipped:");
export const shortName = (name: string) => (isShipped(name) ? name.replace(/.*[/:]/, "") : name);

/** What every question about the bench brings with it. */
export function situation() {
  const flags = flagsOf(choice.value.inventory ?? choice.value.data ?? "");
  return { choice: choice.value, flags, unsaved: unsaved.value, language: language.value };
}

function subject({ inventory, sheet, data }: Choice): string {
  return inventory ?? `${sheet}\n${data}`;
}

function apply(chosen: Choice): void {
  batch(() => {
    if (subject(chosen) !== subject(choice.value)) {
      figures.value = lastResult.value = checks.value = null;
      shownSheet.value = "";
      trail.value = [];
    }
    choice.value = chosen;
  });
}

/** The address holds the choice, so that reloading and the Back button work. */
export function show(chosen: Choice, replacing = false): void {
  const parts = Object.entries(chosen).filter((part): part is [string, string] => Boolean(part[1]));
  const address = `#${new URLSearchParams(parts).toString()}`;
  if (address !== location.hash) history[replacing ? "replaceState" : "pushState"](null, "", address);
  apply(Object.fromEntries(parts));
}

export async function followAddress(): Promise<void> {
  const { open: name, ...chosen } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  if (name) show(await ask("choose", { ...situation(), name }), true);
  else apply(chosen);
}

/** Shows a file with whatever goes with it. */
export async function openFile(name: string): Promise<void> {
  const before = { ...choice.value, sheet: figures.value?.sheet ?? choice.value.sheet };
  show(await ask("choose", { ...situation(), choice: before, name }));
}

/** The open sheet as an inventory computes it, with its links followed. */
export function showInInventory(inventory: string, sheet: string): void {
  batch(() => {
    show({ ...choice.value, inventory });
    shownSheet.value = sheet;
  });
}

export async function chooseSheet(sheet: string): Promise<void> {
  show(await ask("choose", { ...situation(), sheet }));
}

/** Shows the place, and goes on evaluating the same sheet or inventory where that is possible. */
export async function goTo(place: Place): Promise<void> {
  const { file, cell } = place;
  const now = choice.value;
  if (contents.value.inventories.includes(file) && !cell) return;
  if (!isMethod(file)) {
    const { sheet } = now.inventory ? await ask("choose", { ...situation(), name: file }) : now;
    const tab = cell.replace(/![^!]*$/, "");
    if (file !== now.data || now.inventory) show({ ...now, data: file, sheet: sheet ?? tab, tab });
  } else if (file !== now.text) {
    await (now.inventory ? Promise.resolve(show({ ...now, text: file })) : openFile(file));
  }
  destination.value = place;
}

export async function goToData(lead: Lead): Promise<void> {
  const place = await ask("locate", { ...situation(), lead });
  if (place) await goTo(place);
}

/** Does nothing if the line has changed since it was checked. */
export async function applyFix({ place, line, text }: Edit): Promise<void> {
  const lines = (await open(place.file)).text.split("\n");
  if (lines[place.line - 1] === line) {
    const letters = [...line];
    letters.splice(place.column - 1, place.width, text);
    edit(place.file, lines.with(place.line - 1, letters.join("")).join("\n"));
  }
  await goTo({ ...place, width: [...text].length });
}

async function evaluate(asked: object, cancelled: AbortSignal): Promise<void> {
  try {
    const answer = await ask("figures", asked, cancelled);
    batch(() => {
      const { title, headers } = answer.headers || answer.result ? answer : (figures.value ?? answer);
      figures.value = { ...answer, title, headers };
      lastResult.value = answer.result ?? lastResult.value;
    });
    // The checks take longer than the figures, and would be in the way of the next keystroke.
    await new Promise((resume) => setTimeout(resume, PAUSE));
    checks.value = await ask("checks", asked, cancelled);
  } catch (failure) {
    if (cancelled.aborted) return;
    // An older question has reached the server after this one.
    if (isRefusal(failure, "superseded")) return evaluate(asked, cancelled);
    // No figure may pass for current that is not.
    figures.value &&= { ...figures.value, result: null };
    checks.value = null;
    isBusy.value = false;
    throw failure;
  }
  isBusy.value = false;
}

export function keepUpToDate(): void {
  effect(() => {
    void stamps.value; // A file that is saved anywhere may change the figures.
    const asked = { ...situation(), case: shownCase.value, shown: shownSheet.value };
    const { text, data, inventory } = asked.choice;
    if (!text && !data && !inventory) return;
    const older = new AbortController();
    // An inventory takes seconds, so it waits for a pause in the typing.
    const timer = setTimeout(() => attempt(evaluate(asked, older.signal)), inventory && lastResult.peek() ? PAUSE : 0);
    isBusy.value = true;
    return () => {
      clearTimeout(timer);
      older.abort();
    };
  });
}

export async function listContents(): Promise<void> {
  contents.value = await ask("contents");
}

// What is open, and what the server says of it as the user types.

import { batch, computed, effect, signal } from "@preact/signals";
import { ask, isRefusal } from "../api";
import type {
  AboutFigures,
  Checks,
  Choice,
  Contents,
  Effect,
  Figures,
  Operand,
  SheetEntry,
  ShownResult,
  Spot,
} from "../protocol";
import { documents, isMethod, stamps, unsaved } from "./documents";
import { flagsOf } from "./flags";
import { attempt } from "./messages";
import { language } from "./words";

export const TYPING_PAUSE_MS = 200;

export const choice = signal<Choice>({});
export const contents = signal<Contents>({ kinds: {}, inventories: [], sheets: [], removed: [], submitted: {} });
/** Those of the open inventory; null until they are known. */
export const sheets = signal<SheetEntry[] | null>(null);
export const shownCase = signal("");

export const figures = signal<Figures | null>(null);
/** The latest that could be computed: they stay in view while a formula is half typed. */
export const lastResult = signal<ShownResult | null>(null);
export const checks = signal<Checks | null>(null);
export const effectOfChanges = signal<Effect | null>(null);
const isEvaluating = signal(false);
const hasWaitingChanges = computed(() => [...documents.value.values()].some((file) => file.waiting.length > 0));
export const isBusy = computed(() => isEvaluating.value || hasWaitingChanges.value);

/** The figures whose explanations the user has followed, the shown one last. */
export const trail = signal<Operand["figure"][]>([]);
/** Where the editor or the grid is to put its cursor. */
export const destination = signal<Spot | null>(null);

export const isText = (name: string) => /\.(csv|tsv|txt)$/i.test(name);
export const isShipped = (name: string) => name.startsWith("shipped:");
export const shortName = (name: string) => (isShipped(name) ? name.replace(/.*[/:]/, "") : name);

/** The open inventory if it is a folder, which has settings of its own, as against a workbook. */
export const inventoryFolder = computed(() => {
  const { inventory } = choice.value;
  return inventory && !(inventory in stamps.value) ? inventory : null;
});

export const submittedWorkbooks = computed(() => contents.value.submitted[inventoryFolder.value ?? ""] ?? []);

/** What every question about the bench brings with it. */
export function situation() {
  const flags = inventoryFolder.value ? {} : flagsOf(choice.value.inventory ?? choice.value.data ?? "");
  return { choice: choice.value, flags, unsaved: unsaved.value, language: language.value };
}

function apply(chosen: Choice): void {
  const before = choice.value;
  const isSameInventory = Boolean(chosen.inventory) && chosen.inventory === before.inventory;
  const isSameSheet = chosen.sheet === before.sheet && chosen.inventory === before.inventory;
  batch(() => {
    if (!isSameSheet || (!isSameInventory && chosen.data !== before.data)) {
      figures.value = lastResult.value = null;
      if (!isSameInventory) checks.value = effectOfChanges.value = sheets.value = null;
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
  const address = new URLSearchParams(location.hash.slice(1));
  const name = address.get("open");
  if (name) return show(await ask("choose", { ...situation(), name }), true);
  const parts = ["text", "sheet", "data", "tab", "inventory"];
  apply(Object.fromEntries([...address].filter(([part]) => parts.includes(part))));
}

/** Shows a file with whatever goes with it. */
export async function openFile(name: string): Promise<void> {
  const before = { ...choice.value, sheet: figures.value?.sheet ?? choice.value.sheet };
  show(await ask("choose", { ...situation(), choice: before, name }));
}

export async function chooseSheet(sheet: string): Promise<void> {
  show(await ask("choose", { ...situation(), sheet }));
}

/** Shows the place, and goes on evaluating the same sheet or inventory where that is possible. */
export async function goTo(place: Spot): Promise<void> {
  const { file, cell } = place;
  const now = choice.value;
  if (contents.value.inventories.includes(file) && !cell) return;
  const tab = cell.replace(/![^!]*$/, "");
  if (isMethod(file)) {
    if (now.inventory) show({ ...now, text: file });
    else if (file !== now.text) await openFile(file);
  } else if (!now.inventory) {
    if (file !== now.data) show({ ...now, data: file, tab });
  } else if (file !== now.data || tab !== (now.tab ?? "")) {
    const chosen = await ask("choose", { ...situation(), name: file, sheet: tab });
    show({ inventory: now.inventory, sheet: chosen.sheet, data: file, tab });
  }
  destination.value = place;
}

async function evaluate(asked: AboutFigures, cancelled: AbortSignal): Promise<void> {
  const about = { ...asked, case: undefined };
  try {
    const answer = await ask("figures", asked, cancelled);
    batch(() => {
      figures.value = { ...answer, title: answer.title || (figures.value?.title ?? "") };
      lastResult.value = answer.result ?? lastResult.value;
    });
    // A definition's checks take longer than its figures, and would be in the way of the next keystroke.
    if (asked.choice?.text) await new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS));
    checks.value = await ask("checks", about, cancelled);
    isEvaluating.value = false;
    effectOfChanges.value = await ask("effect", about, cancelled);
  } catch (failure) {
    if (cancelled.aborted) return;
    // An older question has reached the server after this one.
    if (isRefusal(failure, "superseded")) return evaluate(asked, cancelled);
    // No figure may pass for current that is not.
    figures.value &&= { ...figures.value, result: null };
    checks.value = effectOfChanges.value = null;
    isEvaluating.value = false;
    throw failure;
  }
}

function keepFiguresUpToDate() {
  void stamps.value; // A file that is saved anywhere may change the figures.
  const asked = { ...situation(), case: shownCase.value };
  const { text, data, inventory } = asked.choice;
  if (!text && !data && !inventory) return;
  const older = new AbortController();
  // An inventory takes seconds, so it waits for a pause in the typing.
  const delay = inventory && lastResult.peek() ? TYPING_PAUSE_MS : 0;
  const timer = setTimeout(() => attempt(evaluate(asked, older.signal)), delay);
  isEvaluating.value = true;
  return () => {
    clearTimeout(timer);
    older.abort();
  };
}

const openInventory = computed(() => choice.value.inventory);
const computedSheets = computed(() => checks.value?.computed?.join());

function keepSheetsUpToDate() {
  void [stamps.value, language.value, computedSheets.value];
  const inventory = openInventory.value;
  if (!inventory) return;
  const older = new AbortController();
  const asked = { choice: { inventory }, unsaved: unsaved.peek(), computed: checks.peek()?.computed ?? [] };
  attempt(ask("sheets", asked, older.signal).then((answer) => (sheets.value = answer)));
  return () => older.abort();
}

export function keepUpToDate(): void {
  effect(keepSheetsUpToDate);
  effect(keepFiguresUpToDate);
  effect(() => {
    void stamps.value;
    attempt(listContents());
  });
}

export async function listContents(): Promise<void> {
  contents.value = await ask("contents", {});
}

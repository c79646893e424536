// What the buttons do: saving, starting files and downloading, with the questions that these may raise.

import { batch } from "@preact/signals";
import { ask, isRefusal, Refusal } from "./api";
import { Catalogue } from "./dialogs/Catalogue";
import { closeDialog, confirm, Field, type Filled, Form } from "./dialogs/Dialog";
import { type Document, edited, isUnsaved } from "./logic/drafts";
import type { Correction, Creating, Downloading, Drafts } from "./protocol";
import {
  choice,
  destination,
  figures,
  goTo,
  isShipped,
  listContents,
  openFile,
  shortName,
  show,
  situation,
} from "./state/bench";
import { change, confirmUtf8, finishChanges } from "./state/cells";
import { documents, isMethod, lookAtDisk, open, revert, unsaved, update, write } from "./state/documents";
import { attempt, dialog, tell } from "./state/messages";
import { runTask } from "./state/tasks";
import { folder, say } from "./state/words";

/** A cell of the grid becomes part of its file only when the cursor leaves it. */
export function finishTyping(): void {
  document.querySelector(".grid input")?.dispatchEvent(new Event("blur"));
}

export async function refresh(): Promise<void> {
  await lookAtDisk();
  await listContents();
}

let saving: Promise<void> | null = null;

export function saveAll(): Promise<void> {
  finishTyping();
  return (saving ??= saveEach().finally(() => (saving = null)));
}

async function saveEach(): Promise<void> {
  await finishChanges();
  const saved = [];
  for (const each of [...documents.value.values()].filter(isUnsaved)) {
    if (await save(each, each.base, false)) saved.push(each.name);
  }
  if (saved.length > 3) tell(say("Saved {count} files", { count: saved.length }));
  else if (saved.length) tell(say("Saved {name}", { name: saved.join(", ") }));
}

async function save(file: Document, over: string | null, utf8: boolean): Promise<boolean> {
  const { name } = file;
  try {
    await write(file, over, utf8);
    return true;
  } catch (failure) {
    if (isRefusal(failure, "conflict")) {
      const answer = await confirm(
        say("{name} has changed on disk", { name }),
        say("Another program has saved or removed it since you began. Which version do you want to keep?"),
        { disk: say("Take the one on disk"), mine: say("Save mine over it") },
      );
      if (answer === "disk") await revert(name);
      return answer === "mine" && save(file, failure.why.version ?? null, utf8);
    }
    if (!isRefusal(failure, "encoding")) throw failure;
    return (await confirmUtf8(name, failure.why)) && save(file, over, true);
  }
}

export async function discard(names: string[] = Object.keys(unsaved.value)): Promise<void> {
  const question = say("Discard your unsaved changes, and go back to the version on disk?");
  const title = names.length > 3 ? say("{count} files", { count: names.length }) : names.join(", ");
  if (await confirm(title, question, { yes: say("Discard changes") })) await Promise.all(names.map(revert));
}

/** Takes what the server makes of some files as unsaved changes: all of them, or none if one has changed meanwhile. */
export async function takeDrafts(propose: () => Promise<Drafts>): Promise<Drafts> {
  await finishChanges();
  const answer = await propose();
  await lookAtDisk();
  await Promise.all(answer.drafts.map(({ name }) => open(name)));
  const overtaken = answer.drafts.find(({ name, before }) => documents.value.get(name)?.content !== before);
  if (overtaken) throw new Refusal({ reason: "conflict", name: overtaken.name });
  batch(() => answer.drafts.forEach(({ name, after }) => update(name, (file) => edited(file, after))));
  return answer;
}

/** Does nothing to a line that has changed since it was checked. */
export async function applyFix({ place, line, text }: Correction): Promise<void> {
  const lines = (await open(place.file)).content.split("\n");
  await goTo({ ...place, width: [...text].length });
  const letters = [...line];
  const old = letters.splice(place.column - 1, place.width, text).join("");
  if (!isMethod(place.file)) {
    change(place.file, { type: "Mend", line: place.line, character: place.column, old, new: text });
  } else if (lines[place.line - 1] === line) {
    update(place.file, (file) => edited(file, lines.with(place.line - 1, letters.join("")).join("\n")));
  }
}

async function create(kind: Creating["kind"], name: string): Promise<string> {
  const created = await ask("create", { ...situation(), kind, name });
  await refresh();
  return created.name;
}

function putCursorIn(file: string): void {
  // An open dialog would keep the focus.
  closeDialog();
  destination.value = { file, line: 1, column: 1, width: 0, cell: "" };
}

function askForName(kind: Creating["kind"], title: string, suggestion: string): void {
  async function begin(filled: Filled) {
    const file = await create(kind, filled.text("name") || suggestion);
    await openFile(file);
    putCursorIn(file);
  }

  dialog.value = (
    <Form title={title} action={say("Create")} onSubmit={begin}>
      <Field label={say("Name")}>
        <input name="name" placeholder={suggestion} />
      </Field>
    </Form>
  );
}

export const newSheet = () => askForName("worksheet", say("New sheet"), "my-sheet");
export const newTable = () => askForName("table", say("New factor table"), "my_factors");

/** The sheet's blank form, named by its id so that an inventory counts it. */
export async function newData(sheet: string): Promise<void> {
  const { inventory, text } = choice.value;
  const data = await create("data", sheet);
  show({ inventory, text: inventory ? null : text, sheet, data });
}

export function browseShipped(): void {
  dialog.value = (
    <Catalogue
      title={say("Shipped sheets and tables")}
      admits={(item) => isShipped(item.file)}
      onPick={(item) => attempt(openFile(item.file))}
    />
  );
}

export async function copyToRevise(name: string): Promise<void> {
  const copy = await ask("copy", { ...situation(), name });
  await refresh();
  show({ ...choice.value, text: copy.name });
  putCursorIn(copy.name);
  tell(say("Copied to {name}. In this folder it takes the place of the shipped file.", { name: copy.name }));
}

export async function download(format: Downloading["format"], analyses = false): Promise<void> {
  finishTyping();
  await finishChanges();
  const asked = { ...situation(), format, analyses };
  offerFile(await runTask(say("Download"), (cancelled) => ask("download", asked, cancelled)), `results.${format}`);
}

/** Not named as the sheet is, or an inventory would take it for data. */
export function offerFile(content: Blob, ending: string): void {
  const { inventory } = choice.value;
  const subject = inventory ? (inventory === "." ? folder.value : shortName(inventory)) : (figures.value?.sheet ?? "");
  const link = document.createElement("a");
  link.download = `${subject.replace(/.*[/\\]|\.xlsx$/g, "")}-${ending}`;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

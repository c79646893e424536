// What the buttons do: saving, starting files and downloading, with the questions that these may raise.

import { ask, isRefusal } from "./api";
import { choice, destination, figures, isShipped, openFile, shortName, show, situation } from "./state/bench";
import { type Document, documents, isUnsaved, lookAtDisk, revert, write } from "./state/documents";
import { attempt, dialog, tell } from "./state/messages";
import { folder, say } from "./state/words";
import { Catalogue } from "./widgets/Catalogue";
import { closeDialog, confirm, NameDialog } from "./widgets/dialogs";

/** A cell of the grid becomes part of its file only when the cursor leaves it. */
export function finishTyping(): void {
  document.activeElement?.closest<HTMLElement>(".tabulator-tableholder")?.focus();
}

let saving: Promise<void> | null = null;

export function saveAll(): Promise<void> {
  finishTyping();
  return (saving ??= saveEach().finally(() => (saving = null)));
}

async function saveEach(): Promise<void> {
  const saved = [];
  for (const each of [...documents.value.values()].filter(isUnsaved)) {
    if (await save(each, each.base, false)) saved.push(each.name);
  }
  if (saved.length) tell(say("Saved {name}", { name: saved.join(", ") }));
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
    const { encoding = "", letter = "" } = failure.why;
    const why = say("This file is in {encoding}, which has no “{letter}”.", { encoding, letter });
    return (await confirm(name, why, { yes: say("Save as UTF-8") })) === "yes" && save(file, over, true);
  }
}

export async function discard(name: string): Promise<void> {
  const question = say("Discard your unsaved changes, and go back to the version on disk?");
  if (await confirm(name, question, { yes: say("Discard changes") })) await revert(name);
}

async function create(kind: string, name: string): Promise<string> {
  const created = await ask("create", { ...situation(), kind, name });
  await lookAtDisk();
  return created.name;
}

/** Opens a new file with the cursor in it. */
async function begin(kind: string, name: string): Promise<void> {
  const file = await create(kind, name);
  await openFile(file);
  // An open dialog would keep the focus.
  closeDialog();
  destination.value = { file, line: 1, column: 1, width: 0, cell: "" };
}

export function newSheet(): void {
  const start = (name: string) => begin("worksheet", name);
  dialog.value = <NameDialog title={say("New sheet")} suggestion="my-sheet" onName={start} />;
}

export function newTable(): void {
  const start = (name: string) => begin("table", name);
  dialog.value = <NameDialog title={say("New factor table")} suggestion="my_factors" onName={start} />;
}

/** The sheet's blank form, named by its id so that an inventory counts it. */
export async function newData(sheet: string): Promise<void> {
  show({ ...choice.value, sheet, data: await create("data", sheet), tab: null });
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
  await lookAtDisk();
  show({ ...choice.value, text: copy.name });
  tell(say("Copied to {name}. In this folder it takes the place of the shipped file.", { name: copy.name }));
}

export async function download(format: string): Promise<void> {
  finishTyping();
  const content = await ask("download", { ...situation(), format });
  const { inventory } = choice.value;
  const subject = inventory ? (inventory === "." ? folder.value : shortName(inventory)) : (figures.value?.sheet ?? "");
  const link = document.createElement("a");
  // Not named as the sheet is, or an inventory would take it for data.
  link.download = `${subject.replace(/.*[/\\]|\.xlsx$/g, "")}-results.${format}`;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

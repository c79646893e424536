// Bringing in a file, renaming one, and removing one so that it can be brought back.

import { ask, isRefusal, Refusal } from "../api";
import { refresh } from "../commands";
import { choice, contents, openFile, show, situation } from "../state/bench";
import { forget, unsaved } from "../state/documents";
import { attempt, dialog, tell } from "../state/messages";
import { runTask } from "../state/tasks";
import { say, uploadBytes } from "../state/words";
import { closeDialog, confirm, Field, type Filled, Form } from "./Dialog";

export const uploadLimit = () => say("At most {size} MB for each file.", { size: uploadBytes.value / 1e6 });

export async function inBase64(file: File): Promise<string> {
  if (file.size > uploadBytes.value) throw new Refusal({ reason: "too-large" });
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^data:[^,]*,?/, ""));
    reader.onerror = () => reject(new Refusal({ reason: "missing" }));
    reader.readAsDataURL(file);
  });
}

export async function upload(file: File, name: string, isSubmitted: boolean, cancelled?: AbortSignal) {
  const { choice } = situation();
  return (await ask("upload", { choice, name, content: await inBase64(file), isSubmitted }, cancelled)).name;
}

export async function bringIn(): Promise<void> {
  const sheets = (await ask("catalogue", situation())).filter((item) => item.kind === "worksheet");

  function guessSheet(event: Event) {
    const { files, form } = event.currentTarget as HTMLInputElement;
    const stem = files?.[0]?.name.replace(/\.\w+$/, "").toLowerCase();
    const list = form?.querySelector("select");
    if (list) list.value = sheets.find((item) => item.id.toLowerCase() === stem)?.id ?? list.value;
  }

  async function take(filled: Filled) {
    const [file] = filled.files("file");
    if (!file) return;
    const name = filled.text("sheet") ? file.name.replace(/.*\./, `${filled.text("sheet")}.`) : file.name;
    const send = () => runTask(say("Bring in a file"), (cancelled) => upload(file, name, false, cancelled));
    const created = await send().catch(async (failure: unknown) => {
      if (!isRefusal(failure, "exists")) throw failure;
      const old = failure.why.name ?? "";
      const question = say("Replace it? The old file can be brought back from “Removed files”.");
      const title = say("{name} is there already.", { name: old });
      if (!(await confirm(title, question, { yes: say("Replace") })) || !isFree(old)) return null;
      await ask("remove", { name: old });
      forget(old);
      return send();
    });
    await refresh();
    if (created) await openFile(created);
  }

  dialog.value = (
    <Form title={say("Bring in a file")} action={say("Bring in")} onSubmit={take}>
      <Field label={say("A CSV file or a workbook")} hint={uploadLimit()}>
        <input type="file" name="file" required accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods" onChange={guessSheet} />
      </Field>
      <Field label={say("It holds the data of")} hint={say("A copy is put in the folder, named after its sheet.")}>
        <select name="sheet">
          <option value="">{say("Keep the name of the file")}</option>
          {sheets.map(({ id, title }) => (
            <option value={id}>
              {id} {title}
            </option>
          ))}
        </select>
      </Field>
    </Form>
  );
}

/** Unsaved changes belong to the name that the file has now. */
function isFree(name: string): boolean {
  if (name in unsaved.value) tell(say("Save or discard the changes to {name} first.", { name }), true);
  return !(name in unsaved.value);
}

async function remove(name: string): Promise<void> {
  closeDialog();
  await ask("remove", { name });
  const { inventory, text, data, sheet } = choice.value;
  if (inventory) show({ inventory });
  else show(text === name ? { data } : { text, sheet });
  forget(name);
  await refresh();
  tell(say("Removed {name}. It can be brought back from “Removed files”.", { name }));
}

function manage(name: string): void {
  async function rename(filled: Filled) {
    const renamed = await ask("rename", { name, newName: filled.text("name") });
    await openFile(renamed.name);
    forget(name);
    await refresh();
  }

  const removal = (
    <button type="button" class="danger" onClick={() => attempt(remove(name))}>
      {say("Remove")}
    </button>
  );
  dialog.value = (
    <Form title={name} action={say("Rename")} onSubmit={rename} otherButtons={removal}>
      <Field label={say("Name")} hint={say("An inventory counts a data file that is named after its sheet.")}>
        <input name="name" required defaultValue={name.replace(/.*\//, "")} />
      </Field>
    </Form>
  );
}

export function FileButton({ name }: { name: string }) {
  return <button onClick={() => isFree(name) && manage(name)}>{say("File…")}</button>;
}

export function showRemoved(): void {
  async function restore(filled: Filled) {
    const { name } = await ask("restore", { name: filled.text("removed") });
    await refresh();
    await openFile(name);
  }

  dialog.value = (
    <Form title={say("Removed files")} action={say("Bring back")} onSubmit={restore}>
      <div class="choices">
        {contents.value.removed.map((entry, index) => (
          <label>
            <input type="radio" name="removed" value={entry} defaultChecked={index === 0} />
            <span>
              {entry.replace(/^[^/]*\//, "")} <small>{entry.replace(/(.*?) (\d+)\.(\d+).*/, "$1 $2:$3")}</small>
            </span>
          </label>
        ))}
      </div>
    </Form>
  );
}

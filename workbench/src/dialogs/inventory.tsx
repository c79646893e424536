// A compiler's tasks: starting an inventory, its settings, a new year, accepting a warning, and downloads.

import { useSignal } from "@preact/signals";
import { ask } from "../api";
import { download, newData, offerFile, refresh, takeDrafts } from "../commands";
import type { Downloading, Problem } from "../protocol";
import {
  choice,
  chooseSheet,
  inventoryFolder,
  listContents,
  sheets,
  show,
  situation,
  submittedWorkbooks,
} from "../state/bench";
import { finishChanges } from "../state/cells";
import { attempt, dialog, tell } from "../state/messages";
import { runTask } from "../state/tasks";
import { say } from "../state/words";
import { Catalogue } from "./Catalogue";
import { Field, type Filled, Form, inform } from "./Dialog";
import { inBase64, upload, uploadLimit } from "./files";

/** They take the place of any earlier ones in the folder, as forms for the official tables and to find recalculations against. */
export async function uploadSubmitted(files: File[], cancelled: AbortSignal): Promise<string[]> {
  const names = [];
  for (const file of files) names.push(await upload(file, file.name, true, cancelled));
  if (names.length) await ask("keepSubmitted", { choice: choice.value, names });
  await listContents();
  return names;
}

export function SubmittedField({
  label,
  required,
  multiple = true,
}: {
  label: string;
  required: boolean;
  multiple?: boolean;
}) {
  return (
    <Field label={label} hint={uploadLimit()}>
      <input type="file" name="workbooks" accept=".xlsx" multiple={multiple} required={required} />
    </Field>
  );
}

export function startInventory(fromSubmitted: boolean): void {
  const heading = fromSubmitted ? say("Start from submitted workbooks") : say("Start an empty inventory");

  async function start(filled: Filled) {
    const told = await runTask(heading, async (cancelled) => {
      const submitted = await uploadSubmitted(filled.files("workbooks"), cancelled);
      return ask("start", { title: filled.text("title"), submitted }, cancelled);
    });
    await refresh();
    show({ inventory: "." });
    if (told.length) inform(heading, told);
  }

  dialog.value = (
    <Form title={heading} action={say("Start")} onSubmit={start}>
      {fromSubmitted && (
        <SubmittedField label={say("The common reporting tables, one workbook for each year")} required />
      )}
      <Field label={say("Title")}>
        <input name="title" required={!fromSubmitted} />
      </Field>
    </Form>
  );
}

export function addSheet(): void {
  const hasFile = (id: string) => sheets.value?.some((sheet) => sheet.id === id && sheet.file);
  dialog.value = (
    <Catalogue
      title={say("Add a sheet")}
      admits={(item) => item.kind === "worksheet"}
      onPick={({ id }) => attempt(hasFile(id) ? chooseSheet(id) : newData(id))}
    />
  );
}

export async function editSettings(): Promise<void> {
  const { title, years, gwp, gwps, inputs } = await ask("settings", situation());

  function apply(filled: Filled) {
    const fill: Record<string, string[]> = {};
    for (const { sheet, id } of filled.texts("fill").flatMap((index) => inputs[Number(index)] ?? [])) {
      (fill[sheet] ??= []).push(id);
    }
    const chosen = { title: filled.text("title"), years: filled.text("years"), gwp: filled.text("gwp"), fill };
    return takeDrafts(() => ask("configure", { ...situation(), ...chosen }));
  }

  dialog.value = (
    <Form title={say("Settings")} action={say("Apply")} onSubmit={apply}>
      <Field label={say("Title")}>
        <input name="title" required defaultValue={title} />
      </Field>
      <div class="side-by-side">
        <Field label={say("Reporting period")} hint={say("Such as 1990-2024. Empty for every year of the data.")}>
          <input name="years" defaultValue={years} pattern="\s*\d{4}(\s*[\-–]\s*\d{4})?\s*" />
        </Field>
        <Field label={say("Warming potentials")}>
          <select name="gwp">
            {gwps.map((each) => (
              <option selected={each === gwp}>{each}</option>
            ))}
          </select>
        </Field>
      </div>
      <details open={inputs.some((input) => input.isFilled)}>
        <summary>{say("Inputs to interpolate between the years that have them")}</summary>
        <div class="choices">
          {inputs.map(({ sheet, label, isFilled }, index) => (
            <label>
              <input type="checkbox" name="fill" value={index} defaultChecked={isFilled} />
              <span>
                {label} <small>{sheet}</small>
              </span>
            </label>
          ))}
        </div>
      </details>
    </Form>
  );
}

export async function addYear(): Promise<void> {
  await finishChanges();
  const next = await runTask(say("Add a year"), (cancelled) => ask("nextYear", situation(), cancelled));

  async function add(filled: Filled) {
    const year = Number(filled.text("year"));
    const work = (cancelled: AbortSignal) => ask("addYear", { ...situation(), year }, cancelled);
    const { drafts, passedOver } = await takeDrafts(() => runTask(say("Add a year"), work));
    const done = say("Files that now have room for {year}: {count}.", { year, count: drafts.length });
    const rest = say("Add it to these in your spreadsheet: {names}", { names: passedOver.join(", ") });
    tell(passedOver.length ? `${done} ${rest}` : done, passedOver.length > 0);
  }

  dialog.value = (
    <Form title={say("Add a year")} action={say("Add")} onSubmit={add}>
      <Field
        label={say("Year")}
        hint={say("Every sheet gets empty cells for it, and the reporting period grows. No figure is copied.")}
      >
        <input name="year" type="number" min="1000" max="9999" required defaultValue={String(next)} />
      </Field>
    </Form>
  );
}

export function acceptWarning({ name, sheet, message, scope }: Problem): void {
  function accept(filled: Filled) {
    const narrow = filled.text("scope") === "this" ? scope : null;
    const asked = { warning: name, sheet, reason: filled.text("reason"), ...narrow };
    return takeDrafts(() => ask("accept", { ...situation(), ...asked }));
  }

  dialog.value = (
    <Form title={say("Accept a warning")} action={say("Accept")} onSubmit={accept}>
      <p class="quoted">{message}</p>
      <Field label={say("Why are the figures right all the same?")} hint={say("The reports print this reason.")}>
        <input name="reason" required pattern=".*\S.*" />
      </Field>
      <div class="choices">
        <label>
          <input type="radio" name="scope" value="this" defaultChecked />
          <span>{say("Only this warning")}</span>
        </label>
        <label>
          <input type="radio" name="scope" value="all" />
          <span>
            {sheet
              ? say("Every warning “{name}” on sheet {sheet}", { name, sheet })
              : say("Every warning “{name}”", { name })}
          </span>
        </label>
      </div>
    </Form>
  );
}

export function Downloads() {
  const format = useSignal<Downloading["format"] | "official">("xlsx");
  const submitted = submittedWorkbooks.value;
  const formats = [
    ["xlsx", say("Workbook, with live formulas")],
    ["html", say("Report")],
    ["csv", say("The summary as CSV")],
    ...(inventoryFolder.value ? ([["official", say("The official tables, one workbook for each year")]] as const) : []),
  ] as const;

  async function fetch(filled: Filled) {
    if (format.value !== "official") return download(format.value, Boolean(filled.text("analyses")));
    await finishChanges();
    const tables = await runTask(say("Download"), async (cancelled) => {
      const [other] = filled.files("workbooks");
      const form = { form: filled.text("form"), otherForm: other ? await inBase64(other) : null };
      const about = { ...situation(), choice: { inventory: choice.value.inventory } };
      return ask("export", { ...about, ...form, years: filled.text("years") }, cancelled);
    });
    offerFile(tables, "tables.zip");
    tell(say("Read notes.txt in the archive before you submit."));
  }

  return (
    <Form title={say("Download")} action={say("Download")} onSubmit={fetch}>
      <div class="choices">
        {formats.map(([value, label]) => (
          <label>
            <input
              type="radio"
              name="format"
              checked={value === format.value}
              onChange={() => (format.value = value)}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
      {(format.value === "xlsx" || format.value === "html") && (
        <div class="choices">
          <label>
            <input type="checkbox" name="analyses" />
            <span>{say("With uncertainty and key categories")}</span>
          </label>
        </div>
      )}
      {format.value === "official" && (
        <>
          {submitted.length > 0 && (
            <Field label={say("The workbook to fill a copy of")}>
              <select name="form">
                {submitted.toReversed().map((name) => (
                  <option>{name}</option>
                ))}
              </select>
            </Field>
          )}
          <SubmittedField
            label={submitted.length ? say("Or another one") : say("The workbook to fill a copy of")}
            required={!submitted.length}
            multiple={false}
          />
          <Field label={say("Years")} hint={say("Such as 2024 or 1990-2024. Empty for every year.")}>
            <input name="years" pattern="\s*\d{4}(\s*[\-–]\s*\d{4})?\s*" />
          </Field>
        </>
      )}
    </Form>
  );
}

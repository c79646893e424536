// The data file: a CSV file in a grid that can be edited, or a workbook's tab to look at.

import { type Signal, useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { ask } from "../api";
import { newData } from "../commands";
import { FileButton } from "../dialogs/files";
import { OptionsButton } from "../dialogs/Options";
import { cellAt, withTyped } from "../logic/cells";
import { type Change, type Document, redone, typing, undone } from "../logic/drafts";
import { bounds, only, type Selection } from "../logic/selection";
import type { Cells, Problem, ShownTab, Spot } from "../protocol";
import { checks, choice, destination, figures, isText, show, situation } from "../state/bench";
import { change, readCells, retrace, views } from "../state/cells";
import { isMethod, stamps, update } from "../state/documents";
import { attempt, inWords, tell } from "../state/messages";
import { say } from "../state/words";
import { type Editing, focusGrid, Grid } from "../widgets/Grid";
import { OvertakenBanner, Pane, UnsavedMark, useDocument } from "../widgets/Pane";

export function DataPane() {
  const { data, inventory } = choice.value;
  const sheet = figures.value?.sheet;
  const [file, fault] = useDocument(data && isText(data) ? data : null);
  const selection = useSignal(only([0, 0]));
  useMemo(() => (selection.value = only([0, 0])), [data]);

  const tools = (
    <>
      <FileChoice />
      <span class="about-years">{views.value.get(file?.name ?? "")?.cells.aboutYears}</span>
      <UnsavedMark file={file} />
      <span class="tools">
        {file && <Rearranging name={file.name} selection={selection} />}
        {data && <OptionsButton file={data} />}
        {data && data !== inventory && <FileButton name={data} />}
        {inventory && sheet && <DefinitionButton />}
      </span>
    </>
  );
  return (
    <Pane id="data" title={say("Data")} tools={tools}>
      <OvertakenBanner file={file} />
      {file && <TextGrid key={file.name} file={file} selection={selection} />}
      {!file && fault && <p class="empty">{fault}</p>}
      {data && !isText(data) && <Workbook key={data} name={data} selection={selection} />}
      {!data && (
        <div class="empty">
          <p>
            {inventory
              ? say("This sheet has no data file of its own.")
              : say("Choose a data file above, or start one to type or paste into.")}
          </p>
          {sheet && <button onClick={() => attempt(newData(sheet))}>{say("Start a data file")}</button>}
        </div>
      )}
    </Pane>
  );
}

function DefinitionButton() {
  const isShown = Boolean(choice.value.text);
  const toggle = () => show({ ...choice.value, text: isShown ? null : figures.value?.definition });
  return (
    <button aria-pressed={isShown} onClick={toggle}>
      {say("Definition")}
    </button>
  );
}

function Rearranging({ name, selection }: { name: string; selection: Signal<Selection> }) {
  function choose(event: Event) {
    const list = event.currentTarget as HTMLSelectElement;
    const { row, column, height, width } = bounds(selection.value);
    const changes: Change[] = [
      { type: "InsertRow", row },
      { type: "DeleteRows", row, count: height },
      { type: "InsertColumn", column },
      { type: "DeleteColumns", column, count: width },
    ];
    const chosen = changes.find((each) => each.type === list.value);
    if (chosen) change(name, chosen);
    else retrace(name, list.value === "undo" ? undone : redone);
    list.value = "";
    focusGrid();
  }

  return (
    <select aria-label={say("Edit")} class="menu" onChange={choose}>
      <option value="" hidden>
        {say("Edit")}
      </option>
      <option value="undo">{say("Undo")}</option>
      <option value="redo">{say("Redo")}</option>
      <option value="InsertRow">{say("Insert line")}</option>
      <option value="DeleteRows">{say("Delete lines")}</option>
      <option value="InsertColumn">{say("Insert column")}</option>
      <option value="DeleteColumns">{say("Delete columns")}</option>
    </select>
  );
}

function FileChoice() {
  const { data, inventory } = choice.value;
  if (inventory) return <span class="file-name">{data}</span>;
  const names = new Set([...Object.keys(stamps.value).filter((name) => !isMethod(name)), ...(data ? [data] : [])]);
  return (
    <select
      aria-label={say("Data file")}
      value={data ?? ""}
      onChange={(event) => show({ ...choice.value, data: event.currentTarget.value, tab: null })}
    >
      <option value="">{say("No data file")}</option>
      {[...names].map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

function TextGrid({ file, selection }: { file: Document; selection: Signal<Selection> }) {
  const { name, content, waiting, epoch } = file;
  const view = views.value.get(name);
  const fault = useSignal("");
  const { flags, language } = situation();
  const read = () => readCells(name).then(() => (fault.value = ""), showFault);
  const showFault = (failure: unknown) => (fault.value = inWords(failure));

  useEffect(() => void read(), [JSON.stringify(flags), language, choice.value.sheet, figures.value?.fingerprint]);
  useEffect(() => void (view && view.content !== content && read()), [content, view]);

  // The lines that the user sees must be those that an edit goes to.
  const isCurrent = useRef(false);
  const shownEpoch = useRef(epoch);
  if (view?.content === content) shownEpoch.current = epoch;
  isCurrent.current = shownEpoch.current === epoch;
  const editing = useMemo((): Editing => {
    let typedIn = -1;
    return {
      change(made) {
        if (isCurrent.current && (typedIn < 0 || typedIn === shownEpoch.current)) change(name, made);
        else tell(say("The file has just changed elsewhere. Check the cell, and type again."), true);
      },
      undo: () => retrace(name, undone),
      redo: () => retrace(name, redone),
      setTyping(isTyping) {
        typedIn = isTyping ? shownEpoch.current : -1;
        update(name, (now) => typing(now, isTyping));
      },
    };
  }, []);

  const changes = waiting.map((each) => each.change);
  const rows = useMemo(() => withTyped(view?.cells.rows ?? [], changes), [view, waiting]);
  if (!view || fault.value) return <p class="empty">{fault.value}</p>;
  const holds = (place: Spot) => place.file === name && view.content === content;
  return <MarkedGrid cells={view.cells} rows={rows} holds={holds} selection={selection} editing={editing} />;
}

function Workbook({ name, selection }: { name: string; selection: Signal<Selection> }) {
  const shown = useSignal<ShownTab | null>(null);
  const fault = useSignal("");
  const tab = choice.value.tab || figures.value?.tab;
  useEffect(() => {
    const older = new AbortController();
    ask("tab", { ...situation(), name, tab }, older.signal).then(
      (answer) => (shown.value = answer),
      (failure) => (fault.value = older.signal.aborted ? "" : inWords(failure)),
    );
    return () => older.abort();
  }, [tab, stamps.value[name]]);

  if (!shown.value) return <p class="empty">{fault.value}</p>;
  const { tabs, tab: title, cells } = shown.value;
  const holds = (place: Spot) => place.file === name && place.cell.startsWith(`${title}!`);
  return (
    <>
      <p class="banner">
        <span>{say("Edit this workbook in your spreadsheet. What you save there is picked up.")}</span>
        <select
          aria-label={say("Tab")}
          value={title}
          onChange={(event) => show({ ...choice.value, tab: event.currentTarget.value })}
        >
          {tabs.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </p>
      <MarkedGrid key={title} cells={cells} rows={cells.rows} holds={holds} selection={selection} />
    </>
  );
}

interface Props {
  cells: Cells;
  rows: string[][];
  /** Whether a place is in this grid. */
  holds: (place: Spot) => boolean;
  selection: Signal<Selection>;
  editing?: Editing;
}

/** The grid with the faults in its cells. It takes the cursor when a message leads to one of them. */
function MarkedGrid({ holds, ...props }: Props) {
  const problems = checks.value?.problems;
  const place = destination.value;
  const marks = useMemo(() => {
    const found = new Map<string, Problem>();
    for (const problem of (problems ?? []).toReversed()) {
      for (const { place, message } of [...problem.alike, problem]) {
        if (place && holds(place)) found.set(cellAt(props.cells, place).join(), { ...problem, message });
      }
    }
    return found;
  }, [problems, props.cells.rows.length, props.cells.columns.length]);

  useLayoutEffect(() => {
    if (!place || !holds(place)) return;
    const [row, column] = cellAt(props.cells, place);
    const last = (props.rows[row]?.length ?? 1) - 1;
    const isLine = place.isWholeLine && last > 0;
    props.selection.value = { ...only([row, column]), corner: [row, isLine ? last : column] };
    // The next key would overwrite the name of the row.
    if (!isLine) focusGrid();
    else if (document.activeElement?.closest(".grid")) (document.activeElement as HTMLElement).blur();
    destination.value = null;
  }, [place, props.cells]);

  return <Grid {...props} marks={marks} />;
}

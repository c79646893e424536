// The data file: a CSV file in a grid that can be edited, or a workbook's tab to look at.

import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Answers, ask, type Place } from "../api";
import { newData } from "../commands";
import { checks, choice, destination, figures, isMethod, isText, show } from "../state/bench";
import { type Document, documents, edit, stamps } from "../state/documents";
import { attempt, inWords } from "../state/messages";
import { say } from "../state/words";
import { type Editing, Grid } from "../widgets/grid";
import { OvertakenBanner, Pane, UnsavedMark, useDocument } from "../widgets/Pane";
import { cellAt, cellAtAddress, type Line, readLines, widthOf, writeLines } from "../widgets/records";

type GridRef = RefObject<Grid | null>;

export function DataPane() {
  const { data } = choice.value;
  const sheet = figures.value?.sheet;
  const [file, fault] = useDocument(data && isText(data) ? data : null);
  const grid = useRef<Grid>(null);

  const tools = (
    <>
      <FileChoice />
      <UnsavedMark file={file} />
      {file && (
        <span class="tools">
          <button onClick={() => grid.current?.insertLine()}>{say("Insert line")}</button>
          <button onClick={() => grid.current?.deleteLines()}>{say("Delete lines")}</button>
        </span>
      )}
    </>
  );
  return (
    <Pane id="data" title={say("Data")} tools={tools}>
      <OvertakenBanner file={file} />
      {file && <TextGrid key={file.name} file={file} grid={grid} />}
      {fault && <p class="empty">{fault}</p>}
      {data && !isText(data) && <Workbook key={data} name={data} grid={grid} />}
      {!data && (
        <div class="empty">
          <p>{say("Choose a data file above, or start one to type or paste into.")}</p>
          {sheet && <button onClick={() => attempt(newData(sheet))}>{say("Start a data file")}</button>}
        </div>
      )}
    </Pane>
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

/** Changes a file from the grid, and remembers its earlier texts for Ctrl-Z. */
function editingOf(name: string, delimiter: () => string): Editing {
  const [past, future]: [string[], string[]] = [[], []];
  const now = () => documents.value.get(name)?.text ?? "";

  function step(from: string[], to: string[]) {
    const text = from.pop();
    if (text === undefined) return;
    to.push(now());
    edit(name, text);
  }

  return {
    change(lines) {
      const text = writeLines(lines, delimiter(), widthOf(readLines(now(), delimiter())));
      if (text === now()) return;
      past.push(now());
      future.length = 0;
      edit(name, text);
    },
    undo: () => step(past, future),
    redo: () => step(future, past),
  };
}

function TextGrid({ file, grid }: { file: Document; grid: GridRef }) {
  const delimiter = () => documents.value.get(file.name)?.disk?.delimiter ?? ",";
  const lines = useMemo(() => readLines(file.text, delimiter()), [file.text, delimiter()]);
  const editing = useMemo(() => editingOf(file.name, delimiter), []);
  const locate = (place: Place) =>
    place.file === file.name ? cellAt(lines, delimiter(), place.line, place.column) : null;
  return <Cells lines={lines} locate={locate} editing={editing} grid={grid} />;
}

function Workbook({ name, grid }: { name: string; grid: GridRef }) {
  const shown = useSignal<Answers["tab"] | null>(null);
  const fault = useSignal("");
  const tab = choice.value.tab || figures.value?.tab;
  useEffect(() => {
    const older = new AbortController();
    ask("tab", { name, tab }, older.signal).then(
      (answer) => (shown.value = answer),
      (failure) => (fault.value = older.signal.aborted ? "" : inWords(failure)),
    );
    return () => older.abort();
  }, [tab, stamps.value[name]]);
  const lines = useMemo(() => shown.value?.rows.map((cells) => ({ cells })) ?? [], [shown.value]);

  if (!shown.value) return <p class="empty">{fault.value}</p>;
  const { tabs, tab: title } = shown.value;
  const locate = (place: Place) =>
    place.file === name && place.cell.startsWith(`${title}!`) ? cellAtAddress(place.cell) : null;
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
      <Cells key={title} lines={lines} locate={locate} grid={grid} />
    </>
  );
}

interface Props {
  lines: Line[];
  /** The row and column of a place, if it is in this grid. */
  locate: (place: Place) => [number, number] | null;
  editing?: Editing;
  grid: GridRef;
}

function Cells({ lines, locate, editing, grid }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const headers = figures.value?.headers;
  const problems = checks.value?.problems;
  const place = destination.value;

  useLayoutEffect(() => {
    const made = (grid.current = element.current && new Grid(element.current, lines, editing));
    return () => made?.destroy();
  }, []);

  useLayoutEffect(() => grid.current?.show(lines, headers ?? {}), [lines, JSON.stringify(headers)]);

  useLayoutEffect(() => {
    const marks = (problems ?? []).flatMap(({ place, severity, message }) => {
      const cell = place && locate(place);
      return cell ? [{ row: cell[0], column: cell[1], severity, message }] : [];
    });
    grid.current?.mark(marks);
  }, [problems]);

  useLayoutEffect(() => {
    const cell = place && locate(place);
    if (!cell) return;
    grid.current?.select(...cell);
    destination.value = null;
  }, [place]);

  return (
    <div class="cells">
      <div ref={element} />
    </div>
  );
}

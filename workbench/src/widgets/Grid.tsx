// The cells of a data file, with the keys and the clipboard of a spreadsheet. Its header and row labels stay in view.

import { type Signal, useSignal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import {
  captionOf,
  clipboardText,
  columnLetters,
  columnWidth,
  extentOf,
  isNote,
  looksLikeNumber,
  scrollToShow,
  withFrozenLabels,
} from "../logic/cells";
import type { Change } from "../logic/drafts";
import { bounds, moved, only, type Position, type Selection } from "../logic/selection";
import type { Cells, Problem } from "../protocol";
import { say } from "../state/words";

const ROW_PIXELS = 25;
const NUMBERS_PIXELS = 42;
const LABELS_SHARE = 0.58;
const SPARE_ROWS = 20;
const SPARE_COLUMNS = 3;
const ROWS_BEYOND_VIEW = 10;
const NOTATION_KEYS = /^(NO|NE|NA|IE|C|,)+$/;
/** Stands for a line break while a cell is typed in. */
const BREAK = "↵";

/** Without these, the grid is only to be looked at. */
export interface Editing {
  change(change: Change): void;
  undo(): void;
  redo(): void;
  setTyping(isTyping: boolean): void;
}

interface Props {
  cells: Cells;
  /** Those of `cells`, with what is on its way to the file. */
  rows: string[][];
  selection: Signal<Selection>;
  /** By row and column, joined by a comma. */
  marks: Map<string, Problem>;
  editing?: Editing;
}

export const focusGrid = () => document.querySelector<HTMLElement>(".grid input")?.focus();

export function Grid({ cells, rows, selection, marks, editing }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const view = useSignal({ top: 0, left: 0, width: 0, height: 700 });
  /** As in a spreadsheet, the arrows leave a cell that is typed over, and move within one that is edited. */
  const mode = useSignal<"overtyping" | "editing" | null>(null);

  const { active, corner } = selection.value;
  const selected = bounds(selection.value);
  const filled = useMemo(() => extentOf(rows), [rows]);
  const rowCount = Math.max(filled.rows, active[0], corner[0]) + SPARE_ROWS;
  const columnCount = Math.max(4, filled.columns, active[1], corner[1]) + SPARE_COLUMNS;
  const wanted = useMemo(
    () => Array.from({ length: columnCount }, (_, column) => columnWidth(cells, rows, column)),
    [rows, columnCount],
  );
  const { frozen, widths } = withFrozenLabels(cells, wanted, view.value.width * LABELS_SHARE);
  const leftOf = (column: number) => widths.slice(0, column).reduce((sum, width) => sum + width, NUMBERS_PIXELS);
  const lefts = [...widths, 0].map((_, column) => leftOf(column));
  const [headerStart, headerEnd] = cells.header;
  const textAt = (row: number, column: number) => rows[row]?.[column] ?? "";

  function measure() {
    const box = scroller.current;
    if (box)
      view.value = { top: box.scrollTop, left: box.scrollLeft, width: box.clientWidth, height: box.clientHeight };
  }

  function reveal([row, column]: Position) {
    const box = scroller.current;
    if (!box) return;
    const covered = row >= headerEnd ? headerEnd - headerStart : 0;
    const isFrozenRow = row >= headerStart && row < headerEnd;
    const top = Math.max(box.scrollTop, (row + 2) * ROW_PIXELS - box.clientHeight);
    box.scrollTop = isFrozenRow ? top : Math.min(top, (row - covered) * ROW_PIXELS);
    box.scrollLeft = scrollToShow(lefts, frozen, column, box.scrollLeft, box.clientWidth);
  }

  function begin(how: "overtyping" | "editing") {
    if (!editing || !input.current) return;
    if (how === "editing") input.current.value = textAt(...active).replaceAll("\n", BREAK);
    mode.value = how;
    editing.setTyping(true);
    reveal(active);
  }

  function finish(keeps: boolean) {
    if (!mode.value || !input.current) return;
    const [row, column] = selection.value.active;
    const text = input.current.value.replaceAll(BREAK, "\n");
    const isChanged = mode.value === "overtyping" || text !== textAt(row, column);
    mode.value = null;
    input.current.value = "";
    if (keeps && isChanged) editing?.change({ type: "Type", row, column, text });
    editing?.setTyping(false);
  }

  const clear = () => editing?.change({ type: "Type", ...bounds(selection.value), text: "" });

  function press(event: KeyboardEvent) {
    if (event.isComposing) return;
    // Windows reports AltGr as Ctrl with Alt.
    const control = (event.ctrlKey || event.metaKey) && !event.altKey;
    const { key, shiftKey: shift } = event;
    if (mode.value) {
      const isPicking = input.current?.list && /Up|Down/.test(key);
      const leaves = /^(Enter|Tab)$/.test(key) || (mode.value === "overtyping" && /^Arrow/.test(key) && !isPicking);
      if (key !== "Escape" && !leaves) return;
      finish(leaves);
      if (!leaves) return event.preventDefault();
    }
    const commands: Record<string, (() => void) | undefined> = {
      Delete: clear,
      Backspace: clear,
      F2: () => begin("editing"),
      // Tab moves along the line, so there must be another way out.
      Escape: () => input.current?.closest(".pane")?.querySelector<HTMLElement>(".enlarge")?.focus(),
      "Ctrl+z": () => (shift ? editing?.redo() : editing?.undo()),
      "Ctrl+y": () => editing?.redo(),
    };
    const command = commands[control ? `Ctrl+${key.toLowerCase()}` : key];
    const next = moved(selection.value, { key, shift, control }, filled);
    if (command || next) event.preventDefault();
    if (next) selection.value = next;
    command?.();
  }

  function copy(event: ClipboardEvent) {
    if (mode.value) return;
    event.preventDefault();
    const { row, column, height, width } = bounds(selection.value);
    const block = Array.from({ length: height }, (_, down) =>
      Array.from({ length: width }, (_, across) => textAt(row + down, column + across)),
    );
    event.clipboardData?.setData("text/plain", clipboardText(block));
    if (event.type === "cut") clear();
  }

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (mode.value && !/[\t\n\r]/.test(text)) return;
    event.preventDefault();
    finish(false);
    if (text) editing?.change({ type: "Paste", ...bounds(selection.value), text });
  }

  /** A click on a row's number or a column's letter selects all of it. */
  function point(event: MouseEvent, extending: boolean) {
    const { row, column } = (event.target as Element).closest<HTMLElement>("td, th")?.dataset ?? {};
    if (row === undefined && column === undefined) return;
    event.preventDefault();
    finish(true);
    const from: Position = [Number(row ?? 0), Number(column ?? 0)];
    const to: Position = [Number(row ?? Math.max(0, filled.rows - 1)), Number(column ?? filled.columns)];
    selection.value = { ...(extending ? selection.value : only(from)), corner: to };
    input.current?.focus();
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => {
      observer.disconnect();
      editing?.setTyping(false);
    };
  }, []);

  // With the years across, the work is in the latest.
  const lastYearAt = rows[headerStart]?.findLastIndex((text) => /^(19|20)\d\d$/.test(text)) ?? -1;
  useLayoutEffect(() => reveal([headerStart, Math.max(0, lastYearAt)]), [lastYearAt, view.value.width > 0]);

  const isWhole = selected.height >= filled.rows || selected.width >= filled.columns;
  const revealed = useRef(selection.value);
  useLayoutEffect(() => {
    if (revealed.current !== selection.value) reveal(isWhole ? active : corner);
    revealed.current = selection.value;
  }, [selection.value]);

  // A wider column must not push the cursor out of view.
  useLayoutEffect(() => void (active[1] > 0 && reveal(active)), [lefts[active[1] + 1]]);

  // The one input lies over the active cell, so that it keeps the focus while rows come and go.
  useLayoutEffect(() => {
    const cell = scroller.current?.querySelector("td.active")?.getBoundingClientRect();
    const frame = scroller.current?.getBoundingClientRect();
    if (!cell || !frame || !input.current) return;
    const [left, top] = [cell.left - frame.left, cell.top - frame.top];
    Object.assign(input.current.style, { left: `${left}px`, top: `${top}px`, width: `${cell.width}px` });
  });

  /** Whether an edge of the view hides part of the column. Half a number must not pass for a whole one. */
  function isCut(column: number): boolean {
    const [from = 0, to = 0] = lefts.slice(column, column + 2).map((left) => left - view.value.left);
    return column >= frozen && (from < (lefts[frozen] ?? 0) - 8 || to > view.value.width + 5);
  }

  function drawRow(row: number) {
    const isHeader = row >= headerStart && row < headerEnd;
    const top = isHeader ? `${(row - headerStart + 1) * ROW_PIXELS}px` : undefined;
    const isInRows = row >= selected.row && row < selected.row + selected.height;
    const isProse = row < headerStart ? !rows[row]?.slice(1).some(Boolean) : isNote(rows[row] ?? []);
    return (
      <tr key={row} class={isHeader ? "header-line" : isProse ? "prose" : ""} aria-rowindex={row + 1}>
        <th data-row={row} class={isInRows ? "chosen" : ""} style={{ top }}>
          {row + 1}
        </th>
        {widths.map((_, column) => {
          const text = textAt(row, column);
          const mark = marks.get(`${row},${column}`);
          const isNumber = looksLikeNumber(text);
          const classes = {
            frozen: column < frozen,
            "last-frozen": column === frozen - 1,
            number: isNumber || NOTATION_KEYS.test(text),
            cut: isNumber && isCut(column),
            active: row === active[0] && column === active[1],
          };
          const rowTitle = cells.columns[column]?.rows.find(([id]) => id === text)?.[1];
          return (
            <td
              data-row={row}
              data-column={column}
              data-severity={mark?.severity}
              aria-selected={isInRows && column >= selected.column && column < selected.column + selected.width}
              class={Object.entries(classes)
                .flatMap(([name, applies]) => (applies ? [name] : []))
                .join(" ")}
              style={{ top, left: column < frozen ? `${lefts[column]}px` : undefined }}
              title={mark?.message ?? rowTitle ?? (isNumber ? undefined : text)}
            >
              {text}
            </td>
          );
        })}
      </tr>
    );
  }

  const range = (from: number, to: number) => Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
  const first = Math.max(headerEnd, Math.floor(view.value.top / ROW_PIXELS) - ROWS_BEYOND_VIEW);
  const end = Math.min(rowCount, first + Math.ceil(view.value.height / ROW_PIXELS) + 2 * ROWS_BEYOND_VIEW);
  const spacer = (key: string, count: number) =>
    count > 0 && <tr key={key} aria-hidden="true" style={{ height: `${count * ROW_PIXELS}px` }} />;
  const choices = (active[0] >= headerEnd && cells.columns[active[1]]?.rows) || [];

  return (
    <div class="grid">
      <div ref={scroller} class="grid-scroller" tabIndex={-1} onScroll={measure}>
        <table
          role="grid"
          aria-rowcount={rowCount}
          style={{ width: `${lefts.at(-1)}px` }}
          onMouseDown={(event) => event.button === 0 && point(event, event.shiftKey)}
          onMouseOver={(event) => event.buttons === 1 && !mode.value && point(event, true)}
          onDblClick={() => begin("editing")}
        >
          <thead>
            <tr>
              <th style={{ width: `${NUMBERS_PIXELS}px` }} />
              {widths.map((width, column) => (
                <th
                  data-column={column}
                  class={`${column < frozen ? "frozen" : ""} ${column === active[1] ? "chosen" : ""}`}
                  style={{ width: `${width}px`, left: column < frozen ? `${lefts[column]}px` : undefined }}
                  title={captionOf(cells, column)}
                >
                  {captionOf(cells, column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[
              ...range(0, headerEnd).map(drawRow),
              spacer("above", first - headerEnd),
              ...range(first, end).map(drawRow),
              spacer("below", rowCount - end),
            ]}
          </tbody>
        </table>
      </div>
      <input
        ref={input}
        class={mode.value ? "typing" : ""}
        aria-label={`${say("Cell")} ${columnLetters(active[1])}${active[0] + 1}: ${textAt(...active)}`}
        autocomplete="off"
        list={mode.value && choices.length ? "row-choices" : undefined}
        onKeyDown={press}
        onInput={(event) => (editing ? mode.value || begin("overtyping") : (event.currentTarget.value = ""))}
        onBlur={() => finish(true)}
        onCopy={copy}
        onCut={copy}
        onPaste={paste}
      />
      <datalist id="row-choices">
        {choices.map(([id, title]) => (
          <option value={id}>{title}</option>
        ))}
      </datalist>
    </div>
  );
}

// Tabulator over the lines of a data file, with the keys and the clipboard of a spreadsheet.

import {
  type CellComponent,
  type ColumnDefinition,
  EditModule,
  FormatModule,
  FrozenColumnsModule,
  InteractionModule,
  KeybindingsModule,
  type Options,
  ResizeColumnsModule,
  ResizeTableModule,
  SelectRangeModule,
  Tabulator,
} from "tabulator-tables";
import type { Headers } from "../api";
import { type Line, readLines, spell, widthOf, withBlock } from "./records";

Tabulator.registerModule([
  EditModule,
  FormatModule,
  FrozenColumnsModule,
  InteractionModule,
  KeybindingsModule,
  ResizeColumnsModule,
  ResizeTableModule,
  SelectRangeModule,
]);

const SPARE_ROWS = 25;
const SPARE_COLUMNS = 2;
const HEADER_SOUGHT = 20;

export interface Mark {
  row: number;
  column: number;
  severity: string;
  message: string;
}

/** Without these, the grid is only to be looked at. */
export interface Editing {
  change(lines: Line[]): void;
  undo(): void;
  redo(): void;
}

const fieldOf = (column: number) => `c${column}`;
const rowOf = (cell: CellComponent) => Number(cell.getRow().getIndex()) - 1;
const columnOf = (cell: CellComponent) => Number(cell.getField().slice(1));

export class Grid {
  private readonly table: Tabulator;
  private readonly stop = new AbortController();
  private readonly titles: HTMLElement[] = [];
  private readonly choices = Object.assign(document.createElement("datalist"), { id: "row-choices" });
  /** Changes to the table take turns, starting when it is built. */
  private ready: Promise<unknown>;
  private headers: Headers = {};
  private headerRow = 0;
  private marked: HTMLElement[] = [];
  /** As in a spreadsheet, the arrows leave a cell that was entered by typing. */
  private isOvertyping = false;

  constructor(
    private readonly element: HTMLElement,
    private lines: Line[],
    private readonly editing?: Editing,
  ) {
    element.after(this.choices);
    const options: Options & Record<string, unknown> = {
      data: this.rows(0, lines.length + SPARE_ROWS),
      columns: Array.from({ length: Math.max(4, widthOf(lines)) + SPARE_COLUMNS }, (_, column) => this.column(column)),
      rowHeader: { field: "id", width: 42, hozAlign: "center", frozen: true, resizable: false },
      height: "100%",
      rowHeight: 25,
      editTriggerEvent: "dblclick",
      selectableRange: 1,
      selectableRangeRows: true,
      selectableRangeColumns: true,
      selectableRangeAutoFocus: false,
      selectableRangeBlurEditOnNavigate: true,
      selectableRangeCommitEditOnNavigate: true,
    };
    this.table = new Tabulator(element, options);
    this.ready = new Promise<void>((built) => this.table.on("tableBuilt", built));
    this.table.on("cellEdited", (cell) => this.lay(rowOf(cell), columnOf(cell), [[String(cell.getValue() ?? "")]]));

    const { signal } = this.stop;
    element.addEventListener("keydown", (event) => this.press(event), { capture: true, signal });
    for (const kind of ["copy", "cut", "paste"] as const) {
      document.addEventListener(kind, (event) => this.useClipboard(event), { signal });
    }
  }

  destroy(): void {
    this.stop.abort();
    this.choices.remove();
    void this.ready.then(() => this.table.destroy());
  }

  show(lines: Line[], headers: Headers): void {
    [this.lines, this.headers] = [lines, headers];
    const known = lines.slice(0, HEADER_SOUGHT).map(({ cells }) => cells.filter((cell) => this.known(cell)).length);
    this.headerRow = Math.max(0, known.indexOf(Math.max(...known)));
    this.inTurn(() => this.refresh());
  }

  mark(marks: Mark[]): void {
    this.inTurn(() => {
      for (const element of this.marked.splice(0)) {
        delete element.dataset.severity;
        element.title = "";
      }
      for (const { row, column, severity, message } of marks.toReversed()) {
        const element = this.cell(row, column)?.getElement();
        if (!element) continue;
        element.dataset.severity = severity;
        element.title = message;
        this.marked.push(element);
      }
    });
  }

  select(row: number, column: number): void {
    this.inTurn(async () => {
      const cell = this.cell(row, column);
      if (!cell) return;
      await this.table.scrollToRow(cell.getRow(), "center", false);
      // Not awaited: for a column that is in view, this promise never settles.
      void this.table.scrollToColumn(cell.getColumn(), "middle", false);
      this.table.getRanges()[0]?.setBounds(cell, cell);
      this.focus();
    });
  }

  insertLine(): void {
    this.editing?.change(this.lines.toSpliced(this.selection().top, 0, { cells: [] }));
    this.focus();
  }

  deleteLines(): void {
    const { top, height } = this.selection();
    this.editing?.change(this.lines.toSpliced(top, height));
    this.focus();
  }

  private inTurn(change: () => unknown): void {
    this.ready = this.ready.then(() => this.stop.signal.aborted || change());
  }

  private focus(): void {
    this.element.querySelector<HTMLElement>(".tabulator-tableholder")?.focus();
  }

  private cell(row: number, column: number): CellComponent | undefined {
    return this.table.getRows()[row]?.getCell(fieldOf(column)) || undefined;
  }

  private text(row: number, column: number): string {
    return this.lines[row]?.cells[column] ?? "";
  }

  /** What the sheet says of a header such as `A`, `A [kt]` or a label. */
  private known(header: string) {
    const [id = ""] = header.trim().split(/[\s[]/);
    return Object.hasOwn(this.headers, id)
      ? this.headers[id]
      : Object.values(this.headers).find(({ label }) => label && label === header);
  }

  private rows(from: number, to: number) {
    return Array.from({ length: to - from }, (_, offset) => {
      const cells = (this.lines[from + offset]?.cells ?? []).map((text, column) => [fieldOf(column), text] as const);
      return { id: from + offset + 1, ...Object.fromEntries(cells) };
    });
  }

  private column(column: number): ColumnDefinition {
    const title = (this.titles[column] = document.createElement("span"));
    return {
      title: "",
      titleFormatter: () => title,
      field: fieldOf(column),
      width: this.width(column),
      editor: this.editing && "input",
      editorParams: () => ({ elementAttributes: this.offerRows(column) }),
      formatter: (cell) => {
        const text = String(cell.getValue() ?? "");
        cell.getElement().classList.toggle("number", /^[-+]?[\d\s.,]+(e[-+]?\d+)?%?$/i.test(text));
        cell.getElement().classList.toggle("comment", column === 0 && text.startsWith("#"));
        return document.createTextNode(text) as Node as HTMLElement;
      },
    };
  }

  private width(column: number): number {
    const header = this.text(this.headerRow, column);
    const title = this.known(header)?.label || header;
    const body = this.lines.slice(this.headerRow + 1, 200).filter(({ cells }) => !cells[0]?.startsWith("#"));
    const longest = Math.max(Math.min(title.length, 18), ...body.map(({ cells }) => cells[column]?.length ?? 0));
    return Math.min(230, Math.max(64, longest * 7 + 16));
  }

  private offerRows(column: number): Record<string, string> {
    const rows = this.known(this.text(this.headerRow, column))?.rows ?? [];
    this.choices.replaceChildren(...rows.map((row) => new Option(row)));
    return rows.length ? { list: this.choices.id } : {};
  }

  private async refresh(): Promise<void> {
    for (let column = this.titles.length; column < widthOf(this.lines) + SPARE_COLUMNS; column++) {
      await this.table.addColumn(this.column(column));
    }
    const rows = this.table.getRows();
    for (const [row, component] of rows.entries()) {
      const shown = component.getData() as Record<string, string | undefined>;
      const cells = this.titles.map((_, column) => [fieldOf(column), this.text(row, column)] as const);
      const changed = cells.filter(([field, text]) => (shown[field] ?? "") !== text);
      if (changed.length) await component.update(Object.fromEntries(changed));
      if (row < HEADER_SOUGHT) component.getElement().classList.toggle("header-line", row === this.headerRow);
    }
    if (rows.length < this.lines.length + SPARE_ROWS / 5) {
      await this.table.addData(this.rows(rows.length, this.lines.length + SPARE_ROWS));
    }
    for (const [column, title] of this.titles.entries()) {
      const header = this.text(this.headerRow, column);
      const { label, unit } = this.known(header) ?? {};
      // A header may name a unit of its own.
      const measure = unit && (/[[(].*[\])]/.exec(header)?.[0] ?? `[${unit}]`);
      title.textContent = title.title = [label || header, measure].filter(Boolean).join("\n");
      const component = this.table.getColumn(fieldOf(column));
      if (component.getWidth() < this.width(column)) component.setWidth(this.width(column));
    }
  }

  private selection() {
    const range = this.table.getRanges()[0];
    const columns = (range?.getColumns() ?? []).map((each) => each.getField()).filter((field) => field !== "id");
    const rows = range?.getRows() ?? [];
    const [top, left] = [Number(rows[0]?.getIndex() ?? 1) - 1, Number(columns[0]?.slice(1) ?? 0)];
    return { top, left, height: rows.length, width: columns.length };
  }

  private selected(): string[][] {
    const { top, left, height, width } = this.selection();
    return Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, column) => this.text(top + row, left + column)),
    );
  }

  private lay(top: number, left: number, block: string[][]): void {
    this.editing?.change(withBlock(this.lines, top, left, block));
  }

  private fillSelection(text: string): void {
    const { top, left } = this.selection();
    this.lay(
      top,
      left,
      this.selected().map((cells) => cells.map(() => text)),
    );
  }

  private press(event: KeyboardEvent): void {
    if (event.target instanceof HTMLInputElement) {
      const isPicking = event.target.list !== null && /Up|Down/.test(event.key);
      if (this.isOvertyping && event.key.startsWith("Arrow") && !isPicking) this.focus();
      return;
    }
    // Windows reports AltGr as Ctrl with Alt.
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
    const command =
      this.commands()[isShortcut ? `Ctrl+${event.shiftKey ? "Shift+" : ""}${event.key.toLowerCase()}` : event.key];
    this.isOvertyping = !isShortcut && (event.key.length === 1 || event.key === "Dead");
    if (this.isOvertyping) {
      // The key itself then lands in the emptied input.
      this.editCell();
      if (document.activeElement instanceof HTMLInputElement) document.activeElement.value = "";
    } else if (command) {
      event.preventDefault();
      command();
    }
  }

  private editCell(): void {
    const { top, left } = this.selection();
    if (this.editing) this.cell(top, left)?.edit();
  }

  private commands(): Record<string, () => void> {
    const [first, last] = [
      this.cell(0, 0),
      this.cell(Math.max(0, this.lines.length - 1), Math.max(0, widthOf(this.lines) - 1)),
    ];
    return {
      Delete: () => this.fillSelection(""),
      Backspace: () => this.fillSelection(""),
      F2: () => this.editCell(),
      // Tab moves along the line, so there must be another way out.
      Escape: () => this.element.closest(".pane")?.querySelector<HTMLElement>(".enlarge")?.focus(),
      "Ctrl+a": () => first && last && this.table.getRanges()[0]?.setBounds(first, last),
      "Ctrl+z": () => this.editing?.undo(),
      "Ctrl+y": () => this.editing?.redo(),
      "Ctrl+Shift+z": () => this.editing?.redo(),
    };
  }

  private useClipboard(event: ClipboardEvent): void {
    if (!this.element.contains(document.activeElement) || !event.clipboardData) return;
    const pasted = event.clipboardData.getData("text/plain").replace(/\r\n?/g, "\n");
    if (document.activeElement instanceof HTMLInputElement) {
      if (event.type !== "paste" || !/[\t\n]/.test(pasted)) return;
      this.focus();
    }
    event.preventDefault();
    if (event.type === "paste") return this.paste(readLines(pasted, "\t").map(({ cells }) => cells));
    event.clipboardData.setData("text/plain", spell(this.selected(), "\t"));
    if (event.type === "cut") this.fillSelection("");
  }

  private paste(block: string[][]): void {
    const { top, left } = this.selection();
    const [only, ...others] = block.flat();
    if (others.length) this.lay(top, left, block);
    else if (only !== undefined) this.fillSelection(only);
  }
}

// Laying out the cells that the server has read. Nothing here splits or writes a file.

import type { Cells, Spot } from "../protocol";
import type { Change } from "./drafts";
import type { Extent, Position } from "./selection";

const PIXELS_PER_LETTER = 8.4;
const PADDING_PIXELS = 16;
const LEAST_PIXELS = 68;
const MOST_TEXT_PIXELS = 240;
const MOST_CAPTION_LETTERS = 18;

export const looksLikeNumber = (text: string) => /^[-+]?[\d\s.,]*\d[\d\s.,]*(e[-+]?\d+)?%?$/i.test(text);

export function extentOf(rows: string[][]): Extent {
  const columns = rows.reduce((most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  return { rows: rows.length, columns };
}

/** The rows with what has been typed and is still on its way to the file. */
export function withTyped(rows: string[][], changes: Change[]): string[][] {
  const shown = [...rows];
  for (const change of changes) {
    // The rows of whatever is typed after this are not known yet.
    if (change.type !== "Type") break;
    for (let row = change.row; row < change.row + (change.height ?? 1); row++) {
      const cells = [...(shown[row] ?? [])];
      for (let offset = 0; offset < (change.width ?? 1); offset++) cells[change.column + offset] = change.text;
      shown[row] = cells;
    }
  }
  return Array.from(shown, (cells) => Array.from(cells ?? [], (text) => text ?? ""));
}

export function cellAt({ starts }: Cells, place: Spot): Position {
  if (place.cell) {
    const [, letters = "", row = "1"] = /([A-Z]*)(\d+)$/.exec(place.cell) ?? [];
    const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
    return [Number(row) - 1, Math.max(0, column - 1)];
  }
  const isReached = ([line, column]: [number, number]) =>
    line < place.line || (line === place.line && column <= place.column);
  const row = starts.findLastIndex(([first]) => first !== undefined && isReached(first));
  return [Math.max(0, row), Math.max(0, starts[row]?.findLastIndex(isReached) ?? 0)];
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** What the sheet calls a column, where its header does not say so itself. */
export function captionOf({ columns, rows, header }: Cells, column: number): string {
  const { label = "", unit = "" } = columns[column] ?? {};
  const own = rows[header[0]]?.[column] ?? "";
  return [!own.includes(label) && label, unit && !own.includes(unit) && `[${unit}]`].filter(Boolean).join(" ");
}

/** In pixels. A number is never cut short, and a title or a note widens nothing. */
export function columnWidth(cells: Cells, rows: string[][], column: number): number {
  const pixels = (letters: number) => Math.ceil(letters * PIXELS_PER_LETTER + PADDING_PIXELS);
  const header = rows[cells.header[0]]?.[column] ?? "";
  const title = Math.max(header.length, captionOf(cells, column).length);
  let width = Math.max(LEAST_PIXELS, pixels(Math.min(title, MOST_CAPTION_LETTERS)));
  for (const line of rows.slice(cells.header[1])) {
    const text = line[column] ?? "";
    if (looksLikeNumber(text)) width = Math.max(width, pixels(text.length));
    else if (!isNote(line)) width = Math.max(width, Math.min(MOST_TEXT_PIXELS, pixels(text.length)));
  }
  return width;
}

export const isNote = (line: string[]) => line[0]?.startsWith("#") === true && !line.slice(1).some(Boolean);

/** The columns at the left that say what a line is for stay in view. The widest are narrowed to fit the room. */
export function withFrozenLabels({ columns }: Cells, widths: number[], room: number) {
  const firstOther = columns.findIndex((column) => !column.isLabel);
  const labels = columns.some((column) => column.isLabel) ? Math.max(0, firstOther) : 1;
  const frozen = Math.min(labels, Math.floor(room / LEAST_PIXELS));
  const used = (most: number) => widths.slice(0, frozen).reduce((sum, width) => sum + Math.min(width, most), 0);
  let most = MOST_TEXT_PIXELS;
  while (most > LEAST_PIXELS && used(most) > room) most--;
  const isNarrowed = (column: number) => column < frozen && columns[column]?.isLabel;
  return { frozen, widths: widths.map((width, column) => (isNarrowed(column) ? Math.min(width, most) : width)) };
}

/** The least scroll from `now` that shows a column whole, and ends with no column half under the frozen ones. */
export function scrollToShow(lefts: number[], frozen: number, column: number, now: number, room: number): number {
  const starts = lefts.slice(frozen, column + 1).map((left) => left - (lefts[frozen] ?? 0));
  const [least, most = 0] = [(lefts[column + 1] ?? 0) - room, starts.at(-1)];
  if (column < frozen || (least <= now && now <= most)) return now;
  return now > most ? most : (starts.find((start) => start >= least) ?? most);
}

/** As a spreadsheet puts cells on the clipboard. */
export function clipboardText(rows: string[][]): string {
  const spelt = (text: string) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((cells) => cells.map(spelt).join("\t") + "\n").join("");
}

// A CSV file as lines of cells. A line that is not changed is written back exactly as it was.

import Papa from "papaparse";

export interface Line {
  cells: string[];
  written?: string;
}

const isFilled = (cell: string) => cell !== "";

export function readLines(text: string, delimiter: string): Line[] {
  const lines: Line[] = [];
  let start = 0;
  Papa.parse<string[]>(text.replace(/\n$/, ""), {
    delimiter,
    newline: "\n",
    step({ data, meta }) {
      lines.push({ cells: data, written: text.slice(start, meta.cursor).replace(/\n$/, "") });
      start = meta.cursor;
    },
  });
  return lines;
}

export function spell(rows: string[][], delimiter: string): string {
  return Papa.unparse(rows, { delimiter, newline: "\n" });
}

export function widthOf(lines: Line[]): number {
  return lines.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(isFilled) + 1), 0);
}

/** `before` is how wide the table was. Lines of that width follow it when it gains or loses a column. */
export function writeLines(lines: Line[], delimiter: string, before: number): string {
  const width = widthOf(lines);
  const filled = lines.slice(0, lines.findLastIndex(({ cells }) => cells.some(isFilled)) + 1);
  const texts = filled.map(({ cells, written }) => {
    if (written !== undefined && (width === before || cells.length < before)) return written;
    return spell([Array.from({ length: width }, (_, column) => cells[column] ?? "")], delimiter);
  });
  return texts.map((text) => `${text}\n`).join("");
}

/** The lines with a block of cells laid over them, growing as needed. */
export function withBlock(lines: Line[], top: number, left: number, block: string[][]): Line[] {
  return Array.from({ length: Math.max(lines.length, top + block.length) }, (_, row) => {
    const line = lines[row] ?? { cells: [] };
    const laid = block[row - top];
    if (!laid) return line;
    const length = Math.max(line.cells.length, left + laid.length);
    return { cells: Array.from({ length }, (_, column) => laid[column - left] ?? line.cells[column] ?? "") };
  });
}

/** The row and column, from 0, of a line and a character of the file, from 1. */
export function cellAt(lines: Line[], delimiter: string, line: number, character: number): [number, number] {
  let first = 1;
  for (const [row, { written = "" }] of lines.entries()) {
    first += written.split("\n").length;
    if (first > line) {
      const [before] = readLines([...written].slice(0, character - 1).join(""), delimiter);
      return [row, Math.max(0, (before?.cells.length ?? 1) - 1)];
    }
  }
  return [lines.length, 0];
}

/** The same of an address in a workbook, such as `Fuels!B7`. */
export function cellAtAddress(address: string): [number, number] {
  const [, letters = "", row = "1"] = /([A-Z]*)(\d+)$/.exec(address) ?? [];
  const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
  return [Number(row) - 1, Math.max(0, column - 1)];
}

// The selected cells of the grid, and how the keys of a spreadsheet move them. Rows and columns count from 0.

export type Position = [row: number, column: number];

export interface Selection {
  /** The cell that typing goes to. */
  active: Position;
  /** The opposite corner. */
  corner: Position;
  /** The column in which a run of Tabs began, to which Enter returns. */
  home: number;
}

export interface Extent {
  rows: number;
  columns: number;
}

export interface Key {
  key: string;
  shift: boolean;
  control: boolean;
}

const PAGE_ROWS = 12;
const ARROWS: Record<string, Position> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
};

export const only = (cell: Position): Selection => ({ active: cell, corner: cell, home: cell[1] });

export function bounds({ active, corner }: Selection) {
  return {
    row: Math.min(active[0], corner[0]),
    column: Math.min(active[1], corner[1]),
    height: Math.abs(active[0] - corner[0]) + 1,
    width: Math.abs(active[1] - corner[1]) + 1,
  };
}

/** Null for a key that moves nothing. The grid has no far edge, and `filled` is how far its data reaches. */
export function moved(selection: Selection, { key, shift, control }: Key, filled: Extent): Selection | null {
  const [row, column] = selection.active;
  const last: Position = [Math.max(0, filled.rows - 1), Math.max(0, filled.columns - 1)];
  if (key === "Tab") return { ...only([row, Math.max(0, column + (shift ? -1 : 1))]), home: selection.home };
  if (key === "Enter") return only(shift ? [Math.max(0, row - 1), column] : [row + 1, selection.home]);
  if (control && key.toLowerCase() === "a") return { ...only([0, 0]), corner: last };

  const from = shift ? selection.corner : selection.active;
  const step = ARROWS[key];
  const along = (axis: 0 | 1, by: number) => {
    if (control && by) return by < 0 ? 0 : Math.max(from[axis], last[axis]);
    return Math.max(0, from[axis] + by);
  };
  let to: Position;
  if (step) to = [along(0, step[0]), along(1, step[1])];
  else if (key === "Home") to = [control ? 0 : from[0], 0];
  else if (key === "End") to = [control ? last[0] : from[0], last[1]];
  else return null;
  return shift ? { ...selection, corner: to } : only(to);
}

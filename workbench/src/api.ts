// The questions that gigagram/editor/workbench/answers.py answers, and the shapes of its answers.

/** Counted from 1, in code points. In a workbook, `cell` is such as `Fuels!B7`. */
export interface Place {
  file: string;
  line: number;
  column: number;
  width: number;
  cell: string;
}

export interface Choice {
  text?: string | null;
  sheet?: string | null;
  data?: string | null;
  tab?: string | null;
  inventory?: string | null;
}

/** `line` is the whole line as it was checked. */
export interface Edit {
  place: Place;
  line: string;
  text: string;
}

export interface Problem {
  severity: "error" | "warning";
  message: string;
  fix: string;
  more: number;
  size: string;
  /** What the manual lists it by. */
  name: string;
  /** Smaller ones with the same cause. */
  alike: { message: string; place: Place | null }[];
  place: Place | null;
  edit: Edit | null;
}

export interface Effect {
  against: "saved" | "shipped";
  changed: number;
  totals: { name: string; unit: string; old: string; new: string; change: string; percent: string }[];
  causes: string[];
}

export interface Checks {
  problems: Problem[];
  examples: { title: string; holds: boolean; place: Place }[];
  effect: Effect | null;
}

/** A table, a line of it and a column. */
export type Cell = [string, number, string];

export interface Figure {
  text: string;
  number: number | null;
  mark: string;
  unit: string;
}

export interface Table {
  caption: string;
  corner: string;
  headings: { letter: string; label: string; unit: string; formula: string }[];
  strips: {
    stub: { label: string; style: string; section: string; choices: string; memo: boolean };
    figures: Figure[];
  }[];
}

export interface Item {
  text: string;
  is_number: boolean;
}

/** A sheet and one of its lines. */
export type Lead = [string, number];

export interface Appendix {
  id: string;
  title: string;
  remarks: string[];
  headings: Item[];
  rows: [string, Item[]][];
  /** For each cell of the rows, if any leads to the data. */
  leads: (Lead | null)[][];
  leftOut: number;
}

export interface Result {
  cases: string[];
  case: string;
  sheets: { id: string; title: string }[];
  grids: Table[];
  cells: Cell[];
  leftOut: number;
  remarks: string[];
  appendices: Appendix[];
}

export type Headers = Record<string, { label: string; unit?: string; rows?: string[] }>;

export interface Figures {
  sheet: string | null;
  title: string;
  tab: string;
  headers: Headers | null;
  hasLinks: boolean;
  result: Result | null;
}

export interface Operand {
  cell: Cell;
  name: string;
  where: string;
  shown: string;
}

export interface Explanation extends Operand {
  kind: string;
  formula: string;
  substituted: string;
  place: Place | null;
  source: string;
  factors: { name: string; shown: string; source: string; place: Place | null }[];
  operands: Operand[];
  leftOut: number;
}

/** What a word can name. */
export interface Named {
  kind: string;
  name: string;
  title: string;
  details: string[];
  place: Place | null;
}

export interface Listed {
  kind: string;
  id: string;
  title: string;
  heading: string;
  file: string;
}

export interface Answers {
  stamps: Record<string, string>;
  open: { text: string; version: string; shipped: boolean; delimiter?: string };
  tab: { tabs: string[]; tab: string; rows: string[][] };
  save: { version: string };
  create: { name: string };
  copy: { name: string };
  words: { labels: Record<string, string>; folder: string };
  contents: { kinds: Record<string, string>; inventories: string[]; sheets: string[] };
  catalogue: { items: Listed[] };
  choose: Choice;
  colours: { stretches: [line: number, column: number, width: number, colour: string][] };
  complete: { word: Place; symbols: Named[] };
  hover: { word: Place; symbol: Named } | null;
  figures: Figures;
  checks: Checks;
  explain: Explanation | null;
  locate: Place | null;
  download: Blob;
}

interface Reason {
  reason: string;
  message?: string;
  name?: string;
  version?: string | null;
  encoding?: string;
  letter?: string;
}

export class Refusal extends Error {
  constructor(readonly why: Reason) {
    super(why.reason);
  }
}

export function isRefusal(failure: unknown, ...reasons: string[]): failure is Refusal {
  return failure instanceof Refusal && reasons.includes(failure.why.reason);
}

/** Tells this tab's questions from another's, which they must not cancel. */
const page = crypto.randomUUID();

/** Throws a `Refusal`. The address is relative, so it carries the token. */
export async function ask<Q extends keyof Answers>(
  question: Q,
  asked: object = {},
  signal?: AbortSignal,
): Promise<Answers[Q]> {
  let response: Response, content: unknown;
  try {
    response = await fetch(`api/${question}`, { method: "POST", body: JSON.stringify({ ...asked, page }), signal });
    content = await (question === "download" && response.status === 200 ? response.blob() : response.json());
  } catch {
    throw new Refusal({ reason: signal?.aborted ? "superseded" : "gone" });
  }
  if (response.status !== 200) throw new Refusal(content as Reason);
  return content as Answers[Q];
}

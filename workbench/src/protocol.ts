// Written by `make workbench` from gigagram/editor/workbench/protocol, which explains each type.

export interface Draft {
  name: string;
  before: string;
  after: string;
}

export interface Drafts {
  drafts: Array<Draft>;
  passedOver: Array<string>;
}

export interface Choice {
  text?: string | null;
  sheet?: string | null;
  data?: string | null;
  tab?: string | null;
  inventory?: string | null;
}

export interface Accepting {
  warning: string;
  reason: string;
  sheet?: string;
  years?: Array<string>;
  containing?: string;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface AddingYear {
  year: number;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface TableColumn {
  name: string;
  label: string;
  unit: string;
  formula: string;
  kind: string;
  mark: string;
}

export interface TableCell {
  text: string;
  detail: string;
  mark: string;
  spread: string;
  figure: [string, number, string, string] | null;
  lead: [string, number, string] | null;
}

export interface TableRow {
  style: string;
  depth: number;
  section: string;
  memo: boolean;
  cells: Array<TableCell>;
}

export interface ShownTable {
  caption: string;
  notes: Array<string>;
  columns: Array<TableColumn>;
  rows: Array<TableRow>;
  leftOut: number;
}

export interface Section {
  id: string;
  title: string;
  tables: Array<ShownTable>;
  remarks: Array<string>;
  pinsResult: boolean;
}

export interface Analysing {
  kind: "key_categories" | "montecarlo" | "propagation" | "recalculations";
  case?: string;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Situation {
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Listed {
  kind: string;
  id: string;
  title: string;
  heading: string;
  file: string;
}

export interface GridColumn {
  label: string;
  unit: string;
  rows: Array<[string, string]>;
  isLabel: boolean;
}

export interface Cells {
  rows: Array<Array<string>>;
  starts: Array<Array<[number, number]>>;
  header: [number, number];
  columns: Array<GridColumn>;
  aboutYears?: string;
}

export interface Changed {
  content: string;
  cells: Cells;
  readAs: Array<[string, string]>;
}

export interface Type {
  type: "Type";
  row: number;
  column: number;
  text: string;
  height?: number;
  width?: number;
}

export interface Paste {
  type: "Paste";
  row: number;
  column: number;
  text: string;
  height?: number;
  width?: number;
}

export interface InsertRow {
  type: "InsertRow";
  row: number;
}

export interface DeleteRows {
  type: "DeleteRows";
  row: number;
  count: number;
}

export interface InsertColumn {
  type: "InsertColumn";
  column: number;
}

export interface DeleteColumns {
  type: "DeleteColumns";
  column: number;
  count: number;
}

export interface Mend {
  type: "Mend";
  line: number;
  character: number;
  old: string;
  new: string;
}

export interface AboutCells {
  name: string;
  content: string;
  change?: Type | Paste | InsertRow | DeleteRows | InsertColumn | DeleteColumns | Mend | null;
  utf8?: boolean;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Spot {
  file: string;
  line: number;
  column: number;
  width: number;
  cell: string;
  isWholeLine?: boolean;
}

export interface Correction {
  place: Spot;
  line: string;
  text: string;
}

export interface Alike {
  message: string;
  place: Spot | null;
}

export interface Scope {
  years: Array<string>;
  containing: string;
}

export interface Problem {
  severity: "error" | "warning";
  name: string;
  message: string;
  fix: string;
  size: string;
  sheet: string;
  place: Spot | null;
  correction: Correction | null;
  alike: Array<Alike>;
  more: number;
  scope: Scope | null;
}

export interface ExampleOutcome {
  title: string;
  holds: boolean;
  place: Spot;
}

export interface Checks {
  problems: Array<Problem>;
  examples: Array<ExampleOutcome>;
  accepted: Array<string>;
  gaps: Record<string, string>;
  computed: Array<string> | null;
}

export interface Choosing {
  name?: string;
  sheet?: string;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface AboutContent {
  name: string;
  content: string;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Named {
  kind: string;
  name: string;
  title: string;
  details: Array<string>;
  place: Spot | null;
}

export interface Completions {
  word: Spot;
  symbols: Array<Named>;
}

export interface AtCursor {
  line: number;
  column: number;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Configuring {
  title: string;
  years: string;
  gwp: string;
  fill: Record<string, Array<string>>;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Contents {
  kinds: Record<string, string>;
  inventories: Array<string>;
  sheets: Array<string>;
  removed: Array<string>;
  submitted: Record<string, Array<string>>;
}

export interface Created {
  name: string;
}

export interface AboutFile {
  name: string;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Creating {
  name: string;
  kind: "data" | "table" | "worksheet";
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Downloading {
  format: "csv" | "html" | "xlsx";
  analyses?: boolean;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface MovedTotal {
  name: string;
  unit: string;
  old: string;
  new: string;
  change: string;
  percent: string;
}

export interface Effect {
  against: "saved" | "shipped";
  changed: number;
  totals: Array<MovedTotal>;
  causes: Array<string>;
}

export interface Operand {
  figure: [string, number, string, string];
  name: string;
  where: string;
  shown: string;
}

export interface FactorUsed {
  name: string;
  shown: string;
  source: string;
  place: Spot | null;
}

export interface Explanation {
  subject: Operand;
  kind: string;
  formula: string;
  substituted: string;
  place: Spot | null;
  source: string;
  revision: string;
  factors: Array<FactorUsed>;
  operands: Array<Operand>;
  leftOut: number;
}

export interface AboutFigure {
  figure: [string, number, string, string];
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Exporting {
  form: string;
  otherForm?: string | null;
  years?: string;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface YearTotal {
  year: string;
  case: string;
  amount: number | null;
  text: string;
  hasGaps: boolean;
}

export interface ShownResult {
  cases: Array<string>;
  case: string;
  sections: Array<Section>;
  trend: Array<YearTotal>;
}

export interface Figures {
  sheet: string | null;
  title: string;
  tab: string;
  definition: string | null;
  fingerprint: string;
  hasLinks: boolean;
  canDownload: boolean;
  result: ShownResult | null;
}

export interface AboutFigures {
  case?: string;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Hover {
  word: Spot;
  symbol: Named;
}

export interface Keeping {
  names: Array<string>;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface AboutLead {
  lead: [string, number, string];
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Opened {
  content: string;
  version: string;
  shipped: boolean;
}

export interface Renaming {
  name: string;
  newName: string;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Saved {
  version: string;
}

export interface Saving {
  name: string;
  content: string;
  version: string | null;
  utf8?: boolean;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface SettingOptions {
  name: string;
  options: Record<string, string>;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface FillableInput {
  sheet: string;
  id: string;
  label: string;
  isFilled: boolean;
}

export interface Settings {
  title: string;
  years: string;
  gwp: string;
  gwps: Array<string>;
  inputs: Array<FillableInput>;
}

export interface SheetEntry {
  id: string;
  title: string;
  sector: string;
  file: string | null;
  tab: string | null;
}

export interface AboutSheets {
  computed?: Array<string>;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Starting {
  title: string;
  submitted?: Array<string>;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface ShownTab {
  tabs: Array<string>;
  tab: string;
  cells: Cells;
}

export interface AboutTab {
  name: string;
  tab?: string | null;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Upload {
  name: string;
  content: string;
  isSubmitted?: boolean;
  choice?: Choice;
  flags?: Record<string, string>;
  unsaved?: Record<string, string>;
  language?: string;
  page?: string;
}

export interface Control {
  name: string;
  help: string;
  choices: Array<string>;
  takesSeveral: boolean;
}

export interface Words {
  labels: Record<string, string>;
  folder: string;
  uploadBytes: number;
  options: Array<Control>;
}

export interface Questions {
  accept: Accepting;
  addYear: AddingYear;
  analyse: Analysing;
  cancel: Situation;
  catalogue: Situation;
  cells: AboutCells;
  checks: Situation;
  choose: Choosing;
  colours: AboutContent;
  complete: AtCursor;
  configure: Configuring;
  contents: Situation;
  copy: AboutFile;
  create: Creating;
  download: Downloading;
  effect: Situation;
  explain: AboutFigure;
  export: Exporting;
  figures: AboutFigures;
  hover: AtCursor;
  keepSubmitted: Keeping;
  locate: AboutLead;
  nextYear: Situation;
  open: AboutFile;
  options: AboutFile;
  progress: Situation;
  remove: AboutFile;
  rename: Renaming;
  restore: AboutFile;
  save: Saving;
  setOptions: SettingOptions;
  settings: Situation;
  sheets: AboutSheets;
  stamps: Situation;
  start: Starting;
  tab: AboutTab;
  upload: Upload;
  words: Situation;
}

export interface Answers {
  accept: Drafts;
  addYear: Drafts;
  analyse: Array<Section>;
  cancel: null;
  catalogue: Array<Listed>;
  cells: Changed;
  checks: Checks;
  choose: Choice;
  colours: Array<[number, number, number, string]>;
  complete: Completions;
  configure: Drafts;
  contents: Contents;
  copy: Created;
  create: Created;
  download: Blob;
  effect: Effect | null;
  explain: Explanation | null;
  export: Blob;
  figures: Figures;
  hover: Hover | null;
  keepSubmitted: null;
  locate: Spot | null;
  nextYear: number;
  open: Opened;
  options: Record<string, string>;
  progress: string;
  remove: null;
  rename: Created;
  restore: Created;
  save: Saved;
  setOptions: Drafts;
  settings: Settings;
  sheets: Array<SheetEntry>;
  stamps: Record<string, string>;
  start: Array<string>;
  tab: ShownTab;
  upload: Created;
  words: Words;
}

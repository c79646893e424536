// The sheets of the open inventory by sector, the other files by kind, and the ways to start one.

import { useLayoutEffect } from "preact/hooks";
import { browseShipped, newSheet, newTable } from "../commands";
import { kindInWords } from "../dialogs/Catalogue";
import { bringIn, showRemoved } from "../dialogs/files";
import { addSheet, addYear, editSettings } from "../dialogs/inventory";
import { shortTitle, stateOf } from "../logic/sheets";
import type { SheetEntry } from "../protocol";
import { checks, choice, contents, inventoryFolder, openFile, sheets, show } from "../state/bench";
import { isMethod, stamps, unsaved } from "../state/documents";
import { attempt } from "../state/messages";
import { say } from "../state/words";

const FIRST_KINDS = ["worksheet", "table"];
const inOrder = new Intl.Collator("en", { numeric: true });

export function Sidebar() {
  const { inventory, sheet, data, text } = choice.value;
  const { inventories, removed } = contents.value;
  const listed = (inventory && sheets.value) || [];
  useLayoutEffect(() => {
    document.querySelector("#files .sheet[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }, [sheet, listed.length]);

  const authoring = (
    <div class="starts">
      <button onClick={newSheet}>{say("New sheet")}</button>
      <button onClick={newTable}>{say("New factor table")}</button>
      <button onClick={browseShipped}>{say("Shipped sheets")}</button>
    </div>
  );
  return (
    <nav id="files" class={inventory ? "of-inventory" : ""} aria-label={say("Files")}>
      {inventoryFolder.value ? (
        <div class="starts">
          <button onClick={addSheet}>{say("Add a sheet")}</button>
          <button onClick={() => attempt(addYear())}>{say("Add a year")}</button>
          <button onClick={() => attempt(bringIn())}>{say("Bring in a file")}</button>
          <button onClick={() => attempt(editSettings())}>{say("Settings")}</button>
        </div>
      ) : (
        authoring
      )}
      {inventories.map((name) => (
        <button
          key={name}
          class="entry summary"
          aria-current={name === inventory && !sheet && !data && !text}
          onClick={() => show({ inventory: name })}
        >
          <span>{name === "." ? say("Summary") : name}</span>
        </button>
      ))}
      <div class="scroller">
        {[...new Set(listed.map((entry) => entry.sector))].map((sector) => [
          <h2 key={`/${sector}`}>{sector}</h2>,
          ...listed.filter((entry) => entry.sector === sector).map((entry) => <Sheet entry={entry} />),
        ])}
        {(!inventory || sheets.value) && <Files except={listed.map((entry) => entry.file)} />}
        {inventoryFolder.value && authoring}
        {removed.length > 0 && (
          <div class="starts">
            <button onClick={showRemoved}>{say("Removed files")}</button>
          </div>
        )}
      </div>
    </nav>
  );
}

function UnsavedDot({ name }: { name: string | null }) {
  return name && name in unsaved.value ? <i class="dot" role="img" aria-label={say("Unsaved")} /> : null;
}

function Sheet({ entry }: { entry: SheetEntry }) {
  const { inventory, sheet, data } = choice.value;
  const { kind, count } = stateOf(entry, checks.value);
  const [sign, meaning] = {
    error: [`✕ ${count}`, say("Errors: {count}", { count })],
    gap: [say("gap"), say("Gaps in {years}", { years: checks.value?.gaps[entry.id] ?? "" })],
    warning: [`! ${count}`, say("Warnings: {count}", { count })],
    empty: [say("empty"), say("No figures yet")],
    sound: ["✓", say("No faults")],
    unknown: ["", ""],
  }[kind];
  return (
    <button
      class="entry sheet"
      title={`${entry.title}\n${entry.file ?? say("Filled from other sheets")}`}
      data-sheet={entry.id}
      aria-current={entry.id === sheet && entry.file === (data ?? null)}
      onClick={() => show({ inventory, sheet: entry.id, data: entry.file, tab: entry.tab })}
    >
      <span class={entry.file ? "" : "quiet"}>{shortTitle(entry, sheets.value ?? [])}</span>
      <UnsavedDot name={entry.file} />
      {sign && (
        <i class={`state ${kind}`} role="img" aria-label={meaning} title={meaning}>
          {sign}
        </i>
      )}
    </button>
  );
}

function Files({ except }: { except: (string | null)[] }) {
  const { kinds } = contents.value;
  const { text, data, inventory } = choice.value;
  const every = new Set([...Object.keys(stamps.value), ...Object.keys(unsaved.value)]);
  const names = [...every].filter((name) => !except.includes(name)).sort((a, b) => inOrder.compare(a, b));
  const kindOf = (name: string) => kinds[name] ?? (!isMethod(name) ? "data" : /\.def$/i.test(name) ? "worksheet" : "");
  const headingOf = (kind: string) => (inventory && kind === "data" ? say("Other data") : kindInWords(kind));
  const headings = new Set([...FIRST_KINDS, ...Object.values(kinds), "", "data"].map(headingOf));

  const entry = (name: string) => (
    <button
      key={name}
      class="entry"
      title={name}
      aria-current={name === text || name === data}
      onClick={() => attempt(openFile(name))}
    >
      <span>
        {name.includes("/") && <small>{name.replace(/[^/]*$/, "")}</small>}
        {name.replace(/.*\//, "")}
      </span>
      <UnsavedDot name={name} />
    </button>
  );
  return (
    <>
      {[...headings].map((heading) => {
        const own = names.filter((name) => headingOf(kindOf(name)) === heading);
        return own.length > 0 && [<h2 key={`/${heading}`}>{heading}</h2>, ...own.map(entry)];
      })}
    </>
  );
}

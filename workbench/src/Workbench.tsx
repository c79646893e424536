// The whole page: the bar, the files, and the panes side by side.

import { signal } from "@preact/signals";
import { browseShipped, discard, download, newSheet, saveAll } from "./commands";
import { closeDialog, Dialog, Progress } from "./dialogs/Dialog";
import { Downloads, startInventory } from "./dialogs/inventory";
import { ChecksPane } from "./panes/ChecksPane";
import { DataPane } from "./panes/DataPane";
import { ExplanationPane } from "./panes/ExplanationPane";
import { ResultPane } from "./panes/ResultPane";
import { Sidebar } from "./panes/Sidebar";
import { TextPane } from "./panes/TextPane";
import { choice, figures, trail } from "./state/bench";
import { isUnprotected, unsaved } from "./state/documents";
import { attempt, dialog, notice } from "./state/messages";
import { folder, language, LANGUAGES, say, speak } from "./state/words";
import { Divider } from "./widgets/Pane";

const showsFiles = signal(true);

export function Workbench() {
  const { text, data, inventory } = choice.value;
  return (
    <>
      <Bar />
      {isUnprotected.value && (
        <p class="banner warning" role="alert">
          {say("The browser has no room to keep your unsaved text. Save it.")}
        </p>
      )}
      <div id="body">
        {showsFiles.value && <Sidebar />}
        {inventory && !text ? <InventoryView /> : text || data ? <DefinitionView /> : <Welcome />}
      </div>
      <div role="alert" id="notice">
        {notice.value && (
          <p class={notice.value.isFault ? "fault" : ""}>
            {notice.value.text}{" "}
            {notice.value.isFault && <button onClick={() => (notice.value = null)}>{say("Close")}</button>}
          </p>
        )}
      </div>
      {dialog.value}
      <Progress />
    </>
  );
}

const ChecksOrExplanation = () => (trail.value.length && figures.value?.result ? <ExplanationPane /> : <ChecksPane />);

/** For a methodologist: the definition beside its data and its figures. */
function DefinitionView() {
  const { text, data, sheet, inventory } = choice.value;
  return (
    <main>
      <div class="column">
        {text && [<TextPane key="text" name={text} />, <Divider key="divider" variable="--text" across start={66} />]}
        <ChecksOrExplanation />
      </div>
      <Divider variable="--left" across={false} start={47} />
      <div class="column">
        {(!inventory || data || sheet) && [
          <DataPane key="data" />,
          <Divider key="divider" variable="--top" across start={38} />,
        ]}
        <ResultPane />
      </div>
    </main>
  );
}

/** For a compiler: the data of one sheet across the whole width, or else the summary. */
function InventoryView() {
  const { data, sheet } = choice.value;
  if (!data && !sheet) {
    return (
      <main key="summary" class="summary">
        <ResultPane />
        <Divider variable="--left" across={false} start={74} />
        <ChecksOrExplanation />
      </main>
    );
  }
  return (
    <main key="data" class="data-first">
      <DataPane />
      <Divider variable="--top" across start={60} />
      <div class="row">
        <ChecksOrExplanation />
        <Divider variable="--left" across={false} start={42} />
        <ResultPane />
      </div>
    </main>
  );
}

function Bar() {
  const hasFigures = Boolean(figures.value?.canDownload);
  const count = Object.keys(unsaved.value).length;
  return (
    <header id="bar">
      <button
        class="icon"
        aria-label={say("Files")}
        title={say("Files")}
        aria-expanded={showsFiles.value}
        onClick={() => (showsFiles.value = !showsFiles.value)}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M2 4h12M2 8h12M2 12h12" />
        </svg>
      </button>
      <b>Gigagram</b>
      <h1 title={folder.value}>{figures.value?.title || folder.value.replace(/.*[/\\]/, "")}</h1>
      <button class={count ? "save" : ""} title="Ctrl+S" onClick={() => attempt(saveAll())}>
        {count > 1 ? say("Save {count} files", { count }) : say("Save")}
      </button>
      {count > 1 && <button onClick={() => attempt(discard())}>{say("Discard changes")}</button>}
      {choice.value.inventory ? (
        <button disabled={!hasFigures} onClick={() => (dialog.value = <Downloads />)}>
          {say("Download…")}
        </button>
      ) : (
        <>
          <button disabled={!hasFigures} onClick={() => attempt(download("xlsx"))}>
            {say("Download workbook")}
          </button>
          <button disabled={!hasFigures} onClick={() => attempt(download("html"))}>
            {say("Download report")}
          </button>
        </>
      )}
      <button onClick={() => (dialog.value = <Help />)}>{say("Help")}</button>
      <select
        aria-label={say("Language")}
        value={language.value}
        onChange={(event) => attempt(speak(event.currentTarget.value))}
      >
        {Object.entries(LANGUAGES).map(([code, name]) => (
          <option value={code} lang={code}>
            {name}
          </option>
        ))}
      </select>
    </header>
  );
}

function Welcome() {
  return (
    <main id="welcome">
      <h2>{say("Compile an inventory, or write a sheet")}</h2>
      <p>
        {say("A sheet holds the method, and a data file the figures. Both are kept in this folder:")}{" "}
        <code>{folder.value}</code>
      </p>
      <div>
        <button onClick={() => startInventory(true)}>
          <b>{say("Start from submitted workbooks")}</b>
          {say("Your last common reporting tables become an inventory, ready for the next year.")}
        </button>
        <button onClick={() => startInventory(false)}>
          <b>{say("Start an empty inventory")}</b>
          {say("Add its sheets one by one, and type or paste their data.")}
        </button>
        <button onClick={newSheet}>
          <b>{say("Start a sheet of your own")}</b>
          {say("It begins as a small sheet that works, for you to change.")}
        </button>
        <button onClick={browseShipped}>
          <b>{say("Open a shipped sheet")}</b>
          {say("Fill in a worksheet of the IPCC Guidelines, or copy it to revise it.")}
        </button>
      </div>
    </main>
  );
}

function Help() {
  const statements: [string, string][] = [
    ['rows kiln "Kiln": earth, brick', say("The rows of the form")],
    ['input A "Charcoal" [t] min 0', say("A column to fill in, with its unit")],
    ["input B [kg CH4/t] default 30", say("An empty cell takes the default")],
    ['C = A * B / 1e6 "Emissions" [Gg CH4]', say("A formula for every row. Its unit is checked")],
    ["total A, C", say("The columns that are added up")],
    ["report C as CH4 under 1B1", say("Counts the column in a national inventory")],
    ['example "By hand":\n  kiln, A, C\n  earth, 1000, 0.03', say("Data with results that every check compares")],
  ];
  const keys: [string, string][] = [
    ["Ctrl+S", say("Save")],
    ["F6", say("Go to the next pane")],
    ["Ctrl+Space", say("Complete a name")],
    ["F8", say("Go to the next fault")],
    ["F12", say("Go to its definition")],
    ["Ctrl+V", say("Paste cells from a spreadsheet into the grid")],
    ["Ctrl+Z", say("Undo")],
    ["Esc", say("Leave the grid, or close an explanation")],
  ];
  const table = (rows: [string, string][]) => (
    <table class="help">
      {rows.map(([code, meaning]) => (
        <tr>
          <td>
            <code>{code}</code>
          </td>
          <td>{meaning}</td>
        </tr>
      ))}
    </table>
  );
  return (
    <Dialog title={say("Help")}>
      {table(statements)}
      {table(keys)}
      <footer>
        <button onClick={closeDialog}>{say("Close")}</button>
      </footer>
    </Dialog>
  );
}

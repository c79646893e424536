import "./styles/page.css";
import "./styles/figures.css";
import "./styles/editor.css";
import "./styles/grid.css";
import "./styles/dialogs.css";

import { render } from "preact";
import { finishTyping, saveAll } from "./commands";
import { contents, followAddress, keepUpToDate, listContents, show, trail } from "./state/bench";
import { ask } from "./api";
import { finishChanges } from "./state/cells";
import { isUnprotected, lookAtDisk, recoverUnsaved, stamps, unsaved } from "./state/documents";
import { attempt } from "./state/messages";
import { preferredLanguage, speak } from "./state/words";
import { enlarged } from "./widgets/Pane";
import { Workbench } from "./Workbench";

const LOOKING_INTERVAL_MS = 1000;

function focusNextPane(backwards: boolean): void {
  enlarged.value = "";
  const panes = [...document.querySelectorAll<HTMLElement>("#bar, #files, .pane")];
  const next = panes.at(
    (panes.findIndex((pane) => pane.contains(document.activeElement)) + (backwards ? -1 : 1)) % panes.length,
  );
  const content = next?.querySelector<HTMLElement>(".cm-content, .grid input, .scroller button:not([tabindex='-1'])");
  (content ?? next?.querySelector("button"))?.focus();
}

function press(event: KeyboardEvent): void {
  if ((event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase() === "s") {
    event.preventDefault();
    attempt(saveAll());
  } else if (event.key === "F6") {
    event.preventDefault();
    focusNextPane(event.shiftKey);
  } else if (event.key === "Escape" && !event.defaultPrevented) {
    trail.value = [];
  }
}

function leave(event: BeforeUnloadEvent): void {
  finishTyping();
  if (isUnprotected.value && Object.keys(unsaved.value).length) event.preventDefault();
}

function keepLooking(): void {
  setTimeout(() => attempt(lookAtDisk().finally(keepLooking)), LOOKING_INTERVAL_MS);
}

/** What the address names, or else the folder's inventory or its first sheet. */
async function openFirst(): Promise<void> {
  if (location.hash) return followAddress();
  const { inventories, kinds } = contents.value;
  const sheet = Object.keys(stamps.value).find((name) => kinds[name] === "worksheet");
  const name = inventories.includes(".") ? "." : (sheet ?? inventories[0]);
  if (name) show(await ask("choose", { name }), true);
}

async function start(): Promise<void> {
  try {
    await speak(preferredLanguage());
    await Promise.all([lookAtDisk(), listContents(), recoverUnsaved()]);
    await openFirst();
  } finally {
    render(<Workbench />, document.body);
    addEventListener("keydown", press);
    addEventListener("beforeunload", leave);
    addEventListener("popstate", () => attempt(followAddress()));
    keepUpToDate();
    keepLooking();
    attempt(finishChanges());
  }
}

attempt(start());

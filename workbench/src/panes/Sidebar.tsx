// The files of the folder by kind, and the ways to start one.

import { browseShipped, newSheet, newTable } from "../commands";
import { choice, contents, isMethod, openFile } from "../state/bench";
import { stamps, unsaved } from "../state/documents";
import { attempt } from "../state/messages";
import { say } from "../state/words";
import { kindInWords } from "../widgets/Catalogue";

const FIRST_KINDS = ["worksheet", "table"];
const inOrder = new Intl.Collator("en", { numeric: true });

export function Sidebar() {
  const { kinds, inventories } = contents.value;
  const { text, data, inventory } = choice.value;
  const names = [...new Set([...Object.keys(stamps.value), ...Object.keys(unsaved.value)])].sort((a, b) =>
    inOrder.compare(a, b),
  );
  const kindOf = (name: string) => kinds[name] ?? (!isMethod(name) ? "data" : /\.def$/i.test(name) ? "worksheet" : "");
  const headings = new Set([...FIRST_KINDS, ...Object.values(kinds), "", "data"].map(kindInWords));

  const entry = (name: string, label: string, isOpen: boolean) => (
    <button key={name} class="entry" title={name} aria-current={isOpen} onClick={() => attempt(openFile(name))}>
      <span>
        {label.includes("/") && <small>{label.replace(/[^/]*$/, "")}</small>}
        {label.replace(/.*\//, "")}
      </span>
      {name in unsaved.value && <i class="dot" role="img" aria-label={say("Unsaved")} />}
    </button>
  );
  return (
    <nav id="files" aria-label={say("Files")}>
      <div class="starts">
        <button onClick={newSheet}>{say("New sheet")}</button>
        <button onClick={newTable}>{say("New factor table")}</button>
        <button onClick={browseShipped}>{say("Shipped sheets")}</button>
      </div>
      <div class="scroller">
        {inventories.length > 0 && <h2>{say("Inventory")}</h2>}
        {inventories.map((name) => entry(name, name === "." ? say("Summary") : name, name === inventory))}
        {[...headings].map((heading) => {
          const own = names.filter((name) => kindInWords(kindOf(name)) === heading);
          return (
            own.length > 0 && [
              <h2 key={`/${heading}`}>{heading}</h2>,
              ...own.map((name) => entry(name, name, name === text || name === data)),
            ]
          );
        })}
      </div>
    </nav>
  );
}

// A list to pick a sheet, a factor table or another file from, by its id or its title.

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { ask } from "../api";
import type { Listed } from "../protocol";
import { situation } from "../state/bench";
import { attempt } from "../state/messages";
import { say } from "../state/words";
import { closeDialog, Dialog } from "./Dialog";

export function kindInWords(kind: string): string {
  const words: Record<string, string> = {
    worksheet: say("Sheets"),
    table: say("Factor tables"),
    list: say("Lists"),
    layout: say("Layouts"),
    data: say("Data"),
  };
  return words[kind] ?? say("Other files");
}

const folded = (text: string) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

export function Catalogue(props: { title: string; admits: (item: Listed) => boolean; onPick: (item: Listed) => void }) {
  const items = useSignal<Listed[] | null>(null);
  const sought = useSignal("");
  const isEntered = useSignal(false);
  useEffect(() => attempt(ask("catalogue", situation()).then((answer) => (items.value = answer))), []);

  const headingOf = (item: Listed) => [kindInWords(item.kind), item.heading].filter(Boolean).join(" · ");
  const words = folded(sought.value).split(/\s+/);
  const fits = (item: Listed) =>
    words.every((word) => folded(`${item.id} ${item.title} ${headingOf(item)}`).includes(word));
  const found = (items.value ?? []).filter(props.admits).filter(fits);

  function pick(item: Listed | undefined) {
    if (!item) return;
    closeDialog();
    props.onPick(item);
  }

  function submit(event: Event) {
    event.preventDefault();
    isEntered.value = true;
  }

  // Enter may come before the list has.
  const isDue = isEntered.value && items.value !== null;
  useEffect(() => {
    if (!isDue) return;
    isEntered.value = false;
    pick(found.find((item) => item.id === sought.value.trim()) ?? found[0]);
  }, [isDue]);

  return (
    <Dialog title={props.title}>
      <form onSubmit={submit}>
        <input
          type="text"
          aria-label={say("Search")}
          placeholder={say("Search")}
          onInput={(event) => (sought.value = event.currentTarget.value)}
        />
      </form>
      <div class="catalogue">
        {!found.length && <p class="quiet">{items.value ? say("Nothing was found.") : say("Working…")}</p>}
        {[...new Set(found.map(headingOf))].map((heading) => (
          <>
            <h3>{heading}</h3>
            {found
              .filter((item) => headingOf(item) === heading)
              .map((item) => (
                <button class="entry" onClick={() => pick(item)}>
                  <b>{item.id}</b> <span>{item.title}</span>
                </button>
              ))}
          </>
        ))}
      </div>
      <footer>
        <button onClick={closeDialog}>{say("Cancel")}</button>
      </footer>
    </Dialog>
  );
}

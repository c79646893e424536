// The evaluated worksheet, or an inventory's summary with its appendices and its sheets.

import { useSignal } from "@preact/signals";
import type { Appendix, Item, Lead, Result } from "../api";
import {
  choice,
  chooseSheet,
  contents,
  figures,
  goToData,
  isBusy,
  lastResult,
  showInInventory,
  shownCase,
  shownSheet,
} from "../state/bench";
import { attempt, dialog } from "../state/messages";
import { say } from "../state/words";
import { Catalogue } from "../widgets/Catalogue";
import { FigureTable } from "../widgets/FigureTable";
import { OptionsButton } from "../widgets/Options";
import { Pane } from "../widgets/Pane";

function pickSheet(): void {
  dialog.value = (
    <Catalogue
      title={say("Choose a sheet")}
      admits={(item) => item.kind === "worksheet"}
      onPick={(item) => attempt(chooseSheet(item.id))}
    />
  );
}

export function ResultPane() {
  const appendixId = useSignal("");
  const { inventory, data } = choice.value;
  const [now, result] = [figures.value, lastResult.value];
  const appendix = result?.appendices.find((each) => each.id === appendixId.value);
  const subject = inventory ?? data;
  const isStale = result !== null && !now?.result;

  const tools = (
    <>
      {inventory && result && <SheetChoice result={result} />}
      {!inventory && now?.sheet && (
        <button class="link" title={say("Choose a sheet")} onClick={pickSheet}>
          {now.sheet}
        </button>
      )}
      {result && result.cases.length > 1 && (
        <select
          aria-label={say("Case")}
          value={result.case}
          onChange={(event) => (shownCase.value = event.currentTarget.value)}
        >
          {result.cases.map((title) => (
            <option key={title}>{title}</option>
          ))}
        </select>
      )}
      {result?.cases.length === 1 && <span>{result.case}</span>}
      <span class="busy">{isBusy.value && <span>{say("Working…")}</span>}</span>
      {subject && (
        <span class="tools">
          <OptionsButton subject={subject} />
        </span>
      )}
    </>
  );
  return (
    <Pane id="result" title={inventory ? say("Inventory") : say("Worksheet")} tools={tools}>
      {isStale && (
        <p class="banner warning">{say("These figures are out of date. They return when the errors are mended.")}</p>
      )}
      {!isStale && result && !data && !inventory && (
        <p class="banner">{say("With no data file, these are the figures of the first example.")}</p>
      )}
      {now?.result && data && !inventory && now?.hasLinks && <Alone sheet={now.sheet ?? ""} data={data} />}
      {result && result.appendices.length > 0 && (
        <nav class="tabs">
          {[{ id: "", title: say("Summary") }, ...result.appendices].map(({ id, title }) => (
            <button aria-pressed={id === (appendix?.id ?? "")} onClick={() => (appendixId.value = id)}>
              {title}
            </button>
          ))}
        </nav>
      )}
      <div class={isStale ? "scroller stale" : "scroller"} aria-busy={isBusy.value}>
        {!result ? <NoFigures /> : appendix ? <AppendixTable appendix={appendix} /> : <Tables result={result} />}
      </div>
    </Pane>
  );
}

function Alone({ sheet, data }: { sheet: string; data: string }) {
  const inventory = contents.value.inventories.find((each) => each === (/(.*)\//.exec(data)?.[1] ?? "."));
  return (
    <p class="banner">
      <span>{say("Run alone, without figures from other sheets.")}</span>
      {inventory && (
        <button class="link" onClick={() => showInInventory(inventory, sheet)}>
          {say("Show it in the inventory")}
        </button>
      )}
    </p>
  );
}

function SheetChoice({ result }: { result: Result }) {
  function choose(sheet: string) {
    shownSheet.value = sheet;
    if (sheet) attempt(chooseSheet(sheet));
  }

  return (
    <select
      aria-label={say("Worksheet")}
      value={shownSheet.value}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      <option value="">{say("Summary")}</option>
      {result.sheets.map(({ id, title }) => (
        <option key={id} value={id}>
          {id} {title}
        </option>
      ))}
    </select>
  );
}

function NoFigures() {
  const { inventory, data } = choice.value;
  if (!figures.value) return <p class="empty">{isBusy.value && say("Working…")}</p>;
  if (!figures.value.sheet && !inventory) {
    return (
      <div class="empty">
        <button onClick={pickSheet}>{say("Choose a sheet")}</button>
      </div>
    );
  }
  return (
    <p class="empty">
      {data || inventory
        ? say("The figures appear when the errors are mended.")
        : say("The figures appear when there is data.")}
    </p>
  );
}

function Tables({ result }: { result: Result }) {
  const marks = new Set(
    result.grids.flatMap((table) => table.strips.flatMap((strip) => strip.figures.map((each) => each.mark))),
  );
  return (
    <>
      {result.grids.map((table, index) => (
        <FigureTable key={`${result.case} ${result.cells[0]?.[0]} ${index}`} table={table} cells={result.cells} />
      ))}
      <ul class="remarks">
        {result.leftOut > 0 && <li>{say("{count} more lines are in the download.", { count: result.leftOut })}</li>}
        {marks.has("default") && (
          <li>
            <i class="default">{say("In italics")}</i> {say("a default, or a figure from another sheet")}
          </li>
        )}
        {marks.has("own") && <li>† {say("this row has a formula of its own")}</li>}
        {result.remarks.map((remark) => (
          <li>{remark}</li>
        ))}
        <li>{say("Click a figure to see where it comes from.")}</li>
      </ul>
    </>
  );
}

function AppendixTable({ appendix }: { appendix: Appendix }) {
  const alignment = (item: Item) => (item.is_number ? "" : "words");
  return (
    <>
      <table class="figures listing">
        <thead>
          <tr>
            {appendix.headings.map((item) => (
              <th scope="col" class={alignment(item)}>
                {item.text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {appendix.rows.map(([style, items], row) => (
            <tr class={style}>
              {items.map((item, column) => (
                <td class={alignment(item)} title={item.text}>
                  {item.is_number ? item.text : withLinks(item.text, appendix.leads[row]?.[column])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <ul class="remarks">
        {appendix.leftOut > 0 && <li>{say("{count} more lines are in the download.", { count: appendix.leftOut })}</li>}
        {appendix.remarks.map((remark) => (
          <li>{remark}</li>
        ))}
      </ul>
    </>
  );
}

/** The text as a way to its line of data, or else with each sheet that it names leading to that sheet. */
function withLinks(text: string, lead?: Lead | null) {
  if (lead) {
    return (
      <button class="link" onClick={() => attempt(goToData(lead))}>
        {text}
      </button>
    );
  }
  return text.split(/([\w-]+(?:\.[\w-]+)*)/).map((word) =>
    contents.value.sheets.includes(word) ? (
      <button class="link" onClick={() => attempt(chooseSheet(word))}>
        {word}
      </button>
    ) : (
      word
    ),
  );
}

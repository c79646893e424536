// The evaluated worksheet, or an inventory's summary with its trend, its appendices and its analyses.

import { useSignal } from "@preact/signals";
import { ask } from "../api";
import { Catalogue } from "../dialogs/Catalogue";
import { addSheet } from "../dialogs/inventory";
import type { Section, ShownResult, TableCell } from "../protocol";
import {
  choice,
  chooseSheet,
  contents,
  figures,
  goTo,
  inventoryFolder,
  isBusy,
  lastResult,
  sheets,
  show,
  shownCase,
  situation,
} from "../state/bench";
import { attempt, dialog } from "../state/messages";
import { say } from "../state/words";
import { FigureTable } from "../widgets/FigureTable";
import { Pane } from "../widgets/Pane";
import { Trend } from "../widgets/Trend";
import { Analysis, analyses } from "./Analysis";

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
  const tab = useSignal("");
  const { inventory, data, sheet } = choice.value;
  const [now, result] = [figures.value, lastResult.value];
  const isSummary = Boolean(inventory && !sheet);
  const section = result?.sections.find((each) => each.id === tab.value) ?? result?.sections[0];
  const analysis = isSummary ? analyses().find((each) => each.id === tab.value) : undefined;
  const tabs = [...(result?.sections ?? []), ...(isSummary ? analyses() : [])];
  const isStale = result !== null && !now?.result;

  const tools = (
    <>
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
    </>
  );
  return (
    <Pane id="result" title={isSummary ? say("Inventory") : say("Worksheet")} tools={tools}>
      {isStale && (
        <p class="banner warning">{say("These figures are out of date. They return when the errors are mended.")}</p>
      )}
      {!isStale && result && !data && !inventory && (
        <p class="banner">{say("With no data file, these are the figures of the first example.")}</p>
      )}
      {now && data && !inventory && <Alone data={data} hasLinks={now.hasLinks} />}
      {result && tabs.length > 1 && (
        <nav class="tabs">
          {tabs.map(({ id, title }) => (
            <button aria-pressed={id === (analysis ?? section)?.id} onClick={() => (tab.value = id)}>
              {title}
            </button>
          ))}
        </nav>
      )}
      {result && !analysis && section === result.sections[0] && result.trend.length > 1 && (
        <div class={isStale ? "stale" : ""}>
          <Trend totals={result.trend} shown={result.case} />
        </div>
      )}
      <div key={tab.value} class={isStale ? "scroller stale" : "scroller"} aria-busy={isBusy.value}>
        {!result || !section ? (
          <NoFigures />
        ) : analysis ? (
          <Analysis kind={analysis.id} shownCase={result.case} />
        ) : (
          <Tables result={result} section={section} />
        )}
      </div>
    </Pane>
  );
}

function Alone({ data, hasLinks }: { data: string; hasLinks: boolean }) {
  const inventory = contents.value.inventories.find((each) => each === (/(.*)\//.exec(data)?.[1] ?? "."));
  if (!hasLinks) return null;
  return (
    <p class="banner">
      <span>{say("Run alone, without figures from other sheets.")}</span>
      {inventory && (
        <button class="link" onClick={() => show({ ...choice.value, sheet: figures.value?.sheet, inventory })}>
          {say("Show it in the inventory")}
        </button>
      )}
    </p>
  );
}

function NoFigures() {
  const { inventory, data, sheet } = choice.value;
  if (!figures.value) return <p class="empty">{isBusy.value && say("Working…")}</p>;
  if (!figures.value.sheet && !inventory) {
    return (
      <div class="empty">
        <button onClick={pickSheet}>{say("Choose a sheet")}</button>
      </div>
    );
  }
  if (inventoryFolder.value && !sheet && sheets.value?.length === 0) {
    return (
      <div class="empty">
        <p>{say("This inventory has no data yet.")}</p>
        <button onClick={addSheet}>{say("Add a sheet")}</button>
      </div>
    );
  }
  return (
    <p class="empty">
      {data || inventory
        ? say("The figures appear when there is data and no error.")
        : say("The figures appear when there is data.")}
    </p>
  );
}

function Tables({ result, section }: { result: ShownResult; section: Section }) {
  const isMain = section === result.sections[0];
  const marks = new Set(section.tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.map((at) => at.mark))));
  return (
    <>
      {section.tables.map((table, index) => (
        <FigureTable
          key={`${result.case} ${index}`}
          table={table}
          pinsResult={section.pinsResult}
          drawText={isMain ? undefined : withLinks}
        />
      ))}
      <ul class="remarks">
        {marks.has("default") && (
          <li>
            <i class="default">{say("In italics")}</i> {say("a default, or a figure from another sheet")}
          </li>
        )}
        {marks.has("own") && <li>† {say("this row has a formula of its own")}</li>}
        {section.remarks.map((remark) => (
          <li>{remark}</li>
        ))}
        {isMain && <li>{say("Click a figure to see where it comes from.")}</li>}
      </ul>
    </>
  );
}

/** The text as a way to its cell in the data, or else with each sheet that it names leading to that sheet. */
function withLinks({ text, lead }: TableCell) {
  if (lead) {
    const follow = async () => {
      const place = await ask("locate", { ...situation(), lead });
      if (place) await goTo(place);
    };
    return (
      <button class="link" onClick={() => attempt(follow())}>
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

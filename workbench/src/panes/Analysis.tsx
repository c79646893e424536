// The analyses of an inventory. They take a while, so each is computed when the user asks for it.

import { signal } from "@preact/signals";
import { ask } from "../api";
import { type Filled, Form } from "../dialogs/Dialog";
import { SubmittedField, uploadSubmitted } from "../dialogs/inventory";
import type { Analysing, Section } from "../protocol";
import { inventoryFolder, situation, submittedWorkbooks } from "../state/bench";
import { stamps } from "../state/documents";
import { attempt, dialog } from "../state/messages";
import { runTask } from "../state/tasks";
import { say } from "../state/words";
import { FigureTable } from "../widgets/FigureTable";

type Kind = "uncertainty" | "key_categories" | "recalculations";

export function analyses(): { id: Kind; title: string }[] {
  return [
    { id: "uncertainty", title: say("Uncertainty") },
    { id: "key_categories", title: say("Key categories") },
    ...(inventoryFolder.value ? [{ id: "recalculations" as const, title: say("Recalculations") }] : []),
  ];
}

/** By kind, with all that they were computed from. They are shown only while that stays the same. */
const outcomes = signal<Partial<Record<Kind, { basis: string; sections: Section[] }>>>({});

export function Analysis({ kind, shownCase }: { kind: Kind; shownCase: string }) {
  const basis = JSON.stringify([situation(), stamps.value, shownCase]);
  const outcome = outcomes.value[kind];
  const title = analyses().find((each) => each.id === kind)?.title ?? "";

  async function compute(method: Analysing["kind"], workbooks: File[] = []) {
    const sections = await runTask(title, async (cancelled) => {
      await uploadSubmitted(workbooks, cancelled);
      return ask("analyse", { ...situation(), kind: method, case: shownCase }, cancelled);
    });
    outcomes.value = { ...outcomes.value, [kind]: { basis, sections } };
  }

  function chooseSubmitted() {
    const compare = (filled: Filled) => compute("recalculations", filled.files("workbooks"));
    dialog.value = (
      <Form title={title} action={say("Compare")} onSubmit={compare}>
        <SubmittedField label={say("The common reporting tables, one workbook for each year")} required />
      </Form>
    );
  }

  const button = (method: Analysing["kind"], label: string) => (
    <button onClick={() => attempt(compute(method))}>{label}</button>
  );
  const submitted = submittedWorkbooks.value;
  return (
    <>
      <p class="analysis-tools">
        {kind === "uncertainty" && [
          button("propagation", say("Propagate errors (Approach 1)")),
          button("montecarlo", say("Simulate by Monte Carlo (Approach 2)")),
        ]}
        {kind === "key_categories" && button(kind, say("Find the key categories"))}
        {kind === "recalculations" && [
          submitted.length > 0 && button(kind, say("Compare with the submitted workbooks")),
          <button onClick={chooseSubmitted}>{say("Bring in submitted workbooks")}</button>,
          <span class="quiet">{submitted.join(", ")}</span>,
        ]}
      </p>
      {outcome?.basis === basis &&
        outcome.sections.map(({ title, tables, remarks, pinsResult }) => (
          <>
            <h3 class="section-title">{title}</h3>
            {tables.map((table) => (
              <FigureTable table={table} pinsResult={pinsResult} />
            ))}
            <ul class="remarks">
              {remarks.map((remark) => (
                <li>{remark}</li>
              ))}
            </ul>
          </>
        ))}
    </>
  );
}

// What is wrong, whether the examples hold, and what the revision does to the totals.

import { applyFix } from "../commands";
import { acceptWarning } from "../dialogs/inventory";
import { OptionsLink } from "../dialogs/Options";
import { concerns, countOf } from "../logic/sheets";
import type { Effect, Problem, Spot } from "../protocol";
import {
  checks,
  choice,
  effectOfChanges,
  figures,
  goTo,
  inventoryFolder,
  isBusy,
  isShipped,
  shortName,
} from "../state/bench";
import { isMethod } from "../state/documents";
import { attempt } from "../state/messages";
import { say } from "../state/words";
import { Pane } from "../widgets/Pane";

const TOTALS_IN_VIEW = 2;

export function ChecksPane() {
  const { problems = [], examples = [], accepted = [] } = checks.value ?? {};
  const { inventory, sheet, data } = choice.value;
  const [errors, warnings] = [countOf(problems, "error"), countOf(problems, "warning")];
  const effect = figures.value?.result ? effectOfChanges.value : null;
  const failing = examples.filter((each) => !each.holds).length;
  const isHere = (problem: Problem) => !inventory || !sheet || concerns(problem, { id: sheet, file: data ?? null });
  const elsewhere = problems.filter((problem) => !isHere(problem));
  const verdict = (
    <span role="status" class="verdict" aria-busy={isBusy.value}>
      {errors > 0 && <span class="error">{say("Errors: {count}", { count: errors })}</span>}
      {warnings > 0 && <span class="warning">{say("Warnings: {count}", { count: warnings })}</span>}
      {failing > 0 && <span class="error">{say("Failing examples: {count}", { count: failing })}</span>}
      {checks.value && !problems.length && !failing && <span class="sound">{say("No faults")}</span>}
    </span>
  );
  return (
    <Pane id="checks" title={say("Checks")} tools={verdict}>
      <div class="scroller">
        {effect && !inventory && <Revision effect={effect} />}
        <ul class="findings">
          {problems.filter(isHere).map((problem) => (
            <Finding problem={problem} />
          ))}
          {examples.map(({ title, holds, place }) => (
            <li class={holds ? "example sound" : "example error"}>
              <button class="entry" onClick={() => attempt(goTo(place))}>
                <b>{holds ? say("Example passes") : say("Example fails")}</b> {title}
              </button>
            </li>
          ))}
        </ul>
        {effect && inventory && <Revision effect={effect} />}
        {elsewhere.length > 0 && <h3 class="section-title">{say("Elsewhere in the inventory")}</h3>}
        <ul class="findings">
          {elsewhere.map((problem) => (
            <Finding problem={problem} />
          ))}
        </ul>
        {!sheet && accepted.length > 0 && (
          <>
            <h3 class="section-title">{say("Accepted warnings")}</h3>
            <ul class="remarks">
              {accepted.map((remark) => (
                <li>{remark}</li>
              ))}
            </ul>
          </>
        )}
      </div>
    </Pane>
  );
}

export const placeInWords = ({ file, line, cell }: Spot) =>
  `${shortName(file)}, ${cell || say("line {number}", { number: line })}`;

function Message({ message, place, size }: { message: string; place: Spot | null; size?: string }) {
  return (
    <button class="entry" onClick={() => place && attempt(goTo(place))}>
      <span>{message}</span> {size && <b>{size}</b>} {place && <span class="where">{placeInWords(place)}</span>}
    </button>
  );
}

function Finding({ problem }: { problem: Problem }) {
  const { severity, message, fix, more, size, name, alike, place, correction } = problem;
  const dataFile = place && !isMethod(place.file) ? place.file : choice.value.data;
  const mayBeAccepted = problem.scope !== null && inventoryFolder.value !== null;
  return (
    <li class={severity}>
      <Message message={severity === "warning" ? `${message} [${name}]` : message} place={place} size={size} />
      {(fix || mayBeAccepted) && (
        <p class="fix">
          <span>{fix}</span>
          {correction && !isShipped(correction.place.file) && (
            <button class="primary" onClick={() => attempt(applyFix(correction))}>
              {say("Apply")}
            </button>
          )}
          {dataFile && <OptionsLink file={dataFile} fix={fix} />}
          {mayBeAccepted && <button onClick={() => acceptWarning(problem)}>{say("Accept…")}</button>}
        </p>
      )}
      {alike.length > 0 && (
        <details>
          <summary>{say("and {count} more with this cause", { count: alike.length })}</summary>
          {alike.map((each) => (
            <Message {...each} />
          ))}
        </details>
      )}
      {more > 0 && <p class="fix">{say("and {count} more of this kind", { count: more })}</p>}
    </li>
  );
}

function Revision({ effect: { against, changed, totals, causes } }: { effect: Effect }) {
  const table = (shown: Effect["totals"]) => (
    <table>
      {shown.map((total) => (
        <tr>
          <th scope="row">{total.name}</th>
          <td>
            {total.old} → <b>{total.new}</b> {total.unit}
          </td>
          <td class="change" title={total.change}>
            {total.percent || total.change}
          </td>
        </tr>
      ))}
    </table>
  );
  const others = totals.slice(TOTALS_IN_VIEW);
  return (
    <div class="effect">
      <h3>
        {against === "saved" ? say("Effect against the saved version") : say("Effect against the shipped version")}
      </h3>
      {table(totals.slice(0, TOTALS_IN_VIEW))}
      {!totals.length && <p>{changed ? say("No total has changed.") : say("No figure has changed.")}</p>}
      {others.length + causes.length > 0 && (
        <details>
          <summary>{others.length ? say("Other totals, and the causes") : say("Causes")}</summary>
          {table(others)}
          <ul>
            {causes.map((cause) => (
              <li>{cause}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}

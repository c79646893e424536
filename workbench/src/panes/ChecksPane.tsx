// What is wrong, whether the examples hold, and what the revision does to the totals.

import type { Effect, Place, Problem } from "../api";
import { applyFix, checks, choice, goTo, isShipped, shortName } from "../state/bench";
import { attempt } from "../state/messages";
import { say } from "../state/words";
import { OptionsLink } from "../widgets/Options";
import { Pane } from "../widgets/Pane";

const TOTALS_IN_VIEW = 2;

export function ChecksPane() {
  const { problems = [], examples = [], effect = null } = checks.value ?? {};
  const count = (severity: string) =>
    problems.reduce((sum, each) => sum + (each.severity === severity ? 1 + each.more : 0), 0);
  const [errors, warnings] = [count("error"), count("warning")];
  const failing = examples.filter((each) => !each.holds).length;
  const verdict = (
    <span role="status" class="verdict">
      {errors > 0 && <span class="error">{say("Errors: {count}", { count: errors })}</span>}
      {warnings > 0 && <span class="warning">{say("Warnings: {count}", { count: warnings })}</span>}
      {failing > 0 && <span class="error">{say("Failing examples: {count}", { count: failing })}</span>}
      {checks.value && !problems.length && <span class="sound">{say("No faults")}</span>}
    </span>
  );
  return (
    <Pane id="checks" title={say("Checks")} tools={verdict}>
      <div class="scroller">
        {effect && <Revision effect={effect} />}
        <ul class="findings">
          {problems.map((problem) => (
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
      </div>
    </Pane>
  );
}

export const placeInWords = ({ file, line, cell }: Place) =>
  `${shortName(file)}, ${cell || say("line {number}", { number: line })}`;

function Message({ message, place, size }: { message: string; place: Place | null; size?: string }) {
  return (
    <button class="entry" onClick={() => place && attempt(goTo(place))}>
      <span lang="en">{message}</span> {size && <b>{size}</b>}{" "}
      {place && <span class="where">{placeInWords(place)}</span>}
    </button>
  );
}

function Finding({ problem: { severity, message, fix, more, size, name, alike, place, edit } }: { problem: Problem }) {
  const subject = choice.value.inventory ?? choice.value.data;
  return (
    <li class={severity}>
      <Message message={severity === "warning" ? `${message} [${name}]` : message} place={place} size={size} />
      {fix && (
        <p class="fix">
          <span lang="en">{fix}</span>
          {edit && !isShipped(edit.place.file) && (
            <button class="primary" onClick={() => attempt(applyFix(edit))}>
              {say("Apply")}
            </button>
          )}
          {subject && <OptionsLink subject={subject} fix={fix} />}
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

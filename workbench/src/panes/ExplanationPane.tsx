// Where one figure comes from. It follows the edits, as the figure does.

import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { ask, isRefusal } from "../api";
import type { Explanation, Operand, Spot } from "../protocol";
import { figures, goTo, situation, trail } from "../state/bench";
import { attempt } from "../state/messages";
import { say } from "../state/words";
import { Pane } from "../widgets/Pane";
import { placeInWords } from "./ChecksPane";

export function ExplanationPane() {
  const shown = useSignal<Explanation | null>(null);
  const figure = trail.value.at(-1);
  useEffect(() => {
    if (!figure) return;
    const older = new AbortController();
    const answer = ask("explain", { ...situation(), figure }, older.signal);
    const take = (explanation: Explanation | null) => (explanation ? (shown.value = explanation) : (trail.value = []));
    // While there is an error, the checks take this place.
    attempt(answer.then(take, (failure) => (isRefusal(failure, "faults") ? null : Promise.reject(failure as Error))));
    return () => older.abort();
  }, [figure, figures.value]);

  const tools = (
    <span class="tools">
      {trail.value.length > 1 && (
        <button onClick={() => (trail.value = trail.value.slice(0, -1))}>{say("Back")}</button>
      )}
      <button onClick={() => (trail.value = [])}>{say("Close")}</button>
    </span>
  );
  return (
    <Pane id="explanation" title={say("Where this figure comes from")} tools={tools}>
      <div class="scroller" aria-live="polite">
        {shown.value && <Step step={shown.value} />}
      </div>
    </Pane>
  );
}

function PlaceLink({ place }: { place: Spot | null }) {
  return (
    place && (
      <button class="link" onClick={() => attempt(goTo(place))}>
        {placeInWords(place)}
      </button>
    )
  );
}

function Step({ step }: { step: Explanation }) {
  const heading = useRef<HTMLHeadingElement>(null);
  const kinds: Record<string, string> = {
    typed: say("Given in the data"),
    default: say("Not given, so taken by default"),
    formula: say("Formula"),
    total: say("Sum of the figures below"),
    empty: say("Empty: no figure needs it"),
  };

  function follow(operand: Operand["figure"]) {
    trail.value = [...trail.value, operand];
    heading.current?.focus();
  }

  return (
    <>
      <h3 tabIndex={-1} ref={heading}>
        <span>
          {step.subject.name} <small>{step.subject.where}</small>
        </span>{" "}
        <b>{step.subject.shown}</b>
      </h3>
      <p class="quiet">
        {kinds[step.kind] ?? say(step.kind)} <PlaceLink place={step.place} /> {step.source}{" "}
        {step.revision && say("From the revision {id}.", { id: step.revision })}
      </p>
      {step.formula && (
        <pre>
          {[step.formula, step.substituted]
            .filter(Boolean)
            .map((line) => `= ${line}`)
            .join("\n")}
        </pre>
      )}
      {step.factors.map((factor) => (
        <p>
          <b>
            {factor.name}: {factor.shown}
          </b>{" "}
          <span class="quiet">{factor.source}</span> <PlaceLink place={factor.place} />
        </p>
      ))}
      {step.operands.map((operand) => (
        <button class="entry operand" onClick={() => follow(operand.figure)}>
          <span>
            {operand.name} {operand.where !== step.subject.where && <small>{operand.where}</small>}
          </span>{" "}
          <b>{operand.shown}</b>
        </button>
      ))}
      {step.leftOut > 0 && <p class="quiet">{say("and {count} more of this kind", { count: step.leftOut })}</p>}
    </>
  );
}

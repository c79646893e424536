import { signal, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { discard } from "../commands";
import { type Document, isOvertaken, isUnsaved } from "../logic/drafts";
import { documents, open, stamps } from "../state/documents";
import { attempt, inWords } from "../state/messages";
import { say } from "../state/words";

/** The id of the pane that fills the window, if one does. */
export const enlarged = signal("");

export function Pane(props: { id: string; title: string; tools?: ComponentChildren; children: ComponentChildren }) {
  const isEnlarged = enlarged.value === props.id;
  const label = isEnlarged ? say("Restore") : say("Enlarge");
  return (
    <section id={props.id} class={isEnlarged ? "pane enlarged" : "pane"} aria-label={props.title}>
      <header>
        <h2>{props.title}</h2>
        {props.tools}
        <button
          class="icon enlarge"
          title={label}
          aria-label={label}
          onClick={() => (enlarged.value = isEnlarged ? "" : props.id)}
        >
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path
              d={
                isEnlarged ? "M14 6h-4V2M2 10h4v4M10 6l4-4M6 10l-4 4" : "M10 2h4v4M6 14H2v-4M14 2L9.5 6.5M2 14l4.5-4.5"
              }
            />
          </svg>
        </button>
      </header>
      {props.children}
    </section>
  );
}

/** The file once it has been opened, or else why it cannot be. */
export function useDocument(name: string | null | undefined): [Document | undefined, string] {
  const fault = useSignal("");
  const file = documents.value.get(name ?? "");
  useEffect(() => {
    fault.value = "";
    if (name) open(name).catch((failure) => (fault.value = inWords(failure)));
  }, [name, stamps.value[name ?? ""], !file]);
  return [file, fault.value];
}

export function UnsavedMark({ file }: { file: Document | undefined }) {
  if (!file || !isUnsaved(file)) return null;
  return (
    <button class="unsaved" title={say("Discard changes")} onClick={() => attempt(discard([file.name]))}>
      {say("Unsaved")}
    </button>
  );
}

export function OvertakenBanner({ file }: { file: Document | undefined }) {
  if (!file || !isOvertaken(file)) return null;
  return (
    <p class="banner warning" role="alert">
      <span>
        {file.disk
          ? say("{name} has changed on disk", { name: file.name })
          : say("{name} has been removed from the disk", { name: file.name })}
      </span>
      <button onClick={() => attempt(discard([file.name]))}>
        {file.disk ? say("Take the one on disk") : say("Discard changes")}
      </button>
    </p>
  );
}

/** Drags the boundary that a CSS variable of its parent sets, as a percentage. */
export function Divider({ variable, across, start }: { variable: string; across: boolean; start: number }) {
  const share = useSignal(start);

  function move(divider: HTMLElement, to: number) {
    share.value = Math.min(85, Math.max(15, to));
    divider.parentElement?.style.setProperty(variable, `${share.value}%`);
  }

  function drag(event: PointerEvent) {
    const divider = event.currentTarget as HTMLElement;
    const box = divider.parentElement?.getBoundingClientRect();
    if (!box || !divider.hasPointerCapture(event.pointerId)) return;
    move(divider, 100 * (across ? (event.clientY - box.top) / box.height : (event.clientX - box.left) / box.width));
  }

  function step(event: KeyboardEvent) {
    const steps: Record<string, number> = { ArrowLeft: -3, ArrowUp: -3, ArrowRight: 3, ArrowDown: 3 };
    if (event.key in steps) move(event.currentTarget as HTMLElement, share.value + (steps[event.key] ?? 0));
  }

  return (
    <div
      class={across ? "divider across" : "divider"}
      role="separator"
      tabIndex={0}
      aria-label={say("Resize")}
      aria-orientation={across ? "horizontal" : "vertical"}
      aria-valuenow={Math.round(share.value)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    />
  );
}

// The frame of every dialog, and the plainest ones.

import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isRefusal } from "../api";
import { dialog, inWords } from "../state/messages";
import { task } from "../state/tasks";
import { say } from "../state/words";

interface Props {
  title: string;
  children: ComponentChildren;
  onCancel?: (event: Event) => void;
  kind?: string;
}

export function closeDialog(): void {
  // Closed before it is removed, so that the browser gives the focus back.
  document.querySelector<HTMLDialogElement>("dialog:not(.task)")?.close();
  dialog.value = null;
}

export function Dialog({ title, children, onCancel = closeDialog, kind }: Props) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (!element.current?.open) element.current?.showModal();
  }, [title]);
  return (
    <dialog ref={element} class={kind} aria-label={title} onCancel={onCancel}>
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}

/** The key of the answer that the user picks; null if they cancel, which is what Enter does. */
export function confirm(title: string, question: string, answers: Record<string, string>): Promise<string | null> {
  return new Promise((resolve) => {
    const answer = (key: string | null) => () => {
      closeDialog();
      resolve(key);
    };
    dialog.value = (
      <Dialog key={question + title} title={title} onCancel={answer(null)}>
        <p>{question}</p>
        <footer>
          <button onClick={answer(null)}>{say("Cancel")}</button>
          {Object.entries(answers).map(([key, label]) => (
            <button onClick={answer(key)}>{label}</button>
          ))}
        </footer>
      </Dialog>
    );
  });
}

export function inform(title: string, sentences: string[]): void {
  closeDialog();
  dialog.value = (
    <Dialog key={sentences.join()} title={title}>
      {sentences.map((sentence) => (
        <p class="field">{sentence}</p>
      ))}
      <footer>
        <button class="primary" onClick={closeDialog}>
          {say("Close")}
        </button>
      </footer>
    </Dialog>
  );
}

export interface Filled {
  text(name: string): string;
  texts(name: string): string[];
  files(name: string): File[];
}

interface FormProps {
  title: string;
  /** The words on the button that carries it out. */
  action: string;
  onSubmit: (filled: Filled) => Promise<unknown>;
  children: ComponentChildren;
  otherButtons?: ComponentChildren;
}

/** It stays open, with what has been typed, until its work succeeds. */
export function Form({ title, action, onSubmit, children, otherButtons }: FormProps) {
  const fault = useSignal("");
  const isWorking = useSignal(false);

  function submit(event: Event) {
    event.preventDefault();
    if (isWorking.value) return;
    const data = new FormData(event.currentTarget as HTMLFormElement);
    const texts = (name: string) => data.getAll(name).filter((each) => typeof each === "string");
    const files = (name: string) => data.getAll(name).filter((each): each is File => each instanceof File);
    const own = dialog.value;
    isWorking.value = true;
    onSubmit({ texts, text: (name) => texts(name)[0]?.trim() ?? "", files: (name) => files(name).filter(isChosen) })
      .then(
        () => dialog.value === own && closeDialog(),
        (failure) => (fault.value = isRefusal(failure, "superseded") ? "" : inWords(failure)),
      )
      .finally(() => (isWorking.value = false));
  }

  return (
    <Dialog title={title}>
      <form onSubmit={submit}>
        {children}
        <p role="alert" class="fault">
          {fault.value}
        </p>
        <footer>
          {otherButtons}
          <button type="button" onClick={closeDialog}>
            {say("Cancel")}
          </button>
          <button class="primary">{action}</button>
        </footer>
      </form>
    </Dialog>
  );
}

const isChosen = (file: File) => file.name !== "";

export function Field({ label, hint, children }: { label: string; hint?: string; children: ComponentChildren }) {
  return (
    <div class="field">
      <label>
        <span>{label}</span>
        {children}
      </label>
      {hint && <small>{hint}</small>}
    </div>
  );
}

export function Progress() {
  if (!task.value) return null;
  const { title, activity, cancel } = task.value;

  function escape(event: Event) {
    event.preventDefault();
    cancel();
  }

  return (
    <Dialog kind="task" title={title} onCancel={escape}>
      <progress />
      <p role="status" class="quiet">
        {activity || say("Working…")}
      </p>
      <footer>
        <button onClick={cancel}>{say("Cancel")}</button>
      </footer>
    </Dialog>
  );
}

import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { dialog, inWords } from "../state/messages";
import { say } from "../state/words";

interface Props {
  title: string;
  children: ComponentChildren;
  onCancel?: () => void;
}

export function closeDialog(): void {
  // Closed before it is removed, so that the browser gives the focus back.
  document.querySelector("dialog")?.close();
  dialog.value = null;
}

export function Dialog({ title, children, onCancel = closeDialog }: Props) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (!element.current?.open) element.current?.showModal();
  });
  return (
    <dialog ref={element} aria-labelledby="dialog-title" onCancel={onCancel}>
      <h2 id="dialog-title">{title}</h2>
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
      <Dialog title={title} onCancel={answer(null)}>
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

export function NameDialog(props: { title: string; suggestion: string; onName: (name: string) => Promise<void> }) {
  const name = useSignal("");
  const fault = useSignal("");

  function submit(event: Event) {
    event.preventDefault();
    props
      .onName(name.value.trim() || props.suggestion)
      .then(closeDialog, (failure) => (fault.value = inWords(failure)));
  }

  return (
    <Dialog title={props.title}>
      <form onSubmit={submit}>
        <label>
          {say("Name")}
          <input
            placeholder={props.suggestion}
            value={name.value}
            onInput={(event) => (name.value = event.currentTarget.value)}
          />
        </label>
        <p role="alert" class="fault">
          {fault.value}
        </p>
        <footer>
          <button type="button" onClick={closeDialog}>
            {say("Cancel")}
          </button>
          <button class="primary">{say("Create")}</button>
        </footer>
      </form>
    </Dialog>
  );
}

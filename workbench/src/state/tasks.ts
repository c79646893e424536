// Long work on the server, which tells how far it is and can be cancelled.

import { signal } from "@preact/signals";
import { ask } from "../api";

const PROGRESS_INTERVAL_MS = 400;

export const task = signal<{ title: string; activity: string; cancel: () => void } | null>(null);

/** If the user cancels it, this throws the refusal `superseded`, of which nothing is told. */
export async function runTask<T>(title: string, work: (cancelled: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const cancel = () => void ask("cancel", {}).finally(() => controller.abort());
  const follow = (activity: string) => (task.value &&= { ...task.value, activity });
  task.value = { title, activity: "", cancel };
  const timer = setInterval(() => void ask("progress", {}).then(follow, () => ""), PROGRESS_INTERVAL_MS);
  try {
    return await work(controller.signal);
  } finally {
    clearInterval(timer);
    // Closed before it is removed, so that the browser gives the focus back.
    document.querySelector<HTMLDialogElement>("dialog.task")?.close();
    task.value = null;
  }
}

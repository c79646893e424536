// Asking the server. The types of its questions and answers are written from its own, in protocol.ts.

import type { Answers, Questions } from "./protocol";

interface Reason {
  reason: string;
  message?: string;
  name?: string;
  version?: string | null;
  encoding?: string;
  letter?: string;
}

export class Refusal extends Error {
  constructor(readonly why: Reason) {
    super(why.reason);
  }
}

export function isRefusal(failure: unknown, ...reasons: string[]): failure is Refusal {
  return failure instanceof Refusal && reasons.includes(failure.why.reason);
}

/** Tells this tab's questions from another's, which they must not cancel. */
const page = crypto.randomUUID();

/** Throws a `Refusal`. The address is relative, so it carries the token. */
export async function ask<Q extends keyof Answers>(
  question: Q,
  asked: Questions[Q],
  signal?: AbortSignal,
): Promise<Answers[Q]> {
  const body = JSON.stringify({ language: document.documentElement.lang, ...asked, page });
  let response: Response, content: unknown;
  try {
    response = await fetch(`api/${question}`, { method: "POST", body, signal });
    const isJson = response.headers.get("content-type") === "application/json";
    content = await (isJson || response.status !== 200 ? response.json() : response.blob());
  } catch {
    throw new Refusal({ reason: signal?.aborted ? "superseded" : "gone" });
  }
  if (response.status !== 200) throw new Refusal(content as Reason);
  return content as Answers[Q];
}

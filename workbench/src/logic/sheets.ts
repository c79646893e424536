// The state of each sheet of an inventory, from its checks.

import type { Checks, Problem, SheetEntry } from "../protocol";

export interface SheetState {
  kind: "error" | "gap" | "warning" | "empty" | "sound" | "unknown";
  count: number;
}

export function concerns(problem: Problem, { id, file }: Pick<SheetEntry, "id" | "file">): boolean {
  return problem.sheet === id || (problem.place !== null && problem.place.file === file);
}

/** Without the tier and the edition in brackets at its end, unless only these tell it from another. */
export function shortTitle({ id, title }: SheetEntry, all: SheetEntry[]): string {
  const bare = (text: string) => text.replace(/\s*\([^()]*\d\)$/, "");
  return all.some((other) => other.id !== id && bare(other.title) === bare(title)) ? title : bare(title);
}

export function countOf(problems: Problem[], severity: Problem["severity"]): number {
  return problems.reduce((sum, each) => sum + (each.severity === severity ? 1 + each.more : 0), 0);
}

/** The worst that is true of it. While the inventory has an error, no sheet is known to be sound. */
export function stateOf(sheet: SheetEntry, checks: Checks | null): SheetState {
  const own = checks?.problems.filter((problem) => concerns(problem, sheet)) ?? [];
  const [errors, warnings] = [countOf(own, "error"), countOf(own, "warning")];
  if (errors) return { kind: "error", count: errors };
  if (checks?.gaps[sheet.id]) return { kind: "gap", count: warnings };
  if (checks?.computed && !checks.computed.includes(sheet.id)) return { kind: "empty", count: warnings };
  if (warnings) return { kind: "warning", count: warnings };
  return { kind: checks?.computed ? "sound" : "unknown", count: 0 };
}

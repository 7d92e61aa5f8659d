import type { Covered, Finding, Step, Verdict } from "../base/result.js";

export const WORST_FIRST: readonly Verdict[] = [
  "error",
  "violated",
  "deadlock",
  "illegal",
  "inconclusive",
  "valid",
  "ok",
];

export function passed(verdict: Verdict): boolean {
  return verdict === "valid" || verdict === "ok";
}

export function checkedText({ checked }: Finding): string | undefined {
  return checked?.length ? `checked: ${checked.join("; ")}` : undefined;
}

export function slownessText({ slowInvariant }: Finding): string | undefined {
  return slowInvariant && `Most of the time went to ${slowInvariant}, which is slow to evaluate.`;
}

/** The action with its arguments. A lone `self` says no more than the process that is shown beside it. */
export function actionText({
  index,
  action,
  args = [],
  onlySelf,
}: Pick<Step, "index" | "action" | "args" | "onlySelf">): string {
  if (action === undefined) return index === 0 ? "initial state" : "no step";
  return args.length === 0 || onlySelf ? action : `${action}(${args.join(", ")})`;
}

/** How a liveness counterexample goes on after its last step. */
export function loopText(loop: number, last: number): string {
  if (loop === last) return "Then nothing more happens: the behaviour stays in this state for ever.";
  const repeated = loop + 1 === last ? `step ${last} repeats` : `steps ${loop + 1} to ${last} repeat`;
  return `This is ${loop === 0 ? "the initial state" : `the state after step ${loop}`} again, so ${repeated} for ever.`;
}

export function takenText(kind: string, entries: readonly Covered[]): string {
  return `${entries.filter(({ count }) => count > 0).length} of ${entries.length} ${kind} taken`;
}

export function toneOf(verdict: Verdict): "good" | "unsure" | "bad" {
  if (passed(verdict)) return "good";
  return verdict === "inconclusive" ? "unsure" : "bad";
}

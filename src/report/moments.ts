import type { LoggedEvent, Step, Verdict } from "../base/result.js";
import type { Detail } from "./page-data.js";
import { actionText, passed } from "./words.js";

/** One mark on the page's timeline. */
export interface Moment {
  /** `broken` is a step that ends in the fault, `refused` an event that no step explains. */
  readonly kind: "step" | "broken" | "refused" | "pending";
  readonly label: string;
  readonly proc?: string;
  readonly event?: LoggedEvent;
  readonly step?: Step;
}

function sameEvent(a: LoggedEvent | undefined, b: LoggedEvent): boolean {
  return a !== undefined && a.file === b.file && a.line === b.line && a.text === b.text;
}

function ofEvent(kind: Moment["kind"], event: LoggedEvent): Moment {
  return { kind, label: event.action ?? `line ${event.line}`, proc: event.proc, event };
}

/** The steps in their order, then the event that could not follow them, then those that were not reached. */
export function momentsOf(verdict: Verdict, { steps, event, pending, loop }: Detail): Moment[] {
  // Equal events can share a line, so an illegal one is never looked for among the steps.
  const own = event && verdict !== "illegal" ? steps.findLastIndex((step) => sameEvent(step.event, event)) : -1;
  const endsBadly = event === undefined && loop === undefined && !passed(verdict) && verdict !== "inconclusive";
  const broken = endsBadly ? steps.length - 1 : own;
  const stopped = verdict === "inconclusive" ? "pending" : "refused";
  return [
    ...steps.map(
      (step, i): Moment => ({
        kind: i === broken && verdict !== "inconclusive" ? "broken" : "step",
        label: actionText(step),
        proc: step.proc ?? step.event?.proc,
        event: step.event,
        step,
      }),
    ),
    ...(event && own < 0 ? [ofEvent(stopped, event)] : []),
    ...pending.map((other) => ofEvent("pending", other)),
  ];
}

export function isFault({ kind }: Moment): boolean {
  return kind === "broken" || kind === "refused";
}

/** Where the page opens: at the fault, or else at the last step. */
export function openingOf(moments: readonly Moment[]): number {
  const fault = moments.findIndex(isFault);
  return fault >= 0
    ? fault
    : Math.max(
        0,
        moments.findLastIndex(({ step }) => step !== undefined),
      );
}

import type { LoggedEvent, Step, Verdict } from "../base/result.js";
import type { PageEvent, RunDetail } from "./page-data.js";
import { actionText, passed } from "./words.js";

/** One mark on the page's timeline. */
export interface PageMoment {
  /** `broken` is a step that ends in the fault, `refused` an event that no step explains. */
  readonly kind: "step" | "broken" | "refused" | "pending";
  readonly label: string;
  readonly proc?: string;
  readonly event?: PageEvent;
  readonly step?: Step;
}

function sameEvent(a: LoggedEvent | undefined, b: LoggedEvent): boolean {
  return a !== undefined && a.file === b.file && a.line === b.line && a.text === b.text;
}

function ofEvent(kind: PageMoment["kind"], event: LoggedEvent): PageMoment {
  const label = event.action === undefined ? `line ${event.line}` : actionText({ ...event, index: 1 });
  return { kind, label, proc: event.proc, event };
}

/** The steps in their order, then the event that could not follow them, then those that were not reached. */
export function momentsOf(verdict: Verdict, { steps, event, pending, loop }: RunDetail): PageMoment[] {
  // Equal events can share a line, so an illegal one is never looked for among the steps.
  const own = event && verdict !== "illegal" ? steps.findLastIndex((step) => sameEvent(step.event, event)) : -1;
  const endsBadly = event === undefined && loop === undefined && !passed(verdict) && verdict !== "inconclusive";
  const broken = endsBadly ? steps.length - 1 : own;
  const stopped = verdict === "inconclusive" ? "pending" : "refused";
  return [
    ...steps.map(
      (step, i): PageMoment => ({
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

export function isFault({ kind }: PageMoment): boolean {
  return kind === "broken" || kind === "refused";
}

/** Where the page opens: at the fault, or else at the last step. */
export function openingOf(moments: readonly PageMoment[]): number {
  const fault = moments.findIndex(isFault);
  return fault >= 0
    ? fault
    : Math.max(
        0,
        moments.findLastIndex(({ step }) => step !== undefined),
      );
}

/** Grid lines from 0: a bar covers the columns [from, to). */
export interface Extent {
  readonly from: number;
  readonly to: number;
  /** With stamps: the column in which the order that was found puts the step. */
  readonly at?: number;
}

export interface TimelineLane {
  readonly proc: string | undefined;
  /** Indices of moments. Those that overlap are in different rows. */
  readonly rows: readonly (readonly number[])[];
}

export function hasStamps(moments: readonly PageMoment[]): boolean {
  return moments.some(({ event }) => event?.start !== undefined);
}

export function isUnfinished({ event }: PageMoment): boolean {
  return event?.start !== undefined && event.end === undefined;
}

/** An event that never finished reaches to its process's next one. */
function endOf(moment: PageMoment, start: number, moments: readonly PageMoment[]): number {
  if (!isUnfinished(moment)) return moment.event?.end ?? start;
  const own = moments.filter(({ proc }) => proc !== undefined && proc === moment.proc);
  return Math.min(
    ...own.flatMap(({ event }) => (event?.start !== undefined && event.start > start ? event.start : [])),
  );
}

/**
 * Stamps are ranked and not drawn to scale, because one pause of a thread is often a thousand times longer than a step.
 * That keeps every order and overlap; equal stamps take the order of the explanation. A step that was explained is put
 * at the earliest instant that its start and the steps before it allow.
 */
export function extentsOf(moments: readonly PageMoment[]): Extent[] {
  if (!hasStamps(moments)) return moments.map((_, i) => ({ from: i, to: i + 1 }));
  let now = Number.NEGATIVE_INFINITY;
  const stamps = moments.flatMap((moment, index) => {
    const start = moment.event?.start ?? now;
    const end = endOf(moment, start, moments);
    now = Math.max(now, start);
    const instant = moment.step && moment.event ? [{ index, edge: "at", time: Math.min(now, end) }] : [];
    return [{ index, edge: "from", time: start }, ...instant, { index, edge: "to", time: end }];
  });
  // The sort is stable.
  stamps.sort((a, b) => (a.time === b.time ? 0 : a.time - b.time));
  const extents = moments.map(() => ({ from: 0, to: 0 }));
  for (const [rank, { index, edge }] of stamps.entries()) Object.assign(extents[index], { [edge]: rank });
  return extents;
}

/** A lane for each process. The initial state is in none. */
export function lanesOf(moments: readonly PageMoment[], extents: readonly Extent[]): TimelineLane[] {
  const lanes = new Map<string | undefined, number[][]>();
  for (const i of [...moments.keys()].sort((a, b) => extents[a].from - extents[b].from)) {
    const { proc, step } = moments[i];
    if (step?.index === 0) continue;
    const rows = lanes.get(proc) ?? [];
    const free = rows.find((row) => extents[row[row.length - 1]].to <= extents[i].from);
    if (free) free.push(i);
    else lanes.set(proc, [...rows, [i]]);
  }
  return [...lanes]
    .map(([proc, rows]) => ({ proc, rows }))
    .sort((a, b) => (a.proc ?? "").localeCompare(b.proc ?? "", "en", { numeric: true }));
}

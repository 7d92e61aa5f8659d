import type { Moment } from "./moments.js";

/** Grid lines from 0: a bar covers the columns [from, to). */
export interface Extent {
  readonly from: number;
  readonly to: number;
}

export interface Lane {
  readonly proc: string | undefined;
  /** Indices of moments. Those that overlap are in different rows. */
  readonly rows: readonly (readonly number[])[];
}

export function hasStamps(moments: readonly Moment[]): boolean {
  return moments.some(({ event }) => event?.start !== undefined);
}

export function isUnfinished({ event }: Moment): boolean {
  return event?.start !== undefined && event.end === undefined;
}

/** An event that never finished reaches to its process's next one. */
function endOf(moment: Moment, start: number, moments: readonly Moment[]): number {
  if (!isUnfinished(moment)) return moment.event?.end ?? start;
  const own = moments.filter(({ proc }) => proc !== undefined && proc === moment.proc);
  return Math.min(
    ...own.flatMap(({ event }) => (event?.start !== undefined && event.start > start ? event.start : [])),
  );
}

/**
 * Stamps are ranked and not drawn to scale, because one pause of a thread is often a thousand times longer than a step.
 * That keeps every order and overlap; equal stamps take the order of the explanation.
 */
export function extentsOf(moments: readonly Moment[]): Extent[] {
  if (!hasStamps(moments)) return moments.map((_, i) => ({ from: i, to: i + 1 }));
  let now = Number.NEGATIVE_INFINITY;
  const stamps = moments.flatMap((moment) => {
    // A step that was not logged goes at the earliest instant that the steps before it allow.
    const start = moment.event?.start ?? now;
    now = Math.max(now, start);
    return [start, endOf(moment, start, moments)];
  });
  const ranks: number[] = [];
  [...stamps.keys()]
    .sort((a, b) => (stamps[a] === stamps[b] ? a - b : stamps[a] - stamps[b]))
    .forEach((index, rank) => {
      ranks[index] = rank;
    });
  return moments.map((_, i) => ({ from: ranks[2 * i], to: ranks[2 * i + 1] }));
}

/** A lane for each process. The initial state is in none. */
export function lanesOf(moments: readonly Moment[], extents: readonly Extent[]): Lane[] {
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

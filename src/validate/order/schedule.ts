// The partial order of a run's events, as a chain decomposition.
//
// Events lie in lanes, within which they are ordered, and a cut says how many of each lane a prefix has used. The due
// event is the unused one that ends first. Another event may come next exactly if it is next in its lane, the vector
// clocks ask for no unused event before it, and it starts by the due event's end: no unused event then precedes it.

import { TracecalError } from "../../base/errors.js";
import { grouped } from "../../base/phrases.js";
import type { Occurrence } from "../events/occurrence.js";
import type { FloatingEvents } from "./floating.js";

/** Events that happen one after the other. */
export class Lane {
  occurrences: Occurrence[] = [];
  /** How many events before `occurrences[0]` have been forgotten. */
  forgotten = 0;

  /** `only` is the list of just this lane's index, which most steps of a search need. */
  constructor(readonly only: readonly number[] = []) {}

  at(index: number): Occurrence | undefined {
    const offset = index - this.forgotten;
    return offset < this.occurrences.length ? this.occurrences[offset] : undefined;
  }
}

/** For each lane, how many of its events a prefix has used. Lanes beyond its length have used none. */
export type Cut = number[];

const MAX_LANES = 4096;

export const FINISHED = -1;
export const NEEDS_EVENTS = -2;

/** The part of a run's partial order that has been read and is still of use. */
export class Schedule {
  readonly lanes: Lane[] = [];
  /** No event that is still to be read starts before this. */
  watermark = -Infinity;
  /** How many events have been added. */
  size = 0;
  /** The unfinished events that are in no lane. */
  floating: FloatingEvents | undefined = undefined;
  private finishedLanes = 0;

  constructor(
    /** Whether `due` is a time that binds, and not just a rank for choosing which event to blame. */
    readonly timed: boolean,
  ) {}

  /** `first` is the event that needs it. */
  addLane(first?: Occurrence): Lane {
    if (first && !first.unfinished && ++this.finishedLanes > MAX_LANES) {
      const message = `More than ${grouped(MAX_LANES)} events may happen at once here, which is the limit. Log a proc or finer stamps, or no order at all if the lines are in order.`;
      throw new TracecalError("limit", message, { file: first.event.kind.file, line: first.event.line });
    }
    const lane = new Lane([this.lanes.length]);
    this.lanes.push(lane);
    return lane;
  }

  head(cut: Cut, lane: number): Occurrence | undefined {
    return this.lanes[lane].at(cut[lane]);
  }

  /** The lane of the event that must be explained soonest. Extends the cut to lanes that are new. */
  dueLane(cut: Cut): number {
    const { lanes } = this;
    while (cut.length < lanes.length) cut.push(0);
    let best = FINISHED;
    let due = Infinity;
    let serial = 0;
    for (let lane = 0; lane < lanes.length; lane++) {
      const occurrence = lanes[lane].at(cut[lane]);
      if (occurrence === undefined || occurrence.due > due || (occurrence.due === due && occurrence.serial >= serial))
        continue;
      best = lane;
      due = occurrence.due;
      serial = occurrence.serial;
    }
    return due < this.watermark || this.watermark === Infinity ? best : NEEDS_EVENTS;
  }

  /** A lane with an event that the clocks put before this one and that is still to come, or -1. */
  blocker({ needs }: Occurrence, cut: Cut): number {
    return needs ? needs.findIndex((count, lane) => cut[lane] < count) : -1;
  }

  /** The latest start of an event that may come before this one. */
  latest(occurrence: Occurrence): number {
    return this.timed ? occurrence.due : Infinity;
  }

  /** Whether no event of another lane may come before the due one. */
  isAlone(cut: Cut, dueLane: number, due: Occurrence): boolean {
    const { lanes } = this;
    const latest = this.latest(due);
    for (let lane = 0; lane < lanes.length; lane++) {
      const occurrence = lane === dueLane ? undefined : lanes[lane].at(cut[lane]);
      if (occurrence !== undefined && occurrence.start <= latest) return false;
    }
    return due.needs === undefined || this.blocker(due, cut) < 0;
  }

  /** The lanes whose next event may happen now. `latest` is that of the due event. */
  readyLanes(cut: Cut, latest: number): number[] {
    return this.lanes.flatMap((_, lane) => (this.isReady(cut, lane, latest) ? [lane] : []));
  }

  isReady(cut: Cut, lane: number, latest: number): boolean {
    const occurrence = this.head(cut, lane);
    return occurrence !== undefined && occurrence.start <= latest && this.blocker(occurrence, cut) < 0;
  }

  /** Whether anything waits for this unfinished event, next in its lane, to be taken or skipped. */
  isAwaited(occurrence: Occurrence, cut: Cut, lane: number): boolean {
    return (
      occurrence.due < Infinity || occurrence.needs !== undefined || this.lanes[lane].at(cut[lane] + 1) !== undefined
    );
  }

  /** The events that it holds, in no particular order. */
  occurrences(): Occurrence[] {
    return [...this.lanes.flatMap(({ occurrences }) => occurrences), ...(this.floating?.all ?? [])];
  }

  /** Forgets the events that all of these cuts have used. */
  forget(cuts: readonly Cut[]): void {
    for (const [index, lane] of this.lanes.entries()) {
      const used = cuts.reduce((least, cut) => Math.min(least, cut[index] ?? 0), Infinity);
      // The last one stays, since the next is placed by it.
      const count = Math.min(used - lane.forgotten, lane.occurrences.length - 1);
      if (count <= 0 || count * 4 < lane.occurrences.length) continue;
      lane.occurrences = lane.occurrences.slice(count);
      lane.forgotten += count;
    }
  }
}

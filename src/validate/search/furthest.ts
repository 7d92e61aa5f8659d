import type { Occurrence } from "../events/occurrence.js";
import type { Cut, Schedule } from "../order/schedule.js";
import type { Prefix } from "./prefix.js";

/** A prefix that keeps every property, and the event that it cannot go on with. */
export interface DeadEnd {
  readonly prefix: Prefix | undefined;
  /** How many events it has used. */
  readonly depth: number;
  readonly occurrence: Occurrence;
  /** The event that the verdict names: `occurrence`, or a later one of its process that ends before it does. */
  readonly blamed: Occurrence;
  /** The next events of each lane. */
  readonly pending: readonly Occurrence[];
}

const MAX_DEAD_ENDS = 8;
const PENDING_IN_A_LANE = 3;

function endsBefore({ event: a }: Occurrence, { event: b }: Occurrence): boolean {
  return a.end < b.end || (a.end === b.end && a.endRest < b.endRest);
}

/** How far the prefixes that keep every property have got. The event that none of them gets past decides a failure. */
export class Furthest {
  /** The `due` of the furthest event that one of them has reached. */
  due = -Infinity;
  private serial = -1;
  occurrence: Occurrence | undefined = undefined;
  /** The first prefix for which that event was due. */
  prefix: Prefix | undefined = undefined;
  deadEnds: DeadEnd[] = [];
  /** The number of states that had been visited when it last got further. */
  since = 0;
  /** How many events it had used by then. */
  depth = 0;

  reach(occurrence: Occurrence, prefix: Prefix | undefined, states: number, depth: number): void {
    if (occurrence.due < this.due || (occurrence.due === this.due && occurrence.serial <= this.serial)) return;
    this.due = occurrence.due;
    this.serial = occurrence.serial;
    this.occurrence = occurrence;
    this.prefix = prefix;
    this.since = states;
    this.depth = depth;
    if (this.deadEnds.length > 0) this.deadEnds = [];
  }

  /** The due event, next in `lane`, has no step from here that keeps every property. */
  stuck(prefix: Prefix | undefined, cut: Cut, lane: number, schedule: Schedule): void {
    const next = (index: number, count: number): Occurrence[] =>
      Array.from({ length: count }, (_, ahead) => schedule.lanes[index].at(cut[index] + ahead)).filter(
        (occurrence) => occurrence !== undefined,
      );
    const occurrence = schedule.head(cut, lane);
    if (occurrence?.serial !== this.serial || this.deadEnds.length >= MAX_DEAD_ENDS) return;
    // An event's `due` is the earliest end among it and those after it in its lane.
    let blamed = occurrence;
    for (let at = cut[lane] + 1; schedule.timed && schedule.lanes[lane].at(at)?.due === occurrence.due; at++) {
      const later = schedule.lanes[lane].at(at) as Occurrence;
      if (endsBefore(later, blamed)) blamed = later;
    }
    const depth = cut.reduce((sum, count) => sum + count, 0);
    this.deadEnds.push({
      prefix,
      depth,
      occurrence,
      blamed,
      pending: cut.flatMap((_, index) => next(index, PENDING_IN_A_LANE)),
    });
  }
}

// Which step to try first. This never changes what the search can find, only how soon.
//
// By default the event that ends first is tried first, which suits most traces. But in a queue, the order of two
// overlapping Enqueues shows only at their Dequeues, after many other guesses, and backtracking to it takes exponential
// time. So a search that stalls is joined by others that guess differently, from what the later events say.

import type { Occurrence } from "../events/occurrence.js";
import type { Schedule } from "../order/schedule.js";
import type { Prefix } from "../search/prefix.js";
import { distanceTo } from "./distance.js";
import { atomsChanged, Mentions } from "./mentions.js";

/**
 * An event's echo is the event of another action that logs the same value. "earliest-echo" puts values in as they come
 * out, first in, first out, and "latest-echo" the other way round.
 */
export type Order = "earliest-end" | "earliest-echo" | "earliest-start" | "latest-echo";

/** The orders that are worth a search of their own for this schedule. */
export function ordersFor({ lanes, timed }: Schedule): Order[] {
  if (lanes.length < 2) return ["earliest-end", "earliest-echo"];
  return ["earliest-end", "earliest-echo", ...(timed ? ["earliest-start" as const] : []), "latest-echo"];
}

/** Sorting more choices than this would cost more than it can save. */
const MAX_SORTED = 4096;

/** Any order but the default one. The schedule holds the whole trace. */
export class Steering {
  private readonly mentions: Mentions;

  constructor(
    private readonly order: Exclude<Order, "earliest-end">,
    schedule: Schedule,
  ) {
    this.mentions = Mentions.of(schedule);
  }

  private priority(occurrence: Occurrence): number {
    if (this.order === "earliest-start") return occurrence.start;
    const echo = this.mentions.echoOf(occurrence);
    // An event that takes a value out, or logs none, can be checked at once, so it goes before those that put one in.
    if (echo === undefined) return -Infinity;
    return this.order === "earliest-echo" ? echo : -Math.min(echo, Number.MAX_VALUE);
  }

  /** Negative if `a` is to be tried before `b`, and 0 if it has no preference. */
  compare(a: Occurrence, b: Occurrence): number {
    const [first, second] = [this.priority(a), this.priority(b)];
    return first === second ? 0 : first < second ? -1 : 1;
  }

  /**
   * Sorts the steps that one event allows. A step that changes something about client 7, where the others do not, goes
   * first if the trace names 7 soonest from the due event on.
   */
  sortChoices(steps: Prefix[], due: Occurrence): void {
    if (steps.length > MAX_SORTED) return;
    const changed = steps.map(({ parent, state }) => atomsChanged(parent?.state ?? state, state));
    const common = new Set([...changed[0]].filter((atom) => changed.every((atoms) => atoms.has(atom))));
    const soonest = new Map<Prefix, number>();
    for (const [i, atoms] of changed.entries()) {
      let time = Number.MAX_VALUE;
      for (const atom of atoms) if (!common.has(atom)) time = Math.min(time, this.mentions.next(atom, due));
      soonest.set(steps[i], time);
    }
    steps.sort((a, b) => (soonest.get(a) as number) - (soonest.get(b) as number));
  }

  /** How far the event is from being possible after the prefix. */
  distance(prefix: Prefix, due: Occurrence): number {
    return distanceTo(due, prefix.state);
  }
}

// Unfinished events that nothing waits for, such as calls that timed out. Each may happen at any time after its start,
// or never, so it needs no lane: it floats, and is taken only when the finished events cannot do without it (Lowe 2017).
//
// Floating events that allow the same steps form a class. Taking the one of a class that started first loses nothing,
// since it is available wherever a later one is, so a prefix needs to know only how many of each class it has used.
// And of two prefixes in the same state, the one that has used no more of any class can do all that the other can.

import type { Occurrence } from "../events/occurrence.js";
import type { Cut, Schedule } from "./schedule.js";

export interface Floating {
  readonly occurrence: Occurrence;
  /** The event before it in its process, where the stamps alone do not put that first. */
  readonly after: Occurrence | undefined;
}

/** How many floating events of each class a prefix has taken. */
export class Used {
  static readonly NONE: Used = new Used([], [], 0);

  private constructor(
    /** In rising order, and only those with a count. */
    private readonly classes: readonly number[],
    private readonly counts: readonly number[],
    readonly total: number,
  ) {}

  /** Where a class is, or would go. */
  private place(index: number): number {
    let [low, high] = [0, this.classes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.classes[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  count(index: number): number {
    const at = this.place(index);
    return this.classes[at] === index ? this.counts[at] : 0;
  }

  plus(index: number): Used {
    const { classes, counts, total } = this;
    const at = this.place(index);
    return classes[at] === index
      ? new Used(classes, counts.with(at, counts[at] + 1), total + 1)
      : new Used(classes.toSpliced(at, 0, index), counts.toSpliced(at, 0, 1), total + 1);
  }

  /** Whether it has taken no more of any class than the other. */
  within(other: Used): boolean {
    if (this === other) return true;
    if (this.total > other.total) return false;
    let at = 0;
    for (let i = 0; i < this.classes.length; i++) {
      while (at < other.classes.length && other.classes[at] < this.classes[i]) at++;
      if (other.classes[at] !== this.classes[i] || other.counts[at] < this.counts[i]) return false;
    }
    return true;
  }
}

interface FloatingClass {
  /** By their starts. */
  readonly members: Occurrence[];
  /** For a class of one: the lane and the number of its events that must come first. */
  readonly needs: readonly [lane: number, count: number] | undefined;
}

/** The next floating event of a class. */
export interface Available {
  readonly occurrence: Occurrence;
  readonly index: number;
}

export class FloatingEvents {
  /** By the starts of their first members. */
  private readonly classes: FloatingClass[] = [];

  /** The lanes of the schedule are complete. An `after` that is not in them binds nothing. */
  constructor(
    readonly events: readonly Floating[],
    { lanes }: Schedule,
  ) {
    const awaited = new Set(events.map(({ after }) => after));
    const places = new Map<Occurrence | undefined, FloatingClass["needs"]>();
    for (const [lane, { occurrences }] of lanes.entries())
      for (let i = 0; i < occurrences.length; i++)
        if (awaited.has(occurrences[i])) places.set(occurrences[i], [lane, i + 1]);
    const byKey = new Map<string | Occurrence, FloatingClass>();
    for (const { occurrence, after } of events.toSorted((a, b) => a.occurrence.start - b.occurrence.start)) {
      const needs = places.get(after);
      const key = needs ? occurrence : occurrence.stepKey;
      const known = byKey.get(key) ?? { members: [], needs };
      if (known.members.push(occurrence) === 1) this.classes.push(known);
      byKey.set(key, known);
    }
  }

  get all(): Occurrence[] {
    return this.events.map(({ occurrence }) => occurrence);
  }

  get firstStart(): number {
    return this.classes[0].members[0].start;
  }

  /** Whether some event could be taken now, but for the event before it in its process. */
  hasWaiting(cut: Cut, latest: number): boolean {
    return this.classes.some(({ members, needs }) => needs && members[0].start <= latest && cut[needs[0]] < needs[1]);
  }

  /** One event of each class that can be taken now, the one that started last first: a call mostly takes effect soon. */
  available(cut: Cut, used: Used, latest: number): Available[] {
    const found: Available[] = [];
    for (const [index, { members, needs }] of this.classes.entries()) {
      if (members[0].start > latest) break;
      const occurrence = members.at(used.count(index));
      if (occurrence && occurrence.start <= latest && (!needs || cut[needs[0]] >= needs[1]))
        found.push({ occurrence, index });
    }
    return found.reverse();
  }
}

import type { Broken } from "../../compile/index.js";
import type { State } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";

/** The first step of a prefix that broke a property, and the steps that led to it. */
export interface Violation {
  readonly broken: Broken;
  readonly prefix: Prefix;
}

export const NO_STEP = -1;
/** The event never finished, and is taken not to have happened. */
export const SKIPPED = -2;

/** A behaviour that matches some of the events, and may grow into a witness. It is its last step, linked to the rest. */
export class Prefix {
  /** Counts the steps from the initial state, which is 0. */
  readonly index: number = 0;
  violation: Violation | undefined = undefined;
  /** The required actions taken so far, one bit each. */
  marks = 0;
  /** Those of them that an event with an `end` took. */
  finishedMarks = 0;
  /** With coverage: the branches that this step took. */
  branches: readonly number[] | undefined = undefined;
  /** Which of the steps that its event allowed this is. */
  choice = 0;
  readonly initial: State;

  constructor(
    /** Cut off once it is too far back to be shown. */
    public parent: Prefix | undefined,
    readonly occurrence: Occurrence,
    /** The index of the action that was taken, or NO_STEP or SKIPPED. */
    readonly action: number,
    readonly state: State,
  ) {
    if (parent === undefined) this.initial = state;
    else {
      this.initial = parent.initial;
      this.index = parent.index + 1;
      this.violation = parent.violation;
      this.marks = parent.marks;
      this.finishedMarks = parent.finishedMarks;
    }
  }

  /** The prefix before its last event, and before the unlogged steps of that event's `via`. */
  get origin(): Prefix | undefined {
    const via = this.occurrence.details?.via;
    let at = this.parent;
    while (at?.parent && via?.includes(at.occurrence)) at = at.parent;
    return at;
  }

  /** Its first violation came with its last event, in the event's own step or in one of its `via`. */
  get newlyViolates(): boolean {
    const at = this.violation?.prefix;
    return at !== undefined && (at === this || this.occurrence.details?.via.includes(at.occurrence) === true);
  }
}

/** The last `count` steps of a prefix, the earliest first. */
export function lastPrefixes(prefix: Prefix | undefined, count: number): Prefix[] {
  const prefixes: Prefix[] = [];
  for (let at = prefix; at && prefixes.length < count; at = at.parent) prefixes.push(at);
  return prefixes.reverse();
}

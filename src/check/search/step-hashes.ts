// Incremental hashing of states. A state's fingerprint is the sum of the hashes of its variables, each salted with the
// variable's slot. Values are immutable, so a variable that holds the same object after a step has the same hash, and
// only the others are hashed again.

import { TracecalError } from "../../base/errors.js";
import type { Variable } from "../../model/model.js";
import { Fault } from "../../values/fault.js";
import { digest, hashAt } from "../../values/hash.js";
import type { State } from "../../values/value.js";

/** A set of slots as 32 bits. Slots that are 32 apart share a bit, which costs work and loses nothing. */
export function maskOf(slots: Iterable<number>): number {
  let mask = 0;
  for (const slot of slots) mask |= 1 << slot;
  return mask;
}

/** The step that the search is looking at, with the hash of each variable before and after it. */
export class StepHashes {
  state: State = [];
  next: State = [];
  /** For each slot, the high half and then the low half. */
  readonly before: Int32Array;
  readonly after: Int32Array;
  /** The mask of the slots whose values differ. */
  changed = 0;
  /** The hash of `next`. */
  high = 0;
  low = 0;

  constructor(private readonly variables: readonly Variable[]) {
    this.before = new Int32Array(2 * variables.length);
    this.after = new Int32Array(2 * variables.length);
  }

  /** Begins the steps from a state. */
  from(state: State): void {
    const { before, state: previous } = this;
    this.state = state;
    for (let slot = 0; slot < state.length; slot++) {
      if (slot < previous.length && state[slot] === previous[slot]) continue;
      hashAt(slot, state[slot]);
      before[2 * slot] = digest.high;
      before[2 * slot + 1] = digest.low;
    }
  }

  /** The step that changes nothing. */
  stay(): void {
    const { before, after } = this;
    for (let i = 0; i < after.length; i++) after[i] = before[i];
    this.next = this.state;
    this.changed = 0;
  }

  /** Only the variables that the step gave another object are hashed. */
  to(next: State): void {
    const { state, before, after } = this;
    const initial = state.length === 0;
    let changed = 0;
    let high = 0;
    let low = 0;
    let slot = 0;
    try {
      for (; slot < next.length; slot++) {
        let slotHigh = before[2 * slot];
        let slotLow = before[2 * slot + 1];
        if (initial || next[slot] !== state[slot]) {
          hashAt(slot, next[slot]);
          if (digest.low !== slotLow || digest.high !== slotHigh) changed |= 1 << slot;
          slotHigh = digest.high;
          slotLow = digest.low;
        }
        after[2 * slot] = slotHigh;
        after[2 * slot + 1] = slotLow;
        high = (high + slotHigh) | 0;
        low = (low + slotLow) | 0;
      }
    } catch (error) {
      throw unstorable(error, this.variables[slot]);
    }
    this.next = next;
    this.changed = changed;
    this.high = high;
    this.low = low;
  }
}

/** Hashing spells a value out, which an infinite one cannot be. Any other error is returned as it is. */
export function unstorable(error: unknown, { name, span }: Pick<Variable, "name" | "span">): unknown {
  if (!(error instanceof Fault)) return error;
  const code = error.code === "assertion" ? "evaluation" : error.code;
  return new TracecalError(code, `The value of ${name} cannot be stored. ${error.message}`, span);
}

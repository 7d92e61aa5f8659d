// The queue of a breadth-first search. The queue also generates the steps of its first state, because the two kinds of
// queue keep states in different forms: as values here, and as rows of integers in memo/memo-queue.ts.

import { shortOfMemory } from "../../base/budget.js";
import { type Emit, HEAP_LIMIT, LimitReached, type TransitionSystem } from "../../compile/index.js";
import { forced } from "../../values/expect.js";
import type { State, Value } from "../../values/value.js";
import type { StepHashes } from "./step-hashes.js";

/** The search, as its queue sees it. An action is given by its index. */
export interface StepVisitor {
  /** Judges the step that the search's `StepHashes` holds. True stops the search. */
  visit(action: number): boolean;
  /** Counts a step in place of a visit, if its target's hash is enough to tell that there is nothing to judge. */
  dismiss(action: number, high: number, low: number): boolean;
  /** Reads the place where a hash with this low half will be looked up. The result means nothing. */
  prefetch(low: number): number;
}

/** The states that wait to be explored, first in first out, and a way to take their steps. */
export interface WorkQueue {
  /** Adds the state that the current step leads to. */
  push(): void;
  /** Makes the first state the current one. */
  shift(): void;
  /** Visits each step of the current state in the spec's order, and says whether that stopped the search. */
  successors(): boolean;
  /** These two move a waiting state from one queue to another. */
  release(): State;
  adopt(state: State): void;
}

/** Runs the next-state relation on each state. */
export class PlainWorkQueue implements WorkQueue {
  private readonly queue: ValueQueue;
  private readonly emit: Emit;

  constructor(
    private readonly system: TransitionSystem,
    private readonly step: StepHashes,
    visitor: StepVisitor,
  ) {
    this.queue = new ValueQueue(system.model.variables.length);
    this.emit = (next, action) => {
      step.to(next);
      return visitor.visit(action);
    };
  }

  push(): void {
    this.queue.push(this.step);
  }

  shift(): void {
    this.step.from(this.queue.shift());
  }

  successors(): boolean {
    return this.system.successors(this.step.state, this.emit);
  }

  release(): State {
    return this.queue.shift();
  }

  adopt(state: State): void {
    this.step.to(state);
    this.push();
  }
}

const VALUES_PER_CHUNK = 1 << 12;
const STATES_PER_MEMORY_CHECK = 1 << 12;
const INTERNED_VALUES = 1 << 14;

/**
 * The states that wait to be explored. They lie end to end in long arrays, and equal values are mostly one object,
 * so a waiting state costs a word for each variable and gives the garbage collector little to move.
 */
export class ValueQueue {
  private readonly chunks: Value[][] = [];
  private tail: Value[] = [];
  private written = 0;
  private pushed = 0;
  private head: Value[] = [];
  private read = 0;
  private readonly chunkLength: number;
  /** Values seen lately, by their hash. */
  private readonly interned: Value[] = new Array<Value>(INTERNED_VALUES).fill("");
  private readonly internedHashes = new Int32Array(2 * INTERNED_VALUES);

  constructor(private readonly width: number) {
    this.chunkLength = width * Math.ceil(VALUES_PER_CHUNK / Math.max(width, 1));
  }

  /** Adds the state that a step leads to. */
  push({ state, next, after }: StepHashes): void {
    // States can fill a small heap between two looks at the clock, and a full heap ends the process.
    if (++this.pushed % STATES_PER_MEMORY_CHECK === 0 && shortOfMemory()) throw new LimitReached(HEAP_LIMIT);
    if (this.written === this.tail.length) {
      this.tail = new Array<Value>(this.chunkLength).fill("");
      this.chunks.push(this.tail);
      this.written = 0;
    }
    const { tail, written, width } = this;
    for (let slot = 0; slot < width; slot++) {
      const value = next[slot];
      const kept = typeof value !== "object" || (slot < state.length && value === state[slot]);
      tail[written + slot] = kept ? value : this.intern(value, after[2 * slot], after[2 * slot + 1]);
    }
    this.written = written + width;
  }

  /** The queue must not be empty. */
  shift(): State {
    if (this.read === this.head.length) {
      this.head = this.chunks.shift() ?? [];
      this.read = 0;
    }
    this.read += this.width;
    return this.head.slice(this.read - this.width, this.read);
  }

  private intern(value: Value, high: number, low: number): Value {
    const { interned, internedHashes } = this;
    const at = low & (INTERNED_VALUES - 1);
    if (internedHashes[2 * at] !== high || internedHashes[2 * at + 1] !== low) {
      internedHashes[2 * at] = high;
      internedHashes[2 * at + 1] = low;
      interned[at] = forced(value);
    }
    return interned[at];
  }
}

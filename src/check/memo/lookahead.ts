// Group prefetching (Chen, Ailamaki, Gibbons and Mowry 2004).
//
// The tables of a large search do not fit in the processor's cache, and one look-up after another waits for memory each
// time. So the steps of several waiting states are worked out together, one table at a time. A short loop first reads
// all the places that will be needed, and since no read depends on another, the processor waits for them all at once.

import type { State } from "../../values/value.js";
import { ABSENT, doubled } from "../int-collections.js";
import type { StepVisitor } from "../search/work-queue.js";
import { END, NO_STEPS, type StepMemo } from "./step-memo.js";

export const STATES_AHEAD = 32;

/** The words of a step: its action, the hash of the state that it leads to, and where its changes begin. */
export enum Step {
  action,
  high,
  low,
  changes,
  size,
}

/** The words of a change to one variable: its slot, its row before the step, the edit, and its row after. */
export enum Change {
  slot,
  source,
  edit,
  target,
  size,
}

/** The steps of the next few states, in order. Each state's steps and each step's changes end where the next one's begin. */
export class Lookahead {
  states = 0;
  readonly starts = new Int32Array(STATES_AHEAD + 1);
  steps: Int32Array = new Int32Array(256);
  changes: Int32Array = new Int32Array(256);
  lookups = 0;
  /** Keeps what was prefetched, or V8 would leave the reads out. */
  private fetched = 0;

  constructor(
    private readonly memo: StepMemo,
    private readonly width: number,
    private readonly visitor: StepVisitor,
  ) {}

  /**
   * Covers the first of `count` states, whose rows begin at `at`, and as many of the rest as need no part to be run. So
   * the spec's steps are evaluated only in `first`, the state whose turn it is. If a part throws, its steps are the last.
   */
  plan(first: State, rows: Int32Array, at: number, count: number): void {
    const { memo, width } = this;
    this.prefetchRows(rows, at, at + count * width, 1);
    this.states = 0;
    this.list(first, rows, at);
    for (let i = 1; i < count && !memo.thrown; i++) if (!this.list(undefined, rows, at + i * width)) break;
    const end = this.starts[this.states];
    this.applyEdits(this.steps[end + Step.changes]);
    this.hashTargets(end);
  }

  private prefetchRows(names: Int32Array, from: number, to: number, stride: number): void {
    const { values } = this.memo;
    if (!values.isLarge) return;
    const { items } = values.rows;
    let fetched = 0;
    for (let at = from; at < to; at += stride) fetched ^= items[names[at]];
    this.fetched ^= fetched;
  }

  /** Adds one state, and its steps with its own hash for now. False if a part has to be run and there is no `state`. */
  private list(state: State | undefined, rows: Int32Array, base: number): boolean {
    const { memo, width } = this;
    const { words } = memo;
    const hashes = memo.values.rows.items;
    let high = 0;
    let low = 0;
    for (let at = base; at < base + width; at++) {
      const row = rows[at];
      high = (high + hashes[row]) | 0;
      low = (low + hashes[row + 1]) | 0;
    }
    let step = this.starts[this.states];
    for (let parts = memo.partsFrom(rows, base); words.items[parts] !== END && memo.thrown === undefined; parts++) {
      this.lookups++;
      const list = memo.stepsOf(words.items[parts], state, rows, base);
      if (list === ABSENT) return false;
      if (list !== NO_STEPS) step = this.addSteps(step, list, rows, base, high, low);
    }
    this.starts[++this.states] = step;
    return true;
  }

  /** Copies a list of the memo's to the place `first`, and gives the place after it. */
  private addSteps(first: number, list: number, rows: Int32Array, base: number, high: number, low: number): number {
    const words = this.memo.words.items;
    let step = first;
    let change = this.steps[step + Step.changes];
    for (let at = list; words[at] !== END; step += Step.size) {
      const count = words[at + 1];
      if (step + 2 * Step.size > this.steps.length) this.steps = doubled(this.steps);
      while (change + count * Change.size > this.changes.length) this.changes = doubled(this.changes);
      const { steps, changes } = this;
      steps[step + Step.action] = words[at];
      steps[step + Step.high] = high;
      steps[step + Step.low] = low;
      const end = at + 2 + 2 * count;
      for (at += 2; at < end; at += 2, change += Change.size) {
        const slot = words[at];
        changes[change + Change.slot] = slot;
        changes[change + Change.source] = rows[base + slot];
        changes[change + Change.edit] = words[at + 1];
      }
      steps[step + Step.size + Step.changes] = change;
    }
    return step;
  }

  private applyEdits(end: number): void {
    const { changes } = this;
    const { values } = this.memo;
    let fetched = 0;
    for (let at = 0; values.isLarge && at < end; at += Change.size)
      fetched ^= values.prefetch(changes[at + Change.source], changes[at + Change.edit]);
    this.fetched ^= fetched;
    for (let at = 0; at < end; at += Change.size)
      changes[at + Change.target] = values.edited(
        changes[at + Change.slot],
        changes[at + Change.source],
        changes[at + Change.edit],
      );
    this.prefetchRows(changes, Change.target, end, Change.size);
  }

  private hashTargets(end: number): void {
    const { steps, changes, visitor } = this;
    const hashes = this.memo.values.rows.items;
    for (let step = 0, at = 0; step < end; step += Step.size) {
      let high = steps[step + Step.high];
      let low = steps[step + Step.low];
      for (const last = steps[step + Step.size + Step.changes]; at < last; at += Change.size) {
        const source = changes[at + Change.source];
        const target = changes[at + Change.target];
        high = (high + hashes[target] - hashes[source]) | 0;
        low = (low + hashes[target + 1] - hashes[source + 1]) | 0;
      }
      steps[step + Step.high] = high;
      steps[step + Step.low] = low;
    }
    let fetched = 0;
    for (let step = 0; step < end; step += Step.size) fetched ^= visitor.prefetch(steps[step + Step.low]);
    this.fetched ^= fetched;
  }
}

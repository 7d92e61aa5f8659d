import type { CompiledModel } from "../../compile/index.js";
import type { State, Value } from "../../values/value.js";
import type { Frontier, Visit } from "../frontier.js";
import type { StepHashes } from "../step-hashes.js";
import type { Part } from "./parts.js";
import { RowQueue } from "./row-queue.js";
import { END, StepMemo } from "./step-memo.js";

/** The memo may learn so many things, and one more for each so many states explored. */
const GRACE = 40_000;
const STATES_A_LESSON = 2;
/** It forgets nothing, so it is given up before it is large. */
const MOST_VALUES = 1 << 17;
const MOST_LESSONS = 1 << 21;
const MOST_WORDS = 1 << 24;

/** Takes steps from a memo. It keeps one state and one successor, and changes them only where they differ. */
export class MemoFrontier implements Frontier {
  private readonly memo: StepMemo;
  private readonly queue: RowQueue;
  private readonly state: Value[];
  private readonly next: Value[];
  private readonly rows: Int32Array;
  private readonly nextRows: Int32Array;
  /** The hash of `state`. */
  private high = 0;
  private low = 0;
  private explored = 0;

  constructor(
    system: CompiledModel,
    parts: readonly Part[],
    private readonly step: StepHashes,
    private readonly visit: Visit,
  ) {
    const width = system.model.variables.length;
    this.memo = new StepMemo(system, parts);
    this.queue = new RowQueue(width);
    this.state = system.scratch();
    this.next = system.scratch();
    this.rows = new Int32Array(width).fill(END);
    this.nextRows = new Int32Array(width);
  }

  /** Whether so few steps recur that remembering them costs more than it saves. */
  get wasteful(): boolean {
    const { runs, values, words } = this.memo;
    const lessons = runs + values.results.size;
    if (lessons > MOST_LESSONS || values.size > MOST_VALUES || words.length + values.rows.length > MOST_WORDS)
      return true;
    return lessons > GRACE + this.explored / STATES_A_LESSON;
  }

  adopt(state: State): void {
    this.queue.push(Int32Array.from(state, (value, slot) => this.memo.values.rowOf(slot, value)));
  }

  release(): State {
    const at = this.queue.shift();
    return this.state.map((_, slot) => this.memo.values.valueOf(this.queue.head[at + slot]));
  }

  push(): void {
    this.queue.push(this.nextRows);
  }

  shift(): void {
    const { step, rows, state, queue } = this;
    const { values } = this.memo;
    const { before } = step;
    const hashes = values.rows.items;
    const at = queue.shift();
    const { head } = queue;
    let high = 0;
    let low = 0;
    for (let slot = 0; slot < rows.length; slot++) {
      const row = head[at + slot];
      if (row !== rows[slot]) {
        rows[slot] = row;
        state[slot] = values.valueOf(row);
        before[2 * slot] = hashes[row];
        before[2 * slot + 1] = hashes[row + 1];
        this.undo(slot);
      }
      high = (high + before[2 * slot]) | 0;
      low = (low + before[2 * slot + 1]) | 0;
    }
    this.high = high;
    this.low = low;
    step.state = state;
    this.explored++;
  }

  successors(): boolean {
    const { memo, state, rows } = this;
    const { words } = memo;
    this.step.next = this.next;
    for (let parts = memo.partsFrom(state, rows); words.items[parts] !== END; parts++) {
      let at = memo.stepsOf(words.items[parts], state, rows);
      for (const { items } = words; items[at] !== END; at += 2 + 2 * items[at + 1]) {
        if (this.take(items, at)) return true;
      }
      if (memo.thrown) throw memo.thrown.error;
    }
    return false;
  }

  private take(words: Int32Array, start: number): boolean {
    const { step, next, nextRows } = this;
    const { values } = this.memo;
    const { before, after } = step;
    const end = start + 2 + 2 * words[start + 1];
    let { high, low } = this;
    let changed = 0;
    for (let at = start + 2; at < end; at += 2) {
      const slot = words[at];
      const row = values.edited(slot, nextRows[slot], words[at + 1]);
      const hashes = values.rows.items;
      nextRows[slot] = row;
      next[slot] = values.valueOf(row);
      after[2 * slot] = hashes[row];
      after[2 * slot + 1] = hashes[row + 1];
      high = (high + hashes[row] - before[2 * slot]) | 0;
      low = (low + hashes[row + 1] - before[2 * slot + 1]) | 0;
      changed |= 1 << slot;
    }
    step.changed = changed;
    step.high = high;
    step.low = low;
    if (this.visit(words[start])) return true;
    for (let at = start + 2; at < end; at += 2) this.undo(words[at]);
    return false;
  }

  /** Makes the successor equal to the state in one slot. */
  private undo(slot: number): void {
    const { before, after } = this.step;
    this.nextRows[slot] = this.rows[slot];
    this.next[slot] = this.state[slot];
    after[2 * slot] = before[2 * slot];
    after[2 * slot + 1] = before[2 * slot + 1];
  }
}

// The work queue that takes its steps from the memo, and the rule for when to use it. Both queues give the same steps
// in the same order, so a search may change from one to the other between any two states.

import { nodesOf } from "../../action/action.js";
import type { CompiledModel } from "../../compile/index.js";
import type { State, Value } from "../../values/value.js";
import type { StepHashes } from "../search/step-hashes.js";
import { PlainWorkQueue, type VisitStep, type WorkQueue } from "../search/work-queue.js";
import { type ActionPart, footprintOf, partsOfNext } from "./parts.js";
import { END, StepMemo } from "./step-memo.js";

/** A smaller search is over before a memo has paid for compiling its parts. */
export const MEMO_FROM = 8192;
/** Moving more waiting states than this, and perhaps moving them back, is too costly for a trial. */
const MAX_MOVED = 1 << 18;

/** Starts plain, tries a memo of steps once the search is large, and goes back for good if too few steps recur. */
export class AdaptiveWorkQueue {
  current: WorkQueue;

  constructor(
    private readonly system: CompiledModel,
    private readonly step: StepHashes,
    private readonly visit: VisitStep,
    private memoFrom: number,
  ) {
    this.current = new PlainWorkQueue(system, step, visit);
  }

  /** Call between two states. */
  review(explored: number, waiting: number): void {
    const next = this.better(explored, waiting);
    if (!next) return;
    // A plain queue hashes only what differs from the step's own state.
    this.step.from([]);
    for (let i = 0; i < waiting; i++) next.adopt(this.current.release());
    this.current = next;
  }

  private better(explored: number, waiting: number): WorkQueue | undefined {
    const { system, step, visit, current } = this;
    if (current instanceof MemoWorkQueue) return current.wasteful ? new PlainWorkQueue(system, step, visit) : undefined;
    if (explored < this.memoFrom) return undefined;
    this.memoFrom = Infinity;
    if (waiting > MAX_MOVED) return undefined;
    const { action } = system.next;
    // In a composition a variable is also read in a state between the two.
    if (system.model.variables.length === 0 || nodesOf(action).some(({ kind }) => kind === "compose")) return undefined;
    const parts = partsOfNext(system, action);
    // A part that sees the whole state never meets it again.
    const seesAll = (part: ActionPart): boolean => {
      const footprint = footprintOf(system, part);
      return system.model.variables.every((_, slot) => footprint.get(slot)?.[0].length === 0);
    };
    return parts && !parts.every(seesAll) ? new MemoWorkQueue(system, parts, step, visit) : undefined;
  }
}

/** The memo is kept while each kind of miss stays below an allowance, which grows as the search goes on. */
const FREE_MISSES = 40_000;
const PART_MISSES_PER_LOOKUP = 0.4;
/** Such a miss builds a value, as every step without a memo does, so many can be afforded. */
const EDIT_MISSES_PER_STEP = 0.75;
/** It forgets nothing, so it is given up before it is large. */
const MAX_VALUES = 1 << 19;
const MAX_MISSES = 1 << 21;
const MAX_WORDS = 1 << 24;

/** Takes steps from a memo. It keeps one state and one successor, and changes them only where they differ. */
export class MemoWorkQueue implements WorkQueue {
  private readonly memo: StepMemo;
  private readonly queue: RowQueue;
  private readonly state: Value[];
  private readonly next: Value[];
  private readonly rows: Int32Array;
  private readonly nextRows: Int32Array;
  /** The hash of `state`. */
  private high = 0;
  private low = 0;
  private lookups = 0;
  private taken = 0;

  constructor(
    system: CompiledModel,
    parts: readonly ActionPart[],
    private readonly step: StepHashes,
    private readonly visit: VisitStep,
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
    const misses = runs + values.results.size;
    if (misses > MAX_MISSES || values.size > MAX_VALUES || words.length + values.rows.length > MAX_WORDS) return true;
    const partsSeldomRecur = runs > FREE_MISSES + this.lookups * PART_MISSES_PER_LOOKUP;
    const editsSeldomRecur = values.results.size > FREE_MISSES + this.taken * EDIT_MISSES_PER_STEP;
    return partsSeldomRecur || editsSeldomRecur;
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
  }

  successors(): boolean {
    const { memo, state, rows } = this;
    const { words } = memo;
    this.step.next = this.next;
    for (let parts = memo.partsFrom(state, rows); words.items[parts] !== END; parts++) {
      this.lookups++;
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
    this.taken++;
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

const STATES_PER_CHUNK = 1 << 12;

/** Waiting states as the rows of their values, end to end. */
export class RowQueue {
  /** Holds the state that was shifted last. */
  head: Int32Array = new Int32Array(0);
  private read = 0;
  private tail: Int32Array = new Int32Array(0);
  private written = 0;
  private readonly chunks: Int32Array[] = [];
  /** A chunk that has been read, to be filled again. */
  private spare: Int32Array | undefined = undefined;

  constructor(private readonly width: number) {}

  push(rows: Int32Array): void {
    if (this.written === this.tail.length) {
      this.tail = this.spare?.length ? this.spare : new Int32Array(this.width * STATES_PER_CHUNK);
      this.spare = undefined;
      this.chunks.push(this.tail);
      this.written = 0;
    }
    const { tail, written, width } = this;
    for (let slot = 0; slot < width; slot++) tail[written + slot] = rows[slot];
    this.written = written + width;
  }

  /** Where in `head` the first state is. The queue must not be empty. */
  shift(): number {
    if (this.read === this.head.length) {
      this.spare = this.head;
      this.head = this.chunks.shift() ?? this.tail;
      this.read = 0;
    }
    this.read += this.width;
    return this.read - this.width;
  }
}

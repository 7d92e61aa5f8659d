// The work queue that takes its steps from the memo, and the rule for when to use it. Both queues give the same steps
// in the same order, so a search may change from one to the other between any two states.

import { nodesOf } from "../../action/action.js";
import type { CompiledModel } from "../../compile/index.js";
import type { State, Value } from "../../values/value.js";
import type { StepHashes } from "../search/step-hashes.js";
import { PlainWorkQueue, type StepVisitor, type WorkQueue } from "../search/work-queue.js";
import { Change, Lookahead, STATES_AHEAD, Step } from "./lookahead.js";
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
    private readonly visitor: StepVisitor,
    private memoFrom: number,
  ) {
    this.current = new PlainWorkQueue(system, step, visitor);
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
    const { system, step, visitor, current } = this;
    if (current instanceof MemoWorkQueue)
      return current.wasteful ? new PlainWorkQueue(system, step, visitor) : undefined;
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
    return parts && !parts.every(seesAll) ? new MemoWorkQueue(system, parts, step, visitor) : undefined;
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
  private readonly ahead: Lookahead;
  /** Which of the states of `ahead` is the current one. */
  private turn = 0;
  private taken = 0;

  constructor(
    system: CompiledModel,
    parts: readonly ActionPart[],
    private readonly step: StepHashes,
    private readonly visitor: StepVisitor,
  ) {
    const width = system.model.variables.length;
    this.memo = new StepMemo(system, parts);
    this.queue = new RowQueue(width);
    this.ahead = new Lookahead(this.memo, width, visitor);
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
    const partsSeldomRecur = runs > FREE_MISSES + this.ahead.lookups * PART_MISSES_PER_LOOKUP;
    const editsSeldomRecur = values.results.size > FREE_MISSES + this.taken * EDIT_MISSES_PER_STEP;
    return partsSeldomRecur || editsSeldomRecur;
  }

  adopt(state: State): void {
    this.queue.push(Int32Array.from(state, (value, slot) => this.memo.values.rowOf(slot, value)));
  }

  release(): State {
    this.turn++; // Its steps may have been worked out already.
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
    for (let slot = 0; slot < rows.length; slot++) {
      const row = head[at + slot];
      if (row === rows[slot]) continue;
      rows[slot] = row;
      state[slot] = values.valueOf(row);
      before[2 * slot] = hashes[row];
      before[2 * slot + 1] = hashes[row + 1];
      this.undo(slot);
    }
    step.state = state;
    if (++this.turn < this.ahead.states) return;
    this.ahead.plan(state, head, at, Math.min(1 + queue.following, STATES_AHEAD));
    this.turn = 0;
  }

  successors(): boolean {
    const { turn, memo, visitor } = this;
    const { starts, steps } = this.ahead;
    this.step.next = this.next;
    for (let at = starts[turn]; at < starts[turn + 1]; at += Step.size) {
      this.taken++;
      if (!visitor.dismiss(steps[at + Step.action], steps[at + Step.high], steps[at + Step.low]) && this.take(at))
        return true;
    }
    if (memo.thrown) throw memo.thrown.error;
    return false;
  }

  /** Makes the successor of the step at this place of `ahead`, and has it visited. */
  private take(place: number): boolean {
    const { step, next, nextRows } = this;
    const { steps, changes } = this.ahead;
    const { values } = this.memo;
    const { after } = step;
    const hashes = values.rows.items;
    const first = steps[place + Step.changes];
    const end = steps[place + Step.size + Step.changes];
    let changed = 0;
    for (let at = first; at < end; at += Change.size) {
      const slot = changes[at + Change.slot];
      const row = changes[at + Change.target];
      nextRows[slot] = row;
      next[slot] = values.valueOf(row);
      after[2 * slot] = hashes[row];
      after[2 * slot + 1] = hashes[row + 1];
      changed |= 1 << slot;
    }
    step.changed = changed;
    step.high = steps[place + Step.high];
    step.low = steps[place + Step.low];
    if (this.visitor.visit(steps[place + Step.action])) return true;
    for (let at = first; at < end; at += Change.size) this.undo(changes[at + Change.slot]);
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

  /** How many states follow in `head` after the one that was shifted last. */
  get following(): number {
    return ((this.head === this.tail ? this.written : this.head.length) - this.read) / this.width;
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

import { forced } from "../values/expect.js";
import type { State, Value } from "../values/value.js";
import type { StepHashes } from "./step-hashes.js";

const CHUNK = 1 << 12;
const TWINS = 1 << 14;

/**
 * The states that wait to be explored. They lie end to end in long arrays, and equal values are mostly one object,
 * so a waiting state costs a word for each variable and gives the garbage collector little to move.
 */
export class StateQueue {
  private readonly chunks: Value[][] = [];
  private tail: Value[] = [];
  private written = 0;
  private head: Value[] = [];
  private read = 0;
  private readonly chunkLength: number;
  /** Values seen lately, by their hash. */
  private readonly twins: Value[] = new Array<Value>(TWINS).fill("");
  private readonly twinHashes = new Int32Array(2 * TWINS);

  constructor(private readonly width: number) {
    this.chunkLength = width * Math.ceil(CHUNK / Math.max(width, 1));
  }

  /** Adds the state that a step leads to. */
  push({ state, next, after }: StepHashes): void {
    if (this.written === this.tail.length) {
      this.tail = new Array<Value>(this.chunkLength).fill("");
      this.chunks.push(this.tail);
      this.written = 0;
    }
    const { tail, written, width } = this;
    for (let slot = 0; slot < width; slot++) {
      const value = next[slot];
      const kept = typeof value !== "object" || (slot < state.length && value === state[slot]);
      tail[written + slot] = kept ? value : this.twin(value, after[2 * slot], after[2 * slot + 1]);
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

  private twin(value: Value, high: number, low: number): Value {
    const { twins, twinHashes } = this;
    const at = low & (TWINS - 1);
    if (twinHashes[2 * at] !== high || twinHashes[2 * at + 1] !== low) {
      twinHashes[2 * at] = high;
      twinHashes[2 * at + 1] = low;
      twins[at] = forced(value);
    }
    return twins[at];
  }
}

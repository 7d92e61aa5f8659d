import { CELLS } from "../locks/cells.js";
import { type Access, STEPS } from "../steps.js";

export interface Stamped extends Access {
  readonly start: number;
  /** Infinity if the thread was killed before it could say that the access was over. */
  readonly end: number;
}

const CAPACITY = 1 << 12;
const [STEP, CELL, OWNER, VALUE, START, END, FIELDS] = [0, 1, 2, 3, 4, 5, 6];
// Counts of events, which wrap around. The reader's is on a cache line of its own.
const [LOGGED, BEGUN, TAKEN, COUNTERS] = [0, 1, 16, 32];
const COUNTER_BYTES = COUNTERS * Int32Array.BYTES_PER_ELEMENT;

/** One thread's log, on its way to the main thread. It is in shared memory, so it outlives a thread that is killed. */
export class EventRing {
  private readonly counters: Int32Array;
  private readonly fields: Float64Array;

  static allocate(): SharedArrayBuffer {
    return new SharedArrayBuffer(COUNTER_BYTES + CAPACITY * FIELDS * Float64Array.BYTES_PER_ELEMENT);
  }

  constructor(buffer: SharedArrayBuffer) {
    this.counters = new Int32Array(buffer, 0, COUNTERS);
    this.fields = new Float64Array(buffer, COUNTER_BYTES);
  }

  /** Waits for room for one event. Done before an access is stamped, so that a slow reader widens no interval. */
  reserve(): void {
    const full = (this.counters[LOGGED] - CAPACITY) | 0;
    while (Atomics.load(this.counters, TAKEN) === full) Atomics.wait(this.counters, TAKEN, full);
  }

  begin(access: Access, start: number): void {
    const { fields } = this;
    const at = offsetOf(this.counters[LOGGED]);
    fields[at + STEP] = STEPS.indexOf(access.step);
    fields[at + CELL] = access.cell === undefined ? -1 : CELLS.indexOf(access.cell);
    fields[at + OWNER] = access.owner;
    fields[at + VALUE] = access.value;
    fields[at + START] = start;
    Atomics.store(this.counters, BEGUN, this.counters[LOGGED] + 1);
  }

  finish(end: number): void {
    this.fields[offsetOf(this.counters[LOGGED]) + END] = end;
    Atomics.store(this.counters, LOGGED, this.counters[BEGUN]);
  }

  /** For the successor of a killed thread: logs the event that it had begun, which may or may not have happened. */
  salvage(): void {
    if (this.counters[BEGUN] !== this.counters[LOGGED]) this.finish(Infinity);
  }

  /** Moves what has been logged so far to the end of `events`. */
  drainInto(events: Stamped[]): void {
    const { fields } = this;
    const logged = Atomics.load(this.counters, LOGGED);
    for (let next = this.counters[TAKEN]; next !== logged; next = (next + 1) | 0) {
      const at = offsetOf(next);
      events.push({
        step: STEPS[fields[at + STEP]],
        cell: fields[at + CELL] < 0 ? undefined : CELLS[fields[at + CELL]],
        owner: fields[at + OWNER],
        value: fields[at + VALUE],
        start: fields[at + START],
        end: fields[at + END],
      });
    }
    Atomics.store(this.counters, TAKEN, logged);
    Atomics.notify(this.counters, TAKEN);
  }
}

function offsetOf(count: number): number {
  return (count & (CAPACITY - 1)) * FIELDS;
}

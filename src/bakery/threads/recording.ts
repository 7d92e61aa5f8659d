// Records a lock on threads. Each thread's cells log its accesses in a ring buffer in shared memory, and the main thread
// merges the rings into one trace.
import { setImmediate, setTimeout } from "node:timers/promises";
import { TracecalError } from "../../base/errors.js";
import { Dice } from "../faults.js";
import { CELLS, type Cell, OWNED_CELLS, type Reading, SharedCells } from "../locks/cells.js";
import { BAKERY_OPENINGS, type CellAccess, eventLine, headerLine, type LockStep, type Openings } from "../steps.js";

interface StampedAccess extends CellAccess {
  readonly start: number;
  /** Infinity if the thread was killed before it could say that the access was over. */
  readonly end: number;
}

const CAPACITY = 1 << 12;
const [STEP, IS_READ, CELL, OWNER, VALUE, START, END, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];
// Counts of events, which wrap around. The reader's is on a cache line of its own.
const [LOGGED, BEGUN, NAMED, TAKEN, COUNTERS] = [0, 1, 2, 16, 32];
const COUNTER_BYTES = COUNTERS * Int32Array.BYTES_PER_ELEMENT;
/** An event holds its step as an index into a list of names, which follows the counters as lines of text. */
const NAME_BYTES = 4096;

/** One thread's log, on its way to the main thread. It is in shared memory, so it outlives a thread that is killed. */
class EventRing {
  private readonly counters: Int32Array;
  private readonly nameText: Buffer;
  private readonly fields: Float64Array;
  private names: string[] = [];

  static allocate(): SharedArrayBuffer {
    return new SharedArrayBuffer(COUNTER_BYTES + NAME_BYTES + CAPACITY * FIELDS * Float64Array.BYTES_PER_ELEMENT);
  }

  constructor(buffer: SharedArrayBuffer) {
    this.counters = new Int32Array(buffer, 0, COUNTERS);
    this.nameText = Buffer.from(buffer, COUNTER_BYTES, NAME_BYTES);
    this.fields = new Float64Array(buffer, COUNTER_BYTES + NAME_BYTES);
    this.readNames();
  }

  /** Waits for room for one event. Done before an access is stamped, so that a slow reader widens no interval. */
  reserve(): void {
    const full = (this.counters[LOGGED] - CAPACITY) | 0;
    while (Atomics.load(this.counters, TAKEN) === full) Atomics.wait(this.counters, TAKEN, full);
  }

  begin(access: CellAccess, start: number): void {
    const { fields } = this;
    const at = offsetOf(this.counters[LOGGED]);
    fields[at + STEP] = this.indexOf(access.step);
    fields[at + IS_READ] = access.isRead ? 1 : 0;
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
  drainInto(events: StampedAccess[]): void {
    const { fields } = this;
    const logged = Atomics.load(this.counters, LOGGED);
    this.readNames();
    for (let next = this.counters[TAKEN]; next !== logged; next = (next + 1) | 0) {
      const at = offsetOf(next);
      events.push({
        step: this.names[fields[at + STEP]],
        isRead: fields[at + IS_READ] === 1,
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

  private readNames(): void {
    this.names = this.nameText.toString("utf8", 0, Atomics.load(this.counters, NAMED)).split("\n").slice(0, -1);
  }

  private indexOf(step: LockStep): number {
    const known = this.names.indexOf(step);
    if (known >= 0) return known;
    const used = this.counters[NAMED];
    if (!/^\w+$/.test(step) || used + step.length >= NAME_BYTES) {
      throw new TracecalError(
        "usage",
        `A step is a label of the spec, and all fit in ${NAME_BYTES} bytes; not ${step}.`,
      );
    }
    Atomics.store(this.counters, NAMED, used + this.nameText.write(`${step}\n`, used));
    return this.names.push(step) - 1;
  }
}

function offsetOf(count: number): number {
  return (count & (CAPACITY - 1)) * FIELDS;
}

/** The shared memory of one recording. Send it to each thread. */
export interface RecordingMemory {
  readonly cells: SharedArrayBuffer;
  readonly clock: SharedArrayBuffer;
  readonly rings: readonly SharedArrayBuffer[];
}

export interface RecordedCellsOptions {
  /** The `openings` of the lock's class; by default those of BakeryLock. */
  readonly openings?: Openings;
  /** Write cells in pieces, so that readers see garbage. */
  readonly torn?: boolean;
  /** Decides the naps and the garbage. */
  readonly seed?: number;
  /** Called before each step begins. */
  before?(step: LockStep): void;
  /** Called when a step has taken effect, and the log does not say so yet: the worst moment to die. */
  during?(step: LockStep): void;
  /** Called when the lock has to wait. */
  onIdle?(): void;
}

/** A lock in plain JavaScript may name any cell, and all unknown ones would share one word of memory. */
function checkCell(step: LockStep, cell: Cell): void {
  if (CELLS.includes(cell)) return;
  throw new TracecalError("usage", `${step} uses the cell ${cell}, but the cells are ${CELLS.join(", ")}.`);
}

const NAP_MS = 0.02;
const NAP_CHANCE = { beforeAccess: 0.02, inAccess: 0.004, onGarbage: 0.3, inside: 0.2 };

/**
 * Cells that log each access between two readings of a shared counter. Nothing is held meanwhile, so accesses overlap
 * as they would unrecorded. The counter is the only read-modify-write, and the lock never sees it.
 */
export class RecordedCells extends SharedCells {
  private readonly ring: EventRing;
  private readonly clock: BigInt64Array;
  private readonly bed = new Int32Array(new SharedArrayBuffer(4));
  private readonly dice: Dice;
  private readonly openings: Openings;

  constructor(
    memory: RecordingMemory,
    me: number,
    private readonly options: RecordedCellsOptions = {},
  ) {
    super(memory.cells, me);
    this.ring = new EventRing(memory.rings[me - 1]);
    this.clock = new BigInt64Array(memory.clock);
    this.dice = new Dice(options.seed ?? 1, me);
    this.openings = options.openings ?? BAKERY_OPENINGS;
  }

  override read(step: LockStep, cell: Cell, owner: number): number {
    checkCell(step, cell);
    const start = this.approach(step);
    const value = this.load(cell, owner);
    this.ring.begin({ step, cell, owner, value, isRead: true }, start);
    this.conclude(step);
    return value;
  }

  override write(step: LockStep, cell: Cell, value: number): void {
    checkCell(step, cell);
    if (!Number.isInteger(value)) {
      throw new TracecalError("usage", `${step} writes ${value} to ${cell}, and a cell holds a whole number.`);
    }
    const opening = this.openings[step];
    if (opening !== undefined) {
      this.mark(opening);
      if (this.options.torn) for (const piece of this.dice.pieces(cell, value)) this.scribble(cell, piece);
    }
    this.ring.begin({ step, cell, owner: this.me, value }, this.approach(step));
    this.store(cell, value);
    this.conclude(step);
  }

  override idle(readings: readonly Reading[]): void {
    this.options.onIdle?.();
    super.idle(readings);
  }

  override clear(): void {
    this.ring.salvage();
    this.mark("Fail");
    for (const cell of OWNED_CELLS) this.scribble(cell, this.dice.garbage(cell));
    this.nap(1);
    super.clear();
    this.mark("Settle");
  }

  /** Stands for the work done in the critical section. */
  linger(): void {
    this.nap(NAP_CHANCE.inside);
  }

  /** A step that touches no cell is an instant. */
  private mark(step: LockStep): void {
    this.options.before?.(step);
    this.options.during?.(step);
    this.ring.reserve();
    const now = this.stamp();
    this.ring.begin({ step, cell: undefined, owner: this.me, value: 0 }, now);
    this.ring.finish(now);
  }

  private approach(step: LockStep): number {
    this.options.before?.(step);
    this.nap(NAP_CHANCE.beforeAccess);
    this.ring.reserve();
    return this.stamp();
  }

  private conclude(step: LockStep): void {
    this.options.during?.(step);
    this.nap(NAP_CHANCE.inAccess);
    this.ring.finish(this.stamp());
  }

  private scribble(cell: Cell, garbage: number): void {
    this.store(cell, garbage);
    this.nap(NAP_CHANCE.onGarbage);
  }

  private stamp(): number {
    return Number(Atomics.add(this.clock, 0, 1n));
  }

  private nap(probability: number): void {
    if (this.dice.chance(probability)) Atomics.wait(this.bed, 0, 0, NAP_MS);
  }
}

/** The main thread's side of one thread's log. */
interface ThreadLog {
  readonly ring: EventRing;
  readonly events: StampedAccess[];
  /** How many of `events` have been written. */
  written: number;
  hasEnded: boolean;
}

/** The lines whose turn is certain, by `start`: a thread with nothing in hand might still log an earlier one. */
function merge(logs: readonly ThreadLog[]): string {
  let chunk = "";
  for (;;) {
    let [first, earliest] = [-1, Infinity];
    for (let i = 0; i < logs.length; i++) {
      const { events, written, hasEnded } = logs[i];
      if (written === events.length) {
        if (!hasEnded) return chunk;
      } else if (events[written].start < earliest) {
        first = i;
        earliest = events[written].start;
      }
    }
    if (first < 0) return chunk;
    const event = logs[first].events[logs[first].written++];
    const stamps = event.end === Infinity ? `"start":${event.start}` : `"start":${event.start},"end":${event.end}`;
    chunk += eventLine(first + 1, event, stamps);
  }
}

const POLL_MS = 2;
/** A chunk this long means that the threads are ahead of us. */
const BUSY_CHUNK = 1 << 17;

/** One run of a lock, whose threads each make their RecordedCells from `memory`. */
export class Recording {
  readonly memory: RecordingMemory;

  constructor(procs: number) {
    const cells = SharedCells.allocate(procs);
    this.memory = { cells, clock: new SharedArrayBuffer(8), rings: Array.from({ length: procs }, EventRing.allocate) };
  }

  /**
   * The trace, as chunks of whole lines. `ends` has a promise for each thread, in the order of their ids, that settles
   * when it has ended. Read the trace while they run: a thread waits once its log holds 4,096 events.
   */
  async *trace(
    ends: readonly PromiseLike<unknown>[],
    { spec, constants }: { readonly spec?: string; readonly constants?: Readonly<Record<string, number>> } = {},
  ): AsyncIterable<Uint8Array> {
    const { rings } = this.memory;
    if (ends.length !== rings.length) {
      throw new TracecalError("usage", `Give a promise for each of the ${rings.length} threads, not ${ends.length}.`);
    }
    const logs = rings.map(
      (ring): ThreadLog => ({ ring: new EventRing(ring), events: [], written: 0, hasEnded: false }),
    );
    const errors: unknown[] = [];
    for (const [i, end] of ends.entries()) {
      end.then(
        () => {
          logs[i].hasEnded = true;
        },
        (error) => errors.push(error),
      );
    }
    yield Buffer.from(headerLine(spec, { N: rings.length, ...constants }));
    for (;;) {
      if (errors.length > 0) throw errors[0];
      const isLast = logs.every(({ hasEnded }) => hasEnded);
      for (const log of logs) {
        log.events.splice(0, log.written);
        log.written = 0;
        log.ring.drainInto(log.events);
      }
      const chunk = merge(logs);
      if (chunk !== "") yield Buffer.from(chunk);
      if (isLast) return;
      await (chunk.length < BUSY_CHUNK ? setTimeout(POLL_MS) : setImmediate());
    }
  }
}

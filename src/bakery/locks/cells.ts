import { TracecalError } from "../../base/errors.js";
import { wholeNumber } from "../options.js";
import type { LockStep } from "../steps.js";

/** Each processor has one of each, and only it writes them. */
export const OWNED_CELLS = ["choosing", "number", "priority", "ticket"] as const;
/** `colour` is the exception: the black-white lock has a single one, which everyone writes. */
export const CELLS = [...OWNED_CELLS, "colour"] as const;
export type Cell = (typeof CELLS)[number];

/** The owner of `colour`. */
export const NOBODY = 0;

// A black-white `ticket` holds a number and a colour, so that one read returns both.
export const ticketOf = (number: number, colour: number): number => 2 * number + colour;
export const numberOf = (ticket: number): number => Math.floor(ticket / 2);
export const colourOf = (ticket: number): number => ticket % 2;

export interface Reading {
  readonly cell: Cell;
  readonly owner: number;
  readonly value: number;
}

/**
 * All that a lock may do to memory, as processor `me` of 1..`procs`: plain reads, and plain writes of its own cells.
 * `step` is the label of the access in the lock's spec, for implementations that record it.
 */
export interface Cells {
  readonly procs: number;
  readonly me: number;
  read(step: LockStep, cell: Cell, owner: number): number;
  write(step: LockStep, cell: Cell, value: number): void;
  /** Sleeps while all these cells are unchanged. It only saves work: returning at once would be correct too. */
  idle(readings: readonly Reading[]): void;
  /** Sets the processor's own cells to 0 after it has failed. */
  clear(): void;
}

// Each owner's cells fill a cache line of their own.
const LINE_WORDS = 8;
const LINE_BYTES = LINE_WORDS * BigInt64Array.BYTES_PER_ELEMENT;
const WORD: Readonly<Record<Cell, number>> = { choosing: 0, number: 1, priority: 2, ticket: 3, colour: 0 };

// A sleeper is woken through one cell only, and not at all by a writer that is killed right after its store.
const RECHECK_MS = 1;
const RECHECK_ONE_CELL_MS = 50;

/**
 * One thread's view of the 64-bit cells in a SharedArrayBuffer. Atomics.load and Atomics.store keep a thread's accesses
 * in program order, which the algorithm needs; it does not need them to be indivisible.
 */
export class SharedCells implements Cells {
  readonly procs: number;
  readonly me: number;
  private readonly words: BigInt64Array;

  /** The memory of one lock. Send it to each thread, with an id from 1 to `procs` that no other thread has. */
  static allocate(procs: number): SharedArrayBuffer {
    return new SharedArrayBuffer((wholeNumber("procs", procs, 1) + 1) * LINE_BYTES);
  }

  constructor(buffer: SharedArrayBuffer, me: number) {
    if (
      Object.prototype.toString.call(buffer) !== "[object SharedArrayBuffer]" ||
      buffer.byteLength % LINE_BYTES !== 0
    ) {
      throw new TracecalError("usage", "the buffer must come from SharedCells.allocate");
    }
    this.procs = buffer.byteLength / LINE_BYTES - 1;
    this.me = wholeNumber("the thread's id", me, 1, this.procs);
    this.words = new BigInt64Array(buffer);
  }

  read(_step: LockStep, cell: Cell, owner: number): number {
    return this.load(cell, owner);
  }

  write(_step: LockStep, cell: Cell, value: number): void {
    this.store(cell, value);
  }

  idle(readings: readonly Reading[]): void {
    const [first] = readings;
    const patience = readings.length === 1 ? RECHECK_ONE_CELL_MS : RECHECK_MS;
    while (readings.every(({ cell, owner, value }) => this.load(cell, owner) === value)) {
      Atomics.wait(this.words, indexOf(first.cell, first.owner), BigInt(first.value), patience);
    }
  }

  clear(): void {
    for (const cell of OWNED_CELLS) this.store(cell, 0);
  }

  protected load(cell: Cell, owner: number): number {
    return Number(Atomics.load(this.words, indexOf(cell, owner)));
  }

  protected store(cell: Cell, value: number): void {
    const index = indexOf(cell, cell === "colour" ? NOBODY : this.me);
    Atomics.store(this.words, index, BigInt(value));
    Atomics.notify(this.words, index);
  }
}

function indexOf(cell: Cell, owner: number): number {
  return owner * LINE_WORDS + WORD[cell];
}

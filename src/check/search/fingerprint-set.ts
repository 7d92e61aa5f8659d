// Hash compaction (Wolper and Leroy 1993): a visited state is kept only as a 64-bit fingerprint, in a hash table with
// linear probing. A collision can hide a state but never invent one, so a failure is always real. docs/checking.md
// gives the chance of a collision.

import { allocate, IntList } from "../int-collections.js";

export const NO_STATE = -1;
const FIRST_CAPACITY = 1 << 10;

/** The states found so far, numbered in that order: for each its 64-bit fingerprint and the state that led to it. */
export class FingerprintSet {
  size = 0;
  /** Open addressing: the two halves of a fingerprint side by side, and zeros where there is none. */
  private table: Int32Array = new Int32Array(2 * FIRST_CAPACITY);
  private numbers: Int32Array | undefined;
  private mask = FIRST_CAPACITY - 1;
  /** Half a fingerprint is enough to pick a state from among its parent's successors, and spares memory. */
  private readonly lows = new IntList();
  private readonly parents = new IntList();

  /** Unless it is `numbered`, the table does not say which number a known state has. */
  constructor(numbered: boolean) {
    this.numbers = numbered ? new Int32Array(FIRST_CAPACITY) : undefined;
  }

  /** The state's number. It is new if `size` has grown. */
  add(anyHigh: number, low: number, parent: number): number {
    const { table, mask, numbers } = this;
    const high = anyHigh === 0 ? 1 : anyHigh;
    let at = low & mask;
    for (; table[2 * at] !== 0; at = (at + 1) & mask) {
      if (table[2 * at] === high && table[2 * at + 1] === low) return numbers ? numbers[at] : NO_STATE;
    }
    table[2 * at] = high;
    table[2 * at + 1] = low;
    if (numbers) numbers[at] = this.size;
    this.lows.push(low);
    this.parents.push(parent);
    if (++this.size > mask - (mask >> 2)) this.grow();
    return this.size - 1;
  }

  /** Reads the place where a look-up of this fingerprint will start. The result means nothing. */
  prefetch(low: number): number {
    return this.table[2 * (low & this.mask)];
  }

  /** Whether this is the fingerprint of the state with that number. */
  holds(state: number, high: number, low: number): boolean {
    return this.lows.items[state] === low && this.has(high, low);
  }

  has(high: number, low: number): boolean {
    const { table, mask } = this;
    for (let at = low & mask; table[2 * at] !== 0; at = (at + 1) & mask) {
      if (table[2 * at] === (high || 1) && table[2 * at + 1] === low) return true;
    }
    return false;
  }

  /** The numbers of the states from an initial one to this one. */
  pathTo(state: number): number[] {
    const path: number[] = [];
    for (let at = state; at !== NO_STATE; at = this.parents.items[at]) path.push(at);
    return path.reverse();
  }

  private grow(): void {
    const { table: old, numbers: oldNumbers } = this;
    const table = allocate(2 * old.length);
    const numbers = oldNumbers && allocate(old.length);
    const mask = old.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let at = old[from + 1] & mask;
      while (table[2 * at] !== 0) at = (at + 1) & mask;
      table[2 * at] = old[from];
      table[2 * at + 1] = old[from + 1];
      if (numbers) numbers[at] = oldNumbers[from >> 1];
    }
    this.table = table;
    this.numbers = numbers;
    this.mask = mask;
  }
}

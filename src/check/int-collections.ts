// Lists and tables of integers in typed arrays. They lie outside the garbage-collected heap, so millions of entries
// cost the collector nothing.

import { createRequire } from "node:module";
import { LimitReached } from "../compile/index.js";

const LARGE = 1 << 22;
const MACHINE_SHARE = 0.8;

function fits(bytes: number): boolean {
  // Loaded late, since a short run never gets here.
  const { totalmem }: typeof import("node:os") = createRequire(import.meta.url)("node:os");
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return process.memoryUsage.rss() + bytes < machine * MACHINE_SHARE;
}

/** A table that doubles could pass the machine's memory in one leap, and the system would then kill the process. */
export function allocate(length: number, shared = false): Int32Array {
  try {
    if (length < LARGE || (length < 2 ** 31 && fits(4 * length))) {
      return shared ? new Int32Array(new SharedArrayBuffer(4 * length)) : new Int32Array(length);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new LimitReached("the limit of the machine's memory");
}

/** A copy that is twice as long. */
export function doubled(words: Int32Array): Int32Array {
  const longer = allocate(2 * words.length);
  longer.set(words);
  return longer;
}

/** A growing list of 32-bit integers, kept outside the garbage-collected heap. */
export class IntList {
  /** Replaced as the list grows; only the first `length` count. */
  items: Int32Array = new Int32Array(256);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = doubled(this.items);
    this.items[this.length++] = item;
  }
}

export const ABSENT = -1;

/** A map from 64-bit keys, given as two halves, to natural numbers. The low halves must be evenly spread. */
export class IntTable {
  size = 0;
  /** Open addressing: the halves of a key and then its number plus one. A fourth word keeps entries aligned. */
  private words = new Int32Array(4 * 256);
  private mask = 255;

  get(high: number, low: number): number {
    const { words, mask } = this;
    for (let at = low & mask; ; at = (at + 1) & mask) {
      const found = words[4 * at + 2];
      if (found === 0 || (words[4 * at] === high && words[4 * at + 1] === low)) return found - 1;
    }
  }

  /** Reads the place where a look-up of this key will start. The result means nothing. */
  prefetch(low: number): number {
    return this.words[4 * (low & this.mask)];
  }

  /** The key must be new. Gives the number back. */
  add(high: number, low: number, number: number): number {
    if (2 * this.size > this.mask) this.grow();
    const { words, mask } = this;
    let at = low & mask;
    while (words[4 * at + 2] !== 0) at = (at + 1) & mask;
    words[4 * at] = high;
    words[4 * at + 1] = low;
    words[4 * at + 2] = number + 1;
    this.size++;
    return number;
  }

  private grow(): void {
    const old = this.words;
    this.words = new Int32Array(2 * old.length);
    this.mask = 2 * this.mask + 1;
    this.size = 0;
    for (let at = 0; at < old.length; at += 4) if (old[at + 2] !== 0) this.add(old[at], old[at + 1], old[at + 2] - 1);
  }
}

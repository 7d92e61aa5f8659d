// A hash set without locks, after Laarman, van de Pol and Weber (2010). A thread claims a place by a compare-and-swap
// on its first word, and no word is written twice. Two threads that add one fingerprint probe the same places, so one
// claims a place and the other finds it there.

/** A set of 64-bit fingerprints to which several threads add at once. A word is 0 until it is written, once. */
export class SharedFingerprintSet {
  readonly capacity: number;

  /** `words` is in shared memory, with two words for each of a power of two of places. */
  constructor(private readonly words: Int32Array) {
    this.capacity = words.length / 2;
  }

  /** True for exactly one of all the calls with this fingerprint. The table must not be full. */
  add(anyHigh: number, anyLow: number): boolean {
    const { words } = this;
    const mask = this.capacity - 1;
    const high = anyHigh === 0 ? 1 : anyHigh;
    const low = anyLow === 0 ? 1 : anyLow;
    for (let at = low & mask; ; at = (at + 1) & mask) {
      // A plain read is much quicker, and can only err by giving 0.
      const found = words[2 * at] || Atomics.compareExchange(words, 2 * at, 0, high);
      if (found === 0) {
        words[2 * at + 1] = low;
        return true;
      }
      if (found !== high) continue;
      // The thread that took this place is about to write the second half.
      let second = words[2 * at + 1];
      while (second === 0) second = Atomics.load(words, 2 * at + 1);
      if (second === low) return false;
    }
  }

  /** Reads the place where `add` will start to look for this fingerprint. The result means nothing. */
  prefetch(low: number): number {
    return this.words[2 * (low & (this.capacity - 1))];
  }

  /** It may miss a fingerprint that another thread has only just added. */
  has(high: number, low: number): boolean {
    const { words } = this;
    const mask = this.capacity - 1;
    for (let at = (low || 1) & mask; words[2 * at] !== 0; at = (at + 1) & mask) {
      if (words[2 * at] === (high || 1) && words[2 * at + 1] === (low || 1)) return true;
    }
    return false;
  }

  /** Copies one of `shares` equal parts of this table, to which nobody is adding. */
  copyTo(other: SharedFingerprintSet, share: number, shares: number): void {
    const { words, capacity } = this;
    const end = Math.floor((capacity * (share + 1)) / shares);
    for (let at = Math.floor((capacity * share) / shares); at < end; at++) {
      if (words[2 * at] !== 0) other.add(words[2 * at], words[2 * at + 1]);
    }
  }
}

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

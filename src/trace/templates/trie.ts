// A radix trie over bytes, with holes where lines differ. A node has a hole or branches but never both, so a line is
// matched in one pass with no backtracking.

/** A run of literal bytes, and what follows it: a hole and then more, a choice by the next byte, or the end. */
export class TrieNode<Hole, Leaf> {
  text: Uint8Array = new Uint8Array(0);
  /** The text eight bytes at a time, the last word overlapping the one before. Doubles, because they compare at once. */
  private words: number[] = [];
  private length = 0;
  private first = 0;
  private last = 0;
  hole: Hole | undefined = undefined;
  /** What follows the hole. */
  next: TrieNode<Hole, Leaf> | undefined = undefined;
  /** Indexed by the next byte less `lowest`. A branch's text starts with that byte. */
  branches: (TrieNode<Hole, Leaf> | undefined)[] = [];
  lowest = 0;
  leaf: Leaf | undefined = undefined;

  constructor(text: Uint8Array) {
    this.setText(text);
  }

  /** Where the text ends if the bytes at `at` are that text, else -1. */
  match(view: DataView, at: number, end: number): number {
    const { length } = this;
    const stop = at + length;
    if (stop > end) return -1;
    if (length >= 8) {
      const { words } = this;
      const last = words.length - 1;
      for (let i = 0; i < last; i++) if (view.getFloat64(at + 8 * i, true) !== words[i]) return -1;
      return view.getFloat64(stop - 8, true) === words[last] ? stop : -1;
    }
    if (length >= 4)
      return view.getInt32(at, true) === this.first && view.getInt32(stop - 4, true) === this.last ? stop : -1;
    for (let i = 0; i < length; i++) if (view.getUint8(at + i) !== this.text[i]) return -1;
    return stop;
  }

  /** The node that ends after `text` when read from the start of this one, which is split or extended as needed. */
  extend(text: Uint8Array): TrieNode<Hole, Leaf> {
    let node: TrieNode<Hole, Leaf> = this;
    for (let rest = text; ; ) {
      let shared = 0;
      while (shared < node.length && node.text[shared] === rest[shared]) shared++;
      if (shared < node.length) node.split(shared);
      rest = rest.subarray(shared);
      if (rest.length === 0) return node;
      node = node.branches[rest[0] - node.lowest] ?? node.addBranch(new TrieNode(rest));
    }
  }

  private split(length: number): void {
    const tail = new TrieNode<Hole, Leaf>(this.text.subarray(length));
    const { hole, next, branches, lowest, leaf } = this;
    Object.assign(tail, { hole, next, branches, lowest, leaf });
    Object.assign(this, { hole: undefined, next: undefined, branches: [], leaf: undefined });
    this.setText(this.text.subarray(0, length));
    this.addBranch(tail);
  }

  private addBranch(branch: TrieNode<Hole, Leaf>): TrieNode<Hole, Leaf> {
    const all = [...this.branches.filter((node) => node !== undefined), branch];
    const bytes = all.map((node) => node.text[0]);
    this.lowest = Math.min(...bytes);
    this.branches = new Array(Math.max(...bytes) - this.lowest + 1).fill(undefined);
    for (const node of all) this.branches[node.text[0] - this.lowest] = node;
    return branch;
  }

  private setText(text: Uint8Array): void {
    const { length } = text;
    const view = new DataView(text.buffer, text.byteOffset, length);
    this.text = text;
    this.length = length;
    this.words = [];
    if (length >= 8) {
      for (let at = 0; at < length; at += 8) this.words.push(view.getFloat64(Math.min(at, length - 8), true));
    } else if (length >= 4) {
      this.first = view.getInt32(0, true);
      this.last = view.getInt32(length - 4, true);
    }
  }
}

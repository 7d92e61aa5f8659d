// A PATRICIA trie (Morrison 1968) of runs of bytes, none of which is a prefix of another. A fork looks at just one byte
// in which its runs differ, so a search follows the forks to the only run that can fit, and compares all of that once.

/** A run of literal bytes, and what follows it: a hole and then one of more runs, or the end. */
export class Literal<Hole, Leaf> {
  hole: Hole | undefined = undefined;
  /** What follows the hole. */
  readonly next: Trie<Hole, Leaf> = new Trie();
  leaf: Leaf | undefined = undefined;
  readonly length: number;
  /** The text eight bytes at a time, the last word overlapping the one before. Doubles, because they compare at once. */
  private readonly words: number[] = [];

  constructor(readonly text: Uint8Array) {
    const { length } = text;
    const view = new DataView(text.buffer, text.byteOffset, length);
    this.length = length;
    if (length < 8) return;
    for (let at = 0; at < length; at += 8) this.words.push(view.getFloat64(Math.min(at, length - 8), true));
  }

  /** Whether the bytes at `at` are this text. There must be enough of them. */
  isAt(view: DataView, at: number): boolean {
    const { length, words } = this;
    if (length < 8) {
      const { text } = this;
      for (let i = 0; i < length; i++) if (view.getUint8(at + i) !== text[i]) return false;
      return true;
    }
    const last = words.length - 1;
    for (let i = 0; i < last; i++) if (view.getFloat64(at + 8 * i, true) !== words[i]) return false;
    return view.getFloat64(at + length - 8, true) === words[last];
  }
}

/** One run, or a fork between several. */
export class Trie<Hole, Leaf> {
  /** The run, or at a fork any one of them. All agree with it before `offset`. */
  private literal: Literal<Hole, Leaf> | undefined = undefined;
  /** The position of the byte that a fork looks at; -1 if this is no fork. */
  private offset = -1;
  /** Indexed by that byte less `lowest`. */
  private branches: readonly (Trie<Hole, Leaf> | undefined)[] = [];
  private lowest = 0;

  get isEmpty(): boolean {
    return this.literal === undefined;
  }

  /** The run that stands at `at` and ends by `end`, if there is one. */
  find(view: DataView, at: number, end: number): Literal<Hole, Leaf> | undefined {
    let node: Trie<Hole, Leaf> | undefined = this;
    while (node.offset >= 0) {
      if (at + node.offset >= end) return undefined;
      node = node.branch(view.getUint8(at + node.offset));
      if (node === undefined) return undefined;
    }
    const { literal } = node;
    return literal !== undefined && at + literal.length <= end && literal.isAt(view, at) ? literal : undefined;
  }

  /** The run with this text, which is added if it is new. */
  add(text: Uint8Array): Literal<Hole, Leaf> {
    const { literal, offset } = this;
    if (!literal) {
      this.literal = new Literal(text);
      return this.literal;
    }
    const differs = literal.text.findIndex((byte, i) => byte !== text[i]);
    if (differs >= 0 && (offset < 0 || differs < offset)) this.fork(differs, literal.text[differs]);
    else if (offset < 0) return literal;
    const byte = text[this.offset];
    return (this.branch(byte) ?? this.addBranch(byte, new Trie())).add(text);
  }

  private branch(byte: number): Trie<Hole, Leaf> | undefined {
    const index = byte - this.lowest;
    return index >= 0 && index < this.branches.length ? this.branches[index] : undefined;
  }

  /** Makes this a fork at `offset`, whose one branch is all that it held. */
  private fork(offset: number, byte: number): void {
    this.branches = [Object.assign(new Trie<Hole, Leaf>(), this)];
    this.offset = offset;
    this.lowest = byte;
  }

  private addBranch(byte: number, added: Trie<Hole, Leaf>): Trie<Hole, Leaf> {
    const lowest = Math.min(this.lowest, byte);
    const length = Math.max(this.lowest + this.branches.length, byte + 1) - lowest;
    this.branches = Array.from({ length }, (_, i) => (lowest + i === byte ? added : this.branch(lowest + i)));
    this.lowest = lowest;
    return added;
  }
}

import type { JsonObject } from "../base/json.js";
import { TrieNode } from "./byte-trie.js";
import type { Shape } from "./event.js";
import type { JsonReader } from "./json-reader.js";
import { type Hole, patternOf } from "./learn.js";
import { shapeKey } from "./shapes.js";

/** A node takes about this much memory beside its text. */
const NODE_BYTES = 600;
const TRY_BYTES = 200;
const MEMORY_BYTES = 24 * 1024 * 1024;

export interface Template {
  readonly id: number;
  /** A copy that belongs to no trace. */
  readonly shape: Shape;
  /** That of the shape, kept so that each later trace need not build it again. */
  readonly key: string;
  readonly lines: number;
}

/** Traces of one system have the same kinds of line, so a reading leaves what it has learned here for the next. */
export interface Handover {
  known?: KnownLines;
}

/** The kinds of line met so far, as a trie of templates. */
export class KnownLines {
  root: TrieNode<Hole, Template> | undefined = undefined;
  private memory = 0;
  private count = 0;

  get full(): boolean {
    return this.memory > MEMORY_BYTES;
  }

  /** Learns from the event that starts at `from` and that the reader has just passed. */
  learn(json: JsonReader, from: number, record: JsonObject, shape: Shape): Template | undefined {
    if (this.full) return undefined;
    // Every try is charged, so that learning also ends in a trace whose lines it does not help with.
    this.memory += TRY_BYTES;
    const pattern = patternOf(json, from, record);
    if (!pattern) return undefined;
    const { literals, holes, lines } = pattern;
    this.root ??= new TrieNode(literals[0]);
    let node = this.root.extend(literals[0]);
    holes.forEach((hole, i) => {
      node.hole = hole;
      node.next ??= new TrieNode(literals[i + 1]);
      node = node.next.extend(literals[i + 1]);
    });
    if (!node.leaf) this.memory += literals.reduce((sum, text) => sum + 2 * text.length + NODE_BYTES, 0);
    const key = shapeKey(
      shape,
      shape.paths.map(({ text }) => text),
    );
    node.leaf = { id: node.leaf?.id ?? this.count++, shape: { ...shape, prepared: undefined }, key, lines };
    return node.leaf;
  }
}

// Learns templates. A template is a line that the general path has accepted, with a hole in place of each value that
// does not bear on the event's kind. A line that differs from it only inside the holes has the same fields in the same
// order, so it is of that kind too.
//
// A log of a wide state has a kind of line for each key, as in `balance[4711]`. Templates for them all would not fit in
// the processor's cache, nor in the end in memory. So when there are very many, learning starts again with holes for
// the paths as well, and each event gets a short-lived kind of its own.

import { isJsonObject, type JsonObject } from "../../base/json.js";
import type { EventKind } from "../event.js";
import { kindKey } from "../event-kinds.js";
import { field } from "../formats/fields.js";
import { endsLine, QUOTE } from "../json/ascii.js";
import { type FieldSpan, fieldSpans, type JsonReader } from "../json/parser.js";
import { Trie } from "./trie.js";

/** What the value in a hole is for. Those that are mostly numbers come first. */
export enum Hole {
  value,
  start,
  end,
  args,
  vc,
  before,
  with,
  ignored,
  path,
}

/** A record as literal bytes with a hole between each two runs. */
interface Pattern {
  readonly literals: readonly Uint8Array[];
  readonly holes: readonly Hole[];
  /** Line ends within the literals. */
  readonly lines: number;
}

/**
 * For each format version, the fields that make the kind, and so stay literal. Some are tables, whose keys stay literal
 * and whose values are holes.
 */
const KIND_FIELDS = {
  1: ["proc", "action", "state"],
  2: ["proc", "action", "state", "before", "where", "with", "via"],
};
const TABLES: ReadonlyMap<string, Hole> = new Map([
  ["state", Hole.value],
  ["before", Hole.before],
  ["with", Hole.with],
]);
const HOLES: ReadonlyMap<string, Hole> = new Map([
  ["args", Hole.args],
  ["start", Hole.start],
  ["end", Hole.end],
  ["vc", Hole.vc],
]);

/** Whether the spans are the object's fields in their order, which a repeated key or a tag would upset. */
function agree(spans: readonly FieldSpan[], object: JsonObject): boolean {
  const keys = Object.keys(object);
  return spans.length === keys.length && spans.every(({ key }, i) => key === keys[i] && key !== "#map");
}

/** The name of a field, less its opening quote. That stays literal, to tell a field from the end of an object. */
function nameBetween(bytes: Uint8Array, from: number, to: number): Pick<FieldSpan, "from" | "to"> {
  return { from: bytes.indexOf(QUOTE, from) + 1, to: bytes.lastIndexOf(QUOTE, to - 1) + 1 };
}

/**
 * The pattern of the event that starts at `from` and that the reader has just passed. Whether a value is a hole depends
 * only on the text before it, so patterns that start alike have their holes alike, and no literal is a prefix of
 * another in its place.
 */
function patternOf(
  json: JsonReader,
  from: number,
  record: JsonObject,
  kindFields: readonly string[],
  anyPaths: boolean,
): Pattern | undefined {
  // With none of these, other values in the holes could make the record a header, or no event at all.
  if (kindFields.every((name) => field(record, name) === undefined)) return undefined;
  const fields = fieldSpans(json, from);
  if (fields.length !== Object.keys(record).length) return undefined;
  const literals: Uint8Array[] = [];
  const holes: Hole[] = [];
  let at = from;
  let lines = 0;
  const literalUpTo = (to: number): void => {
    literals.push(new Uint8Array(json.bytes.subarray(at, to)));
    for (; at < to; at++) if (endsLine(json.bytes, at)) lines++;
  };
  const cut = (span: Pick<FieldSpan, "from" | "to">, hole: Hole): void => {
    literalUpTo(span.from);
    holes.push(hole);
    at = span.to;
  };
  for (const span of fields) {
    const table = record[span.key];
    const hole = TABLES.get(span.key);
    if (!kindFields.includes(span.key)) cut(span, HOLES.get(span.key) ?? Hole.ignored);
    else if (hole !== undefined && isJsonObject(table)) {
      const entries = fieldSpans(json, span.from);
      if (!agree(entries, table)) return undefined;
      for (const entry of entries) {
        if (anyPaths && span.key === "state")
          cut(nameBetween(json.bytes, Math.max(at, span.from), entry.from), Hole.path);
        cut(entry, hole);
      }
    }
  }
  literalUpTo(json.at);
  return { literals, holes, lines };
}

/** A node takes about this much memory beside its text. */
const NODE_BYTES = 600;
const TRY_BYTES = 200;
const MAX_MEMORY_BYTES = 24 * 1024 * 1024;
/** With this many templates, paths become holes. */
const MAX_WITH_PATHS = 2048;

export interface Template {
  readonly id: number;
  /** A copy that belongs to no trace. */
  readonly kind: EventKind;
  /** That of the kind, kept so that each later trace need not build it again. */
  readonly key: string;
  readonly lines: number;
}

/** Traces of one system have the same kinds of line, so a reading leaves what it has learned here for the next. */
export interface Handover {
  known?: KnownLines;
}

/** The kinds of line met so far, as a trie of templates. */
export class KnownLines {
  root: Trie<Hole, Template> = new Trie();
  private memory = 0;
  private count = 0;
  private anyPaths = false;

  constructor(readonly version: 1 | 2) {}

  get full(): boolean {
    return this.memory > MAX_MEMORY_BYTES;
  }

  /** Learns from the event that starts at `from` and that the reader has just passed. */
  learn(json: JsonReader, from: number, record: JsonObject, kind: EventKind): Template | undefined {
    if (!this.anyPaths && this.count >= MAX_WITH_PATHS && kind.paths.some(({ keys }) => keys.length > 0)) {
      this.anyPaths = true;
      this.root = new Trie();
      this.memory = 0;
    }
    if (this.full) return undefined;
    // Every try is charged, so that learning also ends in a trace whose lines it does not help with.
    this.memory += TRY_BYTES;
    const pattern = patternOf(json, from, record, KIND_FIELDS[this.version], this.anyPaths);
    if (!pattern) return undefined;
    const { literals, holes, lines } = pattern;
    let node = this.root.add(literals[0]);
    holes.forEach((hole, i) => {
      node.hole = hole;
      node = node.next.add(literals[i + 1]);
    });
    if (!node.leaf) this.memory += literals.reduce((sum, text) => sum + 2 * text.length + NODE_BYTES, 0);
    const key = kindKey(
      kind,
      kind.paths.map(({ text }) => text),
    );
    node.leaf = { id: node.leaf?.id ?? this.count++, kind, key, lines };
    return node.leaf;
  }
}

import { isJsonObject, type JsonObject } from "../base/json.js";
import { endsLine } from "./ascii.js";
import { field } from "./fields.js";
import { type FieldSpan, fieldSpans, type JsonReader } from "./json-reader.js";

/** What the value in a hole is for. Those that are mostly numbers come first. */
export const Hole = { value: 0, start: 1, end: 2, args: 3, vc: 4, ignored: 5 } as const;
export type Hole = (typeof Hole)[keyof typeof Hole];

/** A record as literal bytes with a hole between each two runs. */
export interface Pattern {
  readonly literals: readonly Uint8Array[];
  readonly holes: readonly Hole[];
  /** Line ends within the literals. */
  readonly lines: number;
}

/** These make the shape, so they stay literal. */
const SHAPE_FIELDS = ["proc", "action", "state"];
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

/**
 * The pattern of the event that starts at `from` and that the reader has just passed. Whether a value is a hole depends
 * only on the text before it, so patterns that start alike have their holes alike, and matching never backtracks.
 */
export function patternOf(json: JsonReader, from: number, record: JsonObject): Pattern | undefined {
  // With none of these, other values in the holes could make the record a header, or no event at all.
  if (SHAPE_FIELDS.every((name) => field(record, name) === undefined)) return undefined;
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
  const cut = (span: FieldSpan, hole: Hole): void => {
    literalUpTo(span.from);
    holes.push(hole);
    at = span.to;
  };
  for (const span of fields) {
    if (!SHAPE_FIELDS.includes(span.key)) cut(span, HOLES.get(span.key) ?? Hole.ignored);
    else if (span.key === "state" && isJsonObject(record.state)) {
      const paths = fieldSpans(json, span.from);
      if (!agree(paths, record.state)) return undefined;
      for (const path of paths) cut(path, Hole.value);
    }
  }
  literalUpTo(json.at);
  return { literals, holes, lines };
}

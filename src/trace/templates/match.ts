// The fast path of reading. A log has few kinds of line, which differ only in their values. So each event that the general
// path has read leaves a template, and a line that fits one needs no object, no lookup of its kind and no check of its
// fields. This path never reports a fault: it leaves whatever is unusual or wrong to the general one. A property test
// compares the two.

import { TracecalError } from "../../base/errors.js";
import { isJsonArray, type Json, type JsonObject } from "../../base/json.js";
import type { Event, EventKind, Path } from "../event.js";
import { bareEvent, type EventKinds, makeEvent, NO_VALUES, withOtherPaths } from "../event-kinds.js";
import type { Ordering } from "../formats/context.js";
import { readClock } from "../formats/fields.js";
import { parsePath } from "../formats/path.js";
import { NEVER, precedes, type Stamp, UNSTAMPED } from "../formats/stamp.js";
import { CLOSE_BRACE, COMMA, CR, isDigit, LF, ZERO } from "../json/ascii.js";
import type { JsonReader } from "../json/parser.js";
import { JsonFault } from "../json/parser.js";
import { MAX_RECORD_BYTES } from "../limits.js";
import type { KnownLines, Template } from "./learn.js";
import { Hole } from "./learn.js";
import { StampScanner } from "./stamp-scanner.js";

/** What the holes of one line hold, other than the values of its state. */
class Extras {
  readonly start = new StampScanner();
  readonly end = new StampScanner();
  args: Json = null;
  vc: Json = null;
  paths: Path[] | undefined = undefined;
  before: Json[] | undefined = undefined;
  named: Json[] | undefined = undefined;

  cleared(): this {
    this.start.kind = this.end.kind = "none";
    this.args = this.vc = null;
    this.paths = this.before = this.named = undefined;
    return this;
  }

  read(hole: Hole, json: JsonReader): void {
    if (hole === Hole.start) this.start.scan(json);
    else if (hole === Hole.end) this.end.scan(json);
    else if (hole === Hole.args) this.args = json.value(1);
    else if (hole === Hole.vc) this.vc = json.value(1);
    else if (hole === Hole.before) this.before = appended(this.before, json.value(2));
    else if (hole === Hole.with) this.named = appended(this.named, json.value(2));
    else if (hole === Hole.path) this.paths = withPath(this.paths, json);
    else json.value(1);
  }
}

export class Templates {
  /** This trace's own kind for each template, by its id. */
  private readonly own: (EventKind | undefined)[] = [];
  private readonly values: Json[] = [null];
  private readonly extras = new Extras();
  private readonly inLineOrder: boolean;

  constructor(
    private readonly known: KnownLines,
    private readonly kinds: EventKinds,
    private readonly ordering: Ordering,
  ) {
    this.inLineOrder = ordering.stamps === "none" && !ordering.clocked;
  }

  learn(json: JsonReader, from: number, record: JsonObject, kind: EventKind): void {
    const template = this.known.learn(json, from, record, kind);
    if (template) this.adopt(template, kind);
  }

  /**
   * Adds the event at the reader to the batch and, with `onward`, those on the lines after it, for as long as they fit a
   * template. The reader then stands after the last of them. False if there was none.
   */
  read(json: JsonReader, batch: Event[], size: number, onward: boolean): boolean {
    const { bytes, latin1Line, hasTags } = json;
    const before = batch.length;
    let { at, line } = json;
    try {
      for (
        let event = this.match(json);
        event !== undefined && json.at - at <= MAX_RECORD_BYTES;
        event = this.match(json)
      ) {
        if (json.latin1Line !== latin1Line) break; // The general path knows the very line to warn of.
        if (json.hasTags !== hasTags) break;
        batch[batch.length] = event; // V8 does not inline `push` here.
        ({ at, line } = json);
        const next = bytes[at] === CR ? at + 1 : at;
        if (!onward || batch.length === size || bytes[next] !== LF) break;
        json.moveTo(next + 1, line + 1);
      }
    } catch (error) {
      if (!(error instanceof JsonFault || error instanceof TracecalError)) throw error;
    }
    json.moveTo(at, line);
    json.latin1Line = latin1Line;
    return batch.length > before;
  }

  private match(json: JsonReader): Event | undefined {
    const { bytes, view, end: limit, line } = json;
    const { values } = this;
    let count = 0;
    let extras: Extras | undefined;
    let { at } = json;
    for (let trie = this.known.root; ; ) {
      const literal = trie.find(view, at, limit);
      if (literal === undefined) return undefined;
      at += literal.length;
      const { hole } = literal;
      if (hole === undefined) {
        const template = literal.leaf as Template;
        json.moveTo(at, json.line + template.lines);
        return this.eventOf(template, line, firstOf(values, count), extras);
      }
      trie = literal.next;
      // Most holes hold a small whole number, which is worth reading on the spot.
      const from = at;
      let small = 0;
      let byte = bytes[at];
      for (; isDigit(byte); byte = bytes[++at]) small = (small * 10 + byte - ZERO) | 0;
      if (at >= limit) return undefined;
      const isSmall =
        at > from &&
        at - from <= 9 &&
        (byte === COMMA || byte === CLOSE_BRACE) &&
        (bytes[from] !== ZERO || at === from + 1);
      if (isSmall && hole === Hole.value) {
        values[count++] = small;
        continue;
      }
      if (hole !== Hole.value) extras ??= this.extras.cleared();
      if (isSmall && hole <= Hole.end) {
        (hole === Hole.start ? this.extras.start : this.extras.end).set("number", small, 0);
        continue;
      }
      json.at = from;
      if (hole === Hole.value) values[count++] = json.value(2);
      else this.extras.read(hole, json);
      at = json.at;
    }
  }

  private eventOf(
    template: Template,
    line: number,
    values: readonly Json[],
    extras: Extras | undefined,
  ): Event | undefined {
    const { details } = template.kind;
    if (extras === undefined && details === undefined && this.inLineOrder)
      return bareEvent(this.kindOf(template), line, values);
    const { start, end, args, vc, paths, before, named } = extras ?? this.extras.cleared();
    if (!this.ordered(start, end, vc !== null) || (args !== null && !isJsonArray(args))) return undefined;
    const stamped = start.kind !== "none";
    const kind = this.kindOf(template);
    return makeEvent(
      paths ? withOtherPaths(kind, paths) : kind,
      line,
      values,
      args ?? undefined,
      undefined,
      stamped ? start : UNSTAMPED,
      end.kind !== "none" ? end : stamped ? NEVER : UNSTAMPED,
      vc === null ? undefined : readClock(vc),
      details && {
        before: before ?? NO_VALUES,
        with: details.with.length > 0 ? (named as Json[]) : NO_VALUES,
        viaArgs: details.via.map(() => undefined),
      },
    );
  }

  private kindOf(template: Template): EventKind {
    return this.own[template.id] ?? this.adopt(template, this.kinds.like(template.kind, template.key));
  }

  private adopt({ id }: Template, own: EventKind): EventKind {
    while (this.own.length < id) this.own.push(undefined);
    this.own[id] = own;
    return own;
  }

  /** Whether the stamps are in order, and of the kind that the trace has. */
  private ordered(start: Stamp, end: Stamp, clocked: boolean): boolean {
    const { ordering } = this;
    if (start.kind !== ordering.stamps || clocked !== ordering.clocked) return false;
    return end.kind === "none" || (end.kind === start.kind && !precedes(end, start));
  }
}

function appended(list: Json[] | undefined, item: Json): Json[] {
  if (!list) return [item];
  list.push(item);
  return list;
}

function withPath(paths: Path[] | undefined, json: JsonReader): Path[] {
  json.at--; // The opening quote was matched as a literal.
  const text = json.value(2) as string;
  if (paths?.some((path) => path.text === text)) throw new JsonFault(json.at, "another path");
  return paths ? [...paths, parsePath(text)] : [parsePath(text)];
}

/** A literal is allocated inline, which slice is not. */
function firstOf(values: readonly Json[], count: number): readonly Json[] {
  if (count === 0) return NO_VALUES;
  if (count === 1) return [values[0]];
  return count === 2 ? [values[0], values[1]] : values.slice(0, count);
}

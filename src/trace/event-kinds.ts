import type { Json } from "../base/json.js";
import { grouped } from "../base/phrases.js";
import type { DetailValues, Event, EventKind, Path, Update, VectorClock } from "./event.js";
import type { Stamp } from "./formats/stamp.js";
import { MAX_WHERE_TEXTS, pastLimit } from "./limits.js";

const MAX_KINDS = 20_000;
const MAX_KEY_CHARACTERS = 4_000_000;

export const NO_VALUES: readonly Json[] = [];

/** The same number. While a field holds only small integers, V8 keeps it in the event and allocates nothing for it. */
function unboxed(number: number): number {
  const small = number | 0;
  return small === number ? small : number;
}

/** Every event is made here or by `bareEvent`, so that all have one hidden class. */
export function makeEvent(
  kind: EventKind,
  line: number,
  values: readonly Json[],
  args: readonly Json[] | undefined,
  updates: readonly Update[] | undefined,
  start: Stamp,
  end: Stamp,
  vc: VectorClock | undefined,
  details?: DetailValues,
): Event {
  return {
    kind,
    line,
    values,
    args,
    updates,
    start: unboxed(start.value),
    startRest: unboxed(start.rest),
    end: unboxed(end.value),
    endRest: unboxed(end.rest),
    vc,
    details,
  };
}

/** An event with no stamps and nothing but its state. */
export function bareEvent(kind: EventKind, line: number, values: readonly Json[]): Event {
  const none = undefined;
  return {
    kind,
    line,
    values,
    args: none,
    updates: none,
    start: 0,
    startRest: 0,
    end: 0,
    endRest: 0,
    vc: none,
    details: none,
  };
}

type KindFields = Pick<EventKind, "proc" | "lane" | "action" | "role" | "details" | "partial">;

/** Equal for equal kinds, whichever trace they are in. */
export function kindKey({ proc, lane, action, role, details, partial }: KindFields, paths: readonly string[]): string {
  const more = details && [details.before.map(({ text }) => text), details.where, details.with, details.via];
  return JSON.stringify([proc, lane, action, role, paths, more, partial]);
}

/** A kind for one event, which no table holds. */
export function withOtherPaths(original: EventKind, paths: readonly Path[]): EventKind {
  const { index, file, proc, lane, action, role, details, partial } = original;
  return { index, file, proc, lane, action, paths, role, details, partial, original };
}

/** One object for each distinct kind of a trace. It starts afresh when full, so that memory stays flat. */
export class EventKinds {
  private readonly known = new Map<string, EventKind>();
  private readonly paths = new Map<string, Path>();
  private readonly wheres = new Set<string>();
  private characters = 0;

  constructor(private readonly file: string) {}

  get(fields: KindFields, paths: readonly string[], parse: (text: string) => Path): EventKind {
    const key = kindKey(fields, paths);
    const known = this.known.get(key);
    if (known) return known;
    const parsed = paths.map((text) => this.path(text, parse));
    return this.add(key, fields, parsed);
  }

  path(text: string, parse: (text: string) => Path): Path {
    const path = this.paths.get(text) ?? parse(text);
    this.paths.set(text, path);
    return path;
  }

  /** This trace's kind with the fields of another's. */
  like(other: EventKind, key: string): EventKind {
    return this.known.get(key) ?? this.add(key, other, other.paths);
  }

  private add(key: string, fields: KindFields, paths: readonly Path[]): EventKind {
    const { proc, lane, action, role, details, partial } = fields;
    if (details?.where !== undefined && this.wheres.add(details.where).size > MAX_WHERE_TEXTS) {
      this.wheres.delete(details.where);
      const cause = `the trace is past the limit of ${grouped(MAX_WHERE_TEXTS)} different "where" texts`;
      throw pastLimit(`${cause}. Each is compiled, so put logged data in "with" and not in the text`);
    }
    if (this.known.size >= MAX_KINDS || this.characters > MAX_KEY_CHARACTERS) {
      this.known.clear();
      this.paths.clear();
      this.characters = 0;
    }
    const kind = {
      index: this.known.size,
      file: this.file,
      proc,
      lane,
      action,
      paths,
      role,
      details,
      partial,
      original: undefined,
    };
    this.known.set(key, kind);
    this.characters += key.length;
    return kind;
  }
}

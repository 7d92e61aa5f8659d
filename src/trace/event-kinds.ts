import type { Json } from "../base/json.js";
import type { Event, EventKind, Path, Update, VectorClock } from "./event.js";
import type { Stamp } from "./formats/stamp.js";

const MAX_KINDS = 20_000;
const MAX_KEY_CHARACTERS = 4_000_000;

export const NO_VALUES: readonly Json[] = [];

/** The same number. While a field holds only small integers, V8 keeps it in the event and allocates nothing for it. */
function unboxed(number: number): number {
  const small = number | 0;
  return small === number ? small : number;
}

/** Every event is made here, so that all have one hidden class. */
export function makeEvent(
  kind: EventKind,
  line: number,
  values: readonly Json[],
  args: readonly Json[] | undefined,
  updates: readonly Update[] | undefined,
  start: Stamp,
  end: Stamp,
  vc: VectorClock | undefined,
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
  };
}

type KindFields = Pick<EventKind, "proc" | "lane" | "action" | "role">;

/** Equal for equal kinds, whichever trace they are in. */
export function kindKey({ proc, lane, action, role }: KindFields, paths: readonly string[]): string {
  return JSON.stringify([proc, lane, action, role, paths]);
}

/** One object for each distinct kind of a trace. It starts afresh when full, so that memory stays flat. */
export class EventKinds {
  private readonly known = new Map<string, EventKind>();
  private readonly paths = new Map<string, Path>();
  private characters = 0;

  constructor(private readonly file: string) {}

  get(fields: KindFields, paths: readonly string[], parse: (text: string) => Path): EventKind {
    const key = kindKey(fields, paths);
    const known = this.known.get(key);
    if (known) return known;
    const parsed = paths.map((text) => {
      const path = this.paths.get(text) ?? parse(text);
      this.paths.set(text, path);
      return path;
    });
    return this.add(key, fields, parsed);
  }

  /** This trace's kind with the fields of another's. */
  like(other: EventKind, key: string): EventKind {
    return this.known.get(key) ?? this.add(key, other, other.paths);
  }

  private add(key: string, { proc, lane, action, role }: KindFields, paths: readonly Path[]): EventKind {
    if (this.known.size >= MAX_KINDS || this.characters > MAX_KEY_CHARACTERS) {
      this.known.clear();
      this.paths.clear();
      this.characters = 0;
    }
    const kind = { index: this.known.size, file: this.file, proc, lane, action, paths, role };
    this.known.set(key, kind);
    this.characters += key.length;
    return kind;
  }
}

import type { Json, JsonObject } from "../base/json.js";

/** `r.a[2]` is the variable `r` with the keys "a" and 2. A key in brackets that is a bare word is a string. */
export interface Path {
  readonly text: string;
  readonly variable: string;
  readonly keys: readonly Json[];
}

export interface Logged {
  readonly path: Path;
  readonly value: Json;
}

/** One `{"op","path","args"}` of the update-list format. */
export interface Update {
  readonly variable: string;
  readonly op: string;
  readonly path: readonly Json[];
  readonly args: readonly Json[];
}

/**
 * `{"#has":…}` in a trace of version 2: a set with at least these elements, or a record or function with at least these
 * entries, which may be a `#map`. In version 1 the same text is a plain object, so test with `instanceof`.
 */
export class Partly {
  readonly [key: string]: Json;
  readonly "#has": JsonObject | readonly Json[];

  constructor(known: JsonObject | readonly Json[]) {
    this["#has"] = known;
  }
}

/** An unlogged step that may come directly before an event's own, from 0 to `max` times. */
export interface Via {
  readonly action: string;
  /** The event's own, unless the entry names another. */
  readonly proc: string | undefined;
  /** At least 1. */
  readonly max: number;
}

/** What an event of format version 2 may say beyond its action and the state after it. */
export interface Details {
  readonly before: readonly Path[];
  /** The text of a TLA+ action. */
  readonly where: string | undefined;
  /** The names that the event gives to `where`. */
  readonly with: readonly string[];
  readonly via: readonly Via[];
}

/** The logged values, one for each entry of the lists in `Details`. */
export interface DetailValues {
  readonly before: readonly Json[];
  readonly with: readonly Json[];
  readonly viaArgs: readonly (readonly Json[] | undefined)[];
}

/**
 * What many events have in common. A reader hands out one object for each distinct kind, up to a bound, so that
 * the validator prepares a kind once and not at every event.
 */
export interface EventKind {
  /** If this kind was made for one event, the lasting kind that differs from it only in its paths. */
  readonly original?: EventKind;
  /** A small number for tables of kinds. It is used again in another trace, and after the bound is reached. */
  readonly index: number;
  readonly file: string;
  /** The id as text, so that 1 and "1" are one. It binds `self`. */
  readonly proc: string | undefined;
  /** Events of one lane happen in line order: the `proc`, or the `logger` of the update-list format. */
  readonly lane: string | undefined;
  readonly action: string | undefined;
  readonly paths: readonly Path[];
  /**
   * "step": a step, or none if no action is named. "initial": the initial state, as first in an ITF file.
   * "stutter": no step at all, as `"action":false` says.
   */
  readonly role: "step" | "initial" | "stutter";
  readonly details?: Details;
  /** Whether some logged value is, or holds, a `Partly`. */
  readonly partial?: boolean;
}

export type VectorClock = ReadonlyMap<string, number | bigint>;

export interface Event {
  readonly kind: EventKind;
  /** In the file, from 1; for events given in memory, the position among them. */
  readonly line: number;
  /** One for each of the kind's paths. */
  readonly values: readonly Json[];
  readonly args: readonly Json[] | undefined;
  readonly updates: readonly Update[] | undefined;
  /**
   * A stamp is the nearest double plus a small rest, so that nanoseconds since 1970 keep every digit. Both are 0
   * in a trace without stamps. An event that never finished ends at Infinity.
   */
  readonly start: number;
  readonly startRest: number;
  readonly end: number;
  readonly endRest: number;
  readonly vc: VectorClock | undefined;
  /** Present exactly if the kind has details. */
  readonly details?: DetailValues;
}

export interface Header {
  /** The line that it stands on. */
  readonly line?: number;
  /** Absent for version 1. */
  readonly version?: 2;
  readonly spec?: string;
  readonly constants?: ReadonlyMap<string, Json>;
  readonly hidden?: readonly string[];
  readonly null?: string;
  readonly order?: "process";
  /** Values that replace those of each initial state. */
  readonly init?: readonly Logged[];
}

/** An open trace. Unusable input throws a TracecalError, from `openTrace` or while reading. */
export interface Trace {
  /** The path as given, "<stdin>" or "<events>". */
  readonly file: string;
  readonly header: Header;
  /** What the first event carries; the reader refuses a later event that differs. */
  readonly stamped: boolean;
  readonly clocked: boolean;
  /** Complete once a reading has reached the end; reading again adds none. */
  readonly warnings: readonly string[];
  /** The events in line order, in batches. Each call starts from the top, for pipes and iterators too. */
  read(): AsyncIterable<readonly Event[]>;
  /** An event as one line of JSON, for a report. */
  text(event: Event): string;
  /**
   * A reading of a trace that is followed waits for more events. This makes it end at those that have come, and the
   * validator calls it before it reads to the end.
   */
  freeze?(): void;
  close(): Promise<void>;
}

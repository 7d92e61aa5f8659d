/**
 * A value as a program holds it: JSON, with bigint, Set, Map and Date at any depth. It is `unknown` so that values of
 * your own interfaces and classes fit.
 */
export type TraceValue = unknown;

/** A count in any unit, as a number, bigint or string of digits; or a time, as a Date or in RFC 3339. */
export type TraceStamp = number | bigint | string | Date;

type Table<Key, Value> = Readonly<Record<string, Value>> | ReadonlyMap<Key, Value>;

/** An unlogged step that may come directly before an event's own. A string is the name of an action. */
export type TraceVia =
  | string
  | {
      readonly action: string;
      readonly args?: readonly TraceValue[] | null;
      /** By default the event's. */
      readonly proc?: string | number | bigint | null;
      /** How many times it may be taken; 1 by default. */
      readonly max?: number | null;
    };

/** One step of a run. Every field is optional, but an event needs at least one. */
export interface TraceEvent {
  /** Who acted. It binds `self`, and one process's events happen in the order given. */
  readonly proc?: string | number | bigint | null;
  /** A label, or a definition through which the next-state relation takes the step. In version 2, `false` is no step. */
  readonly action?: string | false | null;
  readonly args?: readonly TraceValue[] | null;
  /** Values after the step, by path: `x`, `f[2]`, `r.a[k]`. */
  readonly state?: Table<string, TraceValue> | null;
  /** Version 2: values before the event, by path. */
  readonly before?: Table<string, TraceValue> | null;
  /** Version 2: a TLA+ action that the event must satisfy. */
  readonly where?: string | null;
  /** Version 2: names for logged values, which `where` may use. */
  readonly with?: Table<string, TraceValue> | null;
  /** Version 2: unlogged steps that may come directly before this event's own, in any order. */
  readonly via?: readonly TraceVia[] | null;
  /** The step took effect at some instant from `start` to `end`. */
  readonly start?: TraceStamp | null;
  /** Absent if the step may never have finished. */
  readonly end?: TraceStamp | null;
  /** A vector clock, from process to counter. */
  readonly vc?: Table<string | number, number | bigint> | null;
}

/** The optional first record of a trace. */
export interface TraceHeader {
  /** The format version. */
  readonly trace: 1 | 2;
  /** A bundled spec, or a path from the trace's folder. */
  readonly spec?: string;
  /** Here an array is a set, and `{"#tup": […]}` a sequence. */
  readonly constants?: Table<string, TraceValue>;
  /** Actions that may happen without being logged, or "*" for all. */
  readonly hidden?: string | readonly string[];
  /** The constant that `null` stands for inside `state` and `args`. */
  readonly null?: string;
  /** "process": only each process's own order is known. */
  readonly order?: "process";
  /** Version 2: values by path, which replace those in each initial state. */
  readonly init?: Table<string, TraceValue>;
}

export type TraceRecord = TraceEvent | TraceHeader;

type Adapted = TraceRecord | Iterable<TraceRecord | null | undefined> | null | undefined | false;

/** Turns one record of your own log into an event, a list of events, or nothing. It is called once a record, in order. */
export type Adapter<LogRecord = never> = (record: LogRecord) => Adapted | PromiseLike<Adapted>;

/** What an adapter's module exports, or an object with the same fields. */
export interface AdapterModule<LogRecord = never> {
  readonly default: Adapter<LogRecord>;
  /** "lines": each line of the file is a record, as a string. Otherwise each JSON value is one. */
  readonly input?: "lines";
  /** The trace's header. A function may read the log's records first, for what only they can tell. */
  readonly header?:
    | TraceHeader
    | ((records: AsyncIterable<LogRecord>) => TraceHeader | undefined | PromiseLike<TraceHeader | undefined>);
  /** Is called after the last record, and returns further events, such as calls that never returned. */
  readonly end?: () => Adapted | PromiseLike<Adapted>;
}

/** A path, a stream of bytes, or events. With an adapter, the items are records of your own. */
export type TraceInput = string | URL | Iterable<unknown> | AsyncIterable<unknown>;

/** One of several traces, with the name that messages and reports give it. */
export interface NamedTrace {
  readonly name: string;
  readonly trace: TraceInput;
}

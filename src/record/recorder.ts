import { TracecalError } from "../base/errors.js";
import { type JsonObject, jsonText } from "../base/json.js";
import { openFileLog, stamp } from "./host.js";
import { type Log, MemoryLog } from "./log.js";
import { type KeyPath, type Loggable, snapshot } from "./snapshot.js";

export type { Loggable };

/** Values by path: `x`, `f[2]`, `r.a`. */
type ValuesByPath = { readonly [path: string]: Loggable };

/** The part of an event that may be known only once its step has finished. */
export interface Outcome {
  readonly args?: readonly Loggable[];
  /** Values after the step. */
  readonly state?: ValuesByPath;
  /** With `trace: 2`: values before the step. */
  readonly before?: ValuesByPath;
  /** With `trace: 2`: a TLA+ action that the step must satisfy. Logged data goes in `with`, and not in this text. */
  readonly where?: string;
  /** With `trace: 2`: the values of names in `where`. */
  readonly with?: { readonly [name: string]: Loggable };
  /** With `trace: 2`: unlogged steps that may come directly before this one. */
  readonly via?: readonly (
    | string
    | {
        readonly action: string;
        readonly args?: readonly Loggable[];
        readonly proc?: RecordedEvent["proc"];
        readonly max?: number;
      }
  )[];
}

export interface RecordedEvent extends Outcome {
  readonly proc?: string | number | bigint;
  /** With `trace: 2`, `false` is an event that takes no step. */
  readonly action?: string | false;
}

/**
 * Says what it means that the work threw. "no step" takes the event out of the trace. An event that names an action is
 * logged in its place, for the same process, and one that names none adds to it. With undefined it stays unfinished.
 */
export type OnThrow = (error: unknown) => RecordedEvent | "no step" | undefined;

export interface RecorderOptions {
  /** Write each event to this file at once, and keep none in memory. The file is emptied first. */
  readonly file?: string;
  /** Join a file that another thread or process has begun. */
  readonly append?: boolean;
  /** This and the following go into the trace's header. A path counts from the trace's folder, or else the current one. */
  readonly spec?: string;
  readonly constants?: { readonly [name: string]: Loggable };
  readonly hidden?: readonly string[];
  readonly null?: string;
  /** The version of the trace format, 1 by default. */
  readonly trace?: 1 | 2;
  /** With `trace: 2`: values that replace those of the spec's initial states. */
  readonly init?: ValuesByPath;
}

/** The two ways for a step that has begun to end. */
interface OpenStep<T> {
  returned(result: T): T;
  threw(error: unknown): never;
}

/** Lists the values of an event that were undefined, so that the validator can warn of them. */
const UNDEFINED = "#undefined";
const MAX_UNDEFINED = 10;
const VALUE_FIELDS: readonly unknown[] = ["args", "state", "before", "with"];

function pathText([field, ...keys]: KeyPath): string {
  return field + keys.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
}

function copyOf(event: RecordedEvent, isOutcome: boolean = false): JsonObject {
  const missing: string[] = [];
  const copy = snapshot(event, (path) => {
    const isValue = (isOutcome || path.length > 1) && VALUE_FIELDS.includes(path[0]);
    if (isValue && missing.length < MAX_UNDEFINED) missing.push(pathText(path));
  }) as JsonObject;
  return missing.length > 0 ? { ...copy, [UNDEFINED]: missing } : copy;
}

/**
 * An event may leave a whole field undefined. An outcome that does, as `(state) => ({ state })` may, has lost a result. So
 * has one in plain JavaScript that returns the bare result.
 */
function outcomeOf(outcome: Outcome): JsonObject {
  return copyOf(typeof outcome === "object" && !Array.isArray(outcome) ? outcome : { state: undefined }, true);
}

/** An event with what its outcome adds. Values by name are merged, and any other field is replaced. */
function extended(event: JsonObject, more: JsonObject): JsonObject {
  const merged = { ...event, ...more };
  for (const field of ["state", "before", "with"]) {
    if (event[field] && more[field]) merged[field] = { ...Object(event[field]), ...Object(more[field]) };
  }
  // A value that was undefined at the start, and that the outcome has given, is not missing after all.
  const isGiven = (path: string): boolean => {
    const [, field, key] = /^(\w+)\.?(.*)$/s.exec(path) ?? [];
    return field === "args" ? "args" in more : Object.hasOwn(Object(more[field]), key);
  };
  const [before, after] = [event, more].map((part) => (part[UNDEFINED] ?? []) as readonly string[]);
  const missing = [...new Set([...before.filter((path) => !isGiven(path)), ...after])];
  if (missing.length > 0) merged[UNDEFINED] = missing;
  else delete merged[UNDEFINED];
  return merged;
}

function afterThrow(event: JsonObject, meaning: RecordedEvent): JsonObject {
  const more = copyOf(meaning);
  if (more.action === undefined) return extended(event, more);
  return event.proc === undefined ? more : { proc: event.proc, ...more };
}

/** Logs the steps of a running program as a trace. */
export class Recorder implements Iterable<JsonObject> {
  /** Where the events go, if not to memory. */
  readonly file: string | undefined;
  private readonly log: Log;
  private closed = false;

  constructor({ file, append = false, ...settings }: RecorderOptions = {}) {
    const fields = snapshot(settings) as JsonObject;
    const header = Object.keys(fields).length > 0 ? { trace: 1, ...fields } : undefined;
    this.log = file === undefined ? new MemoryLog(header) : openFileLog(file, header, append);
    this.file = this.log.file;
  }

  /** Logs a step that takes effect now: nothing else may have been able to see it yet. */
  record(event: RecordedEvent): void {
    const copy = this.copy(event);
    const now = stamp();
    this.log.add({ ...copy, start: now, end: now });
  }

  /**
   * Logs a step that takes effect at some instant while `work` runs, and gives its result. `outcome` turns the
   * result into more of the event. If the work never finishes, the event has no end; so too if it throws, unless
   * `onThrow` says what that means. The error is thrown on in any case.
   */
  async step<T>(
    event: RecordedEvent,
    work: () => T | PromiseLike<T>,
    outcome?: (result: T) => Outcome | undefined,
    onThrow?: OnThrow,
  ): Promise<T> {
    const step = this.begin(event, outcome, onThrow);
    let result: T;
    try {
      const started = work();
      // Work that is done already ends now, before other tasks can change what `outcome` reads.
      result = isPromise(started) ? await started : started;
    } catch (error) {
      return step.threw(error);
    }
    return step.returned(result);
  }

  /** `step` for work that does not wait. */
  stepSync<T>(event: RecordedEvent, work: () => T, outcome?: (result: T) => Outcome | undefined, onThrow?: OnThrow): T {
    const step = this.begin(event, outcome, onThrow);
    let result: T;
    try {
      result = work();
    } catch (error) {
      return step.threw(error);
    }
    if (isPromise(result)) throw new TracecalError("usage", "The work returned a promise: use step, not stepSync.");
    return step.returned(result);
  }

  /** Releases the file. Steps still under way stay unfinished in it. */
  close(): void {
    this.closed = true;
    this.log.close();
  }

  /** The header, if any, and the events so far. */
  [Symbol.iterator](): Iterator<JsonObject> {
    return this.log.lines()[Symbol.iterator]();
  }

  /** The trace so far, as JSON Lines. */
  text(): string {
    return Array.from(this, (line) => `${jsonText(line)}\n`).join("");
  }

  private copy(event: RecordedEvent): JsonObject {
    if (this.closed) throw new TracecalError("usage", "The recorder is closed.");
    return copyOf(event);
  }

  private begin<T>(event: RecordedEvent, outcome?: (result: T) => Outcome | undefined, onThrow?: OnThrow): OpenStep<T> {
    const copy = this.copy(event);
    const start = stamp();
    const replace = this.log.begin({ ...copy, start }, outcome !== undefined);
    return {
      returned(result) {
        const end = stamp();
        const more = outcome?.(result);
        replace({ ...(more ? extended(copy, outcomeOf(more)) : copy), start, end });
        return result;
      },
      threw(error) {
        const end = stamp();
        const meaning = onThrow?.(error);
        if (meaning === "no step") replace(undefined);
        else if (isEvent(meaning)) replace({ ...afterThrow(copy, meaning), start, end });
        else if (meaning !== undefined) {
          throw new TracecalError("usage", 'onThrow must return an event, "no step" or undefined.');
        }
        throw error;
      },
    };
  }
}

function isEvent(value: unknown): value is RecordedEvent {
  return typeof value === "object" && value !== null && !isPromise(value);
}

function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === "function";
}

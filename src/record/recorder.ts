import { TracecalError } from "../base/errors.js";
import { type JsonObject, jsonText } from "../base/json.js";
import { openFileLog, stamp } from "./host.js";
import { type Log, MemoryLog } from "./log.js";
import { type Loggable, snapshot } from "./snapshot.js";

export type { Loggable };

/** The part of an event that may be known only once its step has finished. */
export interface Outcome {
  readonly args?: readonly Loggable[];
  /** Values after the step, by path: `x`, `f[2]`, `r.a`. */
  readonly state?: { readonly [path: string]: Loggable };
}

export interface RecordedEvent extends Outcome {
  readonly proc?: string | number | bigint;
  readonly action?: string;
}

export interface RecorderOptions {
  /** Write each event to this file at once, and keep none in memory. The file is emptied first. */
  readonly file?: string;
  /** Join a file that another thread or process has begun. */
  readonly append?: boolean;
  /** This and the following go into the trace's header. A path counts from the trace's folder. */
  readonly spec?: string;
  readonly constants?: { readonly [name: string]: Loggable };
  readonly hidden?: readonly string[];
  readonly null?: string;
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
   * result into more of the event. If the work throws or never finishes, the event has no end.
   */
  async step<T>(
    event: RecordedEvent,
    work: () => T | PromiseLike<T>,
    outcome?: (result: T) => Outcome | undefined,
  ): Promise<T> {
    const finish = this.begin(event, outcome);
    const result = work();
    // Work that is done already ends now, before other tasks can change what `outcome` reads.
    return finish(isPromise(result) ? await result : result);
  }

  /** `step` for work that does not wait. */
  stepSync<T>(event: RecordedEvent, work: () => T, outcome?: (result: T) => Outcome | undefined): T {
    const finish = this.begin(event, outcome);
    const result = work();
    if (isPromise(result)) throw new TracecalError("usage", "The work returned a promise: use step, not stepSync.");
    return finish(result);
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
    return snapshot(event) as JsonObject;
  }

  private begin<T>(event: RecordedEvent, outcome?: (result: T) => Outcome | undefined): (result: T) => T {
    const copy = this.copy(event);
    const start = stamp();
    const replace = this.log.begin({ ...copy, start }, outcome !== undefined);
    return (result) => {
      const end = stamp();
      const more = snapshot(outcome?.(result) ?? {}) as JsonObject;
      const state = copy.state && more.state && { state: { ...Object(copy.state), ...Object(more.state) } };
      replace({ ...copy, ...more, ...(state || {}), start, end });
      return result;
    };
  }
}

function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === "function";
}

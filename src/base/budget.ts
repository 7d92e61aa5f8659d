import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";

export interface Progress {
  readonly states: number;
  readonly events?: number;
  readonly depth?: number;
  readonly queued?: number;
  /** Of many traces, how many are done. */
  readonly traces?: number;
  /** The property whose evaluation has taken most of the time, if one has. */
  readonly slowInvariant?: string;
}

export interface Limits {
  /** Past this many states the verdict is `inconclusive`. */
  readonly maxStates?: number;
  /** Past this many seconds the verdict is `inconclusive`. */
  readonly timeout?: number;
  /** Stops the search; the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called a few times a second during a long search. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The limits of a search that the command line runs. */
export interface InterruptibleLimits extends Limits {
  /** Aborted by Ctrl-C. Unlike `signal`, it ends the search as a limit does, with a result that says how far it got. */
  readonly interrupt?: AbortSignal;
}

/** Reads on from "stopped at", as the name of a limit does. */
export const INTERRUPT = "an interrupt";

const PAUSE_EVERY_MS = 100;
const HEAP_SHARE = 0.8;
/** Less than any limit that Node can work under. */
const SMALL = { heap: 16 * 2 ** 20, process: 96 * 2 ** 20 };

export function shortOfMemory(): boolean {
  const { heapUsed, rss } = process.memoryUsage();
  if (heapUsed < SMALL.heap && rss < SMALL.process) return false;
  // Loaded late, since a short run never gets here.
  const load = createRequire(import.meta.url);
  const { getHeapStatistics }: typeof import("node:v8") = load("node:v8");
  const { totalmem }: typeof import("node:os") = load("node:os");
  const heap = getHeapStatistics();
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  // The heap's limit includes the young generation, which long-lived data cannot use.
  const usable = heap.heap_size_limit - Math.min(48 * 2 ** 20, heap.heap_size_limit / 2);
  return heap.used_heap_size > usable * HEAP_SHARE || rss > machine * HEAP_SHARE;
}

/** The limits of one search. A search asks `due` often, and awaits `pause` when it says so. */
export class Budget {
  readonly maxStates: number;
  private readonly deadline: number;
  private nextPause: number;

  constructor(private readonly limits: InterruptibleLimits) {
    limits.signal?.throwIfAborted();
    const now = uptime();
    this.maxStates = limits.maxStates ?? Infinity;
    this.deadline = now + (limits.timeout ?? Infinity) * 1000;
    this.nextPause = Math.min(now + PAUSE_EVERY_MS, this.deadline);
  }

  /** Reads the clock, so ask every few hundred states and not at each. */
  due(states: number): boolean {
    return states > this.maxStates || uptime() >= this.nextPause;
  }

  /** Lets the event loop run. Says which limit was passed, as in "the limit of 10 states (--max-states)", if any. */
  async pause(progress: Progress): Promise<string | undefined> {
    await setImmediate();
    return this.passed(progress);
  }

  /** As `pause`, for a place that cannot wait. */
  passed(progress: Progress): string | undefined {
    this.limits.signal?.throwIfAborted();
    if (this.limits.interrupt?.aborted) return INTERRUPT;
    if (progress.states > this.maxStates) return `the limit of ${this.maxStates} states (--max-states)`;
    if (uptime() >= this.deadline) return `the limit of ${this.limits.timeout} s (--timeout)`;
    if (shortOfMemory()) return "the limit of memory (NODE_OPTIONS=--max-old-space-size=MB)";
    this.limits.onProgress?.(progress);
    this.nextPause = Math.min(uptime() + PAUSE_EVERY_MS, this.deadline);
    return undefined;
  }
}

/** Milliseconds since the process started. `performance.now` would load modules that a short run has no time for. */
export function uptime(): number {
  return process.uptime() * 1000;
}

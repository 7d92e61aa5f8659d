// What a search is given: the events to match, and the limits on its work.

import { setImmediate } from "node:timers/promises";
import { Budget, INTERRUPT, type InterruptibleLimits, uptime } from "../base/budget.js";
import { grouped } from "../base/phrases.js";
import { LimitReached, type Watchdog, watchdog } from "../compile/index.js";
import type { Run } from "./run.js";

/** Without --max-states, a pass gives up after this many states, and so many for each event, with no event gained. */
const PATIENCE = { states: 1_000_000, perEvent: 50 };

// Watching a stretch of work for Ctrl-C starts a thread, which takes as long as a hundred steps. So it is done only where
// a step may well be endless: after a slow stretch, and where an action runs for the first time, though not in each of
// very many short runs.
const SLOW_STRETCH_MS = 25;
const MAX_FIRST_STRETCHES = 1000;
let firstStretches = 0;
let untilInterrupt: Watchdog | undefined;

/** The limits of one run, shared by all its passes. Each pass may visit `maxStates` states. */
export class Effort {
  private readonly budget: Budget;
  private readonly untilTimeout: Watchdog;
  private lastStretch = uptime();
  private knownActions = 0;
  private isWatched = false;
  readonly maxStates: number;

  constructor(private readonly limits: InterruptibleLimits) {
    this.budget = new Budget(limits);
    this.untilTimeout = watchdog(limits.timeout);
    this.maxStates = this.budget.maxStates;
  }

  /**
   * To be awaited before `watch`. Node drops a Ctrl-C that is still waiting for its handler when a watched stretch
   * begins, so the event loop must poll first, which it does between two turns. `actions` counts the specialised ones.
   */
  async prepare(actions: number): Promise<void> {
    const { interrupt } = this.limits;
    // With no handler, Ctrl-C ends the process by itself.
    this.isWatched = interrupt !== undefined && this.mayHang(actions) && process.listenerCount("SIGINT") > 0;
    if (!this.isWatched) return;
    untilInterrupt ??= watchdog(undefined, true);
    await setImmediate();
    await setImmediate();
    if (interrupt?.aborted) throw new LimitReached(INTERRUPT);
  }

  private mayHang(actions: number): boolean {
    const { lastStretch, knownActions } = this;
    this.lastStretch = uptime();
    this.knownActions = actions;
    if (this.lastStretch - lastStretch >= SLOW_STRETCH_MS) return true;
    return actions > knownActions && firstStretches++ < MAX_FIRST_STRETCHES;
  }

  /** Stops even a single step, at the timeout or at Ctrl-C. */
  watch<T>(work: () => T): T {
    const { untilTimeout } = this;
    return this.isWatched && untilInterrupt ? untilInterrupt(() => untilTimeout(work)) : untilTimeout(work);
  }

  /** Throws LimitReached past a limit. Now and then it reports progress and lets the event loop run. */
  async check(states: number, stalledFor: number, read: number, matched: number): Promise<void> {
    const { budget } = this;
    const patience = PATIENCE.states + PATIENCE.perEvent * read;
    if (budget.maxStates === Infinity && stalledFor > patience)
      throw new LimitReached(`${grouped(patience)} states with no event gained (--max-states allows more)`);
    if (!budget.due(states)) return;
    const limit = await budget.pause({ states, events: Math.min(read, matched) });
    if (limit !== undefined) throw new LimitReached(limit);
  }
}

export interface Problem {
  readonly run: Run;
  readonly effort: Effort;
  /** It is one independent part of the trace. Its witness is kept whole, to be merged with those of the others. */
  readonly isPart: boolean;
}

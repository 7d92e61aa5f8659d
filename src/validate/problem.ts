// What a search is given: the events to match, and the limits on its work.

import { Budget, type InterruptibleLimits } from "../base/budget.js";
import { grouped } from "../base/phrases.js";
import { LimitReached, type Watchdog, watchdog } from "../compile/index.js";
import type { Run } from "./run.js";

/** Without --max-states, a pass gives up after this many states, and so many for each event, with no event gained. */
const PATIENCE = { states: 1_000_000, perEvent: 50 };

/** The limits of one run, shared by all its passes. Each pass may visit `maxStates` states. */
export class Effort {
  private readonly budget: Budget;
  private readonly untilTimeout: Watchdog;
  private untilInterrupt: Watchdog | undefined = undefined;
  readonly maxStates: number;

  constructor(private readonly limits: InterruptibleLimits) {
    this.budget = new Budget(limits);
    this.untilTimeout = watchdog(limits.timeout);
    this.maxStates = this.budget.maxStates;
  }

  /** Stops even a single step, at the timeout or at Ctrl-C. */
  watch<T>(work: () => T): T {
    const { untilInterrupt, untilTimeout } = this;
    return untilInterrupt ? untilInterrupt(() => untilTimeout(work)) : untilTimeout(work);
  }

  /** Throws LimitReached past a limit. Now and then it reports progress and lets the event loop run. */
  async check(states: number, stalledFor: number, read: number, matched: number): Promise<void> {
    const { budget } = this;
    const patience = PATIENCE.states + PATIENCE.perEvent * read;
    if (budget.maxStates === Infinity && stalledFor > patience)
      throw new LimitReached(`${grouped(patience)} states with no event gained (--max-states allows more)`);
    if (!budget.due(states)) return;
    // Ctrl-C has a handler once the event loop has turned, and a short run should not pay for watching it.
    if (this.limits.interrupt) this.untilInterrupt ??= watchdog(undefined, true);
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

// What a search is given: the events to match, and the limits on its work.

import { Budget, type Limits } from "../base/budget.js";
import { grouped } from "../base/phrases.js";
import { LimitReached, type Watchdog, watchdog } from "../compile/index.js";
import type { Run } from "./run.js";

/** Without --max-states, a pass gives up after this many states, and so many for each event, with no event gained. */
const PATIENCE = { states: 1_000_000, perEvent: 50 };

/** The limits of one run, shared by all its passes. Each pass may visit `maxStates` states. */
export class Effort {
  private readonly budget: Budget;
  /** Stops a single step that outlasts the timeout. */
  readonly watch: Watchdog;
  readonly maxStates: number;

  constructor(limits: Limits) {
    this.budget = new Budget(limits);
    this.watch = watchdog(limits.timeout);
    this.maxStates = this.budget.maxStates;
  }

  /** Throws LimitReached past a limit. Now and then it reports progress and lets the event loop run. */
  async check(states: number, stalledFor: number, read: number, matched: number): Promise<void> {
    const { budget } = this;
    const patience = PATIENCE.states + PATIENCE.perEvent * read;
    if (budget.maxStates === Infinity && stalledFor > patience)
      throw new LimitReached(`${grouped(patience)} states with no event gained (--max-states allows more)`);
    const limit = budget.due(states) ? await budget.pause({ states, events: Math.min(read, matched) }) : undefined;
    if (limit !== undefined) throw new LimitReached(limit);
  }
}

export interface Problem {
  readonly run: Run;
  readonly effort: Effort;
  /** It is one independent part of the trace. Its witness is kept whole, to be merged with those of the others. */
  readonly isPart: boolean;
}

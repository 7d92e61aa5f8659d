import type { Budget } from "../base/budget.js";
import { grouped } from "../base/counted.js";
import { type Feed, StreamFeed } from "./order/feed.js";
import { WholeFeed } from "./order/whole-feed.js";
import type { Run } from "./run.js";
import type { DeadEnd } from "./search/progress.js";
import { Reduction } from "./search/reduction.js";
import { Search } from "./search/search.js";
import type { Symmetry } from "./search/symmetry.js";
import type { Breach, Point } from "./step/point.js";

/** The shortcuts that one pass over the trace takes. */
export interface Strategy {
  /** Read everything before searching. */
  readonly whole: boolean;
  readonly lossless: boolean;
  readonly reduce: boolean;
  readonly symmetry: Symmetry | undefined;
  /** The number of events between two sweeps of the search's memory. */
  readonly window: number;
}

export type Outcome =
  | { readonly kind: "explained"; readonly point: Point }
  | { readonly kind: "lacking"; readonly point: Point }
  | { readonly kind: "broken"; readonly breach: Breach }
  | { readonly kind: "stuck"; readonly deadEnds: readonly DeadEnd[] }
  | { readonly kind: "limit"; readonly limit: string; readonly deadEnd: DeadEnd | undefined; readonly depth: number }
  /** A shortcut has left the verdict in doubt, or another one is worth taking. */
  | { readonly kind: "again"; readonly change: Partial<Strategy> };

const STATES_IN_A_TURN = 2048;
/** After this many states with no event gained, look for interchangeable values. */
const STALLED = 4000;
/** Without --max-states, the search gives up after this many states, and so many for each event, with none gained. */
const PATIENCE = { states: 1_000_000, perEvent: 50 };
/** Enough steps to say when a variable was last changed. */
const LEAST_KEPT = 256;

/** One search through the trace. */
export class Pass {
  private readonly feed: Feed;
  private readonly reduction: Reduction | undefined;
  readonly search: Search;
  private symmetryTried: boolean;

  constructor(
    private readonly run: Run,
    private readonly strategy: Strategy,
    private readonly budget: Budget,
  ) {
    const { traces, forms, ordering, stepper, hiddenSteps: hidden, required, tally } = run;
    const { lossless, symmetry, window } = strategy;
    this.feed = strategy.whole ? new WholeFeed(traces, forms, ordering) : new StreamFeed(traces[0], forms);
    const { schedule } = this.feed;
    const procsOrdered = (): boolean => this.feed.procsOrdered;
    this.reduction = strategy.reduce && !hidden ? new Reduction(schedule, forms, procsOrdered) : undefined;
    this.symmetryTried = symmetry !== undefined;
    this.search = new Search({
      ...{ schedule, forms, stepper, hidden, lossless, window },
      reduction: this.reduction,
      required: 2 ** required.length - 1,
      keep: Math.max(run.steps + 1, Math.min(LEAST_KEPT, window)),
      onCut: tally?.fold,
      canonical: symmetry?.over(schedule),
    });
  }

  get events(): number {
    return this.feed.events;
  }

  async outcome(): Promise<Outcome> {
    try {
      const outcome = await this.explore();
      const final = outcome.kind === "again" || outcome.kind === "limit" ? outcome : ((await this.skim()) ?? outcome);
      return this.doubt(final) ?? final;
    } finally {
      await this.feed.close();
    }
  }

  private async limit(): Promise<Outcome | undefined> {
    const { budget, search, feed } = this;
    const { states, progress } = search;
    const patience = budget.maxStates === Infinity ? PATIENCE.states + PATIENCE.perEvent * feed.events : Infinity;
    let limit = budget.due(states)
      ? await budget.pause({ states, events: Math.min(feed.events, progress.depth) })
      : undefined;
    if (states - progress.since > patience)
      limit = `${grouped(patience)} states with no event gained (--max-states allows more)`;
    return limit === undefined
      ? undefined
      : { kind: "limit", limit, deadEnd: progress.deadEnds[0], depth: progress.depth };
  }

  private async explore(): Promise<Outcome> {
    const { search, feed, run } = this;
    let lacking: Point | undefined;
    for (;;) {
      const signal = search.run(Math.min(STATES_IN_A_TURN, this.budget.maxStates + 1 - search.states));
      if (signal.kind === "explained" && search.states <= this.budget.maxStates)
        return { kind: "explained", point: signal.point };
      if (signal.kind === "broken") return { kind: "broken", breach: signal.point.breach as Breach };
      if (signal.kind === "exhausted")
        return lacking ? { kind: "lacking", point: lacking } : { kind: "stuck", deadEnds: search.progress.deadEnds };
      if (signal.kind === "lacking") lacking ??= signal.point;
      if (signal.kind === "lacking" && !this.mayMeetRequirements()) return { kind: "lacking", point: signal.point };
      if (signal.kind === "events" && !(await feed.more())) return { kind: "again", change: { whole: true } };
      if (!this.symmetryTried && search.states - search.progress.since > STALLED) {
        this.symmetryTried = true;
        const symmetry = (await import("./search/symmetry.js")).symmetryOf(run.system);
        if (symmetry) return { kind: "again", change: { whole: true, symmetry } };
      }
      const limit = await this.limit();
      if (limit) return limit;
    }
  }

  private mayMeetRequirements(): boolean {
    const possible = [...this.run.forms.plans].reduce((bits, plan) => bits | plan.possibleMarks(), 0);
    return possible === 2 ** this.run.required.length - 1;
  }

  /** The rest of the trace may hold a mistake, or an event that belongs before the point where the search ended. */
  private async skim(): Promise<Outcome | undefined> {
    const { feed, budget, search } = this;
    while (!feed.ended) {
      if (!(await feed.skim())) return { kind: "again", change: { whole: true } };
      const limit = budget.due(0) ? await budget.pause({ states: 0, events: feed.events }) : undefined;
      if (limit) return { kind: "limit", limit, deadEnd: search.progress.deadEnds[0], depth: search.progress.depth };
    }
    return undefined;
  }

  /** A failure stands only if no shortcut can have lost an explanation. */
  private doubt(outcome: Outcome): Outcome | undefined {
    if (outcome.kind === "explained" || outcome.kind === "limit" || outcome.kind === "again") return undefined;
    const { reduction, search } = this;
    const metBreach =
      outcome.kind === "broken" || (search.metBreach && (outcome.kind !== "stuck" || outcome.deadEnds.length === 0));
    if (reduction?.used && metBreach)
      return { kind: "again", change: { reduce: false, lossless: search.sweeper.lossy || this.strategy.lossless } };
    if (reduction?.stale) return { kind: "again", change: { whole: true } };
    return search.sweeper.lossy ? { kind: "again", change: { lossless: true } } : undefined;
  }
}

import type { Budget } from "../base/budget.js";
import { grouped } from "../base/phrases.js";
import { limitOf, type Watchdog } from "../compile/index.js";
import { type Feed, StreamFeed } from "./order/stream-feed.js";
import { WholeFeed } from "./order/whole-feed.js";
import { interchangeable } from "./reduction/interchangeable.js";
import { Reduction } from "./reduction/persistent-sets.js";
import { Symmetry } from "./reduction/symmetry.js";
import type { Run } from "./run.js";
import type { DeadEnd } from "./search/furthest.js";
import type { Prefix, Violation } from "./search/prefix.js";
import { Search } from "./search/search.js";
import type { Strategy } from "./strategy.js";

export type Outcome =
  | { readonly kind: "explained"; readonly prefix: Prefix }
  | { readonly kind: "lacking"; readonly prefix: Prefix }
  | { readonly kind: "broken"; readonly violation: Violation }
  | { readonly kind: "stuck"; readonly deadEnds: readonly DeadEnd[] }
  | { readonly kind: "limit"; readonly limit: string; readonly deadEnd: DeadEnd | undefined; readonly depth: number }
  /** A shortcut has left the verdict in doubt, or another one is worth taking. */
  | { readonly kind: "again"; readonly change: Partial<Strategy> };

const STATES_IN_A_TURN = 2048;
/** Without --max-states, the search gives up after this many states, and so many for each event, with none gained. */
const PATIENCE = { states: 1_000_000, perEvent: 50 };
/** Enough steps to say when a variable was last changed. */
const LEAST_KEPT = 256;
/** After so many passes that each met a new kind of violation, all orders are tried. */
const MAX_WATCHES = 4;

function again(change: Partial<Strategy>): Outcome {
  return { kind: "again", change };
}

/** One search through the trace. */
export class Pass {
  private readonly feed: Feed;
  private readonly reduction: Reduction | undefined;
  private symmetry: Symmetry | undefined = undefined;
  private symmetryTried = false;
  readonly search: Search;

  constructor(
    private readonly run: Run,
    private readonly strategy: Strategy,
    private readonly budget: Budget,
    private readonly watchdog: Watchdog,
  ) {
    const { traces, resolver, ordering, stepper, hiddenSteps: hidden, required, tally } = run;
    const { lossless, window, wide, watch } = strategy;
    this.feed = strategy.whole ? new WholeFeed(traces, resolver, ordering) : new StreamFeed(traces[0], resolver);
    const { schedule } = this.feed;
    const procsOrdered = (): boolean => this.feed.procsOrdered;
    this.reduction = strategy.reduce && !hidden ? new Reduction(schedule, resolver, procsOrdered, watch) : undefined;
    this.search = new Search({
      ...{ schedule, resolver, stepper, hidden, lossless, window, wide },
      reduction: this.reduction,
      required: 2 ** required.length - 1,
      keep: Math.max(run.steps + 1, Math.min(LEAST_KEPT, window)),
      onCut: tally?.fold.bind(tally),
      canonical: (state, cut) => this.symmetry?.canonical(state, cut) ?? state,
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
    } catch (error) {
      const limit = limitOf(error);
      if (limit === undefined) throw error;
      return { kind: "limit", limit, deadEnd: undefined, depth: this.search.progress.depth };
    } finally {
      await this.feed.close();
    }
  }

  private stoppedAt(limit: string | undefined): Outcome | undefined {
    const { deadEnds, depth } = this.search.progress;
    return limit === undefined ? undefined : { kind: "limit", limit, deadEnd: deadEnds[0], depth };
  }

  private async limit(): Promise<Outcome | undefined> {
    const { budget, search, feed } = this;
    const { states, progress } = search;
    const patience = budget.maxStates === Infinity ? PATIENCE.states + PATIENCE.perEvent * feed.events : Infinity;
    if (states - progress.since > patience)
      return this.stoppedAt(`${grouped(patience)} states with no event gained (--max-states allows more)`);
    const events = Math.min(feed.events, progress.depth);
    return this.stoppedAt(budget.due(states) ? await budget.pause({ states, events }) : undefined);
  }

  private async explore(): Promise<Outcome> {
    const { search, feed, budget, strategy } = this;
    let lacking: Prefix | undefined;
    for (;;) {
      const states = Math.min(STATES_IN_A_TURN, strategy.stalled + 1, budget.maxStates + 1 - search.states);
      const signal = this.watchdog(() => search.run(states));
      if (signal.kind === "explained" && search.states <= budget.maxStates)
        return { kind: "explained", prefix: signal.prefix };
      if (signal.kind === "broken") return { kind: "broken", violation: signal.prefix.violation as Violation };
      if (signal.kind === "exhausted")
        return lacking ? { kind: "lacking", prefix: lacking } : { kind: "stuck", deadEnds: search.progress.deadEnds };
      if (signal.kind === "lacking") lacking ??= signal.prefix;
      if (signal.kind === "lacking" && !this.mayMeetRequirements()) return { kind: "lacking", prefix: signal.prefix };
      if (signal.kind === "events" && !(await feed.more())) return again({ whole: true });
      if (strategy.symmetry && feed.ended)
        this.symmetry ??= new Symmetry(strategy.symmetry.classes, feed.schedule, strategy.symmetry.horizon);
      const stalled = search.states - search.progress.since > strategy.stalled;
      const outcome = (stalled ? this.withSymmetry() : undefined) ?? (await this.limit());
      if (outcome) return outcome;
    }
  }

  /** A new start, with the horizon at the furthest event, unless symmetry can do no more for that event. */
  private withSymmetry(): Outcome | undefined {
    const { due, furthest } = this.search.progress;
    if (this.strategy.symmetry ? !this.symmetry || due <= this.symmetry.reach : this.symmetryTried) return undefined;
    this.symmetryTried = true;
    const classes = this.strategy.symmetry?.classes ?? interchangeable(this.run.system.model);
    const horizon = due === Infinity ? undefined : furthest?.event;
    return classes.length > 0 ? again({ whole: true, symmetry: { classes, horizon } }) : undefined;
  }

  private mayMeetRequirements(): boolean {
    const possible = [...this.run.resolver.specialisations].reduce(
      (bits, specialised) => bits | specialised.possibleMarks(),
      0,
    );
    return possible === 2 ** this.run.required.length - 1;
  }

  /** The rest of the trace may hold a mistake, or an event that belongs before the prefix where the search ended. */
  private async skim(): Promise<Outcome | undefined> {
    const { feed, budget } = this;
    while (!feed.ended) {
      if (!(await feed.skim())) return again({ whole: true });
      const stopped = this.stoppedAt(
        budget.due(0) ? await budget.pause({ states: 0, events: feed.events }) : undefined,
      );
      if (stopped) return stopped;
    }
    return undefined;
  }

  /** A failure stands only if no shortcut can have lost an explanation. */
  private doubt(outcome: Outcome): Outcome | undefined {
    if (outcome.kind === "explained" || outcome.kind === "limit" || outcome.kind === "again") return undefined;
    const { reduction, search, run } = this;
    const lossless = this.strategy.lossless || search.sweepLine.lossy;
    // Where nothing gets past an event, with or without a violation, it does not matter which orders break a property.
    if (reduction?.used && reduction.unwatched.length > 0 && outcome.kind !== "stuck") {
      const { watch, unwatched } = reduction;
      return again(watch.rounds < MAX_WATCHES ? { watch: watch.widened(run.system, unwatched) } : { reduce: false });
    }
    if (reduction?.stale) return again({ whole: true, lossless });
    return (this.symmetry && this.withSymmetry()) ?? (search.sweepLine.lossy ? again({ lossless }) : undefined);
  }
}

// Runs passes over a trace, or over one independent part of it, until one gives an outcome that stands.
//
// The first pass streams the trace and tries the event that ends first. A failure that a shortcut may have caused leads
// to another pass without that shortcut (shortcuts.ts). A pass that stalls leads to the remedies in `remedy`. The last of
// them is a portfolio: passes in other orders take turns with it, each turn four times as long as the one before, so
// that all of them together cost a small multiple of the best one.

import { type Feed, StreamFeed } from "./order/stream-feed.js";
import { WholeFeed } from "./order/whole-feed.js";
import { Pass, type PassOutcome } from "./pass.js";
import type { Problem } from "./problem.js";
import { interchangeable } from "./reduction/interchangeable.js";
import { isNeverPossible } from "./reduction/never-possible.js";
import type { Horizon } from "./reduction/symmetry.js";
import { nextStrategy, type Reliance, type Strategy } from "./shortcuts.js";
import { ordersFor } from "./steering/steering.js";

/** An outcome that no shortcut has left in doubt. An error or a guess in `relied` may still do so. */
export interface Decision {
  readonly outcome: PassOutcome;
  readonly relied: Reliance;
}

const GROWTH = 4;
/** A spec with a step that has no value is likely to be wrong, so the error is reported after this many fruitless states. */
const PATIENCE_AFTER_ERROR = 100_000;
/** A trace that streams is not read whole for a remedy if it has more events than this, which take about a gigabyte. */
const MAX_READ_FOR_REMEDY = 2_000_000;

export class Solver {
  /** The one that has got furthest comes first. */
  private passes: Pass[] = [];
  private patience: number;
  private tooLong = false;
  private classes: Horizon["classes"] | undefined = undefined;
  /** The last pass that was dropped, which says how far the search had got if none has started since. */
  private former: Pass | undefined = undefined;

  constructor(
    private readonly problem: Problem,
    public strategy: Strategy,
    /** All the events, once they have been read. */
    private whole?: Feed,
  ) {
    this.patience = strategy.stalled;
  }

  get leader(): Pass | undefined {
    return this.passes.at(0) ?? this.former;
  }

  /** Of the events that have been read. */
  get counts(): Pick<Feed, "events" | "unfinished"> {
    return this.whole ?? this.leader?.feed ?? { events: 0, unfinished: 0 };
  }

  /** Reads the trace from the start, which ends a pass that streams it. Undefined if it has more events than `most`. */
  async readWhole(most: number = MAX_READ_FOR_REMEDY): Promise<Feed | undefined> {
    if (this.whole || (this.tooLong && most < Infinity)) return this.whole;
    await this.restart({});
    const { run, effort } = this.problem;
    for (const trace of run.traces) trace.freeze?.();
    const feed = new WholeFeed(run.traces, run.resolver, run.ordering, this.strategy.unfinished < Infinity);
    try {
      while (!feed.ended && feed.events <= most) {
        await feed.more();
        await effort.check(0, 0, feed.events, 0);
      }
    } finally {
      await feed.close();
    }
    this.tooLong = !feed.ended;
    if (feed.ended) {
      this.whole = feed;
      this.strategy = { ...this.strategy, whole: true };
    }
    return this.whole;
  }

  async close(): Promise<void> {
    for (const { feed } of this.passes) await feed.close();
  }

  private async restart(change: Partial<Strategy>): Promise<void> {
    await this.close();
    this.former = this.leader;
    this.passes = [];
    this.strategy = { ...this.strategy, ...change };
    this.patience = this.strategy.stalled;
  }

  private async firstPass(): Promise<Pass> {
    const { run } = this.problem;
    const feed = this.strategy.whole
      ? ((await this.readWhole(Infinity)) as Feed)
      : new StreamFeed(run.traces[0], run.resolver, this.strategy.unfinished);
    return new Pass(this.problem, feed, this.strategy);
  }

  private horizonOf({ furthest }: Pass): Horizon {
    const { system, resolver } = this.problem.run;
    this.classes ??= interchangeable(system.model, resolver.log.null);
    return { classes: this.classes, event: furthest.due === Infinity ? undefined : furthest.occurrence?.event };
  }

  /** The pass has got to an event with every property kept. If no order at all allows that event, it is illegal. */
  private refuted({ furthest, feed, relied, strategy }: Pass): Decision | undefined {
    const { occurrence, deadEnds, due } = furthest;
    if (!strategy.whole || !strategy.reduce || !occurrence || due === Infinity || deadEnds.length === 0)
      return undefined;
    // An event that never finished can be skipped, so it stops nothing.
    if (occurrence.unfinished || !isNeverPossible(this.problem, feed, occurrence, this.patience)) return undefined;
    // That holds whatever the pass relied on.
    relied.error = relied.guess = undefined;
    return { outcome: { kind: "stuck", deadEnds }, relied };
  }

  /** What can be done for a pass that has stalled, the cheapest first. */
  private async remedy(leader: Pass): Promise<Decision | undefined> {
    const { strategy, furthest, relied, stalledFor } = leader;
    // In one part of a trace the error may be no real one, so it is for the caller to throw.
    if (relied.error && stalledFor > PATIENCE_AFTER_ERROR)
      return { outcome: { kind: "stuck", deadEnds: furthest.deadEnds }, relied };
    const refuted = this.refuted(leader);
    if (refuted) return refuted;
    const horizon = this.horizonOf(leader);
    if (horizon.classes.length > 0 && (!strategy.symmetry || relied.pastHorizon))
      return void (await this.restart({ whole: true, symmetry: horizon, order: strategy.order }));
    // Starting again costs as many states as it took to get here, so that waits until the stall has cost as much.
    if (this.passes.length === 1 && stalledFor > furthest.since) {
      const feed = await this.readWhole();
      if (feed) {
        const others = ordersFor(feed.schedule).filter((order) => order !== this.passes.at(0)?.strategy.order);
        this.passes.push(...others.map((order) => new Pass(this.problem, feed, { ...this.strategy, order })));
      }
      if (feed && strategy.whole) return undefined;
    }
    this.patience = Math.max(1, this.patience, stalledFor) * GROWTH;
    return undefined;
  }

  /** Whether the outcome of a pass stands. If it does not, the next call of `advance` starts another pass. */
  private async judge(pass: Pass, outcome: PassOutcome): Promise<Decision | undefined> {
    const { strategy, relied } = pass;
    if (outcome.kind === "witness") return { outcome, relied };
    const change = nextStrategy(this.problem.run.system, strategy, relied, outcome, () => this.horizonOf(pass));
    if (!change) return { outcome, relied };
    const refuted = outcome.kind === "stuck" ? this.refuted(pass) : undefined;
    if (!refuted) await this.restart({ order: strategy.order, ...change });
    return refuted;
  }

  /**
   * Gives each pass one turn. Undefined means that it is to be called again: the passes have stalled, or one has wasted
   * this many states, or the strategy has changed.
   */
  async advance(waste: number = Infinity): Promise<Decision | undefined> {
    const stalled = this.passes.at(0);
    const settled = stalled && stalled.stalledFor > this.patience ? await this.remedy(stalled) : undefined;
    if (settled) return settled;
    if (this.passes.length === 0) this.passes = [await this.firstPass()];
    for (const [index, pass] of this.passes.entries()) {
      const patience = index === 0 ? this.patience : Math.max(this.strategy.stalled, this.patience / GROWTH);
      const halt = await pass.advance(patience, waste);
      if (halt.kind === "read-whole") return void (await this.restart({ whole: true }));
      if (halt.kind !== "paused") return this.judge(pass, halt);
    }
    this.passes.sort((a, b) => Number(b.furthest.due > a.furthest.due) - Number(a.furthest.due > b.furthest.due));
    return undefined;
  }
}

// One pass: a search under one strategy, fed with events and kept within its budget. It can be paused and resumed.

import type { Feed } from "./order/stream-feed.js";
import type { Problem } from "./problem.js";
import { Reduction } from "./reduction/persistent-sets.js";
import { TraceSymmetry } from "./reduction/symmetry.js";
import { withoutUnobservable } from "./reduction/unobservable.js";
import type { DeadEnd, Furthest } from "./search/furthest.js";
import type { Prefix } from "./search/prefix.js";
import type { SearchSettings } from "./search/search.js";
import { Search, type Signal } from "./search/search.js";
import { Reliance, type Strategy } from "./shortcuts.js";
import { Steering } from "./steering/steering.js";

/** How a search ended. */
export type PassOutcome =
  | { readonly kind: "witness"; readonly prefix: Prefix }
  /** It matches the whole trace, but none that does has every required action. */
  | { readonly kind: "lacking"; readonly prefix: Prefix }
  /** It has broken a property, and gets past an event that no other prefix gets past. */
  | { readonly kind: "violated"; readonly prefix: Prefix }
  | { readonly kind: "stuck"; readonly deadEnds: readonly DeadEnd[] };

/** "paused": it can go on. "read-whole": the trace cannot be searched as it streams by. */
export type Halt = PassOutcome | { readonly kind: "paused" } | { readonly kind: "read-whole" };

const STATES_IN_A_TURN = 2048;

export class Pass {
  readonly relied: Reliance = new Reliance();
  private readonly reduction: Reduction | undefined;
  private readonly symmetry: TraceSymmetry | undefined;
  private readonly search: Search;
  private lacking: Prefix | undefined = undefined;

  /** Symmetry, steering and floating events need a feed that has been read to its end. */
  constructor(
    private readonly problem: Problem,
    readonly feed: Feed,
    readonly strategy: Strategy,
  ) {
    const { run, isPart } = problem;
    const { resolver, stepper, hiddenSteps: hidden } = run;
    const { lossless, window, wide, via, order } = strategy;
    const { relied } = this;
    const { schedule } = feed;
    relied.onePart = isPart;
    const unlogged = hidden && strategy.reduce ? [hidden.specialised] : [];
    this.reduction = strategy.reduce ? new Reduction(feed, resolver, unlogged, strategy, relied) : undefined;
    this.symmetry = strategy.symmetry && new TraceSymmetry(strategy.symmetry, schedule);
    this.search = new Search({
      ...{ schedule, resolver, stepper, hidden, lossless, window, wide, via, relied },
      reduction: this.reduction,
      steering: order === "earliest-end" ? undefined : new Steering(order, schedule),
      required: isPart ? 0 : 2 ** run.required.length - 1,
      keep: isPart ? Infinity : run.keptSteps(window),
      forgetsEvents: !strategy.whole,
      onCut: run.tally?.fold.bind(run.tally),
      canonical: this.canonical(),
    });
  }

  private canonical(): SearchSettings["canonical"] {
    const { symmetry, reduction, strategy, feed, relied } = this;
    if (symmetry) return ({ state }, cut) => symmetry.canonical(state, cut);
    if (!reduction || !strategy.whole || this.problem.run.hiddenSteps) return undefined;
    const visible = strategy.visible.cells.map(({ slot }) => slot);
    const merged = withoutUnobservable(feed.schedule.occurrences(), reduction.dependence, visible);
    if (!merged) return undefined;
    return ({ state, initial }) => {
      const representative = merged(state, initial);
      relied.ordersLeftOut ||= representative !== state;
      return representative;
    };
  }

  get furthest(): Furthest {
    return this.search.furthest;
  }

  /** The number of states since it last gained an event. */
  get stalledFor(): number {
    return this.search.states - this.furthest.since;
  }

  /** Goes on until it ends, has stalled for `patience` states, or has visited `waste` states more than events. */
  async advance(patience: number, waste: number): Promise<Halt> {
    const { search, feed, problem, furthest } = this;
    const { effort } = problem;
    for (;;) {
      await effort.prepare(problem.run.resolver.specialisations.size);
      const signal = this.turn(
        Math.min(STATES_IN_A_TURN, this.strategy.stalled + 1, effort.maxStates + 1 - search.states),
      );
      const outcome = this.outcomeAt(signal);
      if (outcome) return (await this.drain()) ? outcome : { kind: "read-whole" };
      if (signal.kind === "needs-events" && !(await feed.more())) return { kind: "read-whole" };
      await effort.check(search.states, this.stalledFor, feed.events, furthest.depth);
      if (this.stalledFor > patience || search.states - furthest.depth > waste) return { kind: "paused" };
    }
  }

  /** The stepper and the log serve every pass of a run, so what they met in this turn is moved to this pass's record. */
  private turn(states: number): Signal {
    const { relied, symmetry } = this;
    const { stepper, resolver } = this.problem.run;
    stepper.metError = false;
    stepper.error = undefined;
    resolver.log.guess = undefined;
    const signal = this.problem.effort.watch(() => this.search.run(states));
    relied.undefinedStep ||= stepper.metError;
    relied.error ??= stepper.error;
    relied.guess ??= resolver.log.guess;
    relied.pastHorizon = symmetry !== undefined && this.furthest.due > symmetry.reach;
    return signal;
  }

  private outcomeAt(signal: Signal): PassOutcome | undefined {
    switch (signal.kind) {
      case "witness":
        return this.search.states <= this.problem.effort.maxStates
          ? { kind: "witness", prefix: signal.prefix }
          : undefined;
      case "violated":
        return { kind: "violated", prefix: signal.prefix };
      case "lacking":
        this.lacking ??= signal.prefix;
        return this.problem.run.mayMeetRequirements() ? undefined : { kind: "lacking", prefix: this.lacking };
      case "exhausted":
        return this.lacking
          ? { kind: "lacking", prefix: this.lacking }
          : { kind: "stuck", deadEnds: this.furthest.deadEnds };
      default:
        return undefined;
    }
  }

  /** Reads the rest of the trace, which may hold a mistake. False if it holds an event that belongs further back. */
  private async drain(): Promise<boolean> {
    const { feed, problem, relied } = this;
    for (const trace of problem.run.traces) trace.freeze?.();
    while (!feed.ended) {
      if (!(await feed.drain())) return false;
      await problem.effort.check(0, 0, feed.events, feed.events);
    }
    if (relied.ordersLeftOut) this.reduction?.update();
    return true;
  }
}

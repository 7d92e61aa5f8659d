import type { CompiledModel } from "../compile/index.js";
import type { State } from "../values/value.js";
import { constantFailure } from "./constant-checks.js";
import { type Failure, failureOf } from "./failure.js";
import type { Counts } from "./figures.js";
import { Frontiers } from "./frontiers.js";
import { Reached } from "./reached.js";
import { Safety } from "./safety.js";
import type { Observer, Setting } from "./setting.js";
import { StepHashes } from "./step-hashes.js";
import { NO_STATE } from "./visited.js";

/** Why a search ended early. A failure is in the state numbered `at`, or in `last`, which follows that one. */
export type Stop =
  | { readonly kind: "limit"; readonly limit: string }
  | { readonly kind: "failure"; readonly failure: Failure; readonly at: number; readonly last?: State };

/** The clock is read once in so many successors, and once in so many states. */
const EMITS_A_LOOK = 1 << 10;
const STATES_A_LOOK = 1 << 4;

/** Breadth-first search for a state or a step that breaks a safety property. */
export class Search extends Reached {
  readonly safety: Safety;
  /** For each action, whether it has given a successor. */
  readonly fired: Uint8Array;
  initialStates = 0;
  /** Whether a constraint has kept a state or a step out. */
  constrained = false;
  stop: Stop | undefined = undefined;
  /** The spec has ended the search with `TLCSet("exit", TRUE)`. */
  exited = false;
  private generated = 0;
  private rest = false;
  /** A failure now belongs to the successor, and not to the state that is being explored. */
  private judging = false;
  /** The steps of the current state that the observer is still to be told of. */
  private readonly unobserved: { readonly next: State; readonly target: number }[] = [];
  private readonly step: StepHashes;
  private readonly frontiers: Frontiers;

  constructor(
    readonly system: CompiledModel,
    readonly setting: Setting,
  ) {
    super(setting.reduced, setting.observer !== undefined);
    const { figures, memoFrom } = setting;
    this.fired = new Uint8Array(system.actions.length);
    this.safety = new Safety(system, figures);
    this.step = new StepHashes(system.model.variables);
    // Steps that print, draw at random or ask TLCGet must be taken each time.
    const from = figures.wanted ? Infinity : memoFrom;
    this.frontiers = new Frontiers(system, this.step, (action) => this.successor(action), from);
  }

  get done(): boolean {
    return this.stop !== undefined || this.exited || this.explored === this.visited.size;
  }

  get counts(): Counts {
    const { size } = this.visited;
    return { distinct: size, generated: this.generated, queue: size - this.explored, diameter: this.depth };
  }

  /** Finds the initial states. */
  start(): void {
    this.guarded(() => this.system.initial((state) => this.initial(state)));
    this.initialStates = this.visited.size;
    this.exited = this.setting.figures.exitRequested;
  }

  /** Explores until it is done, has explored `most` states, or the event loop is due a turn. */
  advance(most: number): void {
    this.rest = false;
    this.guarded(() => {
      while (!this.done && !this.rest && this.explored < most) this.explore();
    });
  }

  /** Evaluates the config's `_PERIODIC` formula. */
  evaluatePeriodic(): void {
    const { figures } = this.setting;
    figures.level(0);
    figures.count(this.counts);
    const failure = constantFailure(this.system, "periodic");
    if (failure) this.stop = { kind: "failure", failure, at: NO_STATE };
    this.exited = figures.exitRequested;
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(failureOf(error));
    }
  }

  private fail(failure: Failure): true {
    const last = this.judging ? this.step.next.slice() : undefined;
    this.stop = { kind: "failure", failure, at: this.explored - 1, last };
    return true;
  }

  private overBudget(): boolean {
    const { budget } = this.setting;
    if (!budget.due(this.visited.size)) return false;
    this.rest = true;
    const limit = budget.passed(this.progress);
    if (limit !== undefined) this.stop = { kind: "limit", limit };
    return limit !== undefined;
  }

  /** Counts and queues the state that the step leads to, if it is new. Returns its number. */
  private admit(): number {
    const known = this.visited.size;
    const number = this.reach(this.step);
    if (number === known) this.frontiers.current.push();
    return number;
  }

  /** After a state or step has been judged. Says whether to stop. */
  private judged(failure: Failure | undefined): boolean {
    if (failure) return this.fail(failure);
    this.judging = false;
    const due = (++this.generated & (EMITS_A_LOOK - 1)) === 0 || this.visited.size > this.setting.budget.maxStates;
    return due && this.overBudget();
  }

  private initial(state: State): boolean {
    const { step, safety } = this;
    safety.at(1);
    step.to(state);
    this.judging = true;
    const stop = this.judged(safety.rulesOutInitial(step) ? undefined : this.initialFailure());
    if (!stop) safety.at(0);
    return stop;
  }

  private initialFailure(): Failure | undefined {
    const { step, safety } = this;
    const known = this.visited.size;
    const inside = safety.admitsInitial(step);
    if (!inside) this.constrained = true;
    return !inside || this.admit() === known ? safety.initialFailure(step) : undefined;
  }

  private explore(): void {
    const { step, generated, frontiers } = this;
    const { figures, observer } = this.setting;
    if ((this.explored & (STATES_A_LOOK - 1)) === 0) frontiers.review(this.explored, this.visited.size - this.explored);
    this.turn();
    frontiers.current.shift();
    if (figures.wanted) figures.leave(step.state, this.level, this.counts);
    else observer?.state(step);
    if (frontiers.current.successors()) return;
    if (figures.wanted) {
      if (observer) this.observeLate(observer);
      this.exited = figures.exitRequested;
    }
    if (this.generated === generated && this.system.model.checkDeadlock) this.fail({ kind: "deadlock" });
    else if ((this.explored & (STATES_A_LOOK - 1)) === 0) this.overBudget();
  }

  /**
   * TLC evaluates a temporal formula in a state once it has queued the state's successors. Trace specs rely on that:
   * they take an empty `TLCGet("queue")` to mean that no step matches the next line of the log.
   */
  private observeLate(observer: Observer): void {
    const { step } = this;
    const { figures } = this.setting;
    figures.level(this.level);
    figures.count(this.counts);
    observer.state(step);
    for (const { next, target } of this.unobserved.splice(0)) {
      step.to(next);
      observer.step(step, target);
    }
  }

  private observe(observer: Observer, target: number): void {
    if (this.setting.figures.wanted) this.unobserved.push({ next: this.step.next.slice(), target });
    else observer.step(this.step, target);
  }

  private successor(action: number): boolean {
    const { step, safety, level } = this;
    const known = this.visited.size;
    this.fired[action] = 1;
    this.judging = true;
    if (safety.rulesOut(step, level)) {
      safety.at(level);
      return this.judged(undefined);
    }
    const inside = safety.admits(step, level);
    if (!inside) this.constrained = true;
    const number = inside ? this.admit() : NO_STATE;
    const failure = safety.failure(step, level, !inside || number === known);
    const { observer } = this.setting;
    if (observer && inside && !failure) this.observe(observer, number);
    return this.judged(failure);
  }
}

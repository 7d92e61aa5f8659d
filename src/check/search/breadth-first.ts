// Explicit-state breadth-first search, as in TLC (Yu, Manolios and Lamport 1999).
//
// Each state is numbered when its fingerprint is first seen, waits in a queue, and is explored once. Every step from an
// explored state is generated, so when the queue is empty every reachable state and step has been checked, unless two
// states share a fingerprint. States are explored in the order of their distance from an initial state, so the first
// failure has a shortest counterexample.

import type { Budget } from "../../base/budget.js";
import type { CompiledModel } from "../../compile/index.js";
import { digest } from "../../values/hash.js";
import type { State } from "../../values/value.js";
import { AdaptiveWorkQueue } from "../memo/memo-queue.js";
import { type CheckFailure, failureOf } from "../outcome/failure.js";
import { constantFailure, SafetyChecks } from "../properties/safety.js";
import { FingerprintSet, NO_STATE } from "./fingerprint-set.js";
import type { SearchCounts, SearchRegisters } from "./registers.js";
import { StepHashes } from "./step-hashes.js";
import type { Fingerprint } from "./symmetry.js";
import type { StepVisitor } from "./work-queue.js";

/** Is told of each explored state, in the order of their numbers, and then of its steps within the constraints. */
export interface SearchObserver {
  state(step: StepHashes): void;
  step(step: StepHashes, target: number): void;
}

export interface SearchSetup {
  readonly budget: Budget;
  readonly registers: SearchRegisters;
  readonly reduced: Fingerprint | undefined;
  readonly observer: SearchObserver | undefined;
  /** From so many explored states on, steps are remembered. */
  readonly memoFrom: number;
  /** Whether a counterexample is also wanted as the events of a trace. */
  readonly asTrace: boolean;
}

export interface SearchSize {
  readonly states: number;
  readonly depth: number;
  readonly queued: number;
}

/** The states that a breadth-first search has reached, and how far through them it is. */
export class ReachedStates {
  readonly visited: FingerprintSet;
  explored = 0;
  depth = 0;
  /** The depth of the state that is being explored; 0 while the initial states are found. */
  protected level = 0;
  private levelEnd = 0;

  constructor(
    private readonly reduced: Fingerprint | undefined,
    numbered: boolean,
  ) {
    this.visited = new FingerprintSet(numbered);
  }

  get progress(): SearchSize {
    return { states: this.visited.size, depth: this.depth, queued: this.visited.size - this.explored };
  }

  /** Goes on to the next state. */
  protected turn(): void {
    if (this.explored++ < this.levelEnd) return;
    this.level++;
    this.levelEnd = this.visited.size;
  }

  /** Counts the state that a step leads to, if it is new. Returns its number as `FingerprintSet` does. */
  protected reach(step: StepHashes): number {
    const { visited, reduced } = this;
    const known = visited.size;
    if (reduced !== undefined) reduced(step.next);
    const high = reduced === undefined ? step.high : digest.high;
    const number = visited.add(high, reduced === undefined ? step.low : digest.low, this.explored - 1);
    if (number === known) this.depth = this.level + 1;
    return number;
  }
}

/** Why a search ended early. A failure is in the state numbered `at`, or in `last`, which follows that one. */
export type SearchStop =
  | { readonly kind: "limit"; readonly limit: string }
  | { readonly kind: "failure"; readonly failure: CheckFailure; readonly at: number; readonly last?: State };

/** The clock is read once in so many successors, and once in so many states. */
const STEPS_PER_POLL = 1 << 10;
const STATES_PER_POLL = 1 << 4;

/** Breadth-first search for a state or a step that breaks a safety property. */
export class BreadthFirstSearch extends ReachedStates implements StepVisitor {
  readonly safety: SafetyChecks;
  /** For each action, whether it has given a successor. */
  readonly fired: Uint8Array;
  initialStates = 0;
  /** Whether a constraint has kept a state or a step out. */
  constrained = false;
  stop: SearchStop | undefined = undefined;
  /** The spec has ended the search with `TLCSet("exit", TRUE)`. */
  exited = false;
  private generated = 0;
  private pausing = false;
  /** A failure now belongs to the successor, and not to the state that is being explored. */
  private atSuccessor = false;
  /** The steps of the current state that the observer is still to be told of. */
  private readonly unobserved: { readonly next: State; readonly target: number }[] = [];
  private readonly step: StepHashes;
  private readonly ignoresKnown: boolean;
  private readonly queue: AdaptiveWorkQueue;

  constructor(
    readonly system: CompiledModel,
    readonly setup: SearchSetup,
  ) {
    super(setup.reduced, setup.observer !== undefined);
    const { registers, memoFrom } = setup;
    this.fired = new Uint8Array(system.actions.length);
    this.safety = new SafetyChecks(system, registers);
    this.step = new StepHashes(system.model.variables);
    // Steps that print, draw at random or ask TLCGet must be taken each time.
    const from = registers.inUse ? Infinity : memoFrom;
    this.queue = new AdaptiveWorkQueue(system, this.step, this, from);
    this.ignoresKnown = this.safety.asksOnlyOfStates && !setup.observer && !setup.reduced;
  }

  get done(): boolean {
    return this.stop !== undefined || this.exited || this.explored === this.visited.size;
  }

  get counts(): SearchCounts {
    const { size } = this.visited;
    return { distinct: size, generated: this.generated, queue: size - this.explored, diameter: this.depth };
  }

  /** Finds the initial states. */
  start(): void {
    this.guarded(() => this.system.initial((state) => this.initial(state)));
    this.initialStates = this.visited.size;
    this.exited = this.setup.registers.exitRequested;
  }

  /** Explores until it is done, has explored `most` states, or the event loop is due a turn. */
  advance(most: number): void {
    this.pausing = false;
    this.guarded(() => {
      while (!this.done && !this.pausing && this.explored < most) this.explore();
    });
  }

  /** Evaluates the config's `_PERIODIC` formula. */
  evaluatePeriodic(): void {
    const { registers } = this.setup;
    registers.level(0);
    registers.count(this.counts);
    const failure = constantFailure(this.system, "periodic");
    if (failure) this.stop = { kind: "failure", failure, at: NO_STATE };
    this.exited = registers.exitRequested;
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(failureOf(error));
    }
  }

  private fail(failure: CheckFailure): true {
    const last = this.atSuccessor ? this.step.next.slice() : undefined;
    this.stop = { kind: "failure", failure, at: this.explored - 1, last };
    return true;
  }

  private overBudget(): boolean {
    const { budget } = this.setup;
    if (!budget.due(this.visited.size)) return false;
    this.pausing = true;
    const limit = budget.passed(this.progress);
    if (limit !== undefined) this.stop = { kind: "limit", limit };
    return limit !== undefined;
  }

  /** Counts and queues the state that the step leads to, if it is new. Returns its number. */
  private admit(): number {
    const known = this.visited.size;
    const number = this.reach(this.step);
    if (number === known) this.queue.current.push();
    return number;
  }

  /** After a state or step has been judged. Says whether to stop. */
  private judged(failure: CheckFailure | undefined): boolean {
    if (failure) return this.fail(failure);
    this.atSuccessor = false;
    const due = (++this.generated & (STEPS_PER_POLL - 1)) === 0 || this.visited.size > this.setup.budget.maxStates;
    return due && this.overBudget();
  }

  private initial(state: State): boolean {
    const { step, safety } = this;
    safety.at(1);
    step.to(state);
    this.atSuccessor = true;
    const stop = this.judged(safety.rulesOutInitial(step) ? undefined : this.initialFailure());
    if (!stop) safety.at(0);
    return stop;
  }

  private initialFailure(): CheckFailure | undefined {
    const { step, safety } = this;
    const known = this.visited.size;
    const inside = safety.admitsInitial(step);
    if (!inside) this.constrained = true;
    return !inside || this.admit() === known ? safety.initialFailure(step) : undefined;
  }

  private explore(): void {
    const { step, generated, queue } = this;
    const { registers, observer } = this.setup;
    if ((this.explored & (STATES_PER_POLL - 1)) === 0) queue.review(this.explored, this.visited.size - this.explored);
    this.turn();
    queue.current.shift();
    if (registers.inUse) registers.leave(step.state, this.level, this.counts);
    else observer?.state(step);
    if (queue.current.successors()) return;
    if (registers.inUse) {
      if (observer) this.observeLate(observer);
      this.exited = registers.exitRequested;
    }
    if (this.generated === generated && this.system.model.checkDeadlock) this.fail({ kind: "deadlock" });
    else if ((this.explored & (STATES_PER_POLL - 1)) === 0) this.overBudget();
  }

  /**
   * TLC evaluates a temporal formula in a state once it has queued the state's successors. Trace specs rely on that:
   * they take an empty `TLCGet("queue")` to mean that no step matches the next line of the log.
   */
  private observeLate(observer: SearchObserver): void {
    const { step } = this;
    const { registers } = this.setup;
    registers.level(this.level);
    registers.count(this.counts);
    observer.state(step);
    for (const { next, target } of this.unobserved.splice(0)) {
      step.to(next);
      observer.step(step, target);
    }
  }

  private observe(observer: SearchObserver, target: number): void {
    if (this.setup.registers.inUse) this.unobserved.push({ next: this.step.next.slice(), target });
    else observer.step(this.step, target);
  }

  prefetch(low: number): number {
    return this.visited.prefetch(low);
  }

  dismiss(action: number, high: number, low: number): boolean {
    if (!this.ignoresKnown || !this.visited.has(high, low)) return false;
    this.fired[action] = 1;
    this.generated++;
    return true;
  }

  visit(action: number): boolean {
    const { step, safety, level } = this;
    const known = this.visited.size;
    this.fired[action] = 1;
    this.atSuccessor = true;
    if (safety.rulesOut(step, level)) {
      safety.at(level);
      return this.judged(undefined);
    }
    const inside = safety.admits(step, level);
    if (!inside) this.constrained = true;
    const number = inside ? this.admit() : NO_STATE;
    const failure = safety.failure(step, level, !inside || number === known);
    const { observer } = this.setup;
    if (observer && inside && !failure) this.observe(observer, number);
    return this.judged(failure);
  }
}

import type { Budget, Progress } from "../base/budget.js";
import type { Emit, TransitionSystem } from "../compile/system.js";
import { digest } from "../values/hash.js";
import type { State } from "../values/value.js";
import { Conditions } from "./conditions.js";
import { type Failure, failureOf } from "./failure.js";
import type { Counts, Figures } from "./figures.js";
import type { Fingerprint } from "./fingerprint.js";
import { StateQueue } from "./state-queue.js";
import { StepHashes } from "./step-hashes.js";
import { NO_STATE, Visited } from "./visited.js";

/** Why a search ended early. A failure is in the state numbered `at`, or in `last`, which follows that one. */
export type Stop =
  | { readonly kind: "limit"; readonly limit: string }
  | { readonly kind: "failure"; readonly failure: Failure; readonly at: number; readonly last?: State };

/** Is told of each explored state, in the order of their numbers, and then of its steps within the constraints. */
export interface Observer {
  state(step: StepHashes): void;
  step(step: StepHashes, target: number): void;
}

export interface Setting {
  readonly budget: Budget;
  readonly figures: Figures;
  readonly reduced: Fingerprint | undefined;
  readonly observer: Observer | undefined;
}

/** The clock is read once in so many successors, and once in so many states. */
const EMITS_A_LOOK = 1 << 10;
const STATES_A_LOOK = 1 << 4;

/** Breadth-first search for a state or a step that breaks a safety property. */
export class Search {
  readonly visited: Visited;
  /** For each action, whether it has given a successor. */
  readonly fired: Uint8Array;
  explored = 0;
  depth = 0;
  initialStates = 0;
  /** Whether a constraint has kept a state or a step out. */
  constrained = false;
  stop: Stop | undefined = undefined;
  private generated = 0;
  private level = 0;
  private levelEnd = 0;
  private rest = false;
  /** The successor that is being judged, in case that throws. */
  private judged: State | undefined = undefined;
  private readonly step: StepHashes;
  private readonly queue: StateQueue;
  readonly constraints: Conditions;
  readonly actionConstraints: Conditions;
  private readonly invariants: Conditions;
  private readonly actionProperties: Conditions;
  private readonly emit: Emit = (next, action) => this.successor(next, action);

  constructor(
    readonly system: TransitionSystem,
    readonly setting: Setting,
  ) {
    const { model } = system;
    this.visited = new Visited(setting.observer !== undefined);
    this.fired = new Uint8Array(system.actions.length);
    this.step = new StepHashes(model.variables);
    this.queue = new StateQueue(model.variables.length);
    this.constraints = new Conditions(system, model.constraints, "states");
    this.actionConstraints = new Conditions(system, model.actionConstraints, "steps");
    this.invariants = new Conditions(system, model.invariants, "states");
    this.actionProperties = new Conditions(system, model.actionProperties, "steps");
  }

  get done(): boolean {
    return this.stop !== undefined || this.explored === this.visited.size;
  }

  get progress(): Progress {
    return { states: this.visited.size, depth: this.depth, queued: this.visited.size - this.explored };
  }

  get counts(): Counts {
    const { size } = this.visited;
    return { distinct: size, generated: this.generated, queue: size - this.explored, diameter: this.depth };
  }

  /** Finds the initial states. */
  start(): void {
    const initialProperties = new Conditions(this.system, this.system.model.initialProperties, "states");
    this.guarded(() => this.system.initial((state) => this.initial(state, initialProperties)));
    this.initialStates = this.visited.size;
  }

  /** Explores until it is done, or the event loop is due a turn. */
  advance(): void {
    this.rest = false;
    this.guarded(() => {
      while (!this.done && !this.rest) this.explore();
    });
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(failureOf(error));
    }
  }

  private fail(failure: Failure): true {
    this.stop = { kind: "failure", failure, at: this.explored - 1, last: this.judged?.slice() };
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

  /** Counts the state that the step leads to and queues it, if it is new. Returns its number. */
  private admit(): number {
    const { step, visited } = this;
    const { reduced } = this.setting;
    const known = visited.size;
    if (reduced !== undefined) reduced(step.next);
    const high = reduced === undefined ? step.high : digest.high;
    const number = visited.add(high, reduced === undefined ? step.low : digest.low, this.explored - 1);
    if (number === known) {
      this.queue.push(step);
      this.depth = this.level + 1;
    }
    return number;
  }

  /** After a state or step that broke nothing. Says whether to stop. */
  private passed(): boolean {
    const { budget, figures } = this.setting;
    this.judged = undefined;
    if (figures.wanted) figures.level(this.level);
    return ((++this.generated & (EMITS_A_LOOK - 1)) === 0 || this.visited.size > budget.maxStates) && this.overBudget();
  }

  private initial(state: State, initialProperties: Conditions): boolean {
    const { step } = this;
    this.judged = state;
    this.setting.figures.level(1);
    step.to(state);
    const known = this.visited.size;
    if (this.constraints.falseIn(state, step.after)) this.constrained = true;
    else if (this.admit() !== known) return this.passed();
    const invariant = this.invariants.falseIn(state, step.after);
    if (invariant) return this.fail({ kind: "invariant", property: invariant });
    const property = initialProperties.falseIn(state, step.after);
    return property ? this.fail({ kind: "initial", property }) : this.passed();
  }

  private explore(): void {
    const { step, generated, system } = this;
    const { figures, observer } = this.setting;
    if (this.explored === this.levelEnd) {
      this.level++;
      this.levelEnd = this.visited.size;
    }
    this.explored++;
    const state = this.queue.shift();
    step.from(state);
    if (figures.wanted) figures.level(this.level);
    observer?.state(step);
    if (figures.wanted) figures.leave(state, this.level, this.counts);
    if (system.successors(state, this.emit)) return;
    if (this.generated === generated && system.model.checkDeadlock) this.fail({ kind: "deadlock" });
    else if ((this.explored & (STATES_A_LOOK - 1)) === 0) this.overBudget();
  }

  private successor(next: State, action: number): boolean {
    const { step } = this;
    const { figures, observer } = this.setting;
    this.fired[action] = 1;
    this.judged = next;
    step.to(next);
    if (figures.wanted) figures.level(this.level + 1);
    let inside = this.constraints.falseAfter(step) === undefined;
    if (figures.wanted) figures.level(this.level);
    inside &&= this.actionConstraints.falseOver(step) === undefined;
    const known = this.visited.size;
    if (figures.wanted) figures.level(this.level + 1);
    const number = inside ? this.admit() : NO_STATE;
    if (!inside) this.constrained = true;
    if (!inside || number === known) {
      const invariant = this.invariants.falseAfter(step);
      if (invariant) return this.fail({ kind: "invariant", property: invariant });
    }
    if (figures.wanted) figures.level(this.level);
    const property = this.actionProperties.falseOver(step);
    if (property) return this.fail({ kind: "action", property });
    if (inside) observer?.step(step, number);
    return this.passed();
  }
}

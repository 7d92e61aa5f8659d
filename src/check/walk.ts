import { TracecalError } from "../base/errors.js";
import { seededRandom } from "../base/random.js";
import type { CompiledModel, Transition } from "../compile/index.js";
import { procText } from "../explain/show-step.js";
import type { Property } from "../model/model.js";
import { equalLists } from "../values/compare.js";
import type { State } from "../values/value.js";
import { Conditions } from "./conditions.js";
import { unfinishedStep } from "./culprit.js";
import { type Failure, failureOf } from "./failure.js";
import { Figures } from "./figures.js";
import { StepHashes } from "./step-hashes.js";

/** The initial state is drawn from the first so many. */
const MOST_INITIAL_STATES = 100_000;

type List =
  "assumedInvariants" | "constraints" | "actionConstraints" | "invariants" | "initialProperties" | "actionProperties";

/** One random behaviour in the making. */
export class Walk {
  readonly steps: Transition[] = [];
  initial: State | undefined;
  /** Whether the spec has another initial state. */
  several = false;
  private readonly figures: Figures;
  private readonly random: () => number;
  private readonly hashes: StepHashes;
  private readonly taken = new Map<string, number>();
  private readonly conditions = new Map<List, Conditions>();

  constructor(
    private readonly system: CompiledModel,
    seed: number,
  ) {
    this.figures = new Figures(system, "simulate");
    this.random = seededRandom(seed);
    this.hashes = new StepHashes(system.model.variables);
  }

  private firstFalse(list: List, level: number, state: State, next?: State): Property | undefined {
    const conditions = this.conditions.get(list) ?? new Conditions(this.system, this.system.model[list], "states");
    this.conditions.set(list, conditions);
    this.figures.level(level);
    return conditions.falseOf(state, next);
  }

  start(): State {
    let emitted = 0;
    let inside = 0;
    this.system.initial((state) => {
      const outside = this.firstFalse("assumedInvariants", 1, state) ?? this.firstFalse("constraints", 1, state);
      if (!outside && this.random() * ++inside < 1) this.initial = state.slice();
      this.figures.level(0);
      return ++emitted >= MOST_INITIAL_STATES && inside > 0;
    });
    this.several = emitted > 1;
    if (!this.initial)
      throw new TracecalError("config", "The spec has no initial state to start from.", this.system.model.init?.span);
    this.hashes.to(this.initial);
    return this.initial;
  }

  /** Favours the actions that were taken least, so that one which is always enabled does not crowd out the rest. */
  private draw(choices: readonly Transition[]): Transition {
    const groups = new Map<string, Transition[]>();
    for (const choice of choices) {
      const key = `${choice.action.name} ${choice.proc === undefined ? "" : procText(choice.proc)}`;
      const group = groups.get(key);
      if (group) group.push(choice);
      else groups.set(key, [choice]);
    }
    const keys = [...groups.keys()];
    const weights = keys.map((key) => (1 + (this.taken.get(key) ?? 0)) ** -2);
    let rest = this.random() * weights.reduce((sum, weight) => sum + weight);
    let index = 0;
    while (index < keys.length - 1 && rest >= weights[index]) rest -= weights[index++];
    this.taken.set(keys[index], 1 + (this.taken.get(keys[index]) ?? 0));
    const group = [...groups.values()][index];
    return group[Math.floor(this.random() * group.length)];
  }

  /** What follows a false assertion may have no value, and then the assertion is what fails. */
  private transitions(state: State): Transition[] {
    try {
      return this.system.transitions(state);
    } catch (error) {
      const step = failureOf(error).kind === "error" ? unfinishedStep(this.system, state) : undefined;
      if (!step) throw error;
      return [step];
    }
  }

  /** Takes a step, or says why there is none. */
  step(state: State): Transition | string {
    const level = this.steps.length + 1;
    if (this.figures.exitRequested) return 'the spec has evaluated TLCSet("exit", TRUE)';
    this.figures.level(level);
    const all = this.transitions(state).filter((step) => !this.firstFalse("assumedInvariants", level + 1, step.state));
    const inside = all.filter(
      ({ state: next }) =>
        !this.firstFalse("constraints", level + 1, next) && !this.firstFalse("actionConstraints", level, state, next),
    );
    if (all.length === 0) return "no step is possible";
    if (inside.every((step) => !step.failed && equalLists(step.state, state))) {
      return inside.length < all.length ? "the constraints allow no further change" : "no step changes the state";
    }
    const step = this.draw(inside);
    this.hashes.to(step.state);
    this.steps.push(step);
    return step;
  }

  /** What the latest state, or the step to it, breaks. */
  failure(state: State, before?: State): Failure | undefined {
    const level = this.steps.length + 1;
    const error = this.steps.at(-1)?.failed;
    if (error) return { kind: "assert", error };
    const invariant = this.firstFalse("invariants", level, state);
    if (invariant) return { kind: "invariant", property: invariant };
    const property = before
      ? this.firstFalse("actionProperties", level - 1, before, state)
      : this.firstFalse("initialProperties", level, state);
    return property && { kind: before ? "action" : "initial", property };
  }
}

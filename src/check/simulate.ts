// Simulation: one random walk from a random initial state, with the safety properties checked at each step. Every step
// is drawn from the spec's own successors, so the walk is a behaviour of the spec. A walk that ends without a failure
// proves nothing.

import { TracecalError } from "../base/errors.js";
import type { JsonObject } from "../base/json.js";
import { counted } from "../base/phrases.js";
import { seededRandom } from "../base/random.js";
import type { Finding } from "../base/result.js";
import type { CompiledModel, Transition } from "../compile/index.js";
import { procText } from "../explain/show-step.js";
import type { Property } from "../model/model.js";
import { equalLists } from "../values/compare.js";
import type { State } from "../values/value.js";
import { type CheckFailure, explain, failureOf } from "./outcome/failure.js";
import { unfinishedStep } from "./outcome/replay.js";
import { initialEvent, stepEvent } from "./outcome/trace-events.js";
import { CachedProperties } from "./properties/cached-predicate.js";
import { constantFailure } from "./properties/safety.js";
import { SearchRegisters } from "./search/registers.js";
import { StepHashes } from "./search/step-hashes.js";

/** The initial state is drawn from the first so many. */
const MAX_INITIAL_STATES = 100_000;

type PropertyList =
  "assumedInvariants" | "constraints" | "actionConstraints" | "invariants" | "initialProperties" | "actionProperties";

/** One random behaviour in the making. */
export class RandomWalk {
  readonly steps: Transition[] = [];
  initial: State | undefined;
  /** Whether the spec has another initial state. */
  several = false;
  private readonly registers: SearchRegisters;
  private readonly random: () => number;
  private readonly hashes: StepHashes;
  private readonly taken = new Map<string, number>();
  private readonly conditions = new Map<PropertyList, CachedProperties>();

  constructor(
    private readonly system: CompiledModel,
    seed: number,
  ) {
    this.registers = new SearchRegisters(system, "simulate");
    this.random = seededRandom(seed);
    this.hashes = new StepHashes(system.model.variables);
  }

  private firstFalse(list: PropertyList, level: number, state: State, next?: State): Property | undefined {
    const conditions =
      this.conditions.get(list) ?? new CachedProperties(this.system, this.system.model[list], "states");
    this.conditions.set(list, conditions);
    this.registers.level(level);
    return conditions.falseOf(state, next);
  }

  start(): State {
    let emitted = 0;
    let inside = 0;
    this.system.initial((state) => {
      const outside = this.firstFalse("assumedInvariants", 1, state) ?? this.firstFalse("constraints", 1, state);
      if (!outside && this.random() * ++inside < 1) this.initial = state.slice();
      this.registers.level(0);
      return ++emitted >= MAX_INITIAL_STATES && inside > 0;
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
    if (this.registers.exitRequested) return 'the spec has evaluated TLCSet("exit", TRUE)';
    this.registers.level(level);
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
  failure(state: State, before?: State): CheckFailure | undefined {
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

export interface WalkOptions {
  readonly steps: number;
  readonly seed: number;
}

/** Yields the events of a random behaviour within the constraints. It ends early at a failure or a final state. */
export function* simulate(system: CompiledModel, { steps, seed }: WalkOptions): Generator<JsonObject, Finding> {
  const { model } = system;
  const walk = new RandomWalk(system, seed);
  const warnings: string[] = [];
  let failure = constantFailure(system, "assumption");
  try {
    if (!failure) {
      if (!model.init) throw new TracecalError("config", `${model.name} has no behaviour to simulate.`);
      let state = walk.start();
      const initial = initialEvent(model, state);
      if (walk.several) yield initial;
      for (failure = walk.failure(state); !failure && walk.steps.length < steps; ) {
        const step = walk.step(state);
        if (typeof step === "string") {
          warnings.push(`The behaviour ends after ${counted(walk.steps.length, "step")}: ${step}.`);
          break;
        }
        yield stepEvent(model, step);
        failure = walk.failure(step.state, state);
        state = step.state;
      }
      if (!walk.several && walk.steps.length === 0) yield initial;
    }
  } catch (error) {
    failure = failureOf(error);
  }
  const outcome = failure
    ? explain(system, failure, walk.initial && { initial: walk.initial, steps: walk.steps })
    : { verdict: "ok" as const, summary: `simulated ${counted(walk.steps.length, "step")} of ${model.name}` };
  return { ...outcome, warnings: [...model.warnings, ...system.warnings, ...warnings] };
}

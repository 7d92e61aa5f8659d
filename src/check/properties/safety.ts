// Everything that is checked without looking at whole behaviours: constraints, invariants and `[][A]_v` properties for
// each state or step, the `_POSSIBLE` predicates, and the constant formulas before, during and after a search.

import type { TransitionSystem } from "../../compile/index.js";
import { factsOf, Level } from "../../model/facts.js";
import { above } from "../../model/levels.js";
import type { Model, Property } from "../../model/model.js";
import { fnOf } from "../../values/functions.js";
import { type CheckFailure, failureOf } from "../outcome/failure.js";
import { type SearchRegisters, withoutRandomChoices } from "../search/registers.js";
import type { StepHashes } from "../search/step-hashes.js";
import { CachedPredicate, CachedProperties } from "./cached-predicate.js";

/** What a model asks of each state and step. `level` is that of the state which the step leaves. */
export class SafetyChecks {
  readonly constraints: CachedProperties;
  readonly actionConstraints: CachedProperties;
  readonly assumedInvariants: CachedProperties;
  readonly possibilities: Possibilities;
  private readonly invariants: CachedProperties;
  private readonly initialProperties: CachedProperties;
  private readonly actionProperties: CachedProperties;
  /** Then there is nothing to ask of a step between two states that have passed. */
  readonly asksOnlyOfStates: boolean;
  /** Most models have no action constraint and no `_POSSIBLE` predicate, and are spared asking them of each step. */
  private readonly constrainsOnlyStates: boolean;

  constructor(
    private readonly system: TransitionSystem,
    private readonly registers: SearchRegisters,
  ) {
    const { model } = system;
    this.constraints = new CachedProperties(system, model.constraints, "states");
    this.actionConstraints = new CachedProperties(system, model.actionConstraints, "steps");
    this.assumedInvariants = new CachedProperties(system, model.assumedInvariants, "states");
    this.possibilities = new Possibilities(system);
    this.invariants = new CachedProperties(system, model.invariants, "states");
    this.initialProperties = new CachedProperties(system, model.initialProperties, "states");
    this.actionProperties = new CachedProperties(system, model.actionProperties, "steps");
    this.constrainsOnlyStates = model.actionConstraints.length + model.possibilities.length === 0;
    this.asksOnlyOfStates = this.constrainsOnlyStates && this.actionProperties.isEmpty;
  }

  /** Tells TLCGet the level, if the spec could ask. */
  at(level: number): void {
    if (this.registers.inUse) this.registers.level(level);
  }

  /** Whether a conjunct `[]P` of the specification says that no behaviour starts in this state. */
  rulesOutInitial({ next, after }: StepHashes): boolean {
    return this.assumedInvariants.falseIn(next, after) !== undefined;
  }

  /** Whether such a conjunct says that no behaviour takes this step. */
  rulesOut(step: StepHashes, level: number): boolean {
    if (this.assumedInvariants.isEmpty) return false;
    this.at(level + 1);
    return this.assumedInvariants.falseAfter(step) !== undefined;
  }

  admitsInitial(step: StepHashes): boolean {
    if (this.constraints.falseIn(step.next, step.after) !== undefined) return false;
    this.possibilities.countState(step);
    return true;
  }

  initialFailure({ next, after }: StepHashes): CheckFailure | undefined {
    const invariant = this.invariants.falseIn(next, after);
    if (invariant) return { kind: "invariant", property: invariant };
    const property = this.initialProperties.falseIn(next, after);
    return property && { kind: "initial", property };
  }

  /** Whether a step stays within the constraints. It leaves the level at that of the next state. */
  admits(step: StepHashes, level: number): boolean {
    this.at(level + 1);
    if (this.constraints.falseAfter(step) !== undefined) return false;
    return this.constrainsOnlyStates || this.admitsStep(step, level);
  }

  private admitsStep(step: StepHashes, level: number): boolean {
    this.possibilities.countState(step);
    this.at(level);
    const inside = this.actionConstraints.falseOver(step) === undefined;
    if (inside) this.possibilities.countStep(step);
    this.at(level + 1);
    return inside;
  }

  /** The invariants are asked only of an `unseen` state. */
  failure(step: StepHashes, level: number, unseen: boolean): CheckFailure | undefined {
    const invariant = unseen ? this.invariants.falseAfter(step) : undefined;
    if (invariant) return { kind: "invariant", property: invariant };
    this.at(level);
    return this.actionProperties.isEmpty ? undefined : this.stepFailure(step);
  }

  private stepFailure(step: StepHashes): CheckFailure | undefined {
    const property = this.actionProperties.falseOver(step);
    if (property && factsOf(property.term).volatile) {
      withoutRandomChoices(this.system.context, "a property [][A]_v", () => this.actionProperties.falseOver(step));
    }
    return property && { kind: "action", property };
  }
}

interface Possibility {
  readonly property: Property;
  readonly condition: CachedPredicate;
  /** How often it was true. As in TLC, a state counts each time that a step leads to it. */
  witnesses: number;
}

/** The predicates of a config's `_POSSIBLE` section, each of which must be true of some state or step. */
export class Possibilities {
  private readonly all: readonly Possibility[];
  private readonly ofStates: readonly Possibility[];
  private readonly ofSteps: readonly Possibility[];

  constructor(private readonly system: TransitionSystem) {
    this.all = system.model.possibilities.map((property) => ({
      property,
      condition: new CachedPredicate(system, property.term),
      witnesses: 0,
    }));
    this.ofSteps = this.all.filter(({ property }) => above(Level.state, property.term));
    this.ofStates = this.all.filter((possibility) => !this.ofSteps.includes(possibility));
  }

  countState({ next, after }: StepHashes): void {
    const { ofStates } = this;
    for (let i = 0; i < ofStates.length; i++) if (ofStates[i].condition.holdsIn(next, after)) ofStates[i].witnesses++;
  }

  countStep(step: StepHashes): void {
    const { ofSteps } = this;
    for (let i = 0; i < ofSteps.length; i++) if (ofSteps[i].condition.holdsOver(step)) ofSteps[i].witnesses++;
  }

  /** The first that has never been true. */
  get unwitnessed(): Property | undefined {
    return this.all.find(({ witnesses }) => witnesses === 0)?.property;
  }

  /** Puts the counts into the register in which a POSTCONDITION written for TLC looks for them. */
  publish(): void {
    if (this.all.length === 0) return;
    const counts = fnOf(this.all.map(({ property, witnesses }) => [property.name, witnesses]));
    this.system.context.registers.set("s:_possible", counts);
  }
}

type ConstantCheck = "assumption" | "postcondition" | "periodic";

function formulasOf(model: Model, kind: ConstantCheck): readonly Property[] {
  switch (kind) {
    case "assumption":
      return model.assumptions;
    case "postcondition":
      return model.postconditions;
    case "periodic":
      return model.periodic ? [model.periodic] : [];
  }
}

/** The first formula of a kind that is false or cannot be evaluated. */
export function constantFailure(system: TransitionSystem, kind: ConstantCheck): CheckFailure | undefined {
  try {
    const property = formulasOf(system.model, kind).find(({ term }) => !system.predicate(term)());
    return property && { kind, property };
  } catch (error) {
    return failureOf(error);
  }
}

import type { TransitionSystem } from "../compile/index.js";
import { factsOf } from "../model/facts.js";
import { Conditions } from "./conditions.js";
import type { Failure } from "./failure.js";
import { type Figures, withoutRandomChoices } from "./figures.js";
import { Possibilities } from "./possibilities.js";
import type { StepHashes } from "./step-hashes.js";

/** What a model asks of each state and step. `level` is that of the state which the step leaves. */
export class Safety {
  readonly constraints: Conditions;
  readonly actionConstraints: Conditions;
  readonly assumedInvariants: Conditions;
  readonly possibilities: Possibilities;
  private readonly invariants: Conditions;
  private readonly initialProperties: Conditions;
  private readonly actionProperties: Conditions;

  constructor(
    private readonly system: TransitionSystem,
    private readonly figures: Figures,
  ) {
    const { model } = system;
    this.constraints = new Conditions(system, model.constraints, "states");
    this.actionConstraints = new Conditions(system, model.actionConstraints, "steps");
    this.assumedInvariants = new Conditions(system, model.assumedInvariants, "states");
    this.possibilities = new Possibilities(system);
    this.invariants = new Conditions(system, model.invariants, "states");
    this.initialProperties = new Conditions(system, model.initialProperties, "states");
    this.actionProperties = new Conditions(system, model.actionProperties, "steps");
  }

  /** Tells TLCGet the level, if the spec could ask. */
  at(level: number): void {
    if (this.figures.wanted) this.figures.level(level);
  }

  /** Whether a conjunct `[]P` of the specification says that no behaviour starts in this state. */
  rulesOutInitial({ next, after }: StepHashes): boolean {
    return this.assumedInvariants.falseIn(next, after) !== undefined;
  }

  /** Whether such a conjunct says that no behaviour takes this step. */
  rulesOut(step: StepHashes, level: number): boolean {
    this.at(level + 1);
    return this.assumedInvariants.falseAfter(step) !== undefined;
  }

  admitsInitial(step: StepHashes): boolean {
    if (this.constraints.falseIn(step.next, step.after) !== undefined) return false;
    this.possibilities.countState(step);
    return true;
  }

  initialFailure({ next, after }: StepHashes): Failure | undefined {
    const invariant = this.invariants.falseIn(next, after);
    if (invariant) return { kind: "invariant", property: invariant };
    const property = this.initialProperties.falseIn(next, after);
    return property && { kind: "initial", property };
  }

  /** Whether a step stays within the constraints. It leaves the level at that of the next state. */
  admits(step: StepHashes, level: number): boolean {
    this.at(level + 1);
    if (this.constraints.falseAfter(step) !== undefined) return false;
    this.possibilities.countState(step);
    this.at(level);
    const inside = this.actionConstraints.falseOver(step) === undefined;
    if (inside) this.possibilities.countStep(step);
    this.at(level + 1);
    return inside;
  }

  /** The invariants are asked only of an `unseen` state. */
  failure(step: StepHashes, level: number, unseen: boolean): Failure | undefined {
    const invariant = unseen ? this.invariants.falseAfter(step) : undefined;
    if (invariant) return { kind: "invariant", property: invariant };
    this.at(level);
    const property = this.actionProperties.falseOver(step);
    if (property && factsOf(property.term).volatile) {
      withoutRandomChoices(this.system.context, "a property [][A]_v", () => this.actionProperties.falseOver(step));
    }
    return property && { kind: "action", property };
  }
}

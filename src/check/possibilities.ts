import type { TransitionSystem } from "../compile/index.js";
import { Level } from "../model/facts.js";
import { above } from "../model/levels.js";
import type { Property } from "../model/model.js";
import { fnOf } from "../values/functions.js";
import { Condition } from "./conditions.js";
import type { StepHashes } from "./step-hashes.js";

interface Possibility {
  readonly property: Property;
  readonly condition: Condition;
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
      condition: new Condition(system, property.term),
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

import type { FailedAssert } from "../../action/asserts.js";
import type { Property } from "../../model/model.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import type { TransitionSystem } from "../system.js";
import { changedSlots, conjunctsOfProperties, type PropertyConjunct, slotBit } from "./conjunct.js";
import { type Senses, Signals } from "./signals.js";

/** What a step broke. `term` is the conjunct of the property that is false. */
export type Broken =
  | { readonly kind: "state" | "step"; readonly property: Property; readonly term: Term }
  | { readonly kind: "assert"; readonly assert: FailedAssert };

/** The safety properties of a model, as a trace's steps must keep them. */
export class Invariants {
  private readonly initial: readonly PropertyConjunct[];
  private readonly conjuncts: readonly PropertyConjunct[];
  private readonly signals: Signals = new Signals();
  /** For each conjunct. */
  private readonly senses: readonly Senses[];

  constructor(system: TransitionSystem) {
    const { invariants, initialProperties, actionProperties } = system.model;
    const always = conjunctsOfProperties(system, invariants, "state");
    this.initial = [...always, ...conjunctsOfProperties(system, initialProperties, "state")];
    this.conjuncts = [...always, ...conjunctsOfProperties(system, actionProperties, "step")];
    this.senses = this.conjuncts.map(({ kind, term, watched }) => {
      if (!watched) return { slots: -1, tests: 0 };
      if (kind === "state") return this.signals.sensesOf(term);
      return { slots: [...watched].reduce((bits, slot) => bits | slotBit(slot), 0), tests: 0 };
    });
  }

  brokenAtFirst(state: State): Broken | undefined {
    return this.initial.find(({ holds }) => !holds(state));
  }

  /** `before` keeps every invariant. */
  brokenBy(before: State, after: State): Broken | undefined {
    const { conjuncts, senses } = this;
    const changed = changedSlots(before, after);
    const flipped = this.signals.flippedBy(before, after);
    for (let i = 0; i < conjuncts.length; i++) {
      const noticed = (changed & senses[i].slots) | (flipped & senses[i].tests);
      if (noticed !== 0 && !conjuncts[i].keptBy(before, after)) return conjuncts[i];
    }
    return undefined;
  }
}

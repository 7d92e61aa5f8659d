import type { FailedAssert } from "../../compile/asserts.js";
import { conjunctsOf } from "../../compile/condition.js";
import type { TransitionSystem } from "../../compile/system.js";
import { factsOf } from "../../model/facts.js";
import type { Property } from "../../model/model.js";
import { unfold } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";

/** What a step broke. */
export type Broken =
  | { readonly kind: "state" | "step"; readonly property: Property }
  | { readonly kind: "assert"; readonly assert: FailedAssert };

interface Check {
  readonly broken: Broken & { readonly property: Property };
  readonly holds: (state: State, next?: State) => boolean;
  readonly reads: number;
}

/** Slots share bits beyond this, which only costs an evaluation now and then. */
const BITS = 30;

export function changedSlots(before: State, after: State): number {
  let changed = 0;
  for (let slot = 0; slot < after.length; slot++) if (before[slot] !== after[slot]) changed |= 1 << (slot % BITS);
  return changed;
}

function partsOf(term: Term): readonly Term[] {
  return conjunctsOf(term.kind === "call" && term.args.length === 0 ? (unfold(term) ?? term) : term);
}

/** The safety properties, each conjunct evaluated again only when something that it reads has changed. */
export class Invariants {
  private readonly initial: readonly Check[];
  private readonly later: readonly Check[];

  constructor(system: TransitionSystem) {
    const checks = (kind: "state" | "step", properties: readonly Property[]): Check[] =>
      properties.flatMap((property) =>
        partsOf(property.term).map((term) => {
          const { slots, volatile } = factsOf(term);
          const reads = volatile ? -1 : [...slots].reduce((bits, slot) => bits | (1 << (slot % BITS)), 0);
          return { broken: { kind, property }, holds: system.predicate(term), reads };
        }),
      );
    const { invariants, initialProperties, actionProperties } = system.model;
    const always = checks("state", invariants);
    this.initial = [...always, ...checks("state", initialProperties)];
    this.later = [...always, ...checks("step", actionProperties)];
  }

  brokenAtFirst(state: State): Broken | undefined {
    return this.initial.find(({ holds }) => !holds(state))?.broken;
  }

  brokenBy(before: State, after: State, changed: number): Broken | undefined {
    for (let i = 0; i < this.later.length; i++) {
      const { reads, holds, broken } = this.later[i];
      if ((reads & changed) !== 0 && !(broken.kind === "state" ? holds(after) : holds(before, after))) return broken;
    }
    return undefined;
  }
}

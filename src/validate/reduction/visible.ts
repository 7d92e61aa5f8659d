// The visible variables of partial-order reduction, found on demand.
//
// Two independent steps may still differ in a property: whether two processes are inside at once depends on whether one
// leaves before the other enters. Making all that the invariants read visible would undo the reduction, so at first
// nothing is. When a pass fails after meeting a violation, the instance that broke, such as exclusion for processes 3
// and 5, becomes visible, and the next pass keeps every order of the steps that write what it reads. If a pass meets
// only violations of visible instances, no order that it left out would have done better.

import { readsOf } from "../../action/accesses.js";
import { type CompiledModel, isEvaluationError } from "../../compile/index.js";
import { valueAt } from "../../explain/moment.js";
import { whyFalse } from "../../explain/why-false.js";
import { factsOf, Level } from "../../model/facts.js";
import { formTerm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import type { Violation } from "../search/prefix.js";
import { type KeyText, keyText } from "./footprint.js";

export interface VisibleCell {
  readonly slot: number;
  readonly key: KeyText;
}

/** A formula that some property implies. */
interface Consequence {
  readonly holds: (state: State, next?: State) => boolean;
  readonly onStep: boolean;
  readonly cells: readonly VisibleCell[];
}

/** Of an invariant about all processes, just what it says of those that broke it. */
function instanceOf(system: CompiledModel, whole: Term, state: State): Term {
  const { premises, term } = whyFalse({ system, state }, whole);
  return formTerm("implies", [formTerm("and", premises, whole.span), term], whole.span);
}

function cellsOf(system: CompiledModel, term: Term): VisibleCell[] {
  return readsOf(term, true).map(({ slot, key }) => {
    const value = key && factsOf(key).level === Level.constant ? valueAt({ system }, key) : undefined;
    return { slot, key: value === undefined ? undefined : keyText(value) };
  });
}

export class Visible {
  constructor(
    private readonly consequences: readonly Consequence[] = [],
    /** How often it has been widened. */
    readonly rounds: number = 0,
  ) {}

  get cells(): readonly VisibleCell[] {
    return this.consequences.flatMap(({ cells }) => cells);
  }

  covers({ broken, prefix: { parent, state, index } }: Violation): boolean {
    // No order bears on an initial state, and what an assert reads is in its step's footprint.
    if (index === 0 || broken.kind === "assert") return true;
    return this.consequences.some(({ holds, onStep }) => {
      try {
        return onStep ? parent !== undefined && !holds(parent.state, state) : !holds(state);
      } catch (error) {
        // Taken out of its property, a formula may have no value where the property has one.
        if (isEvaluationError(error)) return false;
        throw error;
      }
    });
  }

  widened(system: CompiledModel, violations: readonly Violation[]): Visible {
    const consequences = [...this.consequences];
    const visible = new Visible(consequences, this.rounds + 1);
    for (const violation of violations) {
      const { broken, prefix } = violation;
      if (broken.kind === "assert" || visible.covers(violation)) continue;
      const onStep = broken.kind === "step";
      const term = onStep ? broken.term : instanceOf(system, broken.term, prefix.state);
      consequences.push({ holds: system.predicate(term), onStep, cells: cellsOf(system, term) });
    }
    return visible;
  }
}

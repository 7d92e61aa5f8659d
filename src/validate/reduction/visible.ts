import { readsOf } from "../../action/accesses.js";
import { TracecalError } from "../../base/errors.js";
import type { CompiledModel } from "../../compile/index.js";
import { valueAt } from "../../explain/moment.js";
import { whyFalse } from "../../explain/why-false.js";
import { factsOf, Level } from "../../model/facts.js";
import { formTerm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import type { Violation } from "../search/prefix.js";
import { type KeyText, keyText } from "./footprint.js";

export interface WatchedCell {
  readonly slot: number;
  readonly key: KeyText;
}

/** A formula that some property implies. */
interface Consequence {
  readonly holds: (state: State, next?: State) => boolean;
  readonly onStep: boolean;
  readonly cells: readonly WatchedCell[];
}

/** Of an invariant about all processes, just what it says of those that broke it. */
function instanceOf(system: CompiledModel, whole: Term, state: State): Term {
  const { premises, term } = whyFalse({ system, state }, whole);
  return formTerm("implies", [formTerm("and", premises, whole.span), term], whole.span);
}

function cellsOf(system: CompiledModel, term: Term): WatchedCell[] {
  return readsOf(term).map(({ slot, key }) => {
    const value = key && factsOf(key).level === Level.constant ? valueAt({ system }, key) : undefined;
    return { slot, key: value === undefined ? undefined : keyText(value) };
  });
}

/**
 * The parts of the properties that the reduction must respect: it keeps the order of all steps that write what they
 * read. If every violation that a search meets is one of these, no order that it left out would have done better.
 */
export class Watch {
  constructor(
    private readonly consequences: readonly Consequence[] = [],
    /** Whether the conditions of asserts count as guards. */
    readonly asserts: boolean = false,
    /** How often it has been widened. */
    readonly rounds: number = 0,
  ) {}

  get cells(): readonly WatchedCell[] {
    return this.consequences.flatMap(({ cells }) => cells);
  }

  covers({ broken, prefix: { parent, state, index } }: Violation): boolean {
    if (index === 0) return true;
    if (broken.kind === "assert") return this.asserts;
    return this.consequences.some(({ holds, onStep }) => {
      try {
        return onStep ? parent !== undefined && !holds(parent.state, state) : !holds(state);
      } catch (error) {
        // Taken out of its property, a formula may have no value where the property has one.
        if (error instanceof TracecalError) return false;
        throw error;
      }
    });
  }

  widened(system: CompiledModel, violations: readonly Violation[]): Watch {
    const consequences = [...this.consequences];
    const asserts = this.asserts || violations.some(({ broken }) => broken.kind === "assert");
    const watch = new Watch(consequences, asserts, this.rounds + 1);
    for (const violation of violations) {
      const { broken, prefix } = violation;
      if (broken.kind === "assert" || watch.covers(violation)) continue;
      const onStep = broken.kind === "step";
      const term = onStep ? broken.term : instanceOf(system, broken.term, prefix.state);
      consequences.push({ holds: system.predicate(term), onStep, cells: cellsOf(system, term) });
    }
    return watch;
  }
}

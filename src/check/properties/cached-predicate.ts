// Incremental evaluation of invariants and action properties, one conjunct at a time.
//
// A conjunct's value depends only on the variables that it mentions. So it is skipped after a step that changes none of
// them, since it held before, and otherwise it is looked up in a direct-mapped cache by their hashes. A conjunct that
// prints, draws at random or asks TLCGet is evaluated every time.

import type { TransitionSystem } from "../../compile/index.js";
import { factsOf, Level } from "../../model/facts.js";
import type { Property } from "../../model/model.js";
import { isForm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import { maskOf, type StepHashes } from "../search/step-hashes.js";

const CACHE_ENTRIES = 1 << 14;

/** A state predicate or an action that remembers its recent results by the hashes of the variables that it reads. */
export class CachedPredicate {
  readonly predicate: (state?: State, next?: State) => boolean;
  /** Where in an array of hashes its variables are. */
  private readonly offsets: Int32Array;
  /** For each entry the high half of a key, and the low half with the result in its last bit. */
  private readonly cache: Int32Array | undefined;

  constructor(system: TransitionSystem, term: Term) {
    const { slots, volatile } = factsOf(term);
    this.predicate = system.predicate(term);
    this.offsets = Int32Array.from(slots, (slot) => 2 * slot);
    // What reads every variable is seldom asked the same twice.
    const repeats = !volatile && slots.size > 0 && slots.size < system.model.variables.length;
    this.cache = repeats ? new Int32Array(2 * CACHE_ENTRIES) : undefined;
  }

  holdsIn(state: State, hashes: Int32Array): boolean {
    const { cache, offsets } = this;
    if (cache === undefined) return this.predicate(state);
    let high = 0;
    let low = 0;
    for (let i = 0; i < offsets.length; i++) {
      high = (high + hashes[offsets[i]]) | 0;
      low = (low + hashes[offsets[i] + 1]) | 0;
    }
    return this.recall(cache, high, low, state, undefined);
  }

  holdsOver({ state, next, before, after }: StepHashes): boolean {
    const { cache, offsets } = this;
    if (cache === undefined) return this.predicate(state, next);
    let high = 0;
    let low = 0;
    // The halves of the second state are crossed, so that a step and its reverse differ.
    for (let i = 0; i < offsets.length; i++) {
      high = (high + before[offsets[i]] + after[offsets[i] + 1]) | 0;
      low = (low + before[offsets[i] + 1] + Math.imul(after[offsets[i]], 0x9e3779b1)) | 0;
    }
    return this.recall(cache, high, low, state, next);
  }

  private recall(cache: Int32Array, high: number, low: number, state: State, next: State | undefined): boolean {
    const at = 2 * (low & (CACHE_ENTRIES - 1));
    if (cache[at] === high && (cache[at + 1] ^ low) >>> 1 === 0) return (cache[at + 1] & 1) === 1;
    const holds = this.predicate(state, next);
    cache[at] = high;
    cache[at + 1] = holds ? low | 1 : low & ~1;
    return holds;
  }
}

function conjunctsOf(term: Term, open: readonly Term[] = []): Term[] {
  if (factsOf(term).level === Level.constant || open.includes(term)) return [term];
  if (isForm(term, "and")) return term.args.flatMap((arg) => conjunctsOf(arg, open));
  if (term.kind !== "call" || term.args.length > 0) return [term];
  return conjunctsOf(term.definition.body, [...open, term]);
}

interface CheckedConjunct {
  readonly property: Property;
  readonly condition: CachedPredicate;
  /** It holds of a step that changes none of these slots. Undefined if that cannot be said. */
  readonly watched: number | undefined;
}

/** Properties that are asked of one state or step after another. Each method gives the first that is false. */
export class CachedProperties {
  private readonly conjuncts: readonly CheckedConjunct[];

  constructor(system: TransitionSystem, properties: readonly Property[], of: "states" | "steps") {
    const watchedBy = (term: Term): number | undefined => {
      if (factsOf(term).volatile) return undefined;
      if (of === "states") return maskOf(factsOf(term).slots);
      return isForm(term, "square") ? maskOf(factsOf(term.args[1]).slots) : undefined;
    };
    this.conjuncts = properties.flatMap((property) =>
      conjunctsOf(property.term).map((term) => ({
        property,
        condition: new CachedPredicate(system, term),
        watched: watchedBy(term),
      })),
    );
  }

  /** Without the help of hashes, for a replay or a simulation. */
  falseOf(state: State, next?: State): Property | undefined {
    return this.conjuncts.find(({ condition }) => !condition.predicate(state, next))?.property;
  }

  falseIn(state: State, hashes: Int32Array): Property | undefined {
    return this.conjuncts.find(({ condition }) => !condition.holdsIn(state, hashes))?.property;
  }

  /** In the state after a step, given that all held before it. */
  falseAfter(step: StepHashes): Property | undefined {
    const { conjuncts } = this;
    for (let i = 0; i < conjuncts.length; i++) {
      const { watched, condition, property } = conjuncts[i];
      if (watched !== undefined && (watched & step.changed) === 0) continue;
      if (!condition.holdsIn(step.next, step.after)) return property;
    }
    return undefined;
  }

  falseOver(step: StepHashes): Property | undefined {
    const { conjuncts } = this;
    for (let i = 0; i < conjuncts.length; i++) {
      const { watched, condition, property } = conjuncts[i];
      if (watched !== undefined && (watched & step.changed) === 0) continue;
      if (!condition.holdsOver(step)) return property;
    }
    return undefined;
  }
}

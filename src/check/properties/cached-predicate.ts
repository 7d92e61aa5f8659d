// Incremental evaluation of invariants and action properties, one conjunct at a time.
//
// A conjunct's value depends only on the variables that it mentions. So it is skipped after a step that changes none of
// them, since it held before, and otherwise it is looked up in a direct-mapped cache by their hashes. A conjunct that
// prints, draws at random or asks TLCGet is evaluated every time. What the cache lacks, the compiler's conjunct evaluates.

import { conjunctsOfProperties, type PropertyConjunct, type TransitionSystem } from "../../compile/index.js";
import { factsOf } from "../../model/facts.js";
import type { Property } from "../../model/model.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import { maskOf, type StepHashes } from "../search/step-hashes.js";

const CACHE_ENTRIES = 1 << 16;

/** A state predicate or an action that remembers its recent results by the hashes of the variables that it reads. */
export class CachedPredicate {
  readonly predicate: (state?: State, next?: State) => boolean;
  /** Where in an array of hashes its variables are. */
  private readonly offsets: Int32Array;
  /** For each entry the high half of a key, and the low half with the result in its last bit. */
  private readonly cache: Int32Array | undefined;

  constructor(
    system: TransitionSystem,
    term: Term,
    private readonly conjunct?: PropertyConjunct,
  ) {
    const { slots, volatile } = factsOf(term);
    this.predicate = conjunct?.holds ?? system.predicate(term);
    this.offsets = Int32Array.from(slots, (slot) => 2 * slot);
    // What reads every variable is seldom asked the same twice.
    const repeats = !volatile && slots.size > 0 && slots.size < system.model.variables.length;
    this.cache = repeats ? new Int32Array(2 * CACHE_ENTRIES) : undefined;
  }

  /** Only for a conjunct of a property: `previous` is the state one step earlier, where it held. */
  holdsIn(state: State, hashes: Int32Array, previous?: State): boolean {
    const { cache, offsets } = this;
    if (cache === undefined) return this.evaluate(previous, state);
    let high = 0;
    let low = 0;
    for (let i = 0; i < offsets.length; i++) {
      high = (high + hashes[offsets[i]]) | 0;
      low = (low + hashes[offsets[i] + 1]) | 0;
    }
    return this.recall(cache, high, low, previous, state);
  }

  holdsOver({ state, next, before, after }: StepHashes): boolean {
    const { cache, offsets } = this;
    if (cache === undefined) return this.evaluate(state, next);
    let high = 0;
    let low = 0;
    // The halves of the second state are crossed, so that a step and its reverse differ.
    for (let i = 0; i < offsets.length; i++) {
      high = (high + before[offsets[i]] + after[offsets[i] + 1]) | 0;
      low = (low + before[offsets[i] + 1] + Math.imul(after[offsets[i]], 0x9e3779b1)) | 0;
    }
    return this.recall(cache, high, low, state, next);
  }

  private evaluate(before: State | undefined, after: State): boolean {
    if (before === undefined) return this.predicate(after);
    return this.conjunct ? this.conjunct.keptBy(before, after) : this.predicate(before, after);
  }

  private recall(cache: Int32Array, high: number, low: number, before: State | undefined, after: State): boolean {
    const at = 2 * (low & (CACHE_ENTRIES - 1));
    if (cache[at] === high && (cache[at + 1] ^ low) >>> 1 === 0) return (cache[at + 1] & 1) === 1;
    const holds = this.evaluate(before, after);
    cache[at] = high;
    cache[at + 1] = holds ? low | 1 : low & ~1;
    return holds;
  }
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
    this.conjuncts = conjunctsOfProperties(system, properties, of === "states" ? "state" : "step").map((conjunct) => ({
      property: conjunct.property,
      condition: new CachedPredicate(system, conjunct.term, conjunct),
      watched: conjunct.watched && maskOf(conjunct.watched),
    }));
  }

  get isEmpty(): boolean {
    return this.conjuncts.length === 0;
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
      if (!condition.holdsIn(step.next, step.after, step.state)) return property;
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

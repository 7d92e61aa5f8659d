import type { TransitionSystem } from "../compile/index.js";
import { factsOf, Level } from "../model/facts.js";
import type { Property } from "../model/model.js";
import { isForm } from "../model/substitute.js";
import type { Term } from "../model/term.js";
import type { State } from "../values/value.js";
import { maskOf, type StepHashes } from "./step-hashes.js";

const MEMORY = 1 << 14;

/** A state predicate or an action that remembers its recent results by the hashes of the variables that it reads. */
export class Condition {
  readonly predicate: (state?: State, next?: State) => boolean;
  /** Where in an array of hashes its variables are. */
  private readonly offsets: Int32Array;
  /** For each entry the high half of a key, and the low half with the result in its last bit. */
  private readonly memory: Int32Array | undefined;

  constructor(system: TransitionSystem, term: Term) {
    const { slots, volatile } = factsOf(term);
    this.predicate = system.predicate(term);
    this.offsets = Int32Array.from(slots, (slot) => 2 * slot);
    // What reads every variable is seldom asked the same twice.
    const repeats = !volatile && slots.size > 0 && slots.size < system.model.variables.length;
    this.memory = repeats ? new Int32Array(2 * MEMORY) : undefined;
  }

  holdsIn(state: State, hashes: Int32Array): boolean {
    const { memory, offsets } = this;
    if (memory === undefined) return this.predicate(state);
    let high = 0;
    let low = 0;
    for (let i = 0; i < offsets.length; i++) {
      high = (high + hashes[offsets[i]]) | 0;
      low = (low + hashes[offsets[i] + 1]) | 0;
    }
    return this.recall(memory, high, low, state, undefined);
  }

  holdsOver({ state, next, before, after }: StepHashes): boolean {
    const { memory, offsets } = this;
    if (memory === undefined) return this.predicate(state, next);
    let high = 0;
    let low = 0;
    // The halves of the second state are crossed, so that a step and its reverse differ.
    for (let i = 0; i < offsets.length; i++) {
      high = (high + before[offsets[i]] + after[offsets[i] + 1]) | 0;
      low = (low + before[offsets[i] + 1] + Math.imul(after[offsets[i]], 0x9e3779b1)) | 0;
    }
    return this.recall(memory, high, low, state, next);
  }

  private recall(memory: Int32Array, high: number, low: number, state: State, next: State | undefined): boolean {
    const at = 2 * (low & (MEMORY - 1));
    if (memory[at] === high && (memory[at + 1] ^ low) >>> 1 === 0) return (memory[at + 1] & 1) === 1;
    const holds = this.predicate(state, next);
    memory[at] = high;
    memory[at + 1] = holds ? low | 1 : low & ~1;
    return holds;
  }
}

function conjunctsOf(term: Term, open: readonly Term[] = []): Term[] {
  if (factsOf(term).level === Level.constant || open.includes(term)) return [term];
  if (isForm(term, "and")) return term.args.flatMap((arg) => conjunctsOf(arg, open));
  if (term.kind !== "call" || term.args.length > 0) return [term];
  return conjunctsOf(term.definition.body, [...open, term]);
}

interface Part {
  readonly property: Property;
  readonly condition: Condition;
  /** It holds of a step that changes none of these slots. Undefined if that cannot be said. */
  readonly watched: number | undefined;
}

/** Properties that are asked of one state or step after another. Each method gives the first that is false. */
export class Conditions {
  private readonly parts: readonly Part[];

  constructor(system: TransitionSystem, properties: readonly Property[], of: "states" | "steps") {
    const watchedBy = (term: Term): number | undefined => {
      if (factsOf(term).volatile) return undefined;
      if (of === "states") return maskOf(factsOf(term).slots);
      return isForm(term, "square") ? maskOf(factsOf(term.args[1]).slots) : undefined;
    };
    this.parts = properties.flatMap((property) =>
      conjunctsOf(property.term).map((term) => ({
        property,
        condition: new Condition(system, term),
        watched: watchedBy(term),
      })),
    );
  }

  /** Without the help of hashes, for a replay or a simulation. */
  falseOf(state: State, next?: State): Property | undefined {
    return this.parts.find(({ condition }) => !condition.predicate(state, next))?.property;
  }

  falseIn(state: State, hashes: Int32Array): Property | undefined {
    return this.parts.find(({ condition }) => !condition.holdsIn(state, hashes))?.property;
  }

  /** In the state after a step, given that all held before it. */
  falseAfter(step: StepHashes): Property | undefined {
    const { parts } = this;
    for (let i = 0; i < parts.length; i++) {
      const { watched, condition, property } = parts[i];
      if (watched !== undefined && (watched & step.changed) === 0) continue;
      if (!condition.holdsIn(step.next, step.after)) return property;
    }
    return undefined;
  }

  falseOver(step: StepHashes): Property | undefined {
    const { parts } = this;
    for (let i = 0; i < parts.length; i++) {
      const { watched, condition, property } = parts[i];
      if (watched !== undefined && (watched & step.changed) === 0) continue;
      if (!condition.holdsOver(step)) return property;
    }
    return undefined;
  }
}

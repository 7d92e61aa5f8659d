// One conjunct of a safety property, asked of step after step. Both searches use it, and it saves work in two ways. A
// step that changes none of its variables is not asked about at all. And once one of them has grown large, it is
// evaluated by finite differencing, which for small values would only be slower.

import { partsOfProperty } from "../../action/conjuncts.js";
import { uptime } from "../../base/budget.js";
import { TracecalError } from "../../base/errors.js";
import { factsOf } from "../../model/facts.js";
import type { Property } from "../../model/model.js";
import { isForm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import { FiniteSet, Fn, type State, type Value } from "../../values/value.js";
import { withEarlyTests } from "../steps/early-tests.js";
import { AssertionFailure, type TransitionSystem } from "../system.js";
import { differenced } from "./differencing.js";

/** Slots share bits beyond this, which only costs an evaluation now and then. */
const BITS = 30;

export function slotBit(slot: number): number {
  return 1 << (slot % BITS);
}

export function changedSlots(before: State, after: State): number {
  let changed = 0;
  for (let slot = 0; slot < after.length; slot++) if (before[slot] !== after[slot]) changed |= slotBit(slot);
  return changed;
}

/** A value with a set or function of more elements than this, at any depth, is large. */
const MAX_SMALL = 64;
const MAX_DEPTH = 4;
/** One evaluation in so many is timed, and looks for large values. It is prime, so as not to keep time with a trace. */
const SAMPLE_EVERY = 251;
const FIRST_SAMPLE = 4;
/** After an evaluation that took this long, the next few are timed too. */
const SLOW_MS = 0.02;
const TIMED_AFTER_SLOW = 16;

function isLarge(value: Value, depth: number): boolean {
  if (!(value instanceof FiniteSet || value instanceof Fn) || depth > MAX_DEPTH) return false;
  if (value.size > MAX_SMALL) return true;
  for (let i = 0; i < value.size; i++) if (isLarge(value.at(i), depth + 1)) return true;
  return false;
}

type Predicate = (state?: State, next?: State) => boolean;

export class PropertyConjunct {
  /** Evaluates all of it. */
  readonly holds: Predicate;
  /** It holds after, or of, a step that changes none of these slots. Undefined if that cannot be said. */
  readonly watched: ReadonlySet<number> | undefined;
  private large = false;
  private preserved: Predicate | undefined = undefined;
  private untilSample = FIRST_SAMPLE;
  private timed = 0;

  constructor(
    private readonly system: TransitionSystem,
    readonly property: Property,
    readonly term: Term,
    readonly kind: "state" | "step",
  ) {
    this.holds = system.predicate(kind === "step" ? withEarlyTests(term) : term);
    const subscript = isForm(term, "square") ? term.args[1] : undefined;
    const watched = kind === "state" ? term : subscript;
    this.watched = watched && !factsOf(term).volatile ? factsOf(watched).slots : undefined;
  }

  /** An action of the step, or else a state predicate after it, given that the predicate held before. */
  keptBy(before: State, after: State): boolean {
    return --this.untilSample > 0 ? this.evaluate(before, after) : this.sample(before, after);
  }

  private evaluate(before: State, after: State): boolean {
    if (this.kind === "step") return this.holds(before, after);
    return (this.preserved !== undefined && isPreserved(this.preserved, before, after)) || this.holds(after);
  }

  private sample(before: State, after: State): boolean {
    const { system, term } = this;
    if (!this.large && this.kind === "state" && [...factsOf(term).slots].some((slot) => isLarge(after[slot], 0))) {
      this.large = true;
      const action = differenced(term);
      this.preserved = action && system.predicate(action);
    }
    const start = uptime();
    const kept = this.evaluate(before, after);
    const spent = uptime() - start;
    if (spent >= SLOW_MS) system.costs.add(this.property.name, spent);
    this.timed = spent >= SLOW_MS ? TIMED_AFTER_SLOW : this.timed - 1;
    this.untilSample = this.timed > 0 ? 1 : SAMPLE_EVERY;
    return kept;
  }
}

/** The differenced form may read what the predicate itself would not, and so may have no value where that has one. */
function isPreserved(preserved: Predicate, before: State, after: State): boolean {
  try {
    return preserved(before, after);
  } catch (error) {
    if (error instanceof TracecalError || error instanceof AssertionFailure) return false;
    throw error;
  }
}

export function conjunctsOfProperties(
  system: TransitionSystem,
  properties: readonly Property[],
  kind: PropertyConjunct["kind"],
): PropertyConjunct[] {
  return properties.flatMap((property) =>
    partsOfProperty(property.term).map((term) => new PropertyConjunct(system, property, term, kind)),
  );
}

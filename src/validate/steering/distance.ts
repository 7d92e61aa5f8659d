// How far a state is from allowing an event, for steering hidden steps towards it.
//
// This is the fitness function of search-based testing (Korel 1990). The event's step is tried, and what counts is first
// how many of its guards are still to pass, and then how nearly the false one holds: `x = 24` is 4 away when x is 20.
// Past the last guard, it is how far the next state is from what the event logs.

import { type Action, partsOf } from "../../action/action.js";
import { isAssert } from "../../action/asserts.js";
import { hostTerm, rewrite } from "../../action/rewrite.js";
import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import { isEvaluationError } from "../../compile/index.js";
import { isRecursive } from "../../model/facts.js";
import { formTerm, unfold } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import { Partly } from "../../trace/event.js";
import { type FnChanges, fnChanges } from "../../values/changes.js";
import { equal } from "../../values/compare.js";
import { lookUp } from "../../values/functions.js";
import { boundOf } from "../../values/lazy-sets.js";
import { difference } from "../../values/sets.js";
import { FiniteSet, Fn, type State, type Value } from "../../values/value.js";
import { positionsMatching } from "../events/lookup.js";
import { findKey, matches } from "../events/matching.js";
import type { LogContext, Occurrence } from "../events/occurrence.js";
import type { SpecialisedAction } from "../events/specialised-action.js";

/** One more guard to pass outweighs any distance within a guard. */
const GUARD = 2 ** 20;
const MAX_UNFOLDED = 6;

const sum = (parts: readonly number[]): number => parts.reduce((total, part) => total + part, 0);
const least = (parts: readonly number[]): number => parts.reduce((best, part) => Math.min(best, part), GUARD);

function missing(from: Value, set: Value): number {
  return from instanceof FiniteSet ? boundOf(difference(from, set)) : 1;
}

function between(a: Value | undefined, b: Value | undefined): number {
  if (a === undefined || b === undefined) return 2;
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b);
  if (a instanceof FiniteSet && b instanceof FiniteSet) return missing(a, b) + missing(b, a);
  if (!(a instanceof Fn && b instanceof Fn)) return equal(a, b) ? 0 : 1;
  const { added, removed, changed } = fnChanges(a, b) as FnChanges;
  return sum(changed.map((key) => between(lookUp(a, key), lookUp(b, key)))) + 2 * (added.length + removed.length);
}

/** From logged JSON to the part of a value at its path. */
function toLogged(json: Json, keys: readonly Json[], value: Value, log: LogContext): number {
  if (keys.length > 0) {
    const at = value instanceof Fn ? findKey(value.domain, keys[0], log) : -1;
    if (at >= 0) return toLogged(json, keys.slice(1), (value as Fn).at(at), log);
    const short = value instanceof Fn && typeof keys[0] === "number" ? Math.abs(keys[0] - value.size) : 0;
    return 2 * (keys.length + short);
  }
  if (matches(json, value, log)) return 0;
  if (json instanceof Partly) return 1;
  if (typeof json === "number" && typeof value === "number") return Math.ceil(Math.abs(json - value));
  if (isJsonArray(json) && value instanceof FiniteSet) {
    const shared = json.filter((item) => positionsMatching(item, value, log).length > 0).length;
    return Math.max(1, json.length + value.size - 2 * shared);
  }
  if (!(value instanceof Fn) || !(isJsonArray(json) || isJsonObject(json))) return 1;
  const entries = isJsonArray(json) ? json.map((item, i) => [i + 1, item] as const) : Object.entries(json);
  const each = entries.map(([key, item]) =>
    findKey(value.domain, key, log) < 0 ? 3 : toLogged(item, [key], value, log),
  );
  return Math.max(1, sum(each) + 2 * Math.max(0, value.size - entries.length));
}

/** How far `a` is above where it must be, for each comparison of `a` with `b`. */
const GAPS: ReadonlyMap<string, (a: number, b: number) => number> = new Map([
  ["<", (a: number, b: number) => a - b + 1],
  ["<=", (a: number, b: number) => a - b],
  [">", (a: number, b: number) => b - a + 1],
  [">=", (a: number, b: number) => b - a],
]);

/** A term for how far a formula is from having the wanted truth value. */
function branchDistance(term: Term, wanted: boolean, unfolded: number): Term {
  const { span } = term;
  const number = (value: number): Term => ({ kind: "value", value, span });
  const inner = (part: Term): Term => branchDistance(part, wanted, unfolded);
  const opens = term.kind === "let" || (term.kind === "call" && !isRecursive(term.definition));
  if (opens && unfolded < MAX_UNFOLDED) return branchDistance(unfold(term) ?? term, wanted, unfolded + 1);
  if (term.kind === "form") {
    const { form, args } = term;
    if (form === "not") return branchDistance(args[0], !wanted, unfolded);
    if (form === "equal" && wanted) return hostTerm(between, args, span);
    const combine = (form === "and") === wanted ? sum : least;
    if (form === "and" || form === "or") return hostTerm((...parts: number[]) => combine(parts), args.map(inner), span);
  }
  if (term.kind === "bind" && (term.form === "forall" || term.form === "exists")) {
    const combine = (term.form === "forall") === wanted ? sum : least;
    const each: Term = { ...term, form: "function", body: inner(term.body) };
    return hostTerm((all: Value) => (all instanceof Fn ? combine(all.values as number[]) : 1), [each], span);
  }
  if (term.kind === "native") {
    const gap = GAPS.get(term.operator.name);
    const measure = (a: Value, b: Value): number => {
      const over = gap?.(Number(a), Number(b)) || 0;
      return Math.max(0, wanted ? over : 1 - over);
    };
    if (gap) return hostTerm(measure, term.args, span);
    if (term.operator.name === "\\subseteq" && wanted) return hostTerm(missing, term.args, span);
  }
  return formTerm("if", [term, number(wanted ? 0 : 1), number(wanted ? 1 : 0)], span);
}

/** Notes for each guard how many come after it on the longest way; `after` is that number for what follows the action. */
function countGuards(action: Action, after: number, counts: Map<Term, number>): number {
  if (action.kind === "guard") counts.set(action.term, after + 1);
  const parts = partsOf(action);
  if (action.kind === "and") return parts.reduceRight((count, part) => countGuards(part, count, counts), after);
  return Math.max(after + (action.kind === "guard" ? 1 : 0), ...parts.map((part) => countGuards(part, after, counts)));
}

type Measure = (occurrence: Occurrence, state: State) => number;

function measureOf(specialised: SpecialisedAction): Measure {
  const { system, signature } = specialised;
  const toEvent = ({ kind: { paths, log }, event }: Occurrence, state: State): number =>
    Math.min(GUARD - 1, sum(paths.map(({ slot, keys }, i) => toLogged(event.values[i], keys, state[slot], log))));
  if (signature.mode !== "step") return toEvent;
  const counts = new Map<Term, number>();
  const unreached = (countGuards(specialised.tree.action, 0, counts) + 1) * GUARD;
  let best = unreached;
  const probed = rewrite(specialised.tree.action, (node) => {
    if (node.kind !== "guard" || isAssert(node.term)) return node;
    const { term, span } = node;
    const note = (distance: () => Value): boolean => {
      const left = (counts.get(term) ?? 0) * GUARD;
      best = Math.min(best, left + GUARD - 1);
      best = Math.min(best, left + Math.min(GUARD - 1, Number(distance())));
      return false;
    };
    const lazy: Term = { kind: "lambda", params: [], body: branchDistance(term, true, 0), span };
    return { ...node, term: formTerm("or", [term, hostTerm(note, [lazy], span)], span) };
  });
  const code = specialised.compile(probed);
  return (occurrence, state) => {
    best = signature.mayStutter ? toEvent(occurrence, state) : unreached;
    const emit = (next: State): boolean => {
      best = Math.min(best, toEvent(occurrence, next));
      return best === 0;
    };
    try {
      code(state, system.scratch(), [], emit, occurrence);
    } catch (error) {
      // Conjuncts are measured even where an earlier one is false, and there they may have no value.
      if (!isEvaluationError(error)) throw error;
    }
    return best;
  };
}

const measures = new WeakMap<SpecialisedAction, Measure>();

/** A natural number, which is 0 if the event is possible from the state. */
export function distanceTo(occurrence: Occurrence, state: State): number {
  const measure = measures.get(occurrence.specialised) ?? measureOf(occurrence.specialised);
  measures.set(occurrence.specialised, measure);
  occurrence.startsAt(state);
  const { details, event, kind } = occurrence;
  const earlier = details?.resolved.before.paths ?? [];
  const off = earlier.map(({ slot, keys }, i) =>
    toLogged(event.details?.before[i] ?? null, keys, state[slot], kind.log),
  );
  return measure(occurrence, state) + sum(off);
}

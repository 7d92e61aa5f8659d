// Binders that would run through a large set where a lookup serves.
//
// In `\E m \in msgs : m.id = n /\ P`, only the elements with that id can satisfy the body, and the set is sorted, so they
// can be found. In `[k \in DOMAIN f \cup {x} |-> IF k = x THEN v ELSE f[k]]`, all but one entry are those of f. Such code
// is written beside the plain loop, and runs only if the set is large. It evaluates `n`, `x` and `f` earlier than the
// loop would, so if anything in it fails, the loop runs after all and meets the error or not, as it always did.
// An error that only an element with another id would raise is not met.

import { type Action, partsOf } from "../../action/action.js";
import { conjunctsOf } from "../../action/conjuncts.js";
import { conditionsOfFailure, type Equation, equationsIn, hasEffect, isName } from "../../action/equations.js";
import { reachOf } from "../../action/lets.js";
import { factsOf, Level } from "../../model/facts.js";
import { childrenOf, formTerm, isForm } from "../../model/substitute.js";
import type { Local, Range, Term, TermOf } from "../../model/term.js";
import { candidates, isLargeSet, patched, withoutFailing } from "../runtime/large-values.js";
import type { CodeScope } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitFilter } from "./binders.js";
import { binderBehind } from "./calls.js";
import { emitValue } from "./expression.js";

function hasBinder(term: Term): boolean {
  return term.kind === "bind" || childrenOf(term).some(hasBinder);
}

/** Whether a term has the same value before the loop as in it, and is short enough to be written twice. */
function isKnownAhead(term: Term, { locals }: Range, { bindings }: CodeScope): boolean {
  return [...factsOf(term).free].every((local) => bindings.has(local) && !locals.includes(local)) && !hasBinder(term);
}

/** What the conditions require of an element, as far as that is known before the loop. */
export function knownEquations(conditions: readonly Term[], range: Range, scope: CodeScope): Equation[] {
  return equationsIn(conditions, range).filter(({ value }) => isKnownAhead(value, range, scope));
}

/** The value of `attempt` if the set is large and nothing fails, and otherwise undefined. */
function ifLarge(set: Js, scope: CodeScope, attempt: (scope: CodeScope) => Js): Js {
  const { unit } = scope;
  const result = unit.fresh();
  unit.line(`let ${result};if(${unit.ref(isLargeSet)}(${set}))try{`);
  unit.line(`${result}=${attempt({ ...scope, quiet: true })};}catch{}`);
  return result;
}

function emitCandidates(set: Js, equations: readonly Equation[], scope: CodeScope): Js {
  const { unit } = scope;
  const values = equations.map(({ value }) => emitValue(value, scope));
  return `${unit.ref(candidates)}(${set},${unit.ref(equations.map(({ key }) => key))},[${values.join(",")}])`;
}

/** A part of a set that has every element of which the equations hold. */
export function emitNarrowed(set: Js, equations: readonly Equation[], scope: CodeScope): Js {
  if (equations.length === 0) return set;
  return scope.unit.hold(`${ifLarge(set, scope, (inner) => emitCandidates(set, equations, inner))}??${set}`);
}

/** The `{x \in S : P}` that a set is, if the equations can narrow S before P is asked. */
export function subsetToNarrow(set: Term, equations: readonly Equation[]): TermOf<"bind"> | undefined {
  const binder = equations.length > 0 && !hasEffect(set) ? binderBehind(set) : undefined;
  return binder?.form === "filter" ? binder : undefined;
}

/** `emitNarrowed` for a set that is yet to be computed. */
export function emitNarrowedSet(set: Term, equations: readonly Equation[], scope: CodeScope): Js {
  const subset = subsetToNarrow(set, equations);
  return subset ? emitFilter(subset, scope, equations) : emitNarrowed(emitValue(set, scope), equations, scope);
}

/** Adds the guards that every way through an action starts with. False once something else has come. */
function addLeadingGuards(action: Action, guards: Term[]): boolean {
  if (action.kind !== "guard") {
    const passes = ["and", "named", "let", "exists"].includes(action.kind);
    return passes && partsOf(action).every((part) => addLeadingGuards(part, guards));
  }
  // A guard that a search has added, such as the test of an event's process, is no part of the spec.
  if (action.term.kind !== "native" || action.term.operator.name !== "host") guards.push(...conjunctsOf(action.term));
  return true;
}

/** The same for the choice of an action. The state that it builds may change between the choice and the guard. */
export function emitNarrowedChoice(range: Range, body: Action, scope: CodeScope): Js {
  const guards: Term[] = [];
  addLeadingGuards(body, guards);
  const built = scope.frame.primed ? Level.state : Level.action;
  const steady = knownEquations(guards, range, scope).filter(({ value }) => reachOf(value).level < built);
  return emitNarrowedSet(range.set, steady, scope);
}

/** For `{x \in S : x.id # n}`: the set less the few elements that can fail the test. It may be undefined when it runs. */
export function emitRemoval(
  set: Js,
  { ranges: [range], body }: TermOf<"bind">,
  test: Js,
  scope: CodeScope,
): Js | undefined {
  const equations = hasEffect(body) ? [] : knownEquations(conditionsOfFailure(body), range, scope);
  if (equations.length === 0) return undefined;
  const remove = scope.unit.ref(withoutFailing);
  return ifLarge(set, scope, (inner) => `${remove}(${set},${emitCandidates(set, equations, inner)},${test})`);
}

/** A function's body is `base[k]` for each key k but the exceptions. */
interface Patch {
  readonly base: Term;
  readonly exceptions: readonly { readonly set: Term; readonly outside: boolean }[];
}

/** The keys for which a condition has the given truth value. */
function keysWhere(condition: Term, truth: boolean, k: Local): Patch["exceptions"][number] | undefined {
  if (isForm(condition, "not")) return keysWhere(condition.args[0], !truth, k);
  const [left, right] = childrenOf(condition);
  if (isForm(condition, "in")) return isName(left, k) ? { set: right, outside: !truth } : undefined;
  if (!isForm(condition, "equal") || !truth || !(isName(left, k) || isName(right, k))) return undefined;
  return { set: formTerm("set", [isName(left, k) ? right : left], condition.span), outside: false };
}

function patchOf(body: Term, k: Local): Patch | undefined {
  if (isForm(body, "apply")) return isName(body.args[1], k) ? { base: body.args[0], exceptions: [] } : undefined;
  if (!isForm(body, "if")) return undefined;
  const [condition, yes, no] = body.args;
  for (const copied of [no, yes]) {
    const [patch, others] = [patchOf(copied, k), keysWhere(condition, copied === no, k)];
    if (patch && others) return { ...patch, exceptions: [...patch.exceptions, others] };
  }
  return undefined;
}

/** For a function that copies another but for a few keys: that one, edited. It may be undefined when it runs. */
export function emitPatch(domain: Js, { ranges, body }: TermOf<"bind">, compute: Js, scope: CodeScope): Js | undefined {
  const [range] = ranges;
  const patch = ranges.length === 1 && !range.tuple && !hasEffect(body) ? patchOf(body, range.locals[0]) : undefined;
  const terms = patch ? [patch.base, ...patch.exceptions.map(({ set }) => set)] : [];
  if (!patch || !terms.every((term) => isKnownAhead(term, range, scope))) return undefined;
  return ifLarge(domain, scope, (inner) => {
    const [base, ...sets] = terms.map((term) => emitValue(term, inner));
    const exceptions = sets.map((set, i) => `[${set},${patch.exceptions[i].outside}]`);
    return `${scope.unit.ref(patched)}(${domain},${base},[${exceptions.join(",")}],${compute})`;
  });
}

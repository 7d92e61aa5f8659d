// Binders that would run through a large set where a lookup serves.
//
// In `\E m \in msgs : m.id = n /\ P`, only the elements with that id can satisfy the body, and the set is sorted, so they
// can be found. In `[k \in DOMAIN f \cup {x} |-> IF k = x THEN v ELSE f[k]]`, all but one entry are those of f. Such code
// is written beside the plain loop, and runs only if the set is large. It evaluates `n`, `x` and `f` earlier than the
// loop would, so if anything in it fails, the loop runs after all and meets the error or not, as it always did.

import { type Action, partsOf } from "../../action/action.js";
import { mayAssert } from "../../action/asserts.js";
import { conjunctsOf } from "../../action/conjuncts.js";
import { reachOf } from "../../action/lets.js";
import { factsOf, isRecursive, Level } from "../../model/facts.js";
import { childrenOf, formTerm, isForm, unfold } from "../../model/substitute.js";
import type { Local, Range, Term, TermOf } from "../../model/term.js";
import type { Value } from "../../values/value.js";
import { candidates, isLargeSet, patched, withoutFailing } from "../runtime/large-values.js";
import type { CodeScope } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitValue } from "./expression.js";

/** `x = value`, or with a key `x[key] = value`. The names of a tuple have its positions as keys. */
interface Equation {
  readonly key: Value | undefined;
  readonly value: Term;
}

const MAX_CALL_DEPTH = 2;

function isName(term: Term, local: Local): boolean {
  return term.kind === "local" && term.local === local;
}

function hasBinder(term: Term): boolean {
  return term.kind === "bind" || childrenOf(term).some(hasBinder);
}

/** Whether a term has the same value before the loop as in it, and is short enough to be written twice. */
function isKnownAhead(term: Term, { locals }: Range, { bindings }: CodeScope): boolean {
  return [...factsOf(term).free].every((local) => bindings.has(local) && !locals.includes(local)) && !hasBinder(term);
}

/** Whether anyone could tell that it was not evaluated for some element. */
function hasEffect(term: Term): boolean {
  return factsOf(term).volatile || mayAssert(term);
}

function conjunctsThroughCalls(term: Term, depth: number): readonly Term[] {
  return conjunctsOf(term).flatMap((part) => {
    const opens = depth > 0 && part.kind === "call" && part.args.length > 0 && !isRecursive(part.definition);
    return opens ? conjunctsThroughCalls(unfold(part) ?? part, depth - 1) : [part];
  });
}

/** What the conditions, up to the first that has an effect, require of an element. */
function equationsIn(conditions: readonly Term[], range: Range, scope: CodeScope): Equation[] {
  const equations: Equation[] = [];
  const { locals, tuple } = range;
  const add = (side: Term, value: Term): void => {
    const [fn, key] = isForm(side, "apply") ? side.args : [];
    const position = locals.findIndex((local) => isName(side, local));
    if (!isKnownAhead(value, range, scope)) return;
    if (position >= 0) equations.push({ key: tuple ? position + 1 : undefined, value });
    else if (!tuple && fn && isName(fn, locals[0]) && key.kind === "value") equations.push({ key: key.value, value });
  };
  for (const condition of conditions) {
    if (hasEffect(condition)) break;
    for (const part of conjunctsThroughCalls(condition, MAX_CALL_DEPTH)) {
      if (!isForm(part, "equal")) continue;
      add(part.args[0], part.args[1]);
      add(part.args[1], part.args[0]);
    }
  }
  return equations;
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

function narrowedBy(set: Js, equations: readonly Equation[], scope: CodeScope): Js {
  if (equations.length === 0) return set;
  return scope.unit.hold(`${ifLarge(set, scope, (inner) => emitCandidates(set, equations, inner))}??${set}`);
}

/** A part of a range's set that has every element of which all the conditions hold. */
export function emitNarrowed(set: Js, range: Range, conditions: readonly Term[], scope: CodeScope): Js {
  return narrowedBy(set, equationsIn(conditions, range, scope), scope);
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
export function emitNarrowedChoice(set: Js, range: Range, body: Action, scope: CodeScope): Js {
  const guards: Term[] = [];
  addLeadingGuards(body, guards);
  const built = scope.frame.primed ? Level.state : Level.action;
  const steady = equationsIn(guards, range, scope).filter(({ value }) => reachOf(value).level < built);
  return narrowedBy(set, steady, scope);
}

/** For `{x \in S : x.id # n}`: the set less the few elements that can fail the test. It may be undefined when it runs. */
export function emitRemoval(
  set: Js,
  { ranges: [range], body }: TermOf<"bind">,
  test: Js,
  scope: CodeScope,
): Js | undefined {
  const parts = isForm(body, "or") ? body.args : [body];
  const negated = parts.flatMap((part) => (isForm(part, "not") ? conjunctsOf(part.args[0]) : []));
  const equations = hasEffect(body) ? [] : equationsIn(negated, range, scope);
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

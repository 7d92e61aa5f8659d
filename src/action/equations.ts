// Which elements of its set can matter to a binder.
//
// In `\E m \in msgs : m.id = n /\ P` and in `\A m \in msgs : m.id # n \/ P`, an element with another id changes nothing.
// So the compiler looks the others up, and an invariant need not be evaluated again when such an element comes or goes.

import { factsOf, isRecursive } from "../model/facts.js";
import { formTerm, isForm, unfold } from "../model/substitute.js";
import type { Local, Range, Term, TermOf } from "../model/term.js";
import type { Value } from "../values/value.js";
import { mayAssert } from "./asserts.js";
import { conjunctsOf } from "./conjuncts.js";

/** `x = value`, or with a key `x[key] = value`. The names of a tuple have its positions as keys. */
export interface Equation {
  readonly key: Value | undefined;
  readonly value: Term;
}

const MAX_CALL_DEPTH = 2;

export function isName(term: Term, local: Local): boolean {
  return term.kind === "local" && term.local === local;
}

/** Whether anyone could tell that it was not evaluated for some element. */
export function hasEffect(term: Term): boolean {
  return factsOf(term).volatile || mayAssert(term);
}

function calledBody(term: Term, depth: number): Term | undefined {
  const opens = depth > 0 && term.kind === "call" && term.args.length > 0 && !isRecursive(term.definition);
  return opens ? unfold(term) : undefined;
}

function conjunctsThroughCalls(term: Term, depth: number): readonly Term[] {
  return conjunctsOf(term).flatMap((part) => {
    const body = calledBody(part, depth);
    return body ? conjunctsThroughCalls(body, depth - 1) : [part];
  });
}

/** Conditions that all hold if a formula is false, in the order in which they are evaluated. */
export function conditionsOfFailure(term: Term, depth: number = MAX_CALL_DEPTH): readonly Term[] {
  if (isForm(term, "not")) return conjunctsOf(term.args[0]);
  if (isForm(term, "or")) return term.args.flatMap((arg) => conditionsOfFailure(arg, depth));
  if (isForm(term, "implies")) return [...conjunctsOf(term.args[0]), ...conditionsOfFailure(term.args[1], depth)];
  const body = hasEffect(term) ? undefined : calledBody(term, depth);
  return body ? conditionsOfFailure(body, depth - 1) : [formTerm("not", [term], term.span)];
}

/** Conditions that hold of each element that matters: a witness, a counterexample or a member of the result. */
export function conditionsOf({ form, body }: TermOf<"bind">): readonly Term[] {
  if (form === "forall") return conditionsOfFailure(body);
  return form === "map" || form === "function" ? [] : conjunctsOf(body);
}

/** For `x`, `x.id` or a name in a tuple, which part of the range's element it is. */
export function partOf(term: Term, { locals, tuple }: Range): Pick<Equation, "key"> | undefined {
  const position = locals.findIndex((local) => isName(term, local));
  if (position >= 0) return { key: tuple ? position + 1 : undefined };
  const [fn, key] = isForm(term, "apply") ? term.args : [];
  return !tuple && fn && isName(fn, locals[0]) && key.kind === "value" ? { key: key.value } : undefined;
}

/** What the conditions, up to the first that has an effect, require of an element. A value may mention any name. */
export function equationsIn(conditions: readonly Term[], range: Range): Equation[] {
  const equations: Equation[] = [];
  const add = (side: Term, value: Term): void => {
    const part = partOf(side, range);
    if (part) equations.push({ ...part, value });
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

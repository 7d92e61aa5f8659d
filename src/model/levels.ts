// Level checking, as in section 17.2 of "Specifying Systems", of the terms that a model uses.

import { TracecalError } from "../base/errors.js";
import { factsOf, isRecursive, isSearchLevel, Level } from "./facts.js";
import { childrenOf, unfold } from "./substitute.js";
import type { Definition, Form, Local, Term } from "./term.js";

const LEVEL_NAMES = ["a constant", "a state predicate or function", "an action", "a temporal formula"];

/**
 * The part of a term that puts it above a level, if any. It is more exact than factsOf, which takes `Can(A)` for an
 * action even if Can puts A under ENABLED.
 */
export function above(level: number, term: Term): Term | undefined {
  if (factsOf(term).level <= level) return undefined;
  // The level of the search also has a value where there is no state.
  if (isSearchLevel(term)) return above(level, childrenOf(term)[0]);
  const inner = term.kind === "call" && isRecursive(term.definition) ? undefined : unfold(term);
  if (inner) return above(level, inner);
  const children = childrenOf(term);
  const own = term.kind === "form" && factsOf({ ...term, args: [] }).level > level;
  if (own || children.every((child) => factsOf(child).level <= level)) return term;
  for (const child of children) {
    const part = above(level, child);
    if (part) return part;
  }
  return undefined;
}

/** `what` is the term's part in the model, such as "The invariant Safe". */
export function requireLevel(level: number, term: Term, what: string): Term {
  const part = above(level, term);
  if (!part) return term;
  const cause = ["", "depends on a variable", "looks at the next state", "is temporal"][factsOf(part).level];
  throw new TracecalError("config", `${what} must be ${LEVEL_NAMES[level]}, but this part of it ${cause}.`, part.span);
}

/** Which argument of a form is primed. */
const PRIMED: Partial<Record<Form, number>> = { prime: 0, unchanged: 0, square: 1, angle: 1, weak: 1, strong: 1 };

/** Refuses a prime on what is already primed, also where a parameter or a LET stands between the two. */
export function checkPrimes(terms: readonly Term[]): void {
  const primed = new Set<Local>();
  const seen = new Set<Definition>();
  const prime = (term: Term): void => {
    const part = above(Level.state, term);
    if (part) throw new TracecalError("name", "This looks at the next state, so it cannot be primed again.", part.span);
    if (!factsOf(term).primes) for (const local of factsOf(term).free) primed.add(local);
  };
  const visit = (term: Term): void => {
    if (!factsOf(term).primes) return;
    childrenOf(term).forEach(visit);
    if (term.kind === "call") {
      const { definition, args } = term;
      if (!seen.has(definition)) {
        seen.add(definition);
        visit(definition.body);
      }
      args.filter((_, i) => i >= definition.captured && primed.has(definition.params[i])).forEach(prime);
    } else if (term.kind === "let") {
      if (primed.has(term.local)) prime(term.value);
    } else if (term.kind === "form") {
      const index = PRIMED[term.form];
      if (index !== undefined) prime(term.args[index]);
    }
  };
  terms.forEach(visit);
}

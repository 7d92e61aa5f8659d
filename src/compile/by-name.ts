import { factsOf, Level } from "../model/facts.js";
import { childrenOf } from "../model/substitute.js";
import type { Definition, Term, TermOf } from "../model/term.js";
import { reachOf } from "./lets.js";

/** An argument that depends on the state has another value under a prime, so there it must be passed by name. */
export function needsInlining({ definition, args }: TermOf<"call">): boolean {
  const primes = factsOf(definition.body).primes || args.some((arg) => arg.kind === "lambda" && factsOf(arg).primes);
  return primes && args.some((arg) => reachOf(arg).level > Level.constant || factsOf(arg).primes);
}

/** Whether a parameter's value is only read as it is: not under a prime, and not handed on to what might prime it. */
export function staysUnprimed(term: Term, definition: Definition, at: number): boolean {
  const param = definition.params[at];
  const { free, primes } = factsOf(term);
  if (!free.has(param) || !primes) return true;
  const inside = (parts: readonly Term[]): boolean => parts.every((part) => staysUnprimed(part, definition, at));
  const mentions = (part: Term): boolean => factsOf(part).free.has(param);
  if (term.kind === "call" && term.definition === definition) {
    return term.args.every((arg, i) => (i === at ? inside([arg]) : !mentions(arg)));
  }
  if (term.kind === "call") return !factsOf(term.definition.body).primes && inside(term.args);
  if (term.kind === "let") return !mentions(term.value) && inside([term.body]);
  if (term.kind === "form" && !PLAIN_FORMS.has(term.form)) return false;
  return inside(childrenOf(term));
}

/** The forms whose arguments are all read in the same state as the form itself. */
export const PLAIN_FORMS: ReadonlySet<string> = new Set(
  "and or not implies if case equal in set tuple apply".split(" "),
);

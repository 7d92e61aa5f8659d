import { factsOf, Level, reachedFrom } from "../model/facts.js";
import { childrenOf } from "../model/substitute.js";
import type { Definition, Local, Term, TermOf } from "../model/term.js";
import { reachOf } from "./lets.js";

/** An argument that depends on the state has another value under a prime, so there it must be passed by name. */
export function needsInlining({ definition, args }: TermOf<"call">): boolean {
  const primes = factsOf(definition.body).primes || args.some((arg) => arg.kind === "lambda" && factsOf(arg).primes);
  return primes && args.some((arg) => reachOf(arg).level > Level.constant || factsOf(arg).primes);
}

/** The forms whose arguments are all read in the same state as the form itself. */
export const PLAIN_FORMS: ReadonlySet<string> = new Set(
  "and or not implies if case equal in set tuple apply".split(" "),
);

/** Whether this is an operator that primes its own parameter, and so whatever it is applied to. */
function primesParameter(term: Term, primed: ReadonlySet<Local>): boolean {
  return term.kind === "lambda" && term.params.some((param) => primed.has(param));
}

/** The direct parts of a term that may be read in another state, given the locals that are known to be. */
function primedParts(term: Term, primed: ReadonlySet<Local>): readonly Term[] {
  if (term.kind === "form") return PLAIN_FORMS.has(term.form) ? [] : term.args;
  if (term.kind === "let") return primed.has(term.local) ? [term.value] : [];
  if (term.kind !== "call") return [];
  const { definition, args } = term;
  if (args.some((arg) => primesParameter(arg, primed))) return args;
  return args.filter((_, i) => primed.has(definition.params[i]));
}

/** The locals of these terms that may be read in another state, through any chain of LETs and calls among them. */
function primedLocals(terms: readonly Term[]): ReadonlySet<Local> {
  const primed = new Set<Local>();
  const visit = (term: Term): void => {
    if (!factsOf(term).primes) return;
    childrenOf(term).forEach(visit);
    for (const part of primedParts(term, primed)) for (const local of factsOf(part).free) primed.add(local);
  };
  for (let size = -1; size < primed.size; ) {
    size = primed.size;
    terms.forEach(visit);
  }
  return primed;
}

/** Whether a recursive call, which cannot be inlined, would need one of its arguments by name. */
export function primesArgument(call: TermOf<"call">): boolean {
  const callees = calledIn(call).flatMap((callee) => [callee, ...reachedFrom(callee)]);
  const primed = primedLocals([...call.args, ...new Set(callees.map(({ body }) => body))]);
  return primedParts(call, primed).some((arg) => reachOf(arg).level > Level.constant);
}

function calledIn(term: Term): Definition[] {
  return [...(term.kind === "call" ? [term.definition] : []), ...childrenOf(term).flatMap(calledIn)];
}

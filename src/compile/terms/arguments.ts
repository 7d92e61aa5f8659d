// Arguments and LET names are lazy, since one that is not used may have no value. One that is certain to be used
// can be computed at once, which needs no closure.

import { PLAIN_FORMS } from "../../action/accesses.js";
import { reachOf } from "../../action/lets.js";
import { factsOf, Level, reachedFrom } from "../../model/facts.js";
import { childrenOf } from "../../model/substitute.js";
import type { Definition, Local, Term, TermOf } from "../../model/term.js";

const ofDefinitions = new WeakMap<Definition, readonly boolean[]>();
const ofLets = new WeakMap<Term, boolean>();

function formNeeds({ form, args }: TermOf<"form">, local: Local): boolean {
  switch (form) {
    case "and":
    case "or":
    case "implies":
    case "case":
      return args.length > 0 && needs(args[0], local);
    case "if":
      return needs(args[0], local) || (needs(args[1], local) && needs(args[2], local));
    case "not":
    case "equal":
    case "in":
    case "set":
    case "tuple":
    case "apply":
      return args.some((arg) => needs(arg, local));
    default:
      return false;
  }
}

/** Whether evaluating the term is certain to evaluate the local. */
function needs(term: Term, local: Local): boolean {
  if (!factsOf(term).free.has(local)) return false;
  switch (term.kind) {
    case "local":
      return term.local === local;
    case "call":
      return strictParams(term.definition).some((strict, i) => strict && needs(term.args[i], local));
    case "form":
      return formNeeds(term, local);
    case "native":
      return term.args.slice(0, term.operator.name === "Assert" ? 1 : undefined).some((arg) => needs(arg, local));
    case "except":
      return needs(term.fn, local) || needs(term.path[0], local);
    case "bind":
      return needs(term.ranges[0].set, local);
    case "let":
      return needs(term.body, local) || (needs(term.value, local) && isStrictLet(term));
    case "lambda":
      return false;
    default:
      return childrenOf(term).some((child) => needs(child, local));
  }
}

export function isStrictLet(term: TermOf<"let">): boolean {
  const strict = ofLets.get(term) ?? needs(term.body, term.local);
  ofLets.set(term, strict);
  return strict;
}

/** Starts from "none" and grows, so that what a recursion learns on the way stays true. */
export function strictParams(definition: Definition): readonly boolean[] {
  const known = ofDefinitions.get(definition);
  if (known) return known;
  let strict = definition.params.map(() => false);
  for (let grown = true; grown; ) {
    ofDefinitions.set(definition, strict);
    const next = definition.params.map((param) => param.arity === 0 && needs(definition.body, param));
    grown = next.some((value, i) => value && !strict[i]);
    strict = next;
  }
  return strict;
}

/** An argument that depends on the state has another value under a prime, so there it must be passed by name. */
export function needsInlining({ definition, args }: TermOf<"call">): boolean {
  const primes = factsOf(definition.body).primes || args.some((arg) => arg.kind === "lambda" && factsOf(arg).primes);
  return primes && args.some((arg) => reachOf(arg).level > Level.constant || factsOf(arg).primes);
}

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

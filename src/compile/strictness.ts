import { factsOf } from "../model/facts.js";
import { childrenOf } from "../model/substitute.js";
import type { Definition, Local, Term, TermOf } from "../model/term.js";

// Arguments and LET names are lazy, since one that is not used may have no value. One that is certain to be used
// can be computed at once, which needs no closure.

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

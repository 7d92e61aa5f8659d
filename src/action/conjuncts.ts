import { factsOf, Level } from "../model/facts.js";
import { isForm } from "../model/substitute.js";
import type { Term } from "../model/term.js";

export function conjunctsOf(term: Term): readonly Term[] {
  return isForm(term, "and") ? term.args.flatMap(conjunctsOf) : [term];
}

/** The conjuncts of a property, also those of the definitions that it is made of. `open` are the calls being followed. */
export function partsOfProperty(term: Term, open: readonly Term[] = []): Term[] {
  if (factsOf(term).level === Level.constant || open.includes(term)) return [term];
  if (isForm(term, "and")) return term.args.flatMap((arg) => partsOfProperty(arg, open));
  if (term.kind !== "call" || term.args.length > 0) return [term];
  return partsOfProperty(term.definition.body, [...open, term]);
}

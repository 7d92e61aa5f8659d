import type { Span } from "../base/source.js";
import { pairUp, substitute } from "../model/substitute.js";
import type { Local, Term } from "../model/term.js";
import type { Value } from "../values/value.js";
import type { Surroundings } from "./rewrite.js";

export function withValues(term: Term, locals: readonly Local[], values: readonly Value[], span: Span): Term {
  const terms = values.map((value): Term => ({ kind: "value", value, span }));
  return substitute(term, pairUp(locals, terms));
}

/** The term with no free names left, given the values of the bound ones. */
export function closed(term: Term, { bound, lets }: Surroundings, values: readonly Value[]): Term {
  const open = lets.reduceRight((inner, [local, value]) => substitute(inner, pairUp([local], [value])), term);
  const constants = values.map((value): Term => ({ kind: "value", value, span: term.span }));
  return substitute(open, pairUp(bound, constants));
}

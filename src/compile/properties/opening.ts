// What a term of an invariant stands for, in the few constructs that differencing has rules for.

import { unfoldIfSmall } from "../../action/lets.js";
import { isRecursive } from "../../model/facts.js";
import { childrenOf, formTerm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import { domainOf } from "../../values/functions.js";
import { operator } from "../../values/operator.js";

const MAX_OPENED = 200;

const DOMAIN = operator("DOMAIN", domainOf);

export const domain = (fn: Term): Term => ({ kind: "native", operator: DOMAIN, args: [fn], span: fn.span });
export const isIn = (element: Term, set: Term): Term => formTerm("in", [element, set], set.span);

export function operatorOf(term: Term): string {
  return term.kind === "native" ? term.operator.name : "";
}

/** The definition in TLA+ of an operator of Bags. */
function bagDefinition(term: Term): Term | undefined {
  const { span } = term;
  const [a, b] = childrenOf(term);
  switch (operatorOf(term)) {
    case "BagToSet":
      return domain(a);
    case "BagIn":
      return isIn(a, domain(b));
    case "CopiesIn":
      return formTerm(
        "if",
        [isIn(a, domain(b)), formTerm("apply", [b, a], span), { kind: "value", value: 0, span }],
        span,
      );
    default:
      return undefined;
  }
}

/** Gives a function that looks through LETs, definitions and the operators of Bags, as far as `mayOpen` lets it. */
export function opener(mayOpen: (term: Term) => boolean = () => true): (term: Term) => Term {
  let count = 0;
  const opened = (term: Term): Term => {
    if (count === MAX_OPENED || (term.kind === "call" && isRecursive(term.definition))) return term;
    const inner = bagDefinition(term) ?? unfoldIfSmall(term);
    if (!inner || !mayOpen(term)) return term;
    count++;
    return opened(inner);
  };
  return opened;
}

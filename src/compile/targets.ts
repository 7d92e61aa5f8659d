import { isRecursive, Level } from "../model/facts.js";
import { childrenOf, isForm, unfold } from "../model/substitute.js";
import type { Term } from "../model/term.js";
import { letValue, reachOf } from "./lets.js";

/** Init gives values to the bare variables, and a step to the primed ones. */
export type Mode = "init" | "step";

/** Looks through a name for the variable or tuple that it stands for. */
export function resolved(term: Term): Term {
  if (term.kind === "local") {
    const value = letValue(term.local);
    return value ? resolved(value) : term;
  }
  const named = term.kind === "call" && !isRecursive(term.definition) && reachOf(term).level > Level.constant;
  const body = named || term.kind === "let" ? unfold(term) : undefined;
  return body ? resolved(body) : term;
}

export function targetOf(term: Term, mode: Mode): number | undefined {
  const outer = resolved(term);
  const variable = mode === "init" ? outer : isForm(outer, "prime") ? resolved(outer.args[0]) : undefined;
  return variable?.kind === "variable" ? variable.slot : undefined;
}

/** Whether a term's own text has anything that can give a variable its value. */
export function mayAssign(term: Term, mode: Mode): boolean {
  if (isForm(term, "unchanged") || isForm(term, "square")) return true;
  const subset = term.kind === "native" && term.operator.name === "\\subseteq";
  const relates = subset || isForm(term, "equal") || isForm(term, "in");
  if (relates && targetOf(childrenOf(term)[0], mode) !== undefined) return true;
  return childrenOf(term).some((child) => mayAssign(child, mode));
}

import { factsOf, isRecursive, Level } from "../model/facts.js";
import { childrenOf, isForm, unfold } from "../model/substitute.js";
import type { Term } from "../model/term.js";
import { letValue, reachOf } from "./lets.js";

/** A variable, or its part at one key. */
export interface Access {
  readonly slot: number;
  /** Undefined for all of it. */
  readonly key: Term | undefined;
}

/** The forms whose arguments are all read in the same state as the form itself. */
export const PLAIN_FORMS: ReadonlySet<string> = new Set(
  "and or not implies if case equal in set tuple apply".split(" "),
);

/** Past this many calls unfolded for one term, a call is taken to read all of each variable that it mentions. */
const MOST_UNFOLDED = 200;

/** All that evaluating a term may read, in this state or the next. */
export function readsOf(root: Term): Access[] {
  const found: Access[] = [];
  const seen = new Set<Term>();
  let unfolded = 0;
  const visit = (term: Term, primed: boolean): void => {
    if (reachOf(term).level === Level.constant || (!primed && seen.has(term))) return;
    if (!primed) seen.add(term);
    const fn = isForm(term, "apply") ? term.args[0] : undefined;
    const variable = fn && isForm(fn, "prime") ? fn.args[0] : fn;
    if (term.kind === "variable") found.push({ slot: term.slot, key: undefined });
    else if (term.kind === "form" && variable?.kind === "variable") {
      const key = term.args[1];
      found.push({
        slot: variable.slot,
        key: reachOf(key).level > (primed ? Level.constant : Level.state) ? undefined : key,
      });
      visit(key, primed);
    } else if (term.kind === "let" || term.kind === "call") {
      const open = ++unfolded < MOST_UNFOLDED && !(term.kind === "call" && isRecursive(term.definition));
      if (open) visit(unfold(term) ?? term, primed);
      else for (const slot of reachOf(term).slots) found.push({ slot, key: undefined });
    } else {
      const value = term.kind === "local" ? letValue(term.local) : undefined;
      const elsewhere = term.kind === "form" && factsOf(term).primes && !PLAIN_FORMS.has(term.form);
      for (const part of value ? [value] : childrenOf(term)) visit(part, primed || elsewhere);
    }
  };
  visit(root, false);
  return found;
}

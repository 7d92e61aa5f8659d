// Read and write sets: the variables, and where it can be told the keys, that a term or an action may touch. They are
// worked out from the text alone, so they may name more than a step touches and never name less.

import { factsOf, isRecursive, Level } from "../model/facts.js";
import { bindersOf, childrenOf, isForm, unfold } from "../model/substitute.js";
import type { Local, Term } from "../model/term.js";
import { type Action, isUnchanged, nodesOf, partsOf } from "./action.js";
import { isAssert } from "./asserts.js";
import { letValue, reachOf } from "./lets.js";

/** A variable, or its part at one key. */
export interface Access {
  readonly slot: number;
  /** Undefined for all of it. Its free names are among those of the term or action that was asked about. */
  readonly key: Term | undefined;
}

export function everySlot(width: number): Access[] {
  return Array.from({ length: width }, (_, slot) => ({ slot, key: undefined }));
}

/** The forms whose arguments are all read in the same state as the form itself. */
export const PLAIN_FORMS: ReadonlySet<string> = new Set(
  "and or not implies if case equal in set tuple apply".split(" "),
);

/** Past this many calls unfolded for one term, a call is taken to read all of each variable that it mentions. */
const MAX_UNFOLDED = 200;

/** All that evaluating a term may read, in this state or the next. */
export function readsOf(root: Term): Access[] {
  const found: Access[] = [];
  const seen = new Set<Term>();
  let unfolded = 0;
  const visit = (term: Term, primed: boolean, bound: readonly Local[]): void => {
    if (reachOf(term).level === Level.constant || (!primed && seen.has(term))) return;
    if (!primed) seen.add(term);
    const fn = isForm(term, "apply") ? term.args[0] : undefined;
    const variable = fn && isForm(fn, "prime") ? fn.args[0] : fn;
    if (term.kind === "variable") found.push({ slot: term.slot, key: undefined });
    else if (term.kind === "form" && variable?.kind === "variable") {
      const key = term.args[1];
      const readsOtherState = reachOf(key).level > (primed ? Level.constant : Level.state);
      const varies = bound.some((local) => factsOf(key).free.has(local));
      found.push({ slot: variable.slot, key: readsOtherState || varies ? undefined : key });
      visit(key, primed, bound);
    } else if (term.kind === "let" || term.kind === "call") {
      const open = ++unfolded < MAX_UNFOLDED && !(term.kind === "call" && isRecursive(term.definition));
      if (open) visit(unfold(term) ?? term, primed, bound);
      else for (const slot of reachOf(term).slots) found.push({ slot, key: undefined });
    } else {
      const value = term.kind === "local" ? letValue(term.local) : undefined;
      const elsewhere = term.kind === "form" && factsOf(term).primes && !PLAIN_FORMS.has(term.form);
      const inside = [...bound, ...bindersOf(term)];
      for (const part of value ? [value] : childrenOf(term)) visit(part, primed || elsewhere, inside);
    }
  };
  visit(root, false, []);
  return found;
}

export interface Write extends Access {
  /** What the new value is computed from. */
  readonly sources: readonly Access[];
}

/** All that a step of an action may read and write, whichever way it goes. */
export interface Accesses {
  /** Read to decide whether the step is possible. */
  readonly guards: readonly Access[];
  /** Read to decide which of its assignments are made. */
  readonly forks: readonly Access[];
  /** Read by its asserts. */
  readonly asserted: readonly Access[];
  readonly writes: readonly Write[];
  /** It has a disjunction, or another choice that is not an \E or an `\in`. */
  readonly branches: boolean;
}

/** `x' = [x EXCEPT ![k] = e]` writes x at k alone. Any other assignment writes all of it. */
function writesOf(slot: number, value: Term): Write[] {
  const writes: Write[] = [];
  let term = value;
  for (; term.kind === "except"; term = term.fn) {
    const key = reachOf(term.path[0]).level > Level.state ? undefined : term.path[0];
    const keepsOld = term.path.length > 1 || factsOf(term.value).free.has(term.old);
    const sources = [...term.path, term.value].flatMap(readsOf);
    writes.push({ slot, key, sources: keepsOld ? [...sources, { slot, key }] : sources });
  }
  return term.kind === "variable" && term.slot === slot ? writes : [{ slot, key: undefined, sources: readsOf(value) }];
}

/** How often one step may come to an assignment of the slot. From the second time on it is a test. */
export function assignmentsOf(action: Action, slot: number): number {
  if ("slot" in action) return action.slot === slot ? 1 : 0;
  const counts = partsOf(action).map((part) => assignmentsOf(part, slot));
  if (action.kind === "or" || action.kind === "if") return Math.max(0, ...counts);
  return counts.reduce((sum, count) => sum + count, 0) * (action.kind === "forall" ? 2 : 1);
}

/** `width` is the number of variables. `setOf` gives the set that a choice is made from, where another term stands for it. */
export function accessesOf(action: Action, width: number, setOf = (set: Term): Term => set): Accesses {
  const guards: Access[] = [];
  const forks: Access[] = [];
  const asserted: Access[] = [];
  const writes: Write[] = [];
  const everything = everySlot(width);
  const nodes = nodesOf(action);
  if (nodes.some((node) => node.kind === "compose")) {
    writes.push(...everything.map((all) => ({ ...all, sources: [] })));
    return { guards: everything, forks, asserted, writes, branches: true };
  }
  for (const node of nodes) {
    if (node.kind === "guard") (isAssert(node.term) ? asserted : guards).push(...readsOf(node.term));
    else if (node.kind === "if") forks.push(...readsOf(node.condition));
    else if (node.kind === "exists") guards.push(...readsOf(setOf(node.range.set)));
    else if (node.kind === "forall") forks.push(...readsOf(node.range.set));
    else if (node.kind === "choose") {
      guards.push(...readsOf(node.set));
      writes.push({ slot: node.slot, key: undefined, sources: [] });
    } else if (node.kind === "assign" && !isUnchanged(node)) writes.push(...writesOf(node.slot, node.value));
  }
  for (const { slot } of everything.filter((all) => assignmentsOf(action, all.slot) > 1)) {
    guards.push({ slot, key: undefined }, ...writes.flatMap((write) => (write.slot === slot ? write.sources : [])));
  }
  const branches = nodes.some((node) => node.kind === "forall" || (node.kind === "or" && node.parts.length > 1));
  return { guards, forks, asserted, writes, branches };
}

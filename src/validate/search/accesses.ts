import { type Action, isUnchanged, nodesOf, partsOf } from "../../compile/action.js";
import { PLAIN_FORMS } from "../../compile/by-name.js";
import { isAssert } from "../../compile/condition.js";
import { letValue, reachOf } from "../../compile/lets.js";
import { factsOf, isRecursive, Level } from "../../model/facts.js";
import { childrenOf, isForm, unfold } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import type { Plan } from "../step/plan.js";

/** A variable, or its part at one key. */
export interface Access {
  readonly slot: number;
  /** Undefined for all of it. */
  readonly key: Term | undefined;
}

export interface Write extends Access {
  /** What the new value is computed from. */
  readonly sources: readonly Access[];
}

/** All that a step of a plan may read and write, whichever way it goes. */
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

/** Past this many calls unfolded for one term, a call is taken to read all of each variable that it mentions. */
const MOST_UNFOLDED = 200;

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
function assignments(action: Action, slot: number): number {
  if ("slot" in action) return action.slot === slot ? 1 : 0;
  const counts = partsOf(action).map((part) => assignments(part, slot));
  if (action.kind === "or" || action.kind === "if") return Math.max(0, ...counts);
  return counts.reduce((sum, count) => sum + count, 0) * (action.kind === "forall" ? 2 : 1);
}

export function accessesOf(plan: Plan): Accesses {
  const guards: Access[] = [];
  const forks: Access[] = [];
  const asserted: Access[] = [];
  const writes: Write[] = [];
  const everything = plan.system.model.variables.map((_, slot): Access => ({ slot, key: undefined }));
  const { mode, mayStutter, updates } = plan.outline;
  if (updates) guards.push(...everything);
  if (mode === "none") return { guards, forks, asserted, writes, branches: false };
  const { action, choices } = plan.tree;
  const nodes = nodesOf(action);
  if (mode === "init" || nodes.some((node) => node.kind === "compose")) {
    return {
      guards: everything,
      forks,
      asserted,
      writes: everything.map((all) => ({ ...all, sources: [] })),
      branches: true,
    };
  }
  const setOf = (term: Term): Term => choices.get(term)?.set ?? term;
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
  for (const { slot } of everything.filter((all) => assignments(action, all.slot) > 1)) {
    guards.push({ slot, key: undefined }, ...writes.flatMap((write) => (write.slot === slot ? write.sources : [])));
  }
  const branches =
    mayStutter || nodes.some((node) => node.kind === "forall" || (node.kind === "or" && node.parts.length > 1));
  return { guards, forks, asserted, writes, branches };
}

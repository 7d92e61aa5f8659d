import { type Access, readsOf } from "../../action/accesses.js";
import { type Action, isUnchanged, nodesOf, partsOf } from "../../action/action.js";
import { isAssert } from "../../action/asserts.js";
import { reachOf } from "../../action/lets.js";
import { factsOf, Level } from "../../model/facts.js";
import type { Term } from "../../model/term.js";
import type { SpecialisedAction } from "../events/specialised-action.js";

export interface Write extends Access {
  /** What the new value is computed from. */
  readonly sources: readonly Access[];
}

/** All that a step of a specialised may read and write, whichever way it goes. */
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

export function accessesOf(specialised: SpecialisedAction): Accesses {
  const guards: Access[] = [];
  const forks: Access[] = [];
  const asserted: Access[] = [];
  const writes: Write[] = [];
  const everything = specialised.system.model.variables.map((_, slot): Access => ({ slot, key: undefined }));
  const { mode, mayStutter, updates } = specialised.signature;
  if (updates) guards.push(...everything);
  if (mode === "none") return { guards, forks, asserted, writes, branches: false };
  const { action, choices } = specialised.tree;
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

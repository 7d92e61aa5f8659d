import { type Access, readsOf } from "../../action/accesses.js";
import { type Action, isUnchanged, nodesOf, termsOf } from "../../action/action.js";
import type { TransitionSystem } from "../../compile/index.js";
import type { Term } from "../../model/term.js";
import { equal } from "../../values/compare.js";
import { FiniteSet, Fn, ModelValue, type Value } from "../../values/value.js";
import { constantValue, type Part } from "./parts.js";

/** For each slot that a part reads or writes: the only keys at which it does, or "all". */
export type Footprint = ReadonlyMap<number, readonly Value[] | "all">;

/** `x' = [x EXCEPT ![k] = e]` touches x at k alone. Any other assignment touches all of it. */
function assigned(slot: number, value: Term): Access[] {
  const accesses: Access[] = [];
  let term = value;
  for (; term.kind === "except"; term = term.fn) {
    accesses.push({ slot, key: term.path[0] }, ...[...term.path, term.value].flatMap(readsOf));
  }
  return term.kind === "variable" && term.slot === slot ? accesses : [{ slot, key: undefined }, ...readsOf(value)];
}

function accessesOf(node: Action): Access[] {
  // The value of a LET is read where its name is.
  if (node.kind === "let" || isUnchanged(node)) return [];
  if (node.kind === "assign") return assigned(node.slot, node.value);
  const reads = termsOf(node).flatMap(readsOf);
  return node.kind === "choose" ? [{ slot: node.slot, key: undefined }, ...reads] : reads;
}

/** Two states that agree on a part's footprint have the same steps by it, and those change nothing outside it. */
export function footprintOf(system: TransitionSystem, { action, chosen }: Part): Footprint {
  const footprint = new Map<number, readonly Value[] | "all">();
  for (const { slot, key } of nodesOf(action).flatMap(accessesOf)) {
    const keys = footprint.get(slot) ?? [];
    if (keys === "all") continue;
    const value = key && constantValue(system, key, chosen);
    if (value === undefined || !isPlain(value)) footprint.set(slot, "all");
    else if (!keys.some((other) => equal(other, value))) footprint.set(slot, [...keys, value]);
  }
  return footprint;
}

/** Comparing such a key cannot fail, as it can for an infinite set. */
function isPlain(key: Value): boolean {
  if (key instanceof Fn) return key.values.every(isPlain);
  return key instanceof FiniteSet ? key.items.every(isPlain) : typeof key !== "object" || key instanceof ModelValue;
}

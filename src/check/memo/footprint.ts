import { accessesOf } from "../../action/accesses.js";
import type { TransitionSystem } from "../../compile/index.js";
import { equal } from "../../values/compare.js";
import { FiniteSet, Fn, ModelValue, type Value } from "../../values/value.js";
import { constantValue, type Part } from "./parts.js";

/** For each slot that a part reads or writes: the only keys at which it does, or "all". */
export type Footprint = ReadonlyMap<number, readonly Value[] | "all">;

/** Two states that agree on a part's footprint have the same steps by it, and those change nothing outside it. */
export function footprintOf(system: TransitionSystem, { action, chosen }: Part): Footprint {
  const footprint = new Map<number, readonly Value[] | "all">();
  const { guards, forks, asserted, writes } = accessesOf(action, system.model.variables.length);
  const written = writes.flatMap((write) => [write, ...write.sources]);
  for (const { slot, key } of [...guards, ...forks, ...asserted, ...written]) {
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

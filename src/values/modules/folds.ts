import { asFiniteSet } from "../expect.js";
import { Fault } from "../fault.js";
import type { Callback, NativeModule } from "../operator.js";
import { indexOf } from "../sets.js";
import { brief } from "../show.js";
import { FiniteSet, type Value } from "../value.js";
import { higherOrder } from "./define.js";

/** op(last, … op(second, op(first, base))), the order in which TLC folds a set or function. */
export function fold(op: Callback, base: Value, items: readonly Value[]): Value {
  return items.reduce((result, item) => op(item, result), base);
}

function mapThenFoldSet(op: Callback, base: Value, f: Callback, choose: Callback, set: Value): Value {
  const mapped: Value[] = [];
  for (let left = asFiniteSet(set); left.items.length > 0; ) {
    const chosen = choose(left);
    const index = indexOf(left, chosen);
    if (index < 0) throw new Fault(`The fold chose ${brief(chosen)}, which is not in ${brief(left)}.`);
    mapped.push(f(chosen));
    left = new FiniteSet(left.items.toSpliced(index, 1));
  }
  return fold(op, base, mapped.reverse());
}

export const folds: NativeModule = {
  yields: true,
  operators: [higherOrder("MapThenFoldSet", [2, 0, 1, 1, 0], mapThenFoldSet)],
};

import { asFn, asInteger, asSequence, itemsOf } from "../../expect.js";
import { apply, domainOf, lookUp, tupleOf } from "../../functions.js";
import { add } from "../../integers.js";
import type { Callback, NativeModule } from "../../operator.js";
import type { Integer, Value } from "../../value.js";
import { higherOrder } from "../define.js";

/** Whether some counter of `a` is past that of `b`. A missing counter is 0. */
function isAhead(a: Value, b: Value): boolean {
  return itemsOf(domainOf(a)).some((node) => asInteger(apply(a, node)) > asInteger(lookUp(asFn(b), node) ?? 0));
}

function isCausalOrder(log: Value, clock: Callback): boolean {
  const clocks = asSequence(log).map((entry) => clock(entry));
  return clocks.every((later, i) => clocks.slice(0, i).every((earlier) => isAhead(later, earlier)));
}

/** An entry's counters add up to more than those of any entry that happened before it. */
function causalOrder(log: Value, clock: Callback, _node: Callback, nodes: Callback): Value {
  const total = (vector: Value): Integer =>
    itemsOf(nodes(vector)).reduce<Integer>((sum, node) => add(sum, apply(vector, node)), 0);
  const timed = asSequence(log).map((entry) => ({ entry, time: total(clock(entry)) }));
  return tupleOf(timed.sort((a, b) => Number(a.time > b.time) - Number(a.time < b.time)).map(({ entry }) => entry));
}

export const vectorClocks: NativeModule = {
  extends: ["Sequences", "Functions"],
  yields: true,
  operators: [
    higherOrder("IsCausalOrder", [0, 1], isCausalOrder),
    higherOrder("CausalOrder", [0, 1, 1, 1], causalOrder),
  ],
};

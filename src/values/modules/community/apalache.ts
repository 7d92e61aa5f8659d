import { specEqual } from "../../compare.js";
import { asSequence, itemsOf } from "../../expect.js";
import { apply, fnOf, tupleOf } from "../../functions.js";
import { range } from "../../lazy-sets.js";
import { type Callback, type NativeModule, operator } from "../../operator.js";
import type { Value } from "../../value.js";
import { higherOrder, refused } from "../define.js";

const SYMBOLIC = "it needs a symbolic checker";

function foldLeft(op: Callback, base: Value, items: readonly Value[]): Value {
  return items.reduce((result, item) => op(result, item), base);
}

function makeSequence(size: Value, item: Callback): Value {
  return tupleOf(itemsOf(range(1, size)).map((index) => item(index)));
}

/** The part of Apalache's module that has a meaning on plain values. Its hints to the solver do nothing. */
export const apalache: NativeModule = {
  yields: true,
  operators: [
    operator(":=", (left, right) => specEqual(left, right)),
    higherOrder("Repeat", [2, 0, 0], (op, times, base) => foldLeft(op, base, itemsOf(range(1, times)))),
    higherOrder("MkSeq", [0, 1], makeSequence),
    operator("FunAsSeq", (fn, size, _capacity) => makeSequence(size, (index) => apply(fn, index))),
    operator("SetAsFun", (pairs) => fnOf(itemsOf(pairs).map((pair) => [apply(pair, 1), apply(pair, 2)]))),
    higherOrder("ApaFoldSet", [2, 0, 0], (op, base, set) => foldLeft(op, base, itemsOf(set))),
    higherOrder("ApaFoldSeqLeft", [2, 0, 0], (op, base, sequence) => foldLeft(op, base, asSequence(sequence))),
    ...["Skolem", "Expand", "ConstCardinality"].map((name) => operator(name, (value) => value)),
    refused("Gen", [0], SYMBOLIC),
    refused("Guess", [0], SYMBOLIC),
  ],
};

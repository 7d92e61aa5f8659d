import { equal } from "../../compare.js";
import { add, multiply, power } from "../../integers.js";
import { type Callback, type NativeModule, operator } from "../../operator.js";
import type { Integer, Value } from "../../value.js";
import { bagOf, copiesOf, withCopies } from "../bags.js";
import { checkSize, higherOrder } from "../define.js";

function repeat(op: Callback, base: Value, item: Value, count: Integer): Value {
  checkSize(Number(count), "The bag to fold");
  let result = base;
  for (let i = 0; i < count; i++) result = op(result, item);
  return result;
}

function foldBag(op: Callback, base: Value, bag: Value): Value {
  return copiesOf(bag).reduce((result, [item, count]) => repeat(op, result, item, count), base);
}

/** The copies of each item are folded from `base`, and then those results are. The module ignores `choose`. */
function mapThenFoldBag(op: Callback, base: Value, f: Callback, _choose: Callback, bag: Value): Value {
  return copiesOf(bag).reduceRight((result, [item, count]) => op(repeat(op, base, f(item), count), result), base);
}

export const bagsExt: NativeModule = {
  yields: true,
  operators: [
    operator("BagAdd", (bag, item) => withCopies(bag, [[item, 1]])),
    operator("BagRemove", (bag, item) => withCopies(bag, [[item, -1]])),
    operator("BagRemoveAll", (bag, item) => bagOf(copiesOf(bag).filter(([other]) => !equal(other, item)))),
    higherOrder("MapThenFoldBag", [2, 0, 1, 1, 0], mapThenFoldBag),
    higherOrder("FoldBag", [2, 0, 0], foldBag),
    operator("SumBag", (bag) => copiesOf(bag).reduce<Integer>((sum, [item, n]) => add(sum, multiply(item, n)), 0)),
    operator("ProductBag", (bag) =>
      copiesOf(bag).reduce<Integer>((all, [item, n]) => multiply(all, power(item, n)), 1),
    ),
  ],
};

import { asFiniteSet, asInteger, asNumber, itemsOf } from "../../expect.js";
import { Fault } from "../../fault.js";
import { add, multiply } from "../../integers.js";
import { cardinality, powerSet, product } from "../../lazy-sets.js";
import { type Callback, type NativeModule, operator } from "../../operator.js";
import { difference, EMPTY_SET, has, setOf, union, unionOfAll } from "../../sets.js";
import { brief } from "../../show.js";
import { FiniteSet, LazySet, type Value } from "../../value.js";
import { higherOrder, predicate } from "../define.js";
import { binomial } from "./arithmetic.js";
import { fold, rangeOf } from "./functions.js";

function kSubset(count: Value, set: Value): Value {
  const [size, base] = [asNumber(count), asFiniteSet(set)];
  const { items } = base;
  if (size < 0 || size > items.length) return EMPTY_SET;
  const total = binomial(items.length, size);
  return new LazySet({
    has: (subset) => has(powerSet(base), subset) && cardinality(subset) === size,
    bound: Number(total),
    finite: true,
    count: () => total,
    list() {
      const all: Value[] = [];
      const extend = (chosen: readonly Value[], from: number): void => {
        const more = size - chosen.length;
        if (more === 0) all.push(new FiniteSet(chosen));
        else for (let i = from; i + more <= items.length; i++) extend([...chosen, items[i]], i + 1);
      };
      extend([], 0);
      return all;
    },
    text: () => `kSubset(${size}, ${brief(set)})`,
  });
}

/** Sets are sorted by kind first, so if both ends are integers then all elements are. */
function extreme(name: string, set: Value, end: 0 | 1): Value {
  const items = itemsOf(set);
  if (items.length === 0) throw new Fault(`The empty set has no ${name}.`);
  return [asInteger(items[0]), asInteger(items[items.length - 1])][end];
}

function chooseUnique(set: Value, test: Callback): Value {
  const found = itemsOf(set).filter(predicate(test));
  if (found.length === 1) return found[0];
  throw new Fault(`ChooseUnique needs exactly one element of ${brief(set)} to pass, but ${found.length} do.`);
}

export const finiteSetsExt: NativeModule = {
  extends: ["FiniteSets", "Functions"],
  yields: true,
  operators: [
    higherOrder("FoldSet", [2, 0, 0], (op, base, set) => fold(op, base, itemsOf(set))),
    higherOrder("ReduceSet", [2, 0, 0], (op, set, base) => fold(op, base, itemsOf(set))),
    operator("SumSet", (set) => fold(add, 0, itemsOf(set))),
    operator("ProductSet", (set) => fold(multiply, 1, itemsOf(set))),
    higherOrder("MapThenSumSet", [1, 0], (f, set) => fold((item, sum) => add(f(item), sum), 0, itemsOf(set))),
    operator("FlattenSet", unionOfAll),
    operator("SymDiff", (a, b) => union(difference(a, b), difference(b, a))),
    higherOrder("Quantify", [0, 1], (set, test) => itemsOf(set).filter(predicate(test)).length),
    operator("kSubset", kSubset),
    operator("Min", (set) => extreme("Min", set, 0)),
    operator("Max", (set) => extreme("Max", set, 1)),
    operator("Choices", (sets) => setOf(itemsOf(product(...itemsOf(sets))).map(rangeOf))),
    higherOrder("ChooseUnique", [0, 1], chooseUnique),
  ],
};

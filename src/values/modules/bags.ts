import { compare } from "../compare.js";
import { asFiniteSet, asFn, asInteger, itemsOf, wrongKind } from "../expect.js";
import { domainOf, fnOf, lookUp, tupleOf } from "../functions.js";
import { add, subtract } from "../integers.js";
import { NAT } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";
import { has, setOf } from "../sets.js";
import { FiniteSet, Fn, type Integer, LazyFn, type Value } from "../value.js";
import { checkSize, higherOrder } from "./define.js";

export type Copies = readonly [item: Value, count: Integer];

export function copiesOf(bag: Value): Copies[] {
  const { domain, values } = asFn(bag);
  return values.map((count, i) => [domain.items[i], has(NAT, count) ? asInteger(count) : wrongKind("a bag", bag)]);
}

/** Adds up the counts of equal items, and drops an item whose total is not positive. */
export function bagOf(copies: readonly Copies[]): Fn {
  const totals: [Value, Integer][] = [];
  for (const [item, count] of copies.toSorted(([a], [b]) => compare(a, b))) {
    const last = totals.at(-1);
    if (last && compare(last[0], item) === 0) last[1] = add(last[1], count);
    else totals.push([item, count]);
  }
  const kept = totals.filter(([, count]) => count > 0);
  const counts = kept.map(([, count]) => count);
  return new Fn(new FiniteSet(kept.map(([item]) => item)), counts);
}

function copiesIn(item: Value, bag: Value): Integer {
  return asInteger(lookUp(asFn(bag), item) ?? 0);
}

function subBags(bag: Value): Value {
  const copies = copiesOf(bag);
  const size = copies.reduce((product, [, count]) => product * (Number(count) + 1), 1);
  checkSize(size, "This set of bags");
  let parts: Copies[][] = [[]];
  for (const [item, count] of copies) {
    parts = parts.flatMap((part) =>
      Array.from({ length: Number(count) + 1 }, (_, n): Copies[] => (n === 0 ? part : [...part, [item, n]])),
    );
  }
  return setOf(parts.map((part) => fnOf(part)));
}

/** As in TLC, what is no function is no bag. */
function isBag(value: Value): boolean {
  const isFunction = value instanceof Fn || value instanceof LazyFn;
  return isFunction && asFn(value).values.every((count) => has(NAT, count) && count !== 0);
}

function setToBag(set: Value): Value {
  const domain = asFiniteSet(set);
  return new Fn(domain, new Array<Value>(domain.items.length).fill(1));
}

export const bags: NativeModule = {
  extends: ["TLC"],
  operators: [
    operator("IsABag", isBag),
    operator("BagToSet", domainOf),
    operator("SetToBag", setToBag),
    operator("BagIn", (item, bag) => has(domainOf(bag), item)),
    operator("EmptyBag", () => tupleOf([])),
    operator("(+)", (a, b) => bagOf([...copiesOf(a), ...copiesOf(b)])),
    operator("(-)", (a, b) =>
      bagOf([...copiesOf(a), ...copiesOf(b).map(([item, n]): Copies => [item, subtract(0, n)])]),
    ),
    operator("BagUnion", (set) => bagOf(itemsOf(set).flatMap(copiesOf))),
    operator("\\sqsubseteq", (a, b) => asFn(b) && copiesOf(a).every(([item, count]) => count <= copiesIn(item, b))),
    operator("SubBag", subBags),
    higherOrder("BagOfAll", [1, 0], (f, bag) => bagOf(copiesOf(bag).map(([item, count]) => [f(item), count]))),
    operator("BagCardinality", (bag) => copiesOf(bag).reduce<Integer>((sum, [, count]) => add(sum, count), 0)),
    operator("CopiesIn", copiesIn),
  ],
};

import { compare } from "../compare.js";
import { asFiniteSet, asFn, asInteger, itemsOf, wrongKind } from "../expect.js";
import { domainOf, fnOf, lookUp, tupleOf, withEntry, withoutKey } from "../functions.js";
import { add, subtract } from "../integers.js";
import { infiniteSet, NAT } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";
import { allWithin, has, isFew, setOf } from "../sets.js";
import { FiniteSet, Fn, type Integer, LazyFn, type LazySet, type Value } from "../value.js";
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

const COUNTS: LazySet = infiniteSet(
  () => "Nat \\ {0}",
  (count) => has(NAT, count) && count !== 0,
);

/** A bag with more copies of some items, or fewer where the count is negative. */
export function withCopies(bag: Value, copies: readonly Copies[]): Fn {
  let result = asFn(bag);
  if (!isFew(copies.length, result.size) || !allWithin(result, COUNTS)) return bagOf([...copiesOf(bag), ...copies]);
  for (const [item, count] of copies) {
    const total = add(copiesIn(item, result), count);
    result = total > 0 ? withEntry(result, item, total) : withoutKey(result, item);
  }
  return result;
}

function bagSum(a: Value, b: Value): Fn {
  return asFn(a).size < asFn(b).size ? withCopies(b, copiesOf(a)) : withCopies(a, copiesOf(b));
}

function bagDifference(a: Value, b: Value): Fn {
  const negated = copiesOf(b).map(([item, count]): Copies => [item, subtract(0, count)]);
  return withCopies(a, negated);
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
  return isFunction && allWithin(asFn(value), COUNTS);
}

function setToBag(set: Value): Value {
  const domain = asFiniteSet(set);
  return new Fn(domain, new Array<Value>(domain.size).fill(1));
}

export const bags: NativeModule = {
  extends: ["TLC"],
  operators: [
    operator("IsABag", isBag),
    operator("BagToSet", domainOf),
    operator("SetToBag", setToBag),
    operator("BagIn", (item, bag) => has(domainOf(bag), item)),
    operator("EmptyBag", () => tupleOf([])),
    operator("(+)", bagSum),
    operator("(-)", bagDifference),
    operator("BagUnion", (set) => bagOf(itemsOf(set).flatMap(copiesOf))),
    operator("\\sqsubseteq", (a, b) => asFn(b) && copiesOf(a).every(([item, count]) => count <= copiesIn(item, b))),
    operator("SubBag", subBags),
    higherOrder("BagOfAll", [1, 0], (f, bag) => bagOf(copiesOf(bag).map(([item, count]) => [f(item), count]))),
    operator("BagCardinality", (bag) => copiesOf(bag).reduce<Integer>((sum, [, count]) => add(sum, count), 0)),
    operator("CopiesIn", copiesIn),
  ],
};

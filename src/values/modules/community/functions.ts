// Folds and Functions.

import { equal, specEqual } from "../../compare.js";
import { asFiniteSet, asFn, itemsOf } from "../../expect.js";
import { Fault } from "../../fault.js";
import { apply, domainOf, fnOf, withoutKey } from "../../functions.js";
import { add } from "../../integers.js";
import { cardinality, functionSet, lazySubset } from "../../lazy-sets.js";
import { type Callback, type NativeModule, operator } from "../../operator.js";
import { fewChanges, has, indexOf, isSubset, setOf } from "../../sets.js";
import { brief } from "../../show.js";
import { FiniteSet, Fn, LazySet, type Value } from "../../value.js";
import { higherOrder, predicate, restrict } from "../define.js";
import { arrangements, countArrangements } from "../orderings.js";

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

export function rangeOf(fn: Value): FiniteSet {
  return setOf([...asFn(fn).values]);
}

function keysOf(fn: Value): readonly Value[] {
  return itemsOf(domainOf(fn));
}

function valuesOn(fn: Value, keys: Value): Value[] {
  return itemsOf(keys).map((key) => apply(fn, key));
}

/** A large function that loses a few keys is edited, not rebuilt. */
function restrictTo(fn: Value, keys: FiniteSet): Value {
  const changes = fn instanceof Fn ? fewChanges(fn.domain, keys) : undefined;
  return changes?.added.length === 0 ? changes.removed.reduce(withoutKey, asFn(fn)) : restrict(fn, keys.items);
}

function isInjective(fn: Value): boolean {
  return rangeOf(fn).items.length === asFn(fn).values.length;
}

function isRestriction(narrow: Value, wide: Value): boolean {
  if (!isSubset(domainOf(narrow), domainOf(wide))) return false;
  return keysOf(narrow).every((key) => specEqual(apply(narrow, key), apply(wide, key)));
}

function inverse(fn: Value, from: Value, to: Value): Value {
  const range = rangeOf(fn);
  const source = (target: Value): Value => {
    const found = itemsOf(from).find((key) => !has(range, target) || equal(apply(fn, key), target));
    if (found === undefined) throw new Fault(`No element of ${brief(from)} is mapped to ${brief(target)}.`);
    return found;
  };
  return fnOf(itemsOf(to).map((target) => [target, source(target)]));
}

function antiFunction(fn: Value): Value {
  const { domain, values } = asFn(fn);
  return fnOf(values.map((value, i) => [value, domain.items[i]]));
}

/** Listed directly: there are far fewer of them than functions. */
function injections(from: Value, to: Value): Value {
  const [domain, targets, all] = [asFiniteSet(from), itemsOf(to), functionSet(from, to)];
  return new LazySet({
    has: (fn) => has(all, fn) && isInjective(fn),
    bound: countArrangements(targets.length, domain.items.length),
    finite: true,
    list: () => arrangements(targets, domain.items.length).map((values) => new Fn(domain, values)),
    text: () => `Injection(${brief(from)}, ${brief(to)})`,
  });
}

function surjections(from: Value, to: Value): Value {
  const text = (): string => `Surjection(${brief(from)}, ${brief(to)})`;
  return lazySubset(functionSet(from, to), (fn) => isSubset(to, rangeOf(fn)), text);
}

function sameSize(a: Value, b: Value): boolean {
  return cardinality(a) === cardinality(b);
}

function existsSurjection(from: Value, to: Value): boolean {
  return cardinality(to) === 0 ? cardinality(from) === 0 : cardinality(from) >= cardinality(to);
}

export function foldFunction(op: Callback, base: Value, fn: Value): Value {
  return fold(op, base, asFn(fn).values);
}

export const functions: NativeModule = {
  extends: ["Integers", "Folds"],
  yields: true,
  operators: [
    operator("Restrict", (fn, keys) => restrictTo(fn, asFiniteSet(keys))),
    higherOrder("RestrictDomain", [0, 1], (fn, test) => restrict(fn, keysOf(fn).filter(predicate(test)))),
    higherOrder("RestrictValues", [0, 1], (fn, test) =>
      restrict(fn, keysOf(fn).filter(predicate((key) => test(apply(fn, key))))),
    ),
    operator("IsRestriction", isRestriction),
    operator("Range", rangeOf),
    higherOrder("Pointwise", [0, 0, 2], (f, g, op) => fnOf(keysOf(f).map((x) => [x, op(apply(f, x), apply(g, x))]))),
    operator("Inverse", inverse),
    operator("AntiFunction", antiFunction),
    operator("IsInjective", isInjective),
    operator("Injection", injections),
    operator("Surjection", surjections),
    operator("Bijection", (from, to) => (sameSize(from, to) ? injections(from, to) : setOf([]))),
    operator("ExistsInjection", (from, to) => cardinality(from) <= cardinality(to)),
    operator("ExistsSurjection", existsSurjection),
    operator("ExistsBijection", sameSize),
    higherOrder("FoldFunction", [2, 0, 0], foldFunction),
    higherOrder("FoldFunctionOnSet", [2, 0, 0, 0], (op, base, fn, keys) => fold(op, base, valuesOn(fn, keys))),
    operator("SumFunction", (fn) => foldFunction(add, 0, fn)),
    operator("SumFunctionOnSet", (fn, keys) => fold(add, 0, valuesOn(fn, keys))),
  ],
};

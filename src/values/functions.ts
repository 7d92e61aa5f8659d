// Functions, which include records, tuples and sequences: application, EXCEPT, and adding and removing keys.

import { compare, equal } from "./compare.js";
import { asFiniteSet, asFn, wrongKind } from "./expect.js";
import { Fault } from "./fault.js";
import { carryHash, digest, hash } from "./hash.js";
import { finiteness, indices } from "./lazy-sets.js";
import { flatReplaced, inserted, isFlat, itemAt, type List, longReplaced, MAX_FLAT, removed } from "./list.js";
import { has, indexOf, isFew, search, union } from "./sets.js";
import { brief } from "./show.js";
import { FiniteSet, Fn, LazyFn, type SetValue, type Value } from "./value.js";

export function tupleOf(items: List): Fn {
  return new Fn(indices(items.length), items);
}

/** A function or record from pairs in any order. Of two pairs with one key, the first counts. */
export function fnOf(pairs: Iterable<readonly [Value, Value]>): Fn {
  const sorted = [...pairs].sort(([a], [b]) => compare(a, b));
  const distinct = sorted.filter(([key], i) => i === 0 || !equal(sorted[i - 1][0], key));
  const values = distinct.map(([, value]) => value);
  return new Fn(new FiniteSet(distinct.map(([key]) => key)), values);
}

function outside(fn: Fn | LazyFn, key: Value): never {
  throw new Fault(`${brief(key)} is not in the domain of ${brief(fn)}, which is ${brief(fn.domain)}.`);
}

function applyLazy(fn: LazyFn, key: Value): Value {
  let bucket: unknown = key;
  if (typeof key === "object") {
    hash(key);
    bucket = digest.low;
  }
  const known = fn.known.get(bucket)?.find(([other]) => equal(other, key));
  if (known) return known[1];
  if (!has(fn.domain, key)) outside(fn, key);
  const value = fn.compute(key);
  fn.known.set(bucket, [...(fn.known.get(bucket) ?? []), [key, value]]);
  return value;
}

export function apply(fn: Value, key: Value): Value {
  if (fn instanceof Fn) {
    const index = indexOf(fn.domain, key);
    return index >= 0 ? fn.at(index) : outside(fn, key);
  }
  return fn instanceof LazyFn ? applyLazy(fn, key) : wrongKind(`a function to apply to ${brief(key)}`, fn);
}

/** Undefined if `fn` is no function or the key is outside its domain. */
export function lookUp(fn: Value, key: Value): Value | undefined {
  if (fn instanceof LazyFn) return has(fn.domain, key) ? applyLazy(fn, key) : undefined;
  if (!(fn instanceof Fn)) return undefined;
  const index = indexOf(fn.domain, key);
  return index >= 0 ? fn.at(index) : undefined;
}

export function domainOf(fn: Value): SetValue {
  return fn instanceof Fn || fn instanceof LazyFn ? fn.domain : wrongKind("a function", fn);
}

export function forceFn(fn: LazyFn): Fn {
  if (fn.forced) return fn.forced;
  const domain = asFiniteSet(fn.domain);
  const values = domain.items.map((key) => applyLazy(fn, key));
  fn.forced = new Fn(domain, values);
  return fn.forced;
}

/** `fn` itself if nothing changes, so that `===` finds the variables that a step left alone. */
export function replaceAt(fn: Fn, index: number, value: Value): Fn {
  const { list } = fn;
  if (!isFlat(list) || list.length > MAX_FLAT)
    return itemAt(list, index) === value ? fn : new Fn(fn.domain, longReplaced(fn, index, value));
  if (list[index] === value) return fn;
  const next = new Fn(fn.domain, flatReplaced(list, index, value));
  if (fn.high !== 0) carryHash(fn, next, index);
  return next;
}

/** [fn EXCEPT ![key] = value]; a key outside the domain changes nothing. */
export function except(fn: Value, key: Value, value: Value): Value {
  if (fn instanceof LazyFn && !finiteness(fn.domain)) {
    return new LazyFn(fn.domain, (other) => (equal(other, key) ? value : applyLazy(fn, other)));
  }
  const whole = asFn(fn);
  const index = indexOf(whole.domain, key);
  return index >= 0 ? replaceAt(whole, index, value) : whole;
}

function insertAt(fn: Fn, index: number, key: Value, value: Value): Fn {
  return new Fn(new FiniteSet(inserted(fn.domain, index, key)), inserted(fn, index, value));
}

/** `fn` with this value at a key, which is added to the domain if it is not there. */
export function withEntry(fn: Fn, key: Value, value: Value): Fn {
  const index = search(fn.domain, key);
  return index >= 0 ? replaceAt(fn, index, value) : insertAt(fn, ~index, key, value);
}

export function withoutKey(fn: Fn, key: Value): Fn {
  const index = indexOf(fn.domain, key);
  return index < 0 ? fn : new Fn(new FiniteSet(removed(fn.domain, index)), removed(fn, index));
}

/** `a @@ b`: where both have a key, `a` counts. */
export function mergeFns(a: Fn, b: Fn): Fn {
  if (isFew(b.size, a.size)) {
    let merged = a;
    for (let i = 0; i < b.size; i++) {
      const key = b.domain.at(i);
      const index = search(merged.domain, key);
      if (index < 0) merged = insertAt(merged, ~index, key, b.at(i));
    }
    return merged;
  }
  if (isFew(a.size, b.size)) return a.values.reduce<Fn>((fn, value, i) => withEntry(fn, a.domain.at(i), value), b);
  const domain = asFiniteSet(union(b.domain, a.domain));
  const values = domain.items.map((key) => lookUp(a, key) ?? apply(b, key));
  return new Fn(domain, values);
}

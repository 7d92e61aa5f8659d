// `[x \in S |-> e]` and `{x \in S : P}` are spelled out at once where they can be. If e or P has no value for some x,
// they stay lazy, and that is an error only for whoever asks about this x.

import { TracecalError } from "../../base/errors.js";
import { equal } from "../../values/compare.js";
import { asFiniteSet, asSet } from "../../values/expect.js";
import { MAX_ITEMS, mindMemory } from "../../values/fault.js";
import { boundOf, lazySubset } from "../../values/lazy-sets.js";
import { FiniteSet, Fn, LazyFn, LazySet, type Value } from "../../values/value.js";
import { settle } from "./operations.js";

/** Knows the error for `key`: meeting it anew would double the work at each level of a recursion. */
function failingAt<T>(key: Value, error: unknown, compute: (key: Value) => T): (key: Value) => T {
  if (!(error instanceof TracecalError && error.code === "evaluation")) throw error;
  return (other) => {
    if (equal(other, key)) throw error;
    return compute(other);
  };
}

export function makeFn(domain: Value, compute: (key: Value) => Value): Value {
  if (domain instanceof LazySet && boundOf(domain) > MAX_ITEMS) return new LazyFn(domain, compute);
  const keys = asFiniteSet(domain);
  const values: Value[] = [];
  let unsettled: Value | undefined;
  try {
    for (const key of keys.items) {
      unsettled = compute(key);
      mindMemory(values.push(settle(unsettled)));
      unsettled = undefined;
    }
  } catch (error) {
    return partialFn(keys, keys.items[values.length], unsettled, error, compute);
  }
  return new Fn(keys, values);
}

/** `lazy` is the value at `key`, if it has one and only a part of that failed. */
function partialFn(
  keys: FiniteSet,
  key: Value,
  lazy: Value | undefined,
  error: unknown,
  compute: (key: Value) => Value,
): LazyFn {
  const failing = failingAt(key, error, compute);
  return new LazyFn(keys, (other) => (lazy !== undefined && equal(other, key) ? lazy : failing(other)));
}

export function makeLazyFn(domain: Value, compute: (key: Value) => Value): Value {
  return new LazyFn(asSet(domain), compute);
}

/** A subset of a larger set than this may be wanted for membership alone, so it is not listed until it must be. */
const EAGER_FILTER = 4096;

function lazyFilter(base: Value, test: (item: Value) => boolean, text: string): Value {
  return lazySubset(asSet(base), test, () => text);
}

export function filter(base: Value, test: (item: Value) => boolean, text: string): Value {
  if (base instanceof LazySet && !base.forced && boundOf(base) > EAGER_FILTER) return lazyFilter(base, test, text);
  const all = asFiniteSet(base).items;
  const items: Value[] = [];
  let i = 0;
  try {
    for (; i < all.length; i++) if (test(all[i])) items.push(all[i]);
  } catch (error) {
    return lazyFilter(base, failingAt(all[i], error, test), text);
  }
  return new FiniteSet(items);
}

// What generated code calls in place of a walk over a large value. src/compile/terms/lookups.ts says when that is right.

import { setChanges } from "../../values/changes.js";
import { asFiniteSet } from "../../values/expect.js";
import { withEntry, withoutKey } from "../../values/functions.js";
import { elementsAgreeing } from "../../values/index-scan.js";
import { MAX_FLAT } from "../../values/list.js";
import { difference, EMPTY_SET, has, intersection, isFew } from "../../values/sets.js";
import { FiniteSet, Fn, LazySet, type Value } from "../../values/value.js";
import { settle } from "./operations.js";

/** A loop that has not ended after this many elements lists the whole set, which is quicker than going on singly. */
const FIRST_ITEMS = 8;

export function isLargeSet(set: Value): boolean {
  return set instanceof FiniteSet ? set.list.length > MAX_FLAT : set instanceof LazySet && set.rule.bound > MAX_FLAT;
}

/** The elements that a loop over a set starts with, where the whole would have to be listed for it. */
export function firstItems(set: FiniteSet): readonly Value[] {
  return Array.from({ length: Math.min(FIRST_ITEMS, set.size) }, (_, i) => set.at(i));
}

/** The part of a set that may have these values at these keys. An undefined key stands for the element itself. */
export function candidates(set: Value, keys: readonly (Value | undefined)[], values: readonly Value[]): FiniteSet {
  const whole = keys.indexOf(undefined);
  if (whole >= 0) return has(set, values[whole]) ? new FiniteSet([values[whole]]) : EMPTY_SET;
  const fields = keys.map((key, i) => [key as Value, values[i]] as const);
  return new FiniteSet(elementsAgreeing(asFiniteSet(set), fields));
}

/** `{x \in set : test}`, where only the `suspects` can fail the test. */
export function withoutFailing(set: Value, suspects: FiniteSet, test: (item: Value) => boolean): Value {
  return difference(asFiniteSet(set), new FiniteSet(suspects.items.filter((item) => !test(item))));
}

/** Keys at which a function is computed and not copied: those in a set, or those outside it. */
export type Exception = readonly [set: Value, outside: boolean];

/** `[k \in domain |-> compute(k)]`, which is `base[k]` but for the exceptions. Undefined if that is no short cut. */
export function patched(
  domain: Value,
  base: Value,
  exceptions: readonly Exception[],
  compute: (key: Value) => Value,
): Fn | undefined {
  if (!(base instanceof Fn)) return undefined;
  const keys = asFiniteSet(domain);
  const changes = setChanges(base.domain, keys, keys.size / 2);
  if (!changes) return undefined;
  const special = exceptions.flatMap(
    ([set, outside]) => asFiniteSet(outside ? difference(keys, set) : intersection(set, keys)).items,
  );
  const computed = [...new Set([...changes.added, ...special])];
  if (!isFew(computed.length + changes.removed.length, keys.size)) return undefined;
  return computed.reduce<Fn>(
    (fn, key) => withEntry(fn, key, settle(compute(key))),
    changes.removed.reduce<Fn>(withoutKey, base),
  );
}

import { compare, equal } from "./compare.js";
import { asSet, itemsOf } from "./expect.js";
import { hash } from "./hash.js";
import { lazyDifference, lazyIntersection, lazyUnion } from "./lazy-sets.js";
import { FiniteSet, Fn, LazySet, ModelValue, type SetValue, type Value } from "./value.js";

export const EMPTY_SET: FiniteSet = new FiniteSet([]);
export const BOOLEAN: FiniteSet = new FiniteSet([false, true]);

/** Up to this size, looking for the very same object beats a binary search. */
const SCAN = 16;
const SCAN_HASHES = 96;

/** Takes over `items`, and sorts them in place. */
export function setOf(items: Value[]): FiniteSet {
  let sorted = 1;
  while (sorted < items.length && compare(items[sorted - 1], items[sorted]) < 0) sorted++;
  if (sorted >= items.length) return new FiniteSet(items);
  items.sort(compare);
  return new FiniteSet(items.filter((item, i) => i === 0 || compare(items[i - 1], item) !== 0));
}

/** The index of a value, or else the bitwise complement of where it would go. */
function search(items: readonly Value[], value: Value): number {
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const order = compare(items[middle], value);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}

/** Negative if the value is not in the set. */
export function indexOf(set: FiniteSet, value: Value): number {
  const { items, from } = set;
  if (from !== undefined) return typeof value === "number" && value - from < items.length ? value - from : -1;
  return typeof value === "object" ? indexOfObject(set, value) : indexOfAtom(items, value);
}

function indexOfAtom(items: readonly Value[], atom: Value): number {
  if (items.length > SCAN || typeof atom !== "string") return search(items, atom);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === "string" && item === atom) return i;
  }
  return -1;
}

function indexOfObject({ items, high }: FiniteSet, value: Value & object): number {
  if (value instanceof Fn && high !== 0 && items.length <= SCAN_HASHES) {
    // The items of a hashed set are hashed, and comparing two hashes is much quicker than ordering two functions.
    hash(value);
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (typeof item === "object" && (item.high === value.high || item.high === 0) && equal(item, value)) return i;
    }
    return -1;
  }
  if (value instanceof ModelValue && items.length <= SCAN) {
    for (let i = 0; i < items.length; i++) if (items[i] === value) return i;
  }
  return search(items, value);
}

export function has(set: Value, value: Value): boolean {
  if (set instanceof FiniteSet) return indexOf(set, value) >= 0;
  return set instanceof LazySet ? set.rule.has(value) : has(asSet(set), value);
}

export function isSubset(a: Value, b: Value): boolean {
  asSet(b);
  if (a === b) return true;
  for (const item of itemsOf(a)) if (!has(b, item)) return false;
  return true;
}

function merge(a: readonly Value[], b: readonly Value[]): Value[] {
  const items: Value[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const order = compare(a[i], b[j]);
    items.push(order <= 0 ? a[i++] : b[j]);
    if (order >= 0) j++;
  }
  while (i < a.length) items.push(a[i++]);
  while (j < b.length) items.push(b[j++]);
  return items;
}

export function union(a: Value, b: Value): SetValue {
  if (!(a instanceof FiniteSet && b instanceof FiniteSet)) return lazyUnion([asSet(a), asSet(b)]);
  if (a.items.length === 0) return b;
  if (b.items.length === 0) return a;
  if (b.items.length > 1) return new FiniteSet(merge(a.items, b.items));
  const at = search(a.items, b.items[0]);
  return at >= 0 ? a : new FiniteSet(a.items.toSpliced(~at, 0, b.items[0]));
}

function keep(set: FiniteSet, other: SetValue, inside: boolean): FiniteSet {
  const items: Value[] = [];
  for (const item of set.items) if (has(other, item) === inside) items.push(item);
  return items.length === set.items.length ? set : new FiniteSet(items);
}

export function intersection(a: Value, b: Value): SetValue {
  if (a instanceof FiniteSet) return keep(a, asSet(b), true);
  return b instanceof FiniteSet ? keep(b, asSet(a), true) : lazyIntersection(asSet(a), asSet(b));
}

export function difference(a: Value, b: Value): SetValue {
  return a instanceof FiniteSet ? keep(a, asSet(b), false) : lazyDifference(asSet(a), asSet(b));
}

/** UNION. */
export function unionOfAll(sets: Value): SetValue {
  return unionOfList(itemsOf(sets));
}

export function unionOfList(sets: readonly Value[]): SetValue {
  const parts = sets.map(asSet);
  if (parts.some((part) => part instanceof LazySet)) return lazyUnion(parts);
  const items: Value[] = [];
  for (const part of parts) for (const item of itemsOf(part)) items.push(item);
  return setOf(items);
}

// Sets as sorted lists: membership by binary search, and the set operators.
//
// An operator edits a large operand in place of rebuilding it when the other operand is small, or is another version
// of it that differs in a few elements. Otherwise it runs through both.

import { type SetChanges, setChanges } from "./changes.js";
import { compare, equal } from "./compare.js";
import { asFiniteSet, asSet, itemsOf } from "./expect.js";
import { hash } from "./hash.js";
import { boundOf, lazyDifference, lazyIntersection, lazyUnion } from "./lazy-sets.js";
import { asTree, inserted, isFlat, MAX_FLAT, removed } from "./list.js";
import { opened, startOf, type Tree } from "./tree.js";
import { FiniteSet, Fn, LazySet, ModelValue, type SetValue, type Value } from "./value.js";

export const EMPTY_SET: FiniteSet = new FiniteSet([]);
export const BOOLEAN: FiniteSet = new FiniteSet([false, true]);

/** Up to this size, looking for the very same object beats a binary search. */
const MAX_SCAN = 16;
const MAX_HASH_SCAN = 96;

/** Takes over `items`, and sorts them in place. */
export function setOf(items: Value[]): FiniteSet {
  let sorted = 1;
  while (sorted < items.length && compare(items[sorted - 1], items[sorted]) < 0) sorted++;
  if (sorted >= items.length) return new FiniteSet(items);
  items.sort(compare);
  return new FiniteSet(items.filter((item, i) => i === 0 || compare(items[i - 1], item) !== 0));
}

function searchItems(items: readonly Value[], value: Value): number {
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

/** A step mostly asks about one element several times, as in `k \in DOMAIN f /\ f' = [f EXCEPT ![k] = @ + 1]`. */
const lastSearch: { tree?: Tree; value?: Value; index: number } = { tree: undefined, value: undefined, index: 0 };

function searchTree(tree: Tree, value: Value): number {
  if (lastSearch.tree === tree && lastSearch.value === value) return lastSearch.index;
  const index = descend(tree, value);
  lastSearch.tree = tree;
  lastSearch.value = value;
  lastSearch.index = index;
  return index;
}

function descend(tree: Tree, value: Value): number {
  let node = tree;
  let start = 0;
  while (node.height > 0) {
    const { children } = opened(node);
    let low = 0;
    let high = children.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (compare(children[middle].first, value) <= 0) low = middle;
      else high = middle - 1;
    }
    start += startOf(node, low);
    node = children[low];
  }
  const index = searchItems(node.items, value);
  return index >= 0 ? start + index : index - start;
}

/** The index of a value, or else the bitwise complement of where it would go. */
export function search({ list }: FiniteSet, value: Value): number {
  return isFlat(list) ? searchItems(list, value) : searchTree(list, value);
}

/** Negative if the value is not in the set. */
export function indexOf(set: FiniteSet, value: Value): number {
  const { list, from } = set;
  if (from !== undefined) return typeof value === "number" && value - from < list.length ? value - from : -1;
  return list.length === 0 ? -1 : indexOfSparse(set, value);
}

function indexOfSparse(set: FiniteSet, value: Value): number {
  const { list } = set;
  if (!isFlat(list)) return searchTree(list, value);
  return typeof value === "object" ? indexOfObject(list, set.high !== 0, value) : indexOfAtom(list, value);
}

function indexOfAtom(items: readonly Value[], atom: Value): number {
  if (items.length > MAX_SCAN || typeof atom !== "string") return searchItems(items, atom);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === "string" && item === atom) return i;
  }
  return -1;
}

function indexOfObject(items: readonly Value[], hashed: boolean, value: Value & object): number {
  if (value instanceof Fn && hashed && items.length <= MAX_HASH_SCAN) {
    // The items of a hashed set are hashed, and comparing two hashes is much quicker than ordering two functions.
    hash(value);
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (typeof item === "object" && (item.high === value.high || item.high === 0) && equal(item, value)) return i;
    }
    return -1;
  }
  if (value instanceof ModelValue && items.length <= MAX_SCAN) {
    for (let i = 0; i < items.length; i++) if (items[i] === value) return i;
  }
  return searchItems(items, value);
}

export function has(set: Value, value: Value): boolean {
  if (set.constructor === FiniteSet) return indexOf(set, value) >= 0;
  return set instanceof LazySet ? set.rule.has(value) : has(asSet(set), value);
}

function treeWithin(tree: Tree, set: SetValue): boolean {
  if (tree.within === set) return true;
  if (tree.height === 0) {
    for (const item of tree.items) if (!has(set, item)) return false;
  } else {
    for (const child of opened(tree).children) if (!treeWithin(child, set)) return false;
  }
  tree.within = set;
  return true;
}

/**
 * Whether all of a set's elements, or all of a function's values, are in `set`. The nodes of a large value remember the
 * answer, so asking again about a later version reads only what is new.
 */
export function allWithin(value: FiniteSet | Fn, set: SetValue): boolean {
  const { list } = value;
  if (!isFlat(list) || list.length > MAX_FLAT) return treeWithin(asTree(value), set);
  for (let i = 0; i < list.length; i++) if (!has(set, list[i])) return false;
  return true;
}

/** One edit of a large value costs about as much as running through this many of its elements. */
const EDIT_COST = 16;

/** Whether this many edits of a value are quicker than building it anew. */
export function isFew(edits: number, size: number): boolean {
  return edits <= 1 || (size > MAX_FLAT && edits * EDIT_COST <= size);
}

/** What leads from `a` to `b`, if both are large and that is little. */
export function fewChanges(a: FiniteSet, b: FiniteSet): SetChanges | undefined {
  if (a.size <= MAX_FLAT || b.size <= MAX_FLAT) return undefined;
  const limit = a.size / EDIT_COST;
  return Math.abs(a.size - b.size) <= limit ? setChanges(a, b, limit) : undefined;
}

export function isSubset(a: Value, b: Value): boolean {
  const set = asSet(b);
  if (a === b) return true;
  const elements = asFiniteSet(a);
  if (set instanceof FiniteSet && elements.size > MAX_FLAT) {
    if (elements.size > set.size) return false;
    const changes = fewChanges(elements, set);
    if (changes) return changes.removed.length === 0;
  }
  return allWithin(elements, set);
}

function withElement(set: FiniteSet, element: Value): FiniteSet {
  const index = search(set, element);
  return index >= 0 ? set : new FiniteSet(inserted(set, ~index, element));
}

function withoutElement(set: FiniteSet, element: Value): FiniteSet {
  const index = indexOf(set, element);
  return index < 0 ? set : new FiniteSet(removed(set, index));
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
  if (a.size === 0) return b;
  if (b.size === 1) return withElement(a, b.at(0));
  if (isFew(b.size, a.size)) return b.items.reduce(withElement, a);
  if (isFew(a.size, b.size)) return a.items.reduce(withElement, b);
  return fewChanges(a, b)?.added.reduce(withElement, a) ?? new FiniteSet(merge(a.items, b.items));
}

function keep(set: FiniteSet, other: SetValue, inside: boolean): FiniteSet {
  const items: Value[] = [];
  for (const item of set.items) if (has(other, item) === inside) items.push(item);
  return items.length === set.size ? set : new FiniteSet(items);
}

export function intersection(a: Value, b: Value): SetValue {
  if (a instanceof FiniteSet && b instanceof FiniteSet && a.size > MAX_FLAT) {
    const edited = fewChanges(a, b)?.removed.reduce(withoutElement, a);
    return edited ?? (b.size < a.size ? keep(b, a, true) : keep(a, b, true));
  }
  if (a instanceof FiniteSet) return keep(a, asSet(b), true);
  return b instanceof FiniteSet ? keep(b, asSet(a), true) : lazyIntersection(asSet(a), asSet(b));
}

export function difference(a: Value, b: Value): SetValue {
  if (!(a instanceof FiniteSet)) return lazyDifference(asSet(a), asSet(b));
  if (!(b instanceof FiniteSet)) return keep(a, asSet(b), false);
  if (b.size === 1) return withoutElement(a, b.at(0));
  if (isFew(b.size, a.size)) return b.items.reduce(withoutElement, a);
  const changes = fewChanges(a, b);
  return changes ? new FiniteSet(changes.removed) : keep(a, b, false);
}

/** UNION. */
export function unionOfAll(sets: Value): SetValue {
  return unionOfList(itemsOf(sets));
}

export function unionOfList(sets: readonly Value[]): SetValue {
  const parts = sets.map(asSet);
  if (parts.some((part) => part instanceof LazySet)) return lazyUnion(parts);
  if (parts.some((part) => boundOf(part) > MAX_FLAT) && parts.length <= EDIT_COST) return parts.reduce(union);
  const items: Value[] = [];
  for (const part of parts) for (const item of itemsOf(part)) items.push(item);
  return setOf(items);
}

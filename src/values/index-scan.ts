// Finds the records or tuples of a large set that agree with some known fields, by a skip scan as in a database index.
//
// A set is sorted by its elements' domains and then by their values, field by field. So when an element differs from a
// known field, a whole stretch after it does too, and a binary search finds where that stretch ends. The scan is quick
// when the unknown fields that come before the known ones, in the order of their names, take few values. At worst it
// reads each element once.

import { compare } from "./compare.js";
import { indexOf } from "./sets.js";
import { type FiniteSet, Fn, type Value } from "./value.js";

/** A key and the value that an element must have there. */
export type Field = readonly [key: Value, value: Value];

/** The first position from `start` whose element fails `skips`, which must hold up to some position and not after. */
function gallop(set: FiniteSet, start: number, skips: (element: Value) => boolean): number {
  let low = start;
  let high = start;
  for (let stride = 1; high < set.size && skips(set.at(high)); stride *= 8) {
    low = high + 1;
    high = Math.min(high + stride, set.size);
  }
  while (low < high) {
    const middle = (low + high) >> 1;
    if (skips(set.at(middle))) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first position in a function that differs from a known field, with the value wanted there. */
function firstDifference(fn: Fn, known: readonly Field[]): { at: number; wanted: Value } | undefined {
  let found: { at: number; wanted: Value } | undefined;
  for (const [key, wanted] of known) {
    const at = indexOf(fn.domain, key);
    if (at >= 0 && at < (found?.at ?? fn.size) && compare(fn.at(at), wanted) !== 0) found = { at, wanted };
  }
  return found;
}

function sharesPrefix(a: Fn, b: Fn, length: number): boolean {
  if (compare(a.domain, b.domain) !== 0) return false;
  for (let i = 0; i < length; i++) if (compare(a.at(i), b.at(i)) !== 0) return false;
  return true;
}

/**
 * The elements, in order, but for functions that have a known key with another value. An element that lacks the keys or
 * is no function stays, for the caller to judge.
 */
export function elementsAgreeing(set: FiniteSet, known: readonly Field[]): Value[] {
  const found: Value[] = [];
  for (let i = 0; i < set.size; ) {
    const element = set.at(i++);
    const difference = element instanceof Fn ? firstDifference(element, known) : undefined;
    if (!difference) {
      found.push(element);
      continue;
    }
    const { at, wanted } = difference;
    const fn = element as Fn;
    const passed = compare(fn.at(at), wanted) > 0;
    i = gallop(
      set,
      i,
      (next) => next instanceof Fn && sharesPrefix(fn, next, at) && (passed || compare(next.at(at), wanted) < 0),
    );
  }
  return found;
}

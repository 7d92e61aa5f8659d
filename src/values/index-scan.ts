// Finds the elements of a large set that fit a pattern, by a skip scan as in a database index.
//
// A set is sorted by its elements' domains and then by their values, field by field. So when an element differs from a
// known field, a whole stretch after it does too, and a binary search finds where that stretch ends. The scan is quick
// when the unknown fields that come before the known ones, in the order of their names, take few values. At worst it
// reads each element once, and a search by fields that is going that way turns to a hash index.

import { compare } from "./compare.js";
import { indexedElements, MAX_KEYS } from "./field-index.js";
import { indexOf } from "./sets.js";
import { FiniteSet, Fn, type Value } from "./value.js";

/**
 * Values that do not fit a pattern, starting from a known one. It is asked only of later values, and holds of all up to
 * some point in the order and of none after it.
 */
export type Stretch = (later: Value) => boolean;

/** The first position from `start` that is outside a stretch. */
function endOf(stretch: Stretch, set: FiniteSet, start: number): number {
  // A stretch is mostly empty or long.
  if (start === set.size || !stretch(set.at(start))) return start;
  let low = start + 1;
  let high = set.size;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stretch(set.at(middle))) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The positions of the elements that `ruleOut` gives no stretch for, in order. */
export function skipScan(set: FiniteSet, ruleOut: (element: Value) => Stretch | undefined): number[] {
  const positions: number[] = [];
  for (let i = 0; i < set.size; ) {
    const stretch = ruleOut(set.at(i));
    if (stretch) i = endOf(stretch, set, i + 1);
    else positions.push(i++);
  }
  return positions;
}

/** The stretch from a value that is none of the wanted ones, up to the next of them. */
export function untilOneOf(wanted: readonly Value[], value: Value): Stretch | undefined {
  let next: Value | undefined;
  for (const one of wanted) {
    const order = compare(one, value);
    if (order === 0) return undefined;
    if (order > 0 && (next === undefined || compare(one, next) < 0)) next = one;
  }
  return (later) => next === undefined || compare(later, next) < 0;
}

/** Whether another value is a function with the same domain, or a set of the same size. */
export function sameShape<Whole extends Fn | FiniteSet>(whole: Whole, other: Value): other is Whole {
  if (!(whole instanceof Fn)) return other instanceof FiniteSet && other.size === whole.size;
  return other instanceof Fn && (other.domain === whole.domain || compare(other.domain, whole.domain) === 0);
}

/** The stretch of values that equal `whole` before a position, and are within `stretch` at it. */
export function atPosition(whole: Fn | FiniteSet, position: number, stretch: Stretch): Stretch {
  return (later) => {
    if (!sameShape(whole, later)) return false;
    for (let i = 0; i < position; i++) if (compare(whole.at(i), later.at(i)) !== 0) return false;
    return stretch(later.at(position));
  };
}

/** The stretch from a function, by the first of its parts that `ruleOut` gives one for. Each part has a key. */
export function byFirstField<Part>(
  fn: Fn,
  parts: readonly Part[],
  positionOf: (part: Part) => number,
  ruleOut: (part: Part, value: Value) => Stretch | undefined,
): Stretch | undefined {
  let first = fn.size;
  let found: Stretch | undefined;
  for (const part of parts) {
    const position = positionOf(part);
    const stretch = position >= 0 && position < first ? ruleOut(part, fn.at(position)) : undefined;
    if (!stretch) continue;
    first = position;
    found = stretch;
  }
  return found && atPosition(fn, first, found);
}

/** A key, and the values of which an element must have one there. */
export type Field = readonly [key: Value, ...values: Value[]];

/** In a set of more than so many elements, a scan that has skipped so many stretches gives way to an index. */
const MAX_UNINDEXED = 512;
const MAX_SKIPS = 8;
const ALL_THE_REST: Stretch = () => true;

/**
 * The elements, in order, but for functions that have a known key with another value. An element that lacks the keys or
 * is no function stays, for the caller to judge.
 */
export function elementsAgreeing(set: FiniteSet, known: readonly Field[]): Value[] {
  const differs = (field: Field, value: Value): Stretch | undefined => untilOneOf(field.slice(1), value);
  const ruleOut = (element: Value): Stretch | undefined =>
    element instanceof Fn ? byFirstField(element, known, ([key]) => indexOf(element.domain, key), differs) : undefined;
  const exact = known.filter((field) => field.length === 2).slice(0, MAX_KEYS);
  let skipsLeft = set.size > MAX_UNINDEXED && exact.length > 0 ? MAX_SKIPS : Infinity;
  const positions = skipScan(set, (element) => {
    const stretch = ruleOut(element);
    return stretch && --skipsLeft < 0 ? ALL_THE_REST : stretch;
  });
  if (skipsLeft >= 0) return positions.map((position) => set.at(position));
  const [keys, values] = [exact.map(([key]) => key), exact.map(([, value]) => value)];
  return indexedElements(set, keys, values).items.filter((element) => !ruleOut(element));
}

// Equality and a total order on values. Kinds come in a fixed order, sets are ordered by size and then element by
// element, and functions by domain and then value by value. Large values skip the structure that they share.

import { forced } from "./expect.js";
import { Fault } from "./fault.js";
import { agreement, isFlat, itemAt, type List } from "./list.js";
import { brief } from "./show.js";
import { FiniteSet, Fn, LazyFn, LazySet, ModelValue, type Value } from "./value.js";

const MODEL_VALUE = 0;

function rank(value: Value): number {
  if (typeof value === "number" || typeof value === "bigint") return 2;
  if (typeof value === "string") return 3;
  if (typeof value === "boolean") return 1;
  if (value instanceof Fn || value instanceof LazyFn) return 4;
  return value instanceof ModelValue ? MODEL_VALUE : 5;
}

function compareTrees(a: List, b: List): number {
  const at = agreement(a, 0, b, 0, a.length, equal);
  return at === a.length ? 0 : compare(itemAt(a, at), itemAt(b, at));
}

function compareSets(a: FiniteSet, b: FiniteSet): number {
  if (a.from === undefined || b.from === undefined) return compareLists(a.list, b.list);
  return a.size - b.size || Math.sign(a.from - b.from);
}

function compareLists(a: List, b: List): number {
  if (a === b) return 0;
  if (a.length !== b.length) return a.length - b.length;
  if (!isFlat(a) || !isFlat(b)) return compareTrees(a, b);
  for (let i = 0; i < a.length; i++) {
    const order = compare(a[i], b[i]);
    if (order !== 0) return order;
  }
  return 0;
}

/** A total order on values. It decides which element CHOOSE takes: smaller sets come first, as in TLC. */
export function compare(a: Value, b: Value): number {
  // Each `===` here sees one type only, which makes it a single instruction.
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a < b ? -1 : 1;
  if (typeof a === "string" && typeof b === "string") return a === b ? 0 : a < b ? -1 : 1;
  if (typeof a === "object" && typeof b === "object") {
    if (a === b) return 0;
    if (a instanceof Fn && b instanceof Fn) {
      return (a.domain === b.domain ? 0 : compareSets(a.domain, b.domain)) || compareLists(a.list, b.list);
    }
    if (a instanceof FiniteSet && b instanceof FiniteSet) return compareSets(a, b);
  }
  return compareOthers(a, b);
}

function compareOthers(a: Value, b: Value): number {
  if (a === b) return 0;
  if (a instanceof ModelValue && b instanceof ModelValue) return compare(a.name, b.name);
  const byKind = rank(a) - rank(b);
  if (byKind !== 0) return byKind;
  if (typeof a === "object") return compare(forced(a), forced(b));
  return a < b ? -1 : 1;
}

function equalSets(a: FiniteSet, b: FiniteSet): boolean {
  return a.from === undefined ? equalLists(a.list, b.list) : a.from === b.from && a.size === b.size;
}

export function equalLists(a: List, b: List): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  if (!isFlat(a) || !isFlat(b)) return agreement(a, 0, b, 0, a.length, equal) === a.length;
  for (let i = 0; i < a.length; i++) if (!equal(a[i], b[i])) return false;
  return true;
}

function isInfinite(value: Value): boolean {
  return value instanceof LazySet && value.rule.finite === false;
}

/** Total: values of different kinds are unequal. */
export function equal(a: Value, b: Value): boolean {
  if (typeof a === "number") return typeof b === "number" && a === b;
  if (typeof a === "string") return typeof b === "string" && a === b;
  return typeof a === "object" ? typeof b === "object" && (a === b || equalObjects(a, b)) : a === b;
}

function equalObjects(a: Value & object, b: Value & object): boolean {
  if (a.high !== b.high && a.high !== 0 && b.high !== 0) return false;
  if (a instanceof Fn && b instanceof Fn) {
    return (a.domain === b.domain || equalSets(a.domain, b.domain)) && equalLists(a.list, b.list);
  }
  if (a instanceof FiniteSet && b instanceof FiniteSet) return equalSets(a, b);
  if (a instanceof ModelValue) return b instanceof ModelValue && a.name === b.name;
  if (rank(a) !== rank(b)) return false;
  if ((a instanceof FiniteSet && isInfinite(b)) || (b instanceof FiniteSet && isInfinite(a))) return false;
  return equal(forced(a), forced(b));
}

/** The spec's `=`. TLA+ does not say whether 1 = "a", so asking is an error, as in TLC. */
export function specEqual(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b;
  if (typeof a === "string" && typeof b === "string") return a === b;
  if (a instanceof Fn && b instanceof Fn) return a.size === b.size && equal(a, b);
  if (a instanceof FiniteSet && b instanceof FiniteSet) return a.size === b.size && equal(a, b);
  const left = rank(a);
  const right = rank(b);
  if (left === right) return equal(a, b);
  if (left === MODEL_VALUE || right === MODEL_VALUE) return false;
  throw new Fault(`Cannot compare ${brief(a)} with ${brief(b)}: they are different kinds of value.`);
}

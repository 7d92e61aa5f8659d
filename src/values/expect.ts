// Checks of a value's kind. Each gives the value at its narrower type, or throws a Fault that shows it.

import { Fault, MAX_ITEMS } from "./fault.js";
import { forceFn } from "./functions.js";
import { setOf } from "./sets.js";
import { brief } from "./show.js";
import { FiniteSet, Fn, type Integer, LazyFn, LazySet, type SetValue, type Value } from "./value.js";

export function wrongKind(wanted: string, value: Value): never {
  throw new Fault(`Expected ${wanted}, but the value is ${brief(value)}.`);
}

export function asBoolean(value: Value): boolean {
  return typeof value === "boolean" ? value : wrongKind("TRUE or FALSE", value);
}

export function asInteger(value: Value): Integer {
  return typeof value === "number" || typeof value === "bigint" ? value : wrongKind("an integer", value);
}

/** An integer that counts or indexes something. */
export function asNumber(value: Value): number {
  return typeof value === "number" ? value : wrongKind("an integer below 2^53", value);
}

export function asString(value: Value): string {
  return typeof value === "string" ? value : wrongKind("a string", value);
}

export function asSet(value: Value): SetValue {
  return value instanceof FiniteSet || value instanceof LazySet ? value : wrongKind("a set", value);
}

export function asFiniteSet(value: Value): FiniteSet {
  if (value instanceof FiniteSet) return value;
  if (!(value instanceof LazySet)) return wrongKind("a set", value);
  if (value.forced) return value.forced;
  const { rule } = value;
  if (rule.finite !== true) throw new Fault(`Cannot list the elements of the infinite set ${brief(value)}.`);
  if (rule.bound > MAX_ITEMS) {
    const limit = MAX_ITEMS.toLocaleString("en-US");
    throw new Fault(`The set ${brief(value)} is too large to list: the limit is ${limit} elements.`, "limit");
  }
  const elements = rule.list();
  value.forced = elements instanceof FiniteSet ? elements : setOf(elements);
  return value.forced;
}

/** The elements of a set, in order. */
export function itemsOf(value: Value): readonly Value[] {
  return value instanceof FiniteSet ? value.items : asFiniteSet(value).items;
}

export function asFn(value: Value): Fn {
  if (value instanceof Fn) return value;
  return value instanceof LazyFn ? forceFn(value) : wrongKind("a function", value);
}

export function isSequence(fn: Fn): boolean {
  return fn.domain.from === 1 || fn.size === 0;
}

/** A sequence or tuple, as a function. */
export function asSequenceFn(value: Value): Fn {
  const fn = value instanceof LazyFn ? forceFn(value) : value;
  return fn instanceof Fn && isSequence(fn) ? fn : wrongKind("a sequence", value);
}

/** The elements of a sequence or tuple. */
export function asSequence(value: Value): readonly Value[] {
  return asSequenceFn(value).values;
}

/** The value with its outermost layer spelled out. */
export function forced(value: Value): Exclude<Value, LazySet | LazyFn> {
  if (value instanceof LazySet) return asFiniteSet(value);
  return value instanceof LazyFn ? forceFn(value) : value;
}

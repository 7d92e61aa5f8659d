// What generated code calls, apart from the operations on values themselves.

import { equal } from "../../values/compare.js";
import { asFiniteSet, asSequence, wrongKind } from "../../values/expect.js";
import { Fault, MAX_ITEMS, mindMemory } from "../../values/fault.js";
import { apply, except, forceFn, lookUp, replaceAt } from "../../values/functions.js";
import { boundOf, finiteness } from "../../values/lazy-sets.js";
import { has, indexOf } from "../../values/sets.js";
import { brief } from "../../values/show.js";
import { Fn, LazyFn, LazySet, type Value } from "../../values/value.js";

export function fail(message: string, code?: Fault["code"]): never {
  throw new Fault(message, code);
}

export function messageText(message: Value): string {
  return typeof message === "string" ? message : brief(message);
}

export function failAssertion(message: Value): never {
  return fail(messageText(message), "assertion");
}

export function failChoose(set: Value): never {
  return fail(`No element of ${brief(set)} satisfies this CHOOSE.`);
}

/** Small enough to be inlined wherever it is called. */
export function applyQuickly(fn: Value, key: Value): Value {
  if (fn.constructor === Fn && typeof key === "number") {
    const { list } = fn;
    const { from } = fn.domain;
    if (Array.isArray(list) && from !== undefined && key >= from && key - from < list.length) return list[key - from];
  }
  return apply(fn, key);
}

export function requireKey(domain: Value, key: Value, fn: string): void {
  if (!has(domain, key)) fail(`${brief(key)} is not in the domain of ${fn}, which is ${brief(domain)}.`);
}

/** The `@` of an EXCEPT; undefined if the key is outside the domain, where nothing changes. */
export function oldValue(fn: Value, key: Value): Value | undefined {
  if (fn.constructor !== Fn) return fn instanceof LazyFn ? lookUp(fn, key) : wrongKind("a function to update", fn);
  const index = indexOf(fn.domain, key);
  return index >= 0 ? fn.at(index) : undefined;
}

/** What goes into a state is spelled out where it can be, or each state would hold on to the one before it. */
export function settle(value: Value): Value {
  if (value instanceof LazyFn) return finiteness(value.domain) ? forceFn(value) : value;
  return value instanceof LazySet && boundOf(value) <= MAX_ITEMS ? asFiniteSet(value) : value;
}

/** Undefined if the key is outside the domain. The value has been settled. */
export function update(fn: Value, key: Value, value: Value): Value | undefined {
  if (fn.constructor !== Fn) return oldValue(fn, key) === undefined ? undefined : except(fn, key, value);
  const index = indexOf(fn.domain, key);
  return index >= 0 ? replaceAt(fn, index, value) : undefined;
}

export function partsOf(tuple: Value, count: number): readonly Value[] {
  const parts = asSequence(tuple);
  return parts.length === count ? parts : wrongKind(`a tuple of ${count}`, tuple);
}

export function isAmong(value: Value, items: readonly Value[]): boolean {
  return items.some((item) => equal(item, value));
}

export function collect(items: Value[], item: Value): void {
  if (items.push(item) > MAX_ITEMS * 4) fail("This set is too large to list.", "limit");
  mindMemory(items.length);
}

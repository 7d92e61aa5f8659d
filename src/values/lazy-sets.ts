import { asInteger, itemsOf } from "./expect.js";
import { add, integerOf, subtract } from "./integers.js";
import { has } from "./sets.js";
import { brief } from "./show.js";
import { FiniteSet, type Integer, LazySet, type SetValue, type Value } from "./value.js";

export function boundOf(set: SetValue): number {
  return set instanceof FiniteSet ? set.items.length : set.rule.bound;
}

/** Undefined if it is not known. */
export function finiteness(set: SetValue): boolean | undefined {
  return set instanceof FiniteSet || set.rule.finite;
}

export function cardinality(set: Value): Integer {
  return set instanceof LazySet && set.rule.finite && set.rule.count ? set.rule.count() : itemsOf(set).length;
}

export function infiniteSet(text: () => string, member: (value: Value) => boolean): LazySet {
  return new LazySet({ has: member, bound: Infinity, finite: false, list: () => [], text });
}

function isInteger(value: Value): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export const INT: LazySet = infiniteSet(() => "Int", isInteger);
export const NAT: LazySet = infiniteSet(
  () => "Nat",
  (value) => isInteger(value) && value >= 0,
);
export const STRING: LazySet = infiniteSet(
  () => "STRING",
  (value) => typeof value === "string",
);

function countUp(from: Integer, size: number): Value[] {
  const items: Value[] = [];
  for (let i = 0; i < size; i++) items.push(add(from, i));
  return items;
}

/** Longer ranges stay lazy, and shorter ones from 1 are shared, since every sequence has one as its domain. */
const SHORT = 1024;
const shortDomains: (FiniteSet | undefined)[] = new Array(SHORT);

/** 1..size */
export function indices(size: number): FiniteSet {
  if (size >= SHORT) return new FiniteSet(countUp(1, size));
  shortDomains[size] ??= new FiniteSet(countUp(1, size));
  return shortDomains[size];
}

export function range(first: Value, last: Value): SetValue {
  const from = asInteger(first);
  const to = asInteger(last);
  const size = to < from ? 0 : add(subtract(to, from), 1);
  if (size < SHORT) return from === 1 ? indices(Number(size)) : new FiniteSet(countUp(from, Number(size)));
  return new LazySet({
    has: (value) => isInteger(value) && value >= from && value <= to,
    bound: Number(size),
    finite: true,
    count: () => size,
    list: () => countUp(from, Number(size)),
    pick: (_, random) => add(from, integerOf(BigInt(Math.floor(random() * Number(size))))),
    text: () => `${from}..${to}`,
  });
}

export function lazyUnion(parts: readonly SetValue[]): LazySet {
  const finite = parts.map(finiteness);
  return new LazySet({
    has: (value) => parts.some((part) => has(part, value)),
    bound: parts.reduce((sum, part) => sum + boundOf(part), 0),
    finite: finite.includes(false) ? false : finite.every(Boolean) || undefined,
    list() {
      // Many times quicker than flatMap.
      const items: Value[] = [];
      for (const part of parts) for (const item of itemsOf(part)) items.push(item);
      return items;
    },
    text: () => `(${parts.map(brief).join(" \\cup ")})`,
  });
}

/** The elements of `base` that pass a test. */
export function lazySubset(
  base: SetValue,
  test: (value: Value) => boolean,
  text: () => string,
  finite: boolean | undefined = finiteness(base) || undefined,
): LazySet {
  return new LazySet({
    has: (value) => has(base, value) && test(value),
    bound: boundOf(base),
    finite,
    list: () => itemsOf(base).filter((item) => test(item)),
    text,
  });
}

export function lazyIntersection(a: SetValue, b: SetValue): LazySet {
  const [small, large] = boundOf(a) <= boundOf(b) ? [a, b] : [b, a];
  const text = (): string => `(${brief(a)} \\cap ${brief(b)})`;
  return lazySubset(small, (value) => has(large, value), text);
}

export function lazyDifference(a: SetValue, b: SetValue): LazySet {
  const finite = finiteness(b) ? finiteness(a) : finiteness(a) || undefined;
  const text = (): string => `(${brief(a)} \\ ${brief(b)})`;
  return lazySubset(a, (value) => !has(b, value), text, finite);
}

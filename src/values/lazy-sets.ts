// Sets known by a rule: Nat, long ranges, [S -> T], SUBSET S, Seq(S), and what set operators make of them.
//
// Specs mostly ask whether a value is in such a set, which the rule answers at once. The elements are listed only when
// a spec runs through them, and never beyond MAX_ITEMS.

import { equal } from "./compare.js";
import { asFiniteSet, asInteger, asSet, isSequence, itemsOf } from "./expect.js";
import { mindMemory } from "./fault.js";
import { forceFn, tupleOf } from "./functions.js";
import { add, integerOf, multiply, power, subtract } from "./integers.js";
import { MAX_FLAT } from "./list.js";
import { allWithin, EMPTY_SET, has, indexOf, isSubset } from "./sets.js";
import { brief } from "./show.js";
import { countUp, interval } from "./tree.js";
import type { SetStructure } from "./value.js";
import { FiniteSet, Fn, type Integer, LazyFn, LazySet, type SetValue, type Value } from "./value.js";

export function boundOf(set: SetValue): number {
  return set instanceof FiniteSet ? set.size : set.rule.bound;
}

/** Undefined if it is not known. */
export function finiteness(set: SetValue): boolean | undefined {
  return set instanceof FiniteSet || set.rule.finite;
}

export function cardinality(set: Value): Integer {
  return set instanceof LazySet && set.rule.finite && set.rule.count ? set.rule.count() : asFiniteSet(set).size;
}

export function infiniteSet(text: () => string, member: (value: Value) => boolean, structure?: SetStructure): LazySet {
  return new LazySet({ has: member, structure, bound: Infinity, finite: false, list: () => [], text });
}

function isInteger(value: Value): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

const ATOMS: SetStructure = { kind: "atoms" };

export const INT: LazySet = infiniteSet(() => "Int", isInteger, ATOMS);
export const NAT: LazySet = infiniteSet(
  () => "Nat",
  (value) => isInteger(value) && value >= 0,
  ATOMS,
);
export const STRING: LazySet = infiniteSet(
  () => "STRING",
  (value) => typeof value === "string",
  ATOMS,
);

function consecutive(from: Integer, size: number): FiniteSet {
  const isSafe = typeof from === "number" && typeof add(from, size) === "number";
  if (isSafe) return new FiniteSet(size < SHORT ? countUp(from, size) : interval(from, size));
  return new FiniteSet(Array.from({ length: size }, (_, i) => add(from, i)));
}

/** Longer ranges stay lazy, and shorter ones from 1 are shared, since every sequence has one as its domain. */
const SHORT = 1024;
const shortDomains: (FiniteSet | undefined)[] = new Array(SHORT);

/** 1..size */
export function indices(size: number): FiniteSet {
  if (size >= SHORT) return consecutive(1, size);
  shortDomains[size] ??= consecutive(1, size);
  return shortDomains[size];
}

export function range(first: Value, last: Value): SetValue {
  const from = asInteger(first);
  const to = asInteger(last);
  const size = to < from ? 0 : add(subtract(to, from), 1);
  if (size < SHORT) return from === 1 ? indices(Number(size)) : consecutive(from, Number(size));
  return new LazySet({
    has: (value) => isInteger(value) && value >= from && value <= to,
    structure: ATOMS,
    bound: Number(size),
    finite: true,
    count: () => size,
    list: () => consecutive(from, Number(size)),
    pick: (_, random) => add(from, integerOf(BigInt(Math.floor(random() * Number(size))))),
    text: () => `${from}..${to}`,
  });
}

export function lazyUnion(parts: readonly SetValue[]): LazySet {
  const finite = parts.map(finiteness);
  return new LazySet({
    has: (value) => parts.some((part) => has(part, value)),
    structure: { kind: "within", sets: parts },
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
    structure: { kind: "within", sets: [base] },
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

function functionOrNot(value: Value): Fn | undefined {
  if (value instanceof Fn) return value;
  return value instanceof LazyFn ? forceFn(value) : undefined;
}

/** The functions on `domain` whose i-th value is in `ranges[i]`. */
function choices(domain: FiniteSet, ranges: readonly SetValue[], text: () => string): SetValue {
  if (ranges.some((range) => boundOf(range) === 0)) return EMPTY_SET;
  return new LazySet({
    has(value) {
      const fn = functionOrNot(value);
      if (!fn || !equal(fn.domain, domain)) return false;
      for (let i = 0; i < ranges.length; i++) if (!has(ranges[i], fn.at(i))) return false;
      return true;
    },
    structure: { kind: "functions", domain, range: (key) => ranges[indexOf(domain, key)] },
    bound: ranges.reduce((product, range) => product * boundOf(range), 1),
    finite: ranges.every(finiteness) || (ranges.every((range) => finiteness(range) === false) ? false : undefined),
    count: () => ranges.reduce<Integer>((product, range) => multiply(product, cardinality(range)), 1),
    list() {
      const lists = ranges.map(itemsOf);
      if (lists.some((list) => list.length === 0)) return [];
      const digits = lists.map(() => 0);
      const all: Value[] = [];
      for (let carry = 0; carry >= 0; ) {
        const values = digits.map((digit, i) => lists[i][digit]);
        mindMemory(all.push(new Fn(domain, values)));
        for (carry = lists.length - 1; carry >= 0 && ++digits[carry] === lists[carry].length; carry--)
          digits[carry] = 0;
      }
      return all;
    },
    pick: (pickIn) => new Fn(domain, ranges.map(pickIn)),
    text,
  });
}

/** [domain -> range] */
export function functionSet(domain: Value, range: Value): SetValue {
  const keys = asFiniteSet(domain);
  const set = asSet(range);
  const text = (): string => `[${brief(domain)} -> ${brief(range)}]`;
  const spelledOut = (): SetValue => choices(keys, new Array<SetValue>(keys.size).fill(set), text);
  if (keys.size <= MAX_FLAT || boundOf(set) === 0) return spelledOut();
  // A large domain may be another one at each step, so making the set must not run through it.
  return new LazySet({
    has(value) {
      const fn = functionOrNot(value);
      return fn !== undefined && equal(fn.domain, keys) && allWithin(fn, set);
    },
    structure: { kind: "functions", domain: keys, range: () => set },
    bound: boundOf(set) ** keys.size,
    finite: finiteness(set),
    count: () => cardinality(spelledOut()),
    list: () => asFiniteSet(spelledOut()),
    pick: (pickIn) => pickIn(spelledOut()),
    text,
  });
}

/** [a : A, b : B], with one range for each of the sorted fields. */
export function recordSet(fields: FiniteSet, ranges: readonly Value[]): SetValue {
  const text = (): string => `[${fields.items.map((field, i) => `${field}: ${brief(ranges[i])}`).join(", ")}]`;
  return choices(fields, ranges.map(asSet), text);
}

/** A \X B \X … */
export function product(...factors: Value[]): SetValue {
  return choices(indices(factors.length), factors.map(asSet), () => `(${factors.map(brief).join(" \\X ")})`);
}

/** SUBSET */
export function powerSet(base: Value): SetValue {
  const set = asSet(base);
  return new LazySet({
    has: (value) => (value instanceof FiniteSet || value instanceof LazySet) && isSubset(value, set),
    structure: { kind: "subsets", base: set },
    bound: 2 ** boundOf(set),
    finite: finiteness(set),
    count: () => power(2, cardinality(set)),
    list() {
      // Built size by size, which is their order, so that sorting has nothing to do.
      const items = itemsOf(set);
      const all: Value[] = [];
      const extend = (chosen: readonly Value[], from: number, more: number): void => {
        if (more === 0) mindMemory(all.push(new FiniteSet(chosen)));
        else for (let i = from; i + more <= items.length; i++) extend([...chosen, items[i]], i + 1, more - 1);
      };
      for (let size = 0; size <= items.length; size++) extend([], 0, size);
      return all;
    },
    pick: (_, random) => new FiniteSet(itemsOf(set).filter(() => random() < 0.5)),
    text: () => `SUBSET ${brief(set)}`,
  });
}

/** Seq(S) */
export function sequenceSet(base: Value): SetValue {
  const set = asSet(base);
  if (boundOf(set) === 0) return new FiniteSet([tupleOf([])]);
  return infiniteSet(
    () => `Seq(${brief(set)})`,
    (value) => {
      const fn = functionOrNot(value);
      return fn !== undefined && isSequence(fn) && allWithin(fn, set);
    },
    { kind: "sequences", base: set },
  );
}

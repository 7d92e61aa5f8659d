import { equal } from "./compare.js";
import { asFiniteSet, asSet, isSequence, itemsOf } from "./expect.js";
import { forceFn, tupleOf } from "./functions.js";
import { multiply, power } from "./integers.js";
import { boundOf, cardinality, finiteness, indices, infiniteSet } from "./lazy-sets.js";
import { mindMemory } from "./memory.js";
import { EMPTY_SET, has, isSubset } from "./sets.js";
import { brief } from "./show.js";
import { FiniteSet, Fn, type Integer, LazyFn, LazySet, type SetValue, type Value } from "./value.js";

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
      for (let i = 0; i < ranges.length; i++) if (!has(ranges[i], fn.values[i])) return false;
      return true;
    },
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
  const ranges = new Array<SetValue>(keys.items.length).fill(asSet(range));
  return choices(keys, ranges, () => `[${brief(domain)} -> ${brief(range)}]`);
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
      return fn !== undefined && isSequence(fn) && fn.values.every((item) => has(set, item));
    },
  );
}

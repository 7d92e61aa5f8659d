import fc from "fast-check";
import { apply, except, fnOf, tupleOf } from "../../src/values/functions.js";
import { hash } from "../../src/values/hash.js";
import { integerOf } from "../../src/values/integers.js";
import { lazySubset, lazyUnion } from "../../src/values/lazy-sets.js";
import { setOf, union } from "../../src/values/sets.js";
import { LazyFn, ModelValue } from "../../src/values/value.js";

// A plan is plain data that says which value is meant. `meaning` and `build` read it independently of each other.

const atom = fc.oneof(
  fc.integer({ min: -1, max: 3 }).map((n) => ({ integer: BigInt(n) })),
  fc
    .constantFrom(2n ** 31n, -(2n ** 31n), 2n ** 32n, 2n ** 53n - 1n, 2n ** 53n, -(2n ** 64n))
    .map((integer) => ({ integer })),
  fc.constantFrom("", "a", "b", "1").map((text) => ({ text })),
  fc.constantFrom("a", "b").map((name) => ({ name })),
  fc.boolean().map((truth) => ({ truth })),
);

export const { plan } = fc.letrec((tie) => {
  const few = (item) => fc.array(item, { maxLength: 3 });
  return {
    plan: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      atom,
      few(tie("plan")).map((set) => ({ set })),
      few(tie("plan")).map((items) => ({ pairs: items.map((item, i) => [{ integer: BigInt(i + 1) }, item]) })),
      fc
        .uniqueArray(fc.tuple(tie("plan"), tie("plan")), { maxLength: 3, selector: ([key]) => meaning(key) })
        .map((pairs) => ({ pairs })),
    ),
  };
});

/** Equal exactly for plans of one value. */
export function meaning({ set, pairs, ...atom }) {
  if (set) return `{${[...new Set(set.map(meaning))].sort()}}`;
  if (pairs) return `[${pairs.map((pair) => `(${pair.map(meaning)})`).sort()}]`;
  return Object.entries(atom).join();
}

/** The value, made in one of the ways in which a spec could come by it. */
export function build(plan, random) {
  const pick = (...ways) => ways[Math.floor(random() * ways.length)]();
  const value = plan.set
    ? buildSet(
        plan.set.map((item) => build(item, random)),
        pick,
      )
    : plan.pairs
      ? buildFn(
          plan.pairs.map((pair) => pair.map((part) => build(part, random))),
          pick,
        )
      : buildAtom(plan);
  // A cached hash opens other paths.
  if (random() < 0.5) hash(value);
  return value;
}

function buildAtom({ integer, name, text, truth }) {
  if (integer !== undefined) return integerOf(integer);
  return name === undefined ? (text ?? truth) : new ModelValue(name);
}

function buildSet(items, pick) {
  return pick(
    () => setOf(items.toReversed()),
    () => items.reduce((set, item) => union(set, setOf([item])), setOf([])),
    () => lazyUnion([setOf(items.slice(0, 1)), setOf(items.slice())]),
    () =>
      lazySubset(
        setOf([...items, "extra"]),
        (item) => item !== "extra",
        () => "subset",
      ),
  );
}

function buildFn(pairs, pick) {
  const whole = fnOf(pairs.toReversed());
  const blank = fnOf(pairs.map(([key]) => [key, "blank"]));
  hash(blank);
  return pick(
    () => (pairs.every(([key], i) => key === i + 1) ? tupleOf(pairs.map(([, value]) => value)) : whole),
    () => pairs.reduce((fn, [key, value]) => except(fn, key, value), blank),
    () => new LazyFn(whole.domain, (key) => apply(whole, key)),
  );
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "../../src/base/random.js";
import { compare, equal } from "../../src/values/compare.js";
import { itemsOf } from "../../src/values/expect.js";
import { digest, hash } from "../../src/values/hash.js";
import { add, divide, integerOf, modulo, multiply, subtract } from "../../src/values/integers.js";
import { cardinality, functionSet, powerSet, product } from "../../src/values/lazy-sets.js";
import { difference, has, intersection, isSubset, union } from "../../src/values/sets.js";
import { build, meaning, plan } from "./arbitrary.js";

/** `law` gets a way to build plans, and then one sample of each arbitrary. */
function holds(arbitraries, law, numRuns = 500) {
  const property = fc.property(fc.nat(), ...arbitraries, (seed, ...samples) => {
    const random = seededRandom(seed);
    law((sample) => build(sample, random), ...samples);
  });
  fc.assert(property, { seed: 1974, numRuns });
}

function hashOf(value) {
  hash(value);
  return `${digest.high} ${digest.low}`;
}

test("a value is equal, level and hashed alike however it was made", () => {
  holds([plan], (make, one) => {
    expect(equal(make(one), make(one))).toBe(true);
    expect(compare(make(one), make(one)) === 0).toBe(true);
    expect(hashOf(make(one))).toBe(hashOf(make(one)));
  });
});

test("equality, order and hash tell the same values apart", () => {
  holds(
    [plan, plan],
    (make, a, b) => {
      const same = meaning(a) === meaning(b);
      const found = [equal(make(a), make(b)), compare(make(a), make(b)) === 0, hashOf(make(a)) === hashOf(make(b))];
      expect(found).toEqual([same, same, same]);
    },
    2000,
  );
});

test("the order is total: a sorted list is in order at every distance, from both sides", () => {
  holds([fc.array(plan, { maxLength: 8 })], (make, plans) => {
    const sorted = plans.map(make).sort(compare);
    const pairs = sorted.flatMap((a, i) => sorted.slice(i).map((b) => [compare(a, b), compare(b, a)]));
    expect(pairs.filter(([there, back]) => there > 0 || Math.sign(there) + Math.sign(back) !== 0)).toEqual([]);
  });
});

const plans = (maxLength) => fc.array(plan, { maxLength, size: "max" });

test("the set operators agree with those on lists", () => {
  holds(
    [plans(24), plans(24)],
    (make, a, b) => {
      const [left, right] = [make({ set: a }), make({ set: b })];
      const inRight = new Set(b.map(meaning));
      const where = (inside) => a.filter((item) => inRight.has(meaning(item)) === inside);
      expect(a.filter((item) => has(right, make(item)))).toEqual(where(true));
      expect(cardinality(right)).toBe(inRight.size);
      expect(isSubset(left, right)).toBe(where(false).length === 0);
      expect(hashOf(union(left, right))).toBe(hashOf(make({ set: [...b, ...a] })));
      expect(hashOf(intersection(left, right))).toBe(hashOf(make({ set: where(true) })));
      expect(hashOf(difference(left, right))).toBe(hashOf(make({ set: where(false) })));
    },
    150,
  );
});

test.each([
  ["SUBSET", (a) => powerSet(a), (m) => 2 ** m],
  ["[S -> T]", functionSet, (m, n) => n ** m],
  ["\\X", product, (m, n) => m * n],
])("%s counts, lists and tests the same elements", (_, construct, size) => {
  holds(
    [plans(3), plans(3), plan],
    (make, a, b, stranger) => {
      const fresh = () => construct(make({ set: a }), make({ set: b }));
      const items = itemsOf(fresh());
      const count = size(new Set(a.map(meaning)).size, new Set(b.map(meaning)).size);
      expect([cardinality(fresh()), items.length, items.filter((item) => has(fresh(), item)).length]).toEqual([
        count,
        count,
        count,
      ]);
      expect(has(fresh(), make(stranger))).toBe(items.some((item) => equal(item, make(stranger))));
    },
    100,
  );
});

const integer = fc
  .tuple(fc.constantFrom(0n, 2n ** 26n, 2n ** 31n, 2n ** 52n, 2n ** 53n, 2n ** 64n), fc.bigInt(-3n, 3n), fc.boolean())
  .map(([base, offset, negative]) => (negative ? -base : base) + offset);

test("arithmetic is exact, and gives a number wherever one is safe", () => {
  holds(
    [integer, integer],
    (_, a, b) => {
      const [x, y] = [integerOf(a), integerOf(b)];
      expect([add(x, y), subtract(x, y), multiply(x, y)]).toEqual([a + b, a - b, a * b].map(integerOf));
      if (b <= 0n) return;
      const remainder = ((a % b) + b) % b;
      expect([divide(x, y), modulo(x, y)]).toEqual([(a - remainder) / b, remainder].map(integerOf));
    },
    2000,
  );
});

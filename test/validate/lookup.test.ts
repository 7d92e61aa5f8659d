import { expect, test } from "vitest";
import { seededRandom } from "../../src/base/random.js";
import { positionsMatching } from "../../src/validate/events/lookup.js";
import { findKey, matches, matchesKey } from "../../src/validate/events/matching.js";
import { fnOf, tupleOf } from "../../src/values/functions.js";
import { toJson } from "../../src/values/json.js";
import { setOf } from "../../src/values/sets.js";
import { show } from "../../src/values/show.js";
import { FiniteSet, ModelValue } from "../../src/values/value.js";

const MODEL_VALUES = new Map(["a", "Nil"].map((name) => [name, new ModelValue(name)]));
const logWith = (nil) => ({ null: nil, modelValues: MODEL_VALUES, sawNull: false, slots: 0, guess: undefined });

/** Values that JSON easily confuses, and JSON that is nearly one of them. */
function samples(seed) {
  const random = seededRandom(seed);
  const pick = (...ways) => ways[Math.floor(random() * ways.length)];
  const few = (make) => Array.from({ length: pick(0, 1, 2, 2, 3) }, make);
  const atom = () => pick(0, 1, 2, "1", "a", "b", true, 2n ** 60n, ...MODEL_VALUES.values());
  const value = (depth) =>
    depth === 0
      ? atom()
      : pick(
          atom,
          () => setOf(few(() => value(depth - 1))),
          () => tupleOf(few(() => value(depth - 1))),
          () => fnOf(few(() => [pick("b", "c", "d"), value(depth - 1)])),
          () => fnOf(few(() => [value(depth - 1), atom()])),
        )();
  const blurred = (json) => {
    if (random() < 0.08) return pick(null, null, 1, "a", []);
    if (Array.isArray(json)) return pick(json, json, json.toReversed()).map(blurred);
    if (typeof json !== "object") return json;
    const entries = Object.entries(json).map(([key, field]) => [key, key === "#map" ? field : blurred(field)]);
    return Object.fromEntries(random() < 0.1 ? [...entries, ["e", null]] : entries);
  };
  const set = setOf(Array.from({ length: 500 }, () => value(pick(1, 2))));
  const near = () => pick(...set.items);
  return { set, near, pick, json: () => blurred(toJson(near(), random() < 0.2)) };
}

test.each([1, 2, 3, 4])("looking JSON up finds just the elements that match it (seed %i)", (seed) => {
  const { set, json } = samples(seed);
  const log = logWith(seed % 2 === 0 ? MODEL_VALUES.get("Nil") : undefined);
  const counts = new Set();
  for (let round = 0; round < 600; round++) {
    const logged = json();
    const expected = set.items.flatMap((element, at) => (matches(logged, element, log) ? [at] : []));
    expect([logged, positionsMatching(logged, set, log)]).toEqual([logged, expected]);
    counts.add(Math.min(expected.length, 2));
  }
  expect(counts).toEqual(new Set([0, 1, 2]));
});

test("a key of a large function is found under each of its spellings", () => {
  const { set, json, near, pick } = samples(5);
  const log = logWith(undefined);
  for (let round = 0; round < 600; round++) {
    const logged = pick(json(), show(near()));
    const at = findKey(set, logged, log);
    const isThere = set.items.some((key) => matchesKey(logged, key, log));
    expect([logged, at >= 0 && matchesKey(logged, set.at(at), log)]).toEqual([logged, isThere]);
  }
});

test("a value with a thousand readings is found by reading a few elements", () => {
  const path = (n) => tupleOf(Array.from({ length: 10 }, (_, bit) => MODEL_VALUES.get((n >> bit) & 1 ? "a" : "Nil")));
  const message = (n) => fnOf(Object.entries({ id: n >> 10, path: path(n) }));
  const elements = setOf(Array.from({ length: 8192 }, (_, n) => message(n))).items;
  let reads = 0;
  const counted = new Proxy(elements, { get: (items, key) => (key === "length" || ++reads) && items[key] });
  const found = positionsMatching(toJson(message(5000)), new FiniteSet(counted), logWith(undefined));
  expect(found.map((at) => show(elements[at]))).toEqual([show(message(5000))]);
  expect(reads).toBeLessThan(200);
});

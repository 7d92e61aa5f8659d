import { expect, test } from "vitest";
import { seededRandom } from "../../src/base/random.js";
import { fnChanges, sequenceChanges, setChanges } from "../../src/values/changes.js";
import { compare, equal } from "../../src/values/compare.js";
import { asFiniteSet } from "../../src/values/expect.js";
import { except, fnOf, lookUp, mergeFns, tupleOf, withoutKey } from "../../src/values/functions.js";
import { digest, hash } from "../../src/values/hash.js";
import { elementsAgreeing } from "../../src/values/index-scan.js";
import { functionSet, lazySubset, NAT, range, sequenceSet } from "../../src/values/lazy-sets.js";
import { isFlat, MAX_FLAT } from "../../src/values/list.js";
import { bags } from "../../src/values/modules/bags.js";
import { append, concat, sequences, subSequence } from "../../src/values/modules/sequences.js";
import { difference, has, intersection, isSubset, setOf, union, unionOfList } from "../../src/values/sets.js";
import { show } from "../../src/values/show.js";

// Each test edits a value at random beside a plain JavaScript model of it. The sizes lie around the one at which the
// form changes, and around those at which a tree gains a level.

const SIZES = [MAX_FLAT - 3, MAX_FLAT + 3, 400, 1022, 2100];
const EDITS = 120;

const native = (module, name) => module.operators.find((operator) => operator.name === name).run;
const tail = native(sequences, "Tail");
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const ascending = (numbers) => [...numbers].sort((a, b) => a - b);

function dice(seed) {
  const random = seededRandom(seed);
  const below = (n) => Math.floor(random() * n);
  return { below, pick: (list) => list[below(list.length)] };
}

function hashOf(value) {
  hash(value);
  return `${digest.high} ${digest.low}`;
}

/** `fresh` is the same value in an array, with no history. */
function expectSame(value, fresh) {
  expect([equal(value, fresh), compare(value, fresh), compare(fresh, value)]).toEqual([true, 0, 0]);
  expect(show(value)).toBe(show(fresh));
  expect(hashOf(value)).toBe(hashOf(fresh));
  if (value.size <= MAX_FLAT) expect(isFlat(value.list)).toBe(true);
}

/** Two versions relate as their fresh copies do. */
function expectRelated(a, b, freshA, freshB) {
  const order = Math.sign(compare(freshA, freshB));
  expect([Math.sign(compare(a, b)), equal(a, b), hashOf(a) === hashOf(b)]).toEqual([order, order === 0, order === 0]);
}

test.each(SIZES)("a set of about %i elements agrees with its model", (size) => {
  const { below, pick } = dice(size);
  const versions = [{ set: asFiniteSet(range(1, size)), model: upTo(size) }];
  for (let step = 0; step < EDITS; step++) {
    const { set, model } = versions.at(-1 - below(Math.min(3, versions.length)));
    const few = upTo(pick([1, 1, 1, 3, 40])).map(() => pick([below(size + 20), model[0] ?? 0]));
    const version = pick(versions);
    const other = pick([version, { set: setOf([...few]), model: few }, { set: setOf([...few]), model: few }]);
    const theirs = new Set(other.model);
    const both = ascending(new Set([...model, ...theirs]));
    const results = [
      [union(set, other.set), both],
      [unionOfList([other.set, set]), both],
      [difference(set, other.set), model.filter((n) => !theirs.has(n))],
      [intersection(set, other.set), model.filter((n) => theirs.has(n))],
    ];
    for (const [result, expected] of results) expect(result.items.join()).toBe(expected.join());
    expect(isSubset(set, other.set)).toBe(model.every((n) => theirs.has(n)));
    expect(few.map((n) => has(set, n))).toEqual(few.map((n) => model.includes(n)));

    const [next, expected] = pick(results.filter(([result]) => result.size > size / 2));
    expectRelated(next, version.set, setOf([...expected]), setOf([...version.model]));
    expectSame(next, setOf([...expected]));
    const [now, then] = [new Set(expected), new Set(version.model)];
    const changes = { added: expected.filter((n) => !then.has(n)), removed: version.model.filter((n) => !now.has(n)) };
    const count = changes.added.length + changes.removed.length;
    expect(setChanges(version.set, next, count)).toEqual(changes);
    if (count > 0) expect(setChanges(version.set, next, count - 1)).toBeUndefined();
    versions.push({ set: next, model: expected });
  }
});

test("a set that is emptied element by element passes through every form", () => {
  const { below } = dice(1);
  const model = upTo(1500).map((n) => `e${n}`);
  let set = model.reduce((sofar, text) => union(setOf([text]), sofar), setOf([]));
  while (model.length > 0) {
    set = difference(set, setOf(model.splice(below(model.length), 1)));
    if (model.length % 25 === 0) expectSame(set, setOf([...model]));
  }
});

test.each(SIZES)("a function of about %i keys agrees with its model", (size) => {
  const { below, pick } = dice(size);
  const first = new Map(upTo(size).map((n) => [n, 0]));
  const versions = [{ fn: tupleOf([...first.values()]), model: first }];
  for (let step = 0; step < EDITS; step++) {
    const { fn, model: old } = versions.at(-1 - below(Math.min(3, versions.length)));
    const [key, value] = [pick([below(size + 20), fn.size + 1]), below(3)];
    const pairs = upTo(pick([1, 1, 4, 40])).map((i) => [key + 7 * (i - 1), value]);
    const [next, entries] = pick([
      () => [except(fn, key, value), old.has(key) ? [...old, [key, value]] : old],
      () => [mergeFns(fn, fnOf(pairs)), [...pairs, ...old]],
      () => [mergeFns(fnOf(pairs), fn), [...old, ...pairs]],
      () => [withoutKey(fn, key), [...old].filter(([other]) => other !== key)],
    ])();
    const model = new Map(entries);
    const version = pick(versions);
    expect(lookUp(next, key)).toBe(model.get(key));
    expectRelated(next, version.fn, fnOf(model), fnOf(version.model));
    expectSame(next, fnOf(model));
    const keys = ascending(model.keys());
    expect(fnChanges(version.fn, next)).toEqual({
      added: keys.filter((n) => !version.model.has(n)),
      removed: ascending(version.model.keys()).filter((n) => !model.has(n)),
      changed: keys.filter((n) => version.model.has(n) && version.model.get(n) !== model.get(n)),
    });
    versions.push({ fn: next, model });
  }
});

test.each(SIZES)("a sequence of about %i elements agrees with its model", (size) => {
  const { below, pick } = dice(size);
  const naturals = sequenceSet(NAT);
  let model = upTo(size).map(() => below(3));
  let sequence = tupleOf([...model]);
  for (let step = 0; step < 2 * EDITS; step++) {
    const [item, at, cut] = [below(60) - 1, 1 + below(model.length), below(40)];
    const more = upTo(below(50));
    const part = (from, to) => subSequence(sequence, from, to);
    const [next, expected] = pick([
      () => [append(sequence, item), [...model, item]],
      () => [tail(sequence), model.slice(1)],
      () => [except(sequence, at, item), model.with(at - 1, item)],
      () => [concat(tupleOf(more), sequence), [...more, ...model]],
      () => [concat(part(1, at - 1), part(at + 1, model.length)), model.toSpliced(at - 1, 1)],
      () => [concat(part(at, model.length), part(1, at - 1)), [...model.slice(at - 1), ...model.slice(0, at - 1)]],
      () =>
        model.length > size
          ? [part(1 + cut, model.length - cut), model.slice(cut, model.length - cut)]
          : [concat(sequence, tupleOf(more)), [...model, ...more]],
    ])();
    expectRelated(next, sequence, tupleOf([...expected]), tupleOf([...model]));
    expectSame(next, fnOf(expected.map((value, i) => [i + 1, value])));
    const isNatural = !expected.includes(-1);
    expect([has(naturals, next), has(functionSet(next.domain, NAT), next)]).toEqual([isNatural, isNatural]);
    const { dropped, kept } = sequenceChanges(sequence, next);
    expect(expected.slice(0, kept).join()).toBe(model.slice(dropped, dropped + kept).join());
    [sequence, model] = [next, expected];
  }
});

test.each(SIZES)("a bag of about %i items agrees with its model", (size) => {
  const { below } = dice(size);
  // A count of 0 is dropped by the first sum or difference.
  const model = new Map(upTo(size).map((n) => [`m${n}`, n === 5 ? 0 : 1]));
  let bag = fnOf(model);
  model.delete("m5");
  for (let step = 0; step < EDITS; step++) {
    const [item, count, way] = [`m${below(2 * size)}`, 1 + below(2), below(4)];
    const one = fnOf([[item, count]]);
    bag = way < 2 ? native(bags, "(-)")(bag, one) : native(bags, "(+)")(...(way === 2 ? [bag, one] : [one, bag]));
    const total = (model.get(item) ?? 0) + (way < 2 ? -count : count);
    if (total > 0) model.set(item, total);
    else model.delete(item);
    expectSame(bag, fnOf(model));
  }
  expect(() => native(bags, "(+)")(except(bag, bag.domain.at(9), "one"), fnOf([["m1", 1]]))).toThrow("Expected a bag");
});

test("the changes of a queue are what Tail dropped and what Append added", () => {
  const queue = tupleOf(upTo(5000));
  expect(sequenceChanges(queue, append(queue, 0))).toEqual({ dropped: 0, kept: 5000 });
  expect(sequenceChanges(queue, append(tail(queue), 0))).toEqual({ dropped: 1, kept: 4999 });
  expect(sequenceChanges(queue, subSequence(queue, 71, 5000))).toEqual({ dropped: 70, kept: 4930 });
  expect(sequenceChanges(queue, subSequence(queue, 1, 900))).toEqual({ dropped: 0, kept: 900 });
});

test("a membership test of a later version reads only the leaves that are new", () => {
  let reads = 0;
  const counting = () => ++reads > 0;
  const type = sequenceSet(lazySubset(NAT, counting, () => "T"));
  const queue = tupleOf(upTo(32_000));
  expect([has(type, queue), reads]).toEqual([true, 32_000]);
  expect([has(type, append(tail(queue), 0)), reads - 32_000]).toEqual([true, 31 + 33]);
});

test("long sequences that collide under a polynomial modulo a power of two hash apart", () => {
  const parity = (n) => n.toString(2).replaceAll("0", "").length % 2;
  const thueMorse = upTo(4096).map((n) => parity(n - 1));
  expect(hashOf(tupleOf(thueMorse))).not.toBe(hashOf(tupleOf(thueMorse.map((bit) => 1 - bit))));
});

test("the scan for known fields leaves out exactly the elements that differ in one", () => {
  const { below, pick } = dice(7);
  const fields = (chance) => ["a", "b", "c"].filter(() => below(4) < chance).map((key) => [key, below(12)]);
  const elements = upTo(1500).map((n) => pick([n, setOf([n]), fnOf(fields(3)), fnOf(fields(4)), fnOf(fields(4))]));
  const set = elements.reduce((sofar, element) => union(sofar, setOf([element])), setOf([]));
  for (let round = 0; round < 200; round++) {
    const known = fields(2).toReversed();
    const agrees = (element) => known.every(([key, value]) => (lookUp(element, key) ?? value) === value);
    expect(show(tupleOf(elementsAgreeing(set, known)))).toBe(show(tupleOf(set.items.filter(agrees))));
  }
});

test("a search by a field that the order does not help with follows several sets through their versions", () => {
  const { below, pick } = dice(77);
  // `data` comes first in the order. Some elements lack `id` or `to`, and some are no records.
  const element = () => {
    const fields = {
      data: below(1e6),
      ...(below(40) > 0 && { id: below(300) }),
      ...(below(5) > 0 && { to: below(3) }),
    };
    return below(200) === 0 ? below(1000) : fnOf(Object.entries(fields));
  };
  const some = (count) => setOf(Array.from({ length: count }, element));
  const versions = [some(600), some(900), some(1500)];
  for (let i = 0; i < 400; i++) {
    const old = pick(versions);
    const gone = setOf(Array.from({ length: below(4) }, () => old.at(below(old.size))));
    const set = asFiniteSet(union(difference(old, gone), some(pick([0, 1, 2, 50]))));
    versions.push(set);
    const id = ["id", below(300)];
    const known = pick([[id], [id, ["to", below(3)]], [["to", 0, 2], id], [["to", 1]], [[...id, 7]]]);
    const fits = (item, [key, ...values]) => [undefined, ...values].includes(lookUp(item, key));
    const expected = set.items.filter((item) => known.every((field) => fits(item, field)));
    const found = elementsAgreeing(set, known);
    expect([found.length, found.every((item, at) => equal(item, expected[at]))]).toEqual([expected.length, true]);
  }
});

import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import type { Update } from "../../trace/event.js";
import type { UpdateOp } from "../../trace/formats/update-list.js";
import { equal } from "../../values/compare.js";
import { asFn, asNumber, asSequenceFn, forced, itemsOf } from "../../values/expect.js";
import { Fault } from "../../values/fault.js";
import { except, fnOf, lookUp, tupleOf, withEntry, withoutKey } from "../../values/functions.js";
import { add, subtract } from "../../values/integers.js";
import { fromJson, taggedForm } from "../../values/json.js";
import { inserted, listed, MAX_FLAT } from "../../values/list.js";
import { difference, EMPTY_SET, setOf, union } from "../../values/sets.js";
import { FiniteSet, Fn, type State, type Value } from "../../values/value.js";
import { positionsMatching } from "./lookup.js";
import { findKey, matches } from "./matching.js";
import type { LogContext } from "./occurrence.js";

/** One place in a variable: its value so far, after the step, and in the initial state. */
interface Site {
  readonly now: Value | undefined;
  readonly after: Value | undefined;
  readonly initial: Value | undefined;
  readonly log: LogContext;
}

function present(values: readonly (Value | undefined)[]): Value[] {
  return values.flatMap((value) => (value === undefined ? [] : [forced(value)]));
}

/** How many parts at each end of a large value stand for the rest, as examples of their shape. */
const SAMPLES = 4;

function partsOf(whole: FiniteSet | Fn): readonly Value[] {
  if (whole.size <= MAX_FLAT) return listed(whole.list);
  return Array.from({ length: 2 * SAMPLES }, (_, i) => whole.at(i < SAMPLES ? i : whole.size - 2 * SAMPLES + i));
}

/** Examples for JSON that stands for an element or an entry of these values. */
function contents(values: readonly Value[], json: Json, log: LogContext): Value[] {
  return values.flatMap((value) => {
    if (!(value instanceof FiniteSet)) return value instanceof Fn ? partsOf(value) : [];
    const matching = value.size > MAX_FLAT ? positionsMatching(json, value, log) : [];
    return [...matching.map((position) => value.at(position)), ...partsOf(value)];
  });
}

/** JSON does not say whether it means a set or a sequence, so it is read like the spec's values at that place. */
function readLike(json: Json, examples: readonly Value[], log: LogContext): Value {
  const same = examples.find((example) => matches(json, example, log));
  if (same !== undefined) return same;
  if (isJsonArray(json)) {
    const atPlace = (i: number): Value[] => present(examples.map((example) => lookUp(example, i + 1)));
    const items = json.map((item, i) => readLike(item, [...atPlace(i), ...contents(examples, item, log)], log));
    return examples.some((example) => example instanceof FiniteSet) ? setOf(items) : tupleOf(items);
  }
  if (!isJsonObject(json) || taggedForm(json)) {
    return fromJson(json, { arrays: "sequence", null: log.null, text: (text) => log.modelValues.get(text) ?? text });
  }
  return fnOf(
    Object.entries(json).map(([text, field]) => {
      const key = keyLike(text, examples, log);
      return [key, readLike(field, present(examples.map((example) => lookUp(example, key))), log)];
    }),
  );
}

function keyLike(json: Json, examples: readonly Value[], log: LogContext): Value {
  for (const fn of examples) {
    const at = fn instanceof Fn ? findKey(fn.domain, json, log) : -1;
    if (at >= 0) return asFn(fn).domain.at(at);
  }
  return readLike(json, [], log);
}

function known(value: Value | undefined): Value {
  if (value === undefined) throw new Fault("There is no value at this path.");
  return value;
}

const examplesAt = ({ after, now }: Site): Value[] => present([after, now]);
/** `key` is where the element goes, if the site is a function. */
const element = (json: Json, site: Site, key?: Value): Value => {
  const there = present([key === undefined || site.after === undefined ? undefined : lookUp(site.after, key)]);
  return readLike(json, [...there, ...contents(examplesAt(site), json, site.log)], site.log);
};
const keyAt = (json: Json, site: Site): Value => keyLike(json, examplesAt(site), site.log);

function entriesOf(fn: Value): (readonly [Value, Value])[] {
  const { domain, values } = asFn(fn);
  return domain.items.map((key, i) => [key, values[i]]);
}

function overlay(fn: Value, fields: Value): Value {
  return entriesOf(fields).reduce((result, [key, value]) => except(result, key, value), fn);
}

/** A count of 0 is kept only if the spec keeps it, since bags are written both ways. */
function recount(site: Site, json: Json, change: number): Value {
  const [bag, key] = [known(site.now), keyAt(json, site)];
  const old = lookUp(bag, key);
  if (old === undefined && change < 0) return bag;
  const count = asNumber(old ?? 0) + change;
  const gone = count <= 0 && (site.after === undefined || lookUp(site.after, key) === undefined);
  return gone ? withoutKey(asFn(bag), key) : withEntry(asFn(bag), key, count);
}

function emptied({ now, after }: Site): Value {
  return (after ?? now) instanceof Fn ? tupleOf([]) : EMPTY_SET;
}

const OPERATIONS: Readonly<Record<UpdateOp, (site: Site, args: readonly Json[]) => Value>> = {
  Init: ({ initial }) => known(initial),
  InitRec: ({ now, initial }) => overlay(known(now), known(initial)),
  Unchanged: ({ now }) => known(now),
  Update: (site, [value]) => readLike(value, examplesAt(site), site.log),
  UpdateRec: (site, [fields]) => overlay(known(site.now), readLike(fields, examplesAt(site), site.log)),
  AddElement: (site, [item]) => union(known(site.now), setOf([element(item, site)])),
  AddElements(site, [items]) {
    const added = forced(readLike(items, [EMPTY_SET, ...examplesAt(site)], site.log));
    return union(known(site.now), setOf([...(added instanceof Fn ? added.values : itemsOf(added))]));
  },
  RemoveElement: (site, [item]) => difference(known(site.now), setOf([element(item, site)])),
  Clear: emptied,
  ClearBag: emptied,
  AddElementToBag: (site, [item]) => recount(site, item, 1),
  AddToBag: (site, [item]) => recount(site, item, 1),
  RemoveElementFromBag: (site, [item]) => recount(site, item, -1),
  RemoveFromBag: (site, [item]) => recount(site, item, -1),
  AppendElement(site, [item]) {
    const sequence = asSequenceFn(known(site.now));
    return tupleOf(inserted(sequence, sequence.size, element(item, site, sequence.size + 1)));
  },
  ResetKey(site, [json]) {
    const key = keyAt(json, site);
    const nil = site.log.null ?? site.log.modelValues.get("Nil") ?? lookUp(known(site.after), key);
    return except(known(site.now), key, known(nil));
  },
  SetKey(site, [json, value]) {
    const key = keyAt(json, site);
    return except(known(site.now), key, element(value, site, key));
  },
  Add: (site, [amount]) => add(known(site.now), readLike(amount, [], site.log)),
  Sub: (site, [amount]) => subtract(known(site.now), readLike(amount, [], site.log)),
};

function applyAt(site: Site, update: Update, depth: number): Value {
  if (depth === update.path.length) return OPERATIONS[update.op as UpdateOp](site, update.args);
  const key = keyAt(update.path[depth], site);
  const [now, after, initial] = [site.now, site.after, site.initial].map((fn) =>
    fn === undefined ? fn : lookUp(fn, key),
  );
  const value = applyAt({ now, after, initial, log: site.log }, update, depth + 1);
  return now === undefined ? withEntry(asFn(known(site.now)), key, value) : except(known(site.now), key, value);
}

/** What one variable's updates make of its value; a Fault if they do not apply to it. */
function updated(
  updates: readonly Update[],
  before: Value,
  after: Value,
  initial: Value,
  log: LogContext,
): Value | Fault {
  try {
    return updates.reduce((now, update) => applyAt({ now, after, initial, log }, update, 0), before);
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

export interface UpdateMismatch {
  readonly slot: number;
  readonly expected: Value | Fault;
}

/** The first variable whose logged updates do not lead from `before` to `after`. */
export function updateMismatch(
  updates: readonly Update[],
  slots: ReadonlyMap<string, number>,
  [before, after, initial]: readonly State[],
  log: LogContext,
): UpdateMismatch | undefined {
  for (const name of new Set(updates.map(({ variable }) => variable))) {
    const slot = slots.get(name) ?? -1;
    const own = updates.filter(({ variable }) => variable === name);
    const expected = updated(own, before[slot], after[slot], initial[slot], log);
    if (expected instanceof Fault || !equal(expected, after[slot])) return { slot, expected };
  }
  return undefined;
}

// Finds the elements of a set that logged JSON matches, without running through the set.
//
// JSON is a pattern: an array may be a sequence or a set, a string may be a model value, and `null` may be anything.
// Mostly it has few readings, and a binary search finds each. Otherwise a skip scan goes through the set in order, and
// each element that does not match tells it how far to jump. The scan may leave too many, so `matches` has the last
// word.

import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { Partly } from "../../trace/event.js";
import { isSequence } from "../../values/expect.js";
import { tupleOf } from "../../values/functions.js";
import { atPosition, byFirstField, type Stretch, sameShape, skipScan, untilOneOf } from "../../values/index-scan.js";
import { taggedForm } from "../../values/json.js";
import { indexOf, setOf } from "../../values/sets.js";
import { FiniteSet, Fn, LazyFn, LazySet, ModelValue, type Value } from "../../values/value.js";
import { looksCompound, scalarIn } from "./key-texts.js";
import { membersOf } from "./logged.js";
import { findKey, matches } from "./matching.js";
import type { LogContext } from "./occurrence.js";
import { readingsOf } from "./readings.js";

/** A set of up to this size is read whole, which is quicker. */
export const MAX_READ_WHOLE = 16;

/** The field names of an object, in its own order, and the domain of the record that it stands for. */
interface RecordKeys {
  readonly names: readonly string[];
  /** Undefined if a name is a tag, or may stand for something other than itself. */
  readonly domain: FiniteSet | undefined;
}

const MAX_REMEMBERED_KEYS = 64;
const rememberedKeys: WeakMap<LogContext, RecordKeys[]> = new WeakMap();

function recordDomain(json: JsonObject, log: LogContext): FiniteSet | undefined {
  const names = Object.keys(json);
  const remembered = rememberedKeys.get(log) ?? [];
  for (const keys of remembered) {
    if (keys.names.length === names.length && keys.names.every((name, i) => name === names[i])) return keys.domain;
  }
  const isPlain = (name: string): boolean =>
    !name.startsWith("#") && !looksCompound(name) && scalarIn(name) === undefined && !log.modelValues.has(name);
  const domain = names.every(isPlain) ? setOf([...names]) : undefined;
  rememberedKeys.set(log, [{ names, domain }, ...remembered].slice(0, MAX_REMEMBERED_KEYS));
  return domain;
}

/** With more readings than this, a skip scan is quicker than a search for each. */
const MAX_FEW = 8;

/** Each way to take one reading of every part, if there are few. */
function fewWays(parts: readonly Json[], log: LogContext): Value[][] | undefined {
  const ways: Value[][] = [[]];
  for (const part of parts) {
    const readings = fewReadings(part, log);
    const count = ways.length;
    if (!readings || count * readings.length > MAX_FEW) return undefined;
    for (let i = 0; i < count; i++) {
      for (let other = 1; other < readings.length; other++) ways.push([...ways[i], readings[other]]);
      ways[i].push(readings[0]);
    }
  }
  return ways;
}

/** A quicker `readingsOf` for the usual JSON: atoms, and records and short arrays with few readings. */
export function fewReadings(json: Json, log: LogContext): Value[] | undefined {
  if (typeof json === "string") {
    const modelValue = log.modelValues.get(json);
    return modelValue ? [json, modelValue] : [json];
  }
  if (typeof json === "number") return Number.isSafeInteger(json) ? [json] : undefined;
  if (typeof json !== "object") return [json];
  if (json === null) return log.null === undefined ? undefined : [log.null];
  if (isJsonArray(json)) {
    const ways = fewWays(json, log);
    const readings: Value[] = [];
    for (const items of ways ?? []) {
      const set = setOf(items.slice());
      readings.push(tupleOf(items));
      if (set.size === items.length) readings.push(set);
    }
    return ways && readings;
  }
  const domain = recordDomain(json, log);
  const fields = domain?.items.map((name) => json[name as string]);
  return domain && fields && fewWays(fields, log)?.map((values) => new Fn(domain, values));
}

// In the order of values, atoms come first, then functions and then sets.
const ATOMS: Stretch = (later) => typeof later !== "object" || later instanceof ModelValue;
const FUNCTIONS: Stretch = (later) => later instanceof Fn || later instanceof LazyFn;
const SETS: Stretch = () => true;

function shapeOf(whole: Fn | FiniteSet): Stretch {
  return (later) => sameShape(whole, later);
}

/** For items in any order, each part of the value must match one of them. */
function byAnyOrder(items: readonly Json[], set: FiniteSet, log: LogContext): Stretch | undefined {
  if (set.size > MAX_READ_WHOLE) return undefined;
  for (let position = 0; position < set.size; position++) {
    const stretches = items.map((item) => ruleOut(item, set.at(position), log));
    if (stretches.every((stretch) => stretch !== undefined)) {
      return atPosition(set, position, (later) => stretches.every((stretch) => stretch(later)));
    }
  }
  return undefined;
}

function ruleOutSet(json: Json, set: FiniteSet, log: LogContext): Stretch | undefined {
  if (json instanceof Partly) return undefined;
  const items = membersOf(json);
  if (!items) return SETS;
  return items.length === set.size ? byAnyOrder(items, set, log) : shapeOf(set);
}

function byItems(items: readonly Json[], fn: Fn, log: LogContext): Stretch | undefined {
  if (!isSequence(fn) || fn.size !== items.length) return shapeOf(fn);
  for (let position = 0; position < items.length; position++) {
    const stretch = ruleOut(items[position], fn.at(position), log);
    if (stretch) return atPosition(fn, position, stretch);
  }
  return undefined;
}

function byEntries(json: JsonObject, fn: Fn, log: LogContext): Stretch | undefined {
  const entries = Object.entries(json).map(([key, field]) => ({ at: findKey(fn.domain, key, log), field }));
  // A null that says nothing may also stand for an entry that is absent.
  if (entries.some(({ at, field }) => at < 0 && field !== null)) return shapeOf(fn);
  return byFirstField(
    fn,
    entries,
    ({ at }) => at,
    ({ field }, value) => ruleOut(field, value, log),
  );
}

function ruleOutFn(json: readonly Json[] | JsonObject, fn: Fn, log: LogContext): Stretch | undefined {
  if (isJsonArray(json)) return byItems(json, fn, log);
  const known = json instanceof Partly ? json["#has"] : json;
  if (isJsonArray(known)) return FUNCTIONS;
  const tagged = taggedForm(known);
  switch (tagged?.tag) {
    case undefined:
      return byEntries(known, fn, log);
    case "#tup":
      return byItems(tagged.items, fn, log);
    case "#map":
      return undefined;
    default:
      return FUNCTIONS;
  }
}

/** The stretch of values that the JSON cannot match, from this one on. Undefined if it may match this one. */
function ruleOut(json: Json, value: Value, log: LogContext): Stretch | undefined {
  if (value instanceof LazySet || value instanceof LazyFn) return undefined;
  // A spec can make model values that its config does not name.
  if (typeof json === "string") return untilOneOf([new ModelValue(json), json], value);
  if (json === null || typeof json !== "object" || (isJsonObject(json) && "#bigint" in json)) {
    const readings = readingsOf(json, log);
    return readings && untilOneOf(readings, value);
  }
  if (value instanceof Fn) return ruleOutFn(json, value, log);
  return value instanceof FiniteSet ? ruleOutSet(json, value, log) : ATOMS;
}

/** The positions of the elements that the JSON matches, in order. */
export function positionsMatching(json: Json, set: FiniteSet, log: LogContext): number[] {
  const positions: number[] = [];
  for (const reading of fewReadings(json, log) ?? []) {
    const position = indexOf(set, reading);
    if (position >= 0 && !positions.includes(position)) positions.push(position);
  }
  if (positions.length > 0) return positions.length > 1 ? positions.sort((a, b) => a - b) : positions;
  const candidates = skipScan(set, (element) => (set.size > MAX_READ_WHOLE ? ruleOut(json, element, log) : undefined));
  return candidates.filter((position) => matches(json, set.at(position), log));
}

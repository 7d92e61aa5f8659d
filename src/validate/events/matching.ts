// Comparing logged JSON with the value that the spec has there. Nobody tags anything, so one piece of JSON may match
// several values: an array a sequence or a set, a string itself or a model value.

import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { Partly } from "../../trace/event.js";
import { equal } from "../../values/compare.js";
import { forced, isSequence } from "../../values/expect.js";
import { apply } from "../../values/functions.js";
import { taggedForm } from "../../values/json.js";
import { finiteness } from "../../values/lazy-sets.js";
import { indexOf } from "../../values/sets.js";
import { FiniteSet, Fn, LazyFn, LazySet, ModelValue, type Value } from "../../values/value.js";
import { compoundIn, scalarIn } from "./key-texts.js";
import { MAX_READ_WHOLE, positionsMatching } from "./lookup.js";
import type { LogContext, ResolvedKind } from "./occurrence.js";
import { keysIn, readingsIn } from "./readings.js";

/** Whether a process id or a key, written as text, may stand for this value. So 1 and "1" are one. */
function matchesText(text: string, value: Value, log: LogContext): boolean {
  if (typeof value === "boolean") return scalarIn(text) === value;
  if (typeof value !== "object") return String(value) === text;
  if (value instanceof ModelValue) return value.name === text;
  const json = compoundIn(text);
  return json !== undefined && matches(json, value, log);
}

export function isProc(value: Value, { procs, proc, log }: ResolvedKind): boolean {
  return value === procs[0] || (proc !== undefined && matchesText(proc, value, log));
}

export function matchesKey(json: Json, key: Value, log: LogContext): boolean {
  if (json === key) return true;
  return typeof json === "object" ? matches(json, key, log) : matchesText(String(json), key, log);
}

function keyPositions(domain: FiniteSet, json: Json, log: LogContext): number[] {
  return (keysIn(json, domain, log) ?? []).map((key) => indexOf(domain, key)).sort((a, b) => a - b);
}

/** Negative if there is no such key. */
export function findKey(domain: FiniteSet, json: Json, log: LogContext): number {
  const exact = typeof json === "string" || Number.isInteger(json) ? indexOf(domain, json as Value) : -1;
  if (exact >= 0) return exact;
  if (domain.size <= MAX_READ_WHOLE) return domain.items.findIndex((key) => matchesKey(json, key, log));
  return keyPositions(domain, json, log)[0] ?? -1;
}

/** Whether each logged item can be paired with an element of its own, given the positions of those that it fits. */
function pairsUp<Item>(logged: readonly Item[], fitting: (item: Item) => readonly number[]): boolean {
  const partners = new Map<number, number>();
  // Kuhn's augmenting paths. An item nearly always fits one element only.
  const place = (i: number, tried: Set<number>): boolean => {
    const positions = fitting(logged[i]);
    const at =
      positions.find((free) => !partners.has(free)) ??
      positions.find((taken) => !tried.has(taken) && place(partners.get(taken) as number, tried.add(taken)));
    if (at !== undefined) partners.set(at, i);
    return at !== undefined;
  };
  return logged.every((_, i) => place(i, new Set()));
}

function matchesSet(items: readonly Json[], value: Value, log: LogContext): boolean {
  if (!(value instanceof FiniteSet && value.size === items.length)) return false;
  if (items.every((item) => Number.isInteger(item))) {
    return new Set(items).size === items.length && items.every((item) => indexOf(value, item as number) >= 0);
  }
  return pairsUp(items, (item) => positionsMatching(item, value, log));
}

function matchesSequence(items: readonly Json[], value: Value, log: LogContext): boolean {
  if (!(value instanceof Fn && isSequence(value) && value.size === items.length)) return false;
  return items.every((item, i) => matches(item, value.at(i), log));
}

/** How many of the function's entries the fields name, or -1 if one of them does not match. */
function fieldsMatched(json: JsonObject, fn: Fn, log: LogContext): number {
  let named = 0;
  // A key that is no string may have several spellings, and counts once.
  let spelled: Set<number> | undefined;
  for (const key of Object.keys(json)) {
    const field = json[key];
    const at = findKey(fn.domain, key, log);
    if (at < 0 && field === null && log.null === undefined) continue;
    if (at < 0 || !matches(field, fn.at(at), log)) return -1;
    if (typeof fn.domain.at(at) === "string") named++;
    else spelled = (spelled ?? new Set<number>()).add(at);
  }
  return named + (spelled?.size ?? 0);
}

function hasPairs(pairs: readonly (readonly [Json, Json])[], fn: Fn, log: LogContext): boolean {
  return pairsUp(pairs, ([key, item]) =>
    positionsMatching(key, fn.domain, log).filter((at) => matches(item, fn.at(at), log)),
  );
}

function matchesPartly({ "#has": known }: Partly, value: Value, log: LogContext): boolean {
  if (isJsonArray(known)) {
    if (value instanceof FiniteSet) return pairsUp(known, (item) => positionsMatching(item, value, log));
    return value instanceof LazySet && known.every((item) => (readingsIn(item, value, log)?.length ?? 0) > 0);
  }
  const tagged = taggedForm(known);
  if (value instanceof Fn)
    return tagged?.tag === "#map" ? hasPairs(tagged.pairs, value, log) : fieldsMatched(known, value, log) >= 0;
  const hasEntry = ([key, item]: readonly [Json, Json]): boolean => {
    const part = partAt(value, [key], log);
    return part !== undefined && matches(item, part, log);
  };
  return value instanceof LazyFn && (tagged?.tag === "#map" ? tagged.pairs : Object.entries(known)).every(hasEntry);
}

function matchesObject(json: JsonObject, value: Value, log: LogContext): boolean {
  if (json instanceof Partly) return matchesPartly(json, value, log);
  const tagged = taggedForm(json);
  if (!tagged) return value instanceof Fn && fieldsMatched(json, value, log) === value.size;
  if (tagged.tag === "#bigint") return tagged.value === value;
  if (tagged.tag !== "#map") return (tagged.tag === "#set" ? matchesSet : matchesSequence)(tagged.items, value, log);
  return value instanceof Fn && value.size === tagged.pairs.length && hasPairs(tagged.pairs, value, log);
}

/** Whether logged JSON may stand for this value of the spec. */
export function matches(json: Json, value: Value, log: LogContext): boolean {
  if (json === value) return true;
  if (json === null) {
    if (log.null !== undefined) return equal(value, log.null);
    log.sawNull = true;
    return true;
  }
  if (typeof json === "string") return value instanceof ModelValue && value.name === json;
  if (typeof json !== "object") return false;
  const domain = value instanceof LazyFn ? value.domain : value;
  if (domain instanceof LazySet && !finiteness(domain))
    return json instanceof Partly && matchesPartly(json, value, log);
  const whole = forced(value);
  if (isJsonArray(json)) return matchesSequence(json, whole, log) || matchesSet(json, whole, log);
  return isJsonObject(json) && matchesObject(json, whole, log);
}

/** The part of a value at a logged path, if it has one. */
export function partAt(whole: Value, keys: readonly Json[], log: LogContext): Value | undefined {
  let value = whole;
  for (let i = 0; i < keys.length; i++) {
    if (value instanceof LazyFn) {
      const key = keysIn(keys[i], value.domain, log)?.[0];
      if (key === undefined) return undefined;
      value = apply(value, key);
    } else {
      const at = value instanceof Fn ? findKey(value.domain, keys[i], log) : -1;
      if (at < 0) return undefined;
      value = (value as Fn).at(at);
    }
  }
  return value;
}

/** The index of the first logged path whose value is not the state's, or -1. */
export function firstMismatch(
  { paths, log }: Pick<ResolvedKind, "paths" | "log">,
  values: readonly Json[],
  state: readonly Value[],
): number {
  for (let i = 0; i < paths.length; i++) {
    const { slot, keys } = paths[i];
    const whole = state[slot];
    const key = keys.length === 1 ? keys[0] : undefined;
    const at =
      whole.constructor === Fn && typeof key === "number" && (key | 0) === key ? indexOf(whole.domain, key) : -1;
    const value = at >= 0 ? (whole as Fn).at(at) : partAt(whole, keys, log);
    if (value !== values[i] && (value === undefined || !matches(values[i], value, log))) return i;
  }
  return -1;
}

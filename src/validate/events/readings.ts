// The other direction of matching: from logged JSON to the values that it may stand for, its readings. They may be a
// few too many, since the step that uses them is matched against the event again.

import type { JsonObject } from "../../base/json.js";
import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import { type Event, Partly } from "../../trace/event.js";
import { fnOf, tupleOf } from "../../values/functions.js";
import { taggedForm } from "../../values/json.js";
import { NAT } from "../../values/lazy-sets.js";
import { EMPTY_SET, has, setOf } from "../../values/sets.js";
import type { Value } from "../../values/value.js";
import { FiniteSet, LazySet, type SetStructure, type SetValue } from "../../values/value.js";
import { compoundIn, scalarIn } from "./key-texts.js";
import { fewReadings, positionsMatching } from "./lookup.js";
import type { LogContext } from "./occurrence.js";

const MAX_READINGS = 256;

type Readings = readonly Value[] | undefined;

/** The atoms that a text may stand for as a process id or a key, the likeliest first. */
export function atomsNamed(text: string, { modelValues }: LogContext): Value[] {
  const scalar = scalarIn(text);
  const atoms = [modelValues.get(text), text];
  return (typeof scalar === "boolean" ? [...atoms, scalar] : [scalar, ...atoms]).filter((atom) => atom !== undefined);
}

/** Each way to take one reading of every part. */
function combine(parts: readonly Readings[], build: (chosen: Value[]) => Value[]): Readings {
  let ways: Value[][] = [[]];
  for (const part of parts) {
    if (!part || ways.length * part.length > MAX_READINGS) return undefined;
    if (part.length === 1) for (const way of ways) way.push(part[0]);
    else ways = ways.flatMap((way) => part.map((value) => [...way, value]));
  }
  return ways.flatMap(build);
}

function fromPairs(flat: Value[]): Value[] {
  return [fnOf(flat.flatMap((key, i) => (i % 2 === 0 ? [[key, flat[i + 1]] as const] : [])))];
}

/** Each reading of one part, given the set that the part must be in, if that is known. */
function partsIn(json: Json, set: SetValue | undefined, log: LogContext): Readings {
  return set ? readingsIn(json, set, log) : readingsOf(json, log);
}

/** The values in a domain that a key may stand for. */
export function keysIn(json: Json, domain: SetValue | undefined, log: LogContext): Readings {
  if (typeof json === "object") return partsIn(json, domain, log);
  const compound = compoundIn(String(json));
  const spelled = compound === undefined ? [] : partsIn(compound, domain, log);
  return spelled && [...atomsNamed(String(json), log).filter((atom) => !domain || has(domain, atom)), ...spelled];
}

/** What a set's rule says of its elements' parts. With no rule they may be anything. */
type Parts = Exclude<SetStructure, { kind: "within" | "atoms" }> | undefined;

function asFunction(entries: readonly (readonly [Json, Json])[], parts: Parts, log: LogContext): Readings {
  if (parts?.kind === "subsets") return [];
  const all: Readings[] = [];
  for (const [logged, json] of entries) {
    const keys = keysIn(logged, parts?.kind === "functions" ? parts.domain : parts && NAT, log);
    // A null that says nothing may also stand for an entry that is absent.
    if (keys?.length === 0) return json === null && log.null === undefined ? undefined : [];
    const range = parts?.kind === "functions" ? keys?.length === 1 && parts.range(keys[0]) : parts?.base;
    all.push(keys, partsIn(json, range || undefined, log));
  }
  return combine(all, fromPairs);
}

function asTuple(items: readonly Json[], parts: Parts, log: LogContext): Readings {
  if (!parts)
    return combine(
      items.map((item) => readingsOf(item, log)),
      (values) => [tupleOf(values)],
    );
  return asFunction(
    items.map((item, i) => [i + 1, item]),
    parts,
    log,
  );
}

function asElements(items: readonly Json[], parts: Parts, log: LogContext): Readings {
  if (parts && parts.kind !== "subsets") return [];
  return combine(
    items.map((item) => partsIn(item, parts?.base, log)),
    (values) => [setOf(values)],
  );
}

function compoundReadings(json: readonly Json[] | JsonObject, parts: Parts, log: LogContext): Readings {
  if (isJsonArray(json)) {
    const [tuples, sets] = [asTuple(json, parts, log), asElements(json, parts, log)];
    return tuples && sets && [...tuples, ...sets];
  }
  if (json instanceof Partly) return undefined;
  const tagged = taggedForm(json);
  switch (tagged?.tag) {
    case undefined:
      return asFunction(Object.entries(json), parts, log);
    case "#bigint":
      return [tagged.value];
    case "#map":
      return asFunction(tagged.pairs, parts, log);
    case "#tup":
      return asTuple(tagged.items, parts, log);
    case "#set":
      return asElements(tagged.items, parts, log);
  }
}

/** Every value that the JSON matches; undefined if there are too many, as with a `null` that says nothing. */
export function readingsOf(json: Json, log: LogContext): Readings {
  if (json === null) return log.null === undefined ? undefined : [log.null];
  if (typeof json === "string") return [json, log.modelValues.get(json)].filter((value) => value !== undefined);
  if (typeof json !== "object") return typeof json !== "number" || Number.isSafeInteger(json) ? [json] : [];
  return compoundReadings(json, undefined, log);
}

/**
 * The readings that are in a set. A list of nine names has 2^10 readings, but in Seq(Nodes) each name has one, so the
 * set's structure is followed down to the parts and each part is read in its own set.
 */
export function readingsIn(json: Json, set: SetValue, log: LogContext): Readings {
  if (set instanceof FiniteSet && typeof json === "object")
    return positionsMatching(json, set, log).map((at) => set.at(at));
  const few = fewReadings(json, log);
  if (few) return few.filter((value) => has(set, value));
  const structure = set instanceof LazySet ? set.rule.structure : undefined;
  let readings: Readings;
  if (typeof json !== "object" || json === null || !structure) readings = readingsOf(json, log);
  else if (structure.kind === "atoms") readings = isJsonObject(json) && "#bigint" in json ? readingsOf(json, log) : [];
  else if (structure.kind !== "within") readings = compoundReadings(json, structure, log);
  else {
    const each = structure.sets.map((part) => readingsIn(json, part, log));
    readings = each.every((some) => some !== undefined) ? each.flat() : undefined;
  }
  return readings?.filter((value) => has(set, value));
}

/** Everything that an event logs, parts and keys included. */
export function jsonIn({ kind, values, args = [], updates = [], details }: Event): Json[] {
  const found: Json[] = [];
  const visit = (json: Json): void => {
    found.push(json);
    if (isJsonArray(json)) json.forEach(visit);
    else if (isJsonObject(json)) Object.entries(json).flat().forEach(visit);
  };
  for (const part of [values, args, ...updates.flatMap(({ path, args }) => [path, args])]) part.forEach(visit);
  for (const path of kind.paths) path.keys.forEach(visit);
  if (!details || !kind.details) return found;
  const { before, via } = kind.details;
  const procs = via.flatMap(({ proc }) => (proc === undefined || proc === kind.proc ? [] : [proc]));
  for (const part of [details.with, details.before, ...details.viaArgs, procs]) part?.forEach(visit);
  for (const path of before) path.keys.forEach(visit);
  return found;
}

/** Values worth trying where the log gives none for a choice from an infinite set. */
export function guessesFor(event: Event, log: LogContext): Value[] {
  const logged = jsonIn(event).flatMap((json) => readingsOf(json, log) ?? []);
  const ids = event.kind.proc === undefined ? [] : atomsNamed(event.kind.proc, log);
  return [...logged, ...ids, 0, 1, "", tupleOf([]), EMPTY_SET];
}

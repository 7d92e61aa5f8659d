import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import type { Event } from "../../trace/event.js";
import { fnOf, tupleOf } from "../../values/functions.js";
import { integerOf } from "../../values/integers.js";
import { taggedForm } from "../../values/json.js";
import { EMPTY_SET, setOf } from "../../values/sets.js";
import type { Value } from "../../values/value.js";
import type { LogContext } from "./occurrence.js";

const MAX_READINGS = 256;

type Readings = readonly Value[] | undefined;

/** The atoms that a text may stand for as a process id or a key, the likeliest first. */
export function valuesNamed(text: string, { modelValues }: LogContext): Value[] {
  const modelValue = modelValues.get(text);
  return [
    ...(/^(0|-?[1-9]\d*)$/.test(text) ? [integerOf(BigInt(text))] : []),
    ...(modelValue ? [modelValue] : []),
    text,
    ...(text === "true" || text === "false" ? [text === "true"] : []),
  ];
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

/** Every value that the JSON matches; undefined if there are too many, as with a `null` that says nothing. */
export function readingsOf(json: Json, log: LogContext): Readings {
  if (json === null) return log.null === undefined ? undefined : [log.null];
  if (typeof json === "string") return [json, log.modelValues.get(json)].filter((value) => value !== undefined);
  if (typeof json !== "object") return typeof json !== "number" || Number.isSafeInteger(json) ? [json] : [];
  const all = (items: readonly Json[]): Readings[] => items.map((item) => readingsOf(item, log));
  if (isJsonArray(json)) return combine(all(json), (items) => [tupleOf(items), setOf([...items])]);
  const tagged = taggedForm(json);
  if (!tagged) {
    const fields = Object.entries(json).flatMap(([key, value]) => [valuesNamed(key, log), readingsOf(value, log)]);
    return combine(fields, fromPairs);
  }
  if (tagged.tag === "#bigint") return [tagged.value];
  if (tagged.tag === "#map") return combine(all(tagged.pairs.flat()), fromPairs);
  return combine(all(tagged.items), (items) => [tagged.tag === "#set" ? setOf(items) : tupleOf(items)]);
}

/** Everything that an event logs, parts and keys included. */
export function jsonIn({ kind, values, args = [], updates = [] }: Event): Json[] {
  const found: Json[] = [];
  const visit = (json: Json): void => {
    found.push(json);
    if (isJsonArray(json)) json.forEach(visit);
    else if (isJsonObject(json)) Object.entries(json).flat().forEach(visit);
  };
  for (const part of [values, args, ...updates.flatMap(({ path, args }) => [path, args])]) part.forEach(visit);
  for (const path of kind.paths) path.keys.forEach(visit);
  return found;
}

/** Values worth trying where the log gives none for a choice from an infinite set. */
export function guessesFor(event: Event, log: LogContext): Value[] {
  const logged = jsonIn(event).flatMap((json) => readingsOf(json, log) ?? []);
  const ids = event.kind.proc === undefined ? [] : valuesNamed(event.kind.proc, log);
  return [...logged, ...ids, 0, 1, "", tupleOf([]), EMPTY_SET];
}

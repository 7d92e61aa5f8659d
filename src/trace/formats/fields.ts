// Reads the fields of a record, and refuses one of the wrong type in words that name it.

import { isJsonArray, isJsonObject, type Json, type JsonObject, jsonText } from "../../base/json.js";
import type { VectorClock } from "../event.js";
import { exactNumber } from "../json/numbers.js";
import { brief, clip, meantField, refuse } from "../messages.js";

/** The tag of a value that is known only in part. */
export const HAS = "#has";

/** A field of a record, where null is as good as absent. */
export function field(record: JsonObject, name: string): Json | undefined {
  return Object.hasOwn(record, name) ? (record[name] ?? undefined) : undefined;
}

export function wrongType(name: string, expected: string, json: Json): never {
  return refuse(`"${name}" must be ${expected}, not ${brief(json)}`);
}

/** What is inside an ITF tag, or the value itself if it lacks that tag. */
export function untag(json: Json, tag: "#bigint" | "#tup" | "#set" | "#map" | "#decimal"): Json {
  return isJsonObject(json) && Object.hasOwn(json, tag) ? json[tag] : json;
}

/** One record is one id, in whichever order a logger writes its fields. */
function withSortedFields(json: Json): Json {
  if (Array.isArray(json)) return json.map(withSortedFields);
  if (!isJsonObject(json)) return json;
  return Object.fromEntries(
    Object.keys(json)
      .sort()
      .map((key) => [key, withSortedFields(json[key])]),
  );
}

/** A process's id as text. One that is a tuple or a record is its JSON. */
export function idText(json: Json): string {
  const plain = untag(json, "#bigint");
  return typeof plain === "string" ? plain : jsonText(withSortedFields(plain));
}

/** An id as a trace would give it. */
export function idJson(id: string | undefined): Json | undefined {
  return id !== undefined && /^(0|-?[1-9]\d*)$/.test(id) ? BigInt(id) : id;
}

export function nameField(record: JsonObject, name: string): string | undefined {
  const json = field(record, name);
  return json === undefined || (typeof json === "string" && json !== "") ? json : wrongType(name, "a name", json);
}

export function listField(record: JsonObject, name: string): readonly Json[] | undefined {
  const json = field(record, name);
  if (json === undefined) return undefined;
  const list = untag(json, "#tup");
  return isJsonArray(list) ? list : wrongType(name, "an array", json);
}

/** The entries of an object, or of the `#map` that a Map is written as. */
export function entriesOf(name: string, expected: string, json: Json): [string, Json][] {
  if (!isJsonObject(json)) return wrongType(name, expected, json);
  const pairs = untag(json, "#map");
  if (!isJsonArray(pairs)) return Object.keys(json).map((key) => [key, json[key]]);
  return pairs.map((pair) =>
    isJsonArray(pair) && pair.length === 2 ? [idText(pair[0]), pair[1]] : wrongType(name, expected, json),
  );
}

export function readClock(json: Json): VectorClock {
  const clock = new Map<string, number | bigint>();
  for (const [proc, given] of entriesOf("vc", 'an object from process to counter, such as {"a":2,"b":1}', json)) {
    const plain = untag(given, "#bigint");
    const counter = typeof plain === "string" && /^\d+$/.test(plain) ? exactNumber(plain) : plain;
    const whole = typeof counter === "bigint" || (typeof counter === "number" && Number.isSafeInteger(counter));
    if (!whole || counter < 0) {
      refuse(`the counter of ${brief(proc)} in "vc" must be a whole number from 0, not ${brief(given)}`);
    }
    clock.set(proc, counter);
  }
  return clock;
}

export function recordObject(record: Json): JsonObject {
  if (isJsonObject(record)) return record;
  return refuse(`an event must be a JSON object, not ${brief(record)}. To convert another log, use --map`);
}

export function refuseUnknown(record: JsonObject, known: readonly string[], ofHeader: readonly string[] = []): never {
  const names = Object.keys(record);
  const has = names.length > 0 ? `has ${clip(names.map(brief).join(", "), 120)}` : "is empty";
  const meant = names.map((name) => meantField(name, record, known)).find((name) => name !== undefined);
  const headerLike = names.length > 0 && names.every((name) => ofHeader.includes(name));
  const ifHeader = headerLike ? ' A header needs "trace":1.' : "";
  const guess = meant ? ` Did you mean "${meant}"?` : ifHeader;
  return refuse(
    `this record has no known field with a value: it ${has}, and an event has some of ${known.join(", ")}.${guess}` +
      " To convert a log of another form, use --map",
  );
}

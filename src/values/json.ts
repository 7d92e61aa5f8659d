// Values to and from JSON, in plain form or with the tags of Apalache's Informal Trace Format (ITF).

import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../base/json.js";
import { forced, isSequence } from "./expect.js";
import { Fault } from "./fault.js";
import { fnOf, tupleOf } from "./functions.js";
import { integerOf } from "./integers.js";
import { setOf } from "./sets.js";
import { FiniteSet, ModelValue, type Value } from "./value.js";

/** ITF's tagged forms. */
export type Tagged =
  | { readonly tag: "#set" | "#tup"; readonly items: readonly Json[] }
  | { readonly tag: "#map"; readonly pairs: readonly (readonly [Json, Json])[] }
  | { readonly tag: "#bigint"; readonly value: Value };

function isPair(json: Json): json is readonly [Json, Json] {
  return isJsonArray(json) && json.length === 2;
}

export function taggedForm(json: JsonObject): Tagged | undefined {
  const { "#set": set, "#tup": tuple, "#map": pairs, "#bigint": digits } = json;
  if (isJsonArray(set)) return { tag: "#set", items: set };
  if (isJsonArray(tuple)) return { tag: "#tup", items: tuple };
  if (isJsonArray(pairs) && pairs.every(isPair)) return { tag: "#map", pairs };
  if (typeof digits === "string" && /^-?\d+$/.test(digits)) return { tag: "#bigint", value: integerOf(BigInt(digits)) };
  return undefined;
}

/** JSON that matches this value in a trace: plain where that is exact enough, with ITF's tags elsewhere. */
export function toJson(lazy: Value, tagged: boolean = false): Json {
  const value = forced(lazy);
  if (typeof value !== "object") return value;
  if (value instanceof ModelValue) return value.name;
  const all = (values: readonly Value[]): Json[] => values.map((item) => toJson(item, tagged));
  if (value instanceof FiniteSet) return tagged ? { "#set": all(value.items) } : all(value.items);
  const values = all(value.values);
  if (isSequence(value)) return tagged ? { "#tup": values } : values;
  const keys = value.domain.items;
  if (keys.every((key) => typeof key === "string" && !key.startsWith("#"))) {
    return Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  }
  return { "#map": all(keys).map((key, i) => [key, values[i]]) };
}

export interface JsonMeaning {
  /** What an untagged array stands for. */
  readonly arrays: "set" | "sequence";
  /** What a string stands for, if not itself. */
  readonly text?: (text: string) => Value;
  readonly null?: Value;
}

/** The value that JSON stands for where there is no value to match it against. */
export function fromJson(json: Json, meaning: JsonMeaning): Value {
  const all = (items: readonly Json[]): Value[] => items.map((item) => fromJson(item, meaning));
  if (json === null) {
    if (meaning.null === undefined) throw new Fault("null is not a TLA+ value.");
    return meaning.null;
  }
  if (isJsonArray(json)) return meaning.arrays === "set" ? setOf(all(json)) : tupleOf(all(json));
  if (typeof json === "string") return meaning.text?.(json) ?? json;
  if (typeof json === "boolean") return json;
  if (!isJsonObject(json)) {
    if (typeof json === "number" && !Number.isInteger(json)) throw new Fault(`${json} is not an integer.`);
    return integerOf(BigInt(json));
  }
  if (typeof json["#decimal"] === "string") throw new Fault(`${json["#decimal"]} is not an integer.`);
  const form = taggedForm(json);
  if (!form) return fnOf(Object.entries(json).map(([key, value]) => [key, fromJson(value, meaning)]));
  if (form.tag === "#bigint") return form.value;
  if (form.tag === "#map")
    return fnOf(form.pairs.map(([key, value]) => [fromJson(key, meaning), fromJson(value, meaning)]));
  return form.tag === "#set" ? setOf(all(form.items)) : tupleOf(all(form.items));
}

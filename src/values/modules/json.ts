import { isJsonArray, isJsonObject, type Json, jsonText } from "../../base/json.js";
import { asFn, forced, isSequence, wrongKind } from "../expect.js";
import { Fault } from "../fault.js";
import { fnOf, tupleOf } from "../functions.js";
import { type Context, type NativeModule, operator } from "../operator.js";
import { brief, show } from "../show.js";
import { FiniteSet, Fn, ModelValue, type Value } from "../value.js";
import { linesOf, readText } from "./data-files.js";
import { unwritten } from "./define.js";

const DEEPEST = 500;

/** Arrays are sequences and objects are records. Unlike in a trace, no key is a tag. */
function decode(json: Json, place: string, depth: number): Value {
  if (depth > DEEPEST) throw new Fault(`${place} is nested more than ${DEEPEST} deep.`, "limit");
  if (isJsonArray(json)) return tupleOf(json.map((item) => decode(item, place, depth + 1)));
  if (isJsonObject(json)) return fnOf(Object.entries(json).map(([key, item]) => [key, decode(item, place, depth + 1)]));
  if (json === null) throw new Fault(`${place} contains null, which is not a TLA+ value.`);
  if (typeof json !== "number") return json;
  if (Number.isSafeInteger(json)) return json + 0;
  throw new Fault(`${place} contains ${json}, which is not an integer below 2^53.`);
}

function parse(text: string, place: string): Value {
  let json: Json;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Fault(`${place} is not valid JSON.`);
  }
  return decode(json, place, 0);
}

function textOf(context: Context, file: Value): string {
  const text = readText(context, file);
  if (text === undefined) throw new Fault(`There is no file ${brief(file)}.`);
  return text;
}

function deserialize(this: Context, file: Value): Value {
  return parse(textOf(this, file), brief(file));
}

function deserializeLines(this: Context, file: Value): Value {
  const lines = linesOf(textOf(this, file));
  return tupleOf(lines.flatMap((line, i) => (line.trim() ? [parse(line, `Line ${i + 1} of ${brief(file)}`)] : [])));
}

function encodeObject({ domain, values }: Fn): string {
  const keys = domain.items.map((key) => jsonText(typeof key === "string" ? key : show(key)));
  return `{${values.map((value, i) => `${keys[i]}:${encode(value)}`).join(",")}}`;
}

function encodeArray(lazy: Value): string {
  const value = forced(lazy);
  if (value instanceof FiniteSet) return `[${value.items.map(encode).join(",")}]`;
  if (value instanceof Fn && isSequence(value)) return `[${value.values.map(encode).join(",")}]`;
  return wrongKind("a set or a sequence", value);
}

function encode(lazy: Value): string {
  const value = forced(lazy);
  if (typeof value !== "object") return jsonText(value);
  if (value instanceof ModelValue) return jsonText(value.name);
  return value instanceof Fn && !isSequence(value) ? encodeObject(value) : encodeArray(value);
}

export const json: NativeModule = {
  yields: true,
  operators: [
    operator("JsonDeserialize", deserialize),
    operator("ndJsonDeserialize", deserializeLines),
    operator("ToJson", encode),
    operator("ToJsonArray", encodeArray),
    operator("ToJsonObject", (value) => encodeObject(asFn(value))),
    unwritten("JsonSerialize", 2),
    unwritten("ndJsonSerialize", 2),
  ],
};

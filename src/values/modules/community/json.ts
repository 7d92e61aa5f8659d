import { isJsonArray, isJsonObject, type Json, jsonText } from "../../../base/json.js";
import { asFn, forced, isSequence, wrongKind } from "../../expect.js";
import { Fault, MAX_ITEMS } from "../../fault.js";
import { fnOf, tupleOf } from "../../functions.js";
import { integerOf } from "../../integers.js";
import { type Context, type NativeModule, operator } from "../../operator.js";
import { brief, show } from "../../show.js";
import { FiniteSet, Fn, type Integer, LazySet, ModelValue, type Value } from "../../value.js";
import { external, unwritten } from "../define.js";
import { linesOf, readText } from "./files.js";

const MAX_DEPTH = 500;
const MAX_DIGITS = 300_000;

/** A number that JSON.parse may round has a point, an exponent or many digits. */
const MAY_ROUND = /\d[.eE]|\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/**
 * What stands for a null or a fraction, so that a log may have them in fields that the spec leaves alone. It is a lazy
 * set that can be neither listed nor asked, so it can be passed around, but not computed with or put in a state.
 */
function unusable(literal: string, place: string): Value {
  const what = literal === "null" ? "not a TLA+ value" : "not an integer";
  const refuse = (): never => {
    throw new Fault(`${place} contains ${literal}, which is ${what}.`);
  };
  // With a large bound, a message shows its text and does not try to list it.
  return new LazySet({ has: refuse, bound: MAX_ITEMS, finite: true, list: refuse, text: () => literal });
}

/** The integer that a JSON number such as 12, 1.0 or 1e30 is exactly, if it is one. */
function exactInteger(literal: string, place: string): Integer | undefined {
  const [mantissa, exponent = "0"] = literal.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = whole + fraction;
  if (!/[1-9]/.test(digits)) return 0;
  const length = whole.length + Number(exponent);
  if (length > MAX_DIGITS) throw new Fault(`${place} has a number of more than ${MAX_DIGITS} digits.`, "limit");
  if (/[1-9]/.test(digits.slice(Math.max(0, length)))) return undefined;
  return integerOf(BigInt(digits.slice(0, length).padEnd(length, "0")));
}

/** Parses JSON, but leaves each number that may be rounded in `literals`, with its index plus a half in its place. */
function parseExactly(text: string, place: string, literals: string[]): Json {
  let json: Json;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Fault(`${place} is not valid JSON.`);
  }
  if (!MAY_ROUND.test(text)) return json;
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    token[0] !== '"' && MAY_ROUND.test(token) ? `${literals.push(token) - 1}.5` : token,
  );
  return literals.length === 0 ? json : JSON.parse(marked);
}

/** Arrays are sequences and objects are records. Unlike in a trace, no key is a tag. */
function parse(text: string, place: string): Value {
  const literals: string[] = [];
  const decode = (json: Json, depth: number): Value => {
    if (depth > MAX_DEPTH) throw new Fault(`${place} is nested more than ${MAX_DEPTH} deep.`, "limit");
    if (isJsonArray(json)) return tupleOf(json.map((item) => decode(item, depth + 1)));
    if (isJsonObject(json)) return fnOf(Object.entries(json).map(([key, item]) => [key, decode(item, depth + 1)]));
    if (json === null) return unusable("null", place);
    if (typeof json !== "number") return json;
    // Adding 0 turns -0 into 0.
    if (Number.isInteger(json)) return json + 0;
    const literal = literals[Math.floor(json)];
    return exactInteger(literal, place) ?? unusable(literal, place);
  };
  return decode(parseExactly(text, place, literals), 0);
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
    external(operator("JsonDeserialize", deserialize)),
    external(operator("ndJsonDeserialize", deserializeLines)),
    operator("ToJson", encode),
    operator("ToJsonArray", encodeArray),
    operator("ToJsonObject", (value) => encodeObject(asFn(value))),
    unwritten("JsonSerialize", 2),
    unwritten("ndJsonSerialize", 2),
  ],
};

// The Informal Trace Format, as Apalache and Quint write it: one JSON object with a list of whole states.

import { isJsonArray, isJsonObject, type Json, jsonText } from "../../base/json.js";
import type { Logged, Path } from "../event.js";
import { CLOSE_BRACE, OPEN_BRACE, OPEN_BRACKET } from "../json/ascii.js";
import type { JsonReader } from "../json/parser.js";
import type { Envelope } from "../json/records.js";
import { refuse } from "../messages.js";
import type { RecordContext, SpecNames } from "./context.js";
import { recordObject } from "./fields.js";
import type { Format } from "./format.js";
import { stateEvent, stateFields } from "./states.js";

/** Apalache writes the model value p1 of a TLC config as the string "ModelValue_p1". */
const MODEL_VALUE = "ModelValue_";
/** Stands for a value that ITF cannot hold, such as Nat. */
const UNSERIALIZABLE = "#unserializable";

/** If the object at the reader is an ITF trace, moves to its first state. Otherwise the position is unspecified. */
export function enterItf(json: JsonReader): Envelope<Format> | undefined {
  if (!json.take(OPEN_BRACE) || json.take(CLOSE_BRACE)) return undefined;
  let marked = false;
  let params: Json = null;
  let states: [at: number, line: number] | undefined;
  do {
    const key = json.key();
    marked ||= key === "vars" || key === "#meta";
    if (key === "states" && json.peek() === OPEN_BRACKET) {
      states = [json.at + 1, json.line];
      // As a rule the mark comes first, and then the states need not all be in memory.
      if (marked) break;
    }
    const value = json.value(1);
    if (key === "params") params = value;
  } while (json.moreFields());
  if (!marked || !states) return undefined;
  json.moveTo(...states);
  return { name: "an ITF trace", depth: 1, format: itfFormat(isJsonArray(params) ? params : []) };
}

/** `params` names the constants, whose values Apalache writes among the variables. */
function itfFormat(params: readonly Json[]): Format {
  const isVariable = (key: string): boolean =>
    !key.startsWith("#") && !key.startsWith("mbt::") && !params.includes(key);
  /** A constant's value from the trace replaces the config's, so the spec may not know these as model values. */
  const inConstants = new Set<string>();
  return {
    header(first, context) {
      if (params.length === 0) return {};
      const constants = new Map<string, Json>();
      for (const [name, value] of Object.entries(recordObject(first))) {
        if (!params.includes(name)) continue;
        if (hasUnserializable(value)) context.warnings.add(context.line, unserializable(name));
        else constants.set(name, tagSequences(unprefixed(value, (atom) => !!inConstants.add(atom))));
      }
      return { line: context.line, constants };
    },
    read(record, context) {
      const state = recordObject(record);
      const { names } = context;
      const isModelValue = (name: string): boolean => inConstants.has(name) || names.modelValues.has(name);
      const logged = [...variablesOf(Object.keys(state).filter(isVariable), names)].flatMap(([variable, key]) =>
        knownParts({ text: variable, variable, keys: [] }, unprefixed(state[key], isModelValue), context),
      );
      return stateEvent(logged, context);
    },
    write: stateFields,
  };
}

/**
 * From each variable of the spec to its key in a state. Quint writes `main::bank::bal` for the `bal` of an imported
 * module, and a spec in TLA+ calls that `main_bank_bal`, `bank_bal` or `bal`: the longest name that it has is meant.
 */
function variablesOf(keys: readonly string[], { variables }: SpecNames): Map<string, string> {
  const found = new Map<string, string>();
  for (const key of keys) {
    const endings = key.split("::").map((_, from, parts) => parts.slice(from).join("_"));
    const variable = endings.find((name) => variables.has(name)) ?? key;
    const other = found.get(variable);
    if (other !== undefined) refuse(`${other} and ${key} would both be the spec's variable ${variable}`);
    found.set(variable, key);
  }
  return found;
}

/** The value with each model value under its own name. */
function unprefixed(json: Json, isModelValue: (name: string) => boolean): Json {
  const plain = (text: string): string =>
    text.startsWith(MODEL_VALUE) && isModelValue(text.slice(MODEL_VALUE.length))
      ? text.slice(MODEL_VALUE.length)
      : text;
  if (typeof json === "string") return plain(json);
  if (isJsonArray(json)) return json.map((item) => unprefixed(item, isModelValue));
  if (!isJsonObject(json)) return json;
  return Object.fromEntries(Object.entries(json).map(([key, item]) => [plain(key), unprefixed(item, isModelValue)]));
}

function hasUnserializable(json: Json): boolean {
  if (typeof json !== "object" || json === null) return false;
  return Object.hasOwn(json, UNSERIALIZABLE) || Object.values(json).some(hasUnserializable);
}

function unserializable(name: string): string {
  return `the trace gives ${name}, or a part of it, as "${UNSERIALIZABLE}", so that is not compared with the spec`;
}

/** The keys and values of a record, function or sequence. A set has none. */
function entriesIn(json: Json): (readonly Json[])[] {
  if (isJsonArray(json)) return json.map((item, i) => [i + 1, item]);
  if (!isJsonObject(json)) return [];
  const { "#tup": tuple, "#map": pairs } = json;
  if (isJsonArray(tuple)) return entriesIn(tuple);
  if (isJsonArray(pairs)) return pairs.filter(isJsonArray).filter((pair) => pair.length === 2);
  return Object.entries(json).filter(([key]) => !key.startsWith("#"));
}

/** The largest parts of a value that the trace gives in full, each under its own path. */
function knownParts(path: Path, value: Json, context: RecordContext): Logged[] {
  if (!hasUnserializable(value)) return [{ path, value }];
  const { text, variable, keys } = path;
  context.warnings.add(context.line, unserializable(variable));
  return entriesIn(value)
    .filter(([key]) => !hasUnserializable(key))
    .flatMap(([key, item]) =>
      knownParts({ text: `${text}[${jsonText(key)}]`, variable, keys: [...keys, key] }, item, context),
    );
}

/** A bare array is a sequence in ITF, but would be a set in a header. */
function tagSequences(json: Json): Json {
  if (isJsonArray(json)) return { "#tup": json.map(tagSequences) };
  if (!isJsonObject(json)) return json;
  const inside = (list: Json, levels: number): Json =>
    levels > 0 && isJsonArray(list) ? list.map((item) => inside(item, levels - 1)) : tagSequences(list);
  const levels = (key: string): number => (key === "#map" ? 2 : Number(key.startsWith("#")));
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, inside(value, levels(key))]));
}

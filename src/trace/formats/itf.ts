import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { CLOSE_BRACE, COMMA, OPEN_BRACE, OPEN_BRACKET } from "../json/ascii.js";
import type { JsonReader } from "../json/parser.js";

/** The fields of an ITF file that stand beside its states. */
export interface ItfPreamble {
  /** The constants, whose values Apalache writes among the variables. */
  readonly params: readonly Json[];
}

/** If the object at the reader is an ITF trace, moves to its first state. Otherwise the position is unspecified. */
export function enterItf(json: JsonReader): ItfPreamble | undefined {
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
  return { params: isJsonArray(params) ? params : [] };
}

/** Moves from the end of the states to the end of the object. */
export function leaveItf(json: JsonReader): void {
  while (json.take(COMMA)) {
    json.key();
    json.value(1);
  }
  json.moreFields();
}

/** The variables of a state, without the notes that Apalache and Quint put beside them. */
export function itfVariables(state: JsonObject, { params }: ItfPreamble): string[] {
  return Object.keys(state).filter((key) => !key.startsWith("#") && !key.startsWith("mbt::") && !params.includes(key));
}

/** The constants that a state gives, written as a header writes them. */
export function itfConstants(state: JsonObject, { params }: ItfPreamble): Map<string, Json> {
  const given = Object.entries(state).filter(([key]) => params.includes(key));
  return new Map(given.map(([name, value]) => [name, tagSequences(value)]));
}

/** A bare array is a sequence in ITF, but would be a set in a header. */
function tagSequences(json: Json): Json {
  if (isJsonArray(json)) return { "#tup": json.map(tagSequences) };
  if (!isJsonObject(json)) return json;
  const inside = (list: Json, levels: number): Json =>
    levels > 0 && isJsonArray(list) ? list.map((item) => inside(item, levels - 1)) : tagSequences(list);
  const levels = (key: string): number => (key === "#map" ? 2 : key.startsWith("#") ? 1 : 0);
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, inside(value, levels(key))]));
}

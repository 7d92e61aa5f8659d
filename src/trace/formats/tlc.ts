// The counterexample that TLC writes with `-dumpTrace json`:
//
//   {"counterexample":{"action":[…],"state":[[1,{"x":0}],[2,{"x":1}]]},"vars":["x"]}
//
// The inner object alone, as `JsonSerialize` writes `CounterExample`, is read too. The list of actions is passed over:
// the states are whole, so they say all that can be checked.

import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import { CLOSE_BRACE, OPEN_BRACE, OPEN_BRACKET } from "../json/ascii.js";
import { exactNumber } from "../json/numbers.js";
import type { JsonReader } from "../json/parser.js";
import type { Envelope } from "../json/records.js";
import { MAX_NESTING } from "../limits.js";
import { brief, refuse } from "../messages.js";
import type { Format } from "./format.js";
import { stateEvent, stateFields } from "./states.js";

const OTHER_FIELDS = ["action", "vars", "console"];
/** The most elements of an interval in a key. */
const MAX_INTERVAL = 10_000;
const TOKEN = /\s*("(?:[^"\\]|\\.)*"|-?\w+|<<|>>|\|->|:>|@@|\.\.|\S)/gy;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", f: "\f" };

/** If the object at the reader is a counterexample, moves to its first state. Otherwise the position is unspecified. */
export function enterTlcDump(json: JsonReader, depth: number = 1): Envelope<Format> | undefined {
  if (!json.take(OPEN_BRACE) || json.take(CLOSE_BRACE)) return undefined;
  do {
    const key = json.key();
    if (key === "counterexample" && depth === 1) return enterTlcDump(json, 2);
    if (key === "state") return enterStates(json) ? { name: "TLC's trace", depth, format: tlcFormat() } : undefined;
    if (!OTHER_FIELDS.includes(key)) return undefined;
    json.value(depth);
  } while (json.moreFields());
  return undefined;
}

/** Moves into a list whose first item starts with a number and an object. */
function enterStates(json: JsonReader): boolean {
  const { at, line } = json;
  // Parsing the first item, where peeking would do, makes the reader wait if that is not all there yet.
  if (!json.take(OPEN_BRACKET)) return false;
  const first = json.value(2);
  json.moveTo(at, line);
  return isJsonArray(first) && typeof first[0] === "number" && isJsonObject(first[1]) && json.take(OPEN_BRACKET);
}

function tlcFormat(): Format {
  let count = 0;
  return {
    read(record, context) {
      const [number, state] = isJsonArray(record) ? record : [];
      if (number !== ++count || !isJsonObject(state)) {
        return refuse(`state ${count} of TLC's trace must be [${count},{…}], not ${brief(record)}`);
      }
      const logged = Object.entries(state).map(([variable, value]) => ({
        path: { text: variable, variable, keys: [] },
        value: withParsedKeys(value),
      }));
      return stateEvent(logged, context);
    },
    write: stateFields,
  };
}

/**
 * TLC writes a key that is no string in TLA+ notation, such as "<<0, a>>", with a record's fields in an order of its
 * own. So a function with such a key becomes a `#map`, whose keys are compared as values.
 */
function withParsedKeys(json: Json): Json {
  if (isJsonArray(json)) return json.map(withParsedKeys);
  if (!isJsonObject(json)) return json;
  const entries = Object.entries(json).map(([key, value]) => [key, withParsedKeys(value)] as const);
  const keys = entries.map(([key]) => parseValue(key) ?? key);
  if (!keys.some((key) => typeof key === "object" || typeof key === "boolean")) return Object.fromEntries(entries);
  return { "#map": entries.map(([key, value], i) => [typeof keys[i] === "string" ? key : keys[i], value]) };
}

/** The JSON for a value as TLC prints it, or undefined if the text is none. */
function parseValue(text: string): Json | undefined {
  const tokens = Array.from(text.matchAll(TOKEN), ([, token]) => token);
  let at = 0;
  let sound = true;

  function take(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }

  function list<Item>(separator: string, close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (take(close)) return items;
    do items.push(item());
    while (sound && take(separator));
    sound &&= take(close);
    return items;
  }

  function value(depth: number): Json {
    const inner = (): Json => value(depth + 1);
    const pair = (key: Json, arrow: string): [Json, Json] => {
      sound &&= take(arrow);
      return [key, inner()];
    };
    sound &&= depth < MAX_NESTING && at < tokens.length;
    if (!sound) return null;
    if (take("<<")) return { "#tup": list(",", ">>", inner) };
    if (take("{")) return { "#set": list(",", "}", inner) };
    if (take("[")) return { "#map": list(",", "]", () => pair(tokens[at++], "|->")) };
    if (take("(")) return { "#map": list("@@", ")", () => pair(inner(), ":>")) };
    const first = atom(tokens[at++]);
    return take("..") ? interval(first, inner()) : first;
  }

  function atom(token: string): Json {
    if (/^-?\d+$/.test(token)) return exactNumber(token);
    if (token === "TRUE" || token === "FALSE") return token === "TRUE";
    if (/^".*"$/s.test(token)) return token.slice(1, -1).replace(/\\(.)/g, (_, char) => ESCAPES[char] ?? char);
    sound &&= /^\w+$/.test(token);
    return token;
  }

  function interval(low: Json, high: Json): Json {
    if (typeof low === "number" && typeof high === "number" && high - low < MAX_INTERVAL) {
      return { "#set": Array.from({ length: high - low + 1 }, (_, i) => low + i) };
    }
    sound = false;
    return null;
  }

  const parsed = value(0);
  return sound && at === tokens.length ? parsed : undefined;
}

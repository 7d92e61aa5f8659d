// The counterexample that TLC writes with `-dumpTrace json`:
//
//   {"counterexample":{"action":[…],"state":[[1,{"x":0}],[2,{"x":1}]]},"vars":["x"]}
//
// The inner object alone, as `JsonSerialize` writes `CounterExample`, is read too. The list of actions is passed over:
// the states are whole, so they say all that can be checked.

import { isJsonArray, isJsonObject } from "../../base/json.js";
import { CLOSE_BRACE, OPEN_BRACE, OPEN_BRACKET } from "../json/ascii.js";
import type { JsonReader } from "../json/parser.js";
import type { Envelope } from "../json/records.js";
import { brief, refuse } from "../messages.js";
import type { Format } from "./format.js";
import { stateEvent, stateFields } from "./states.js";

const OTHER_FIELDS = ["action", "vars", "console"];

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
        value,
      }));
      return stateEvent(logged, context);
    },
    write: stateFields,
  };
}

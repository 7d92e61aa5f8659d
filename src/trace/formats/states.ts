// What the formats of model checkers share: they list a behaviour's states, and the first is an initial one.

import type { Event, Logged } from "../event.js";
import { makeEvent } from "../event-kinds.js";
import type { RecordContext } from "./context.js";
import type { Fields } from "./format.js";
import { UNSTAMPED } from "./stamp.js";

/** A state as an event that names no action. */
export function stateEvent(logged: readonly Logged[], context: RecordContext): Event {
  const role = context.ordering ? "step" : "initial";
  context.checkOrdering("none", false, "stamps");
  const texts = logged.map(({ path }) => path.text);
  const fields = { proc: undefined, lane: undefined, action: undefined, role } as const;
  const kind = context.kinds.get(fields, texts, (text) => logged[texts.indexOf(text)].path);
  const values = logged.map(({ value }) => value);
  return makeEvent(kind, context.line, values, undefined, undefined, UNSTAMPED, UNSTAMPED, undefined);
}

export function stateFields({ kind, values }: Event): Fields {
  return kind.paths.map((path, i) => [path.text, values[i]]);
}

import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import { taggedForm } from "../../values/json.js";
import type { Value } from "../../values/value.js";
import type { Log, Task } from "./log.js";
import { matchesKey, textsOf } from "./matching.js";

// What an event logs at a place that a step's code names.

/** A variable, or the index of an argument. */
type Source = { readonly slot: number } | number;

function fieldOf(json: Json, key: Value, log: Log): Json | undefined {
  const form = isJsonObject(json) ? taggedForm(json) : undefined;
  const items = form?.tag === "#tup" ? form.items : json;
  if (isJsonArray(items)) return typeof key === "number" ? items[key - 1] : undefined;
  if (form?.tag === "#map") return form.pairs.find(([logged]) => matchesKey(logged, key, log))?.[1];
  if (form || !isJsonObject(json)) return undefined;
  const text = textsOf(key).find((name) => Object.hasOwn(json, name));
  return text === undefined ? undefined : json[text];
}

export function membersOf(json: Json): readonly Json[] | undefined {
  const form = isJsonObject(json) ? taggedForm(json) : undefined;
  return form && "items" in form ? form.items : isJsonArray(json) ? json : undefined;
}

/** Follows `keys`, of which the log itself has already followed `logged`. */
function follow(json: Json, logged: readonly Json[], keys: readonly Value[], log: Log): Json | undefined {
  if (logged.length > keys.length) return undefined;
  let found: Json | undefined = json;
  for (let i = 0; i < keys.length && found !== undefined; i++) {
    if (i >= logged.length) found = fieldOf(found, keys[i], log);
    else if (!matchesKey(logged[i], keys[i], log)) return undefined;
  }
  return found === null && log.null === undefined ? undefined : found;
}

/** What the event logs at the end of a route whose keys have these values. */
export function loggedAt(source: Source, keys: readonly Value[], task: Task): Json | undefined {
  const { event, form } = task;
  if (typeof source === "number") {
    const arg = event.args?.[source];
    return arg === undefined ? undefined : follow(arg, [], keys, form.log);
  }
  for (let i = 0; i < form.paths.length; i++) {
    if (form.paths[i].slot !== source.slot) continue;
    const json = follow(event.values[i], form.paths[i].keys, keys, form.log);
    if (json !== undefined) return json;
  }
  const last = event.updates?.findLast(({ variable }) => task.plan.slots.get(variable) === source.slot);
  return last?.op === "Update" ? follow(last.args[0], last.path, keys, form.log) : undefined;
}

/** Quicker than `loggedAt` for one key or none, but finds only a value that is logged under exactly that path. */
export function loggedAtKey(
  source: Source,
  key: Value | undefined,
  { event, form: { paths } }: Task,
): Json | undefined {
  if (typeof source === "number") return key === undefined ? event.args?.[source] : undefined;
  for (let i = 0; i < paths.length; i++) {
    const { slot, keys } = paths[i];
    if (slot === source.slot && (key === undefined ? keys.length === 0 : keys.length === 1 && keys[0] === key))
      return event.values[i];
  }
  return undefined;
}

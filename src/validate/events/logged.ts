// What an event logs at a place that a step's code names.

import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import { Partly } from "../../trace/event.js";
import { taggedForm } from "../../values/json.js";
import type { Value } from "../../values/value.js";
import { matchesKey } from "./matching.js";
import type { LogContext, Occurrence } from "./occurrence.js";

/** A variable, or the index of an argument. */
type LoggedSource = { readonly slot: number } | number;

function fieldOf(json: Json, key: Value, log: LogContext): Json | undefined {
  if (json instanceof Partly) return isJsonArray(json["#has"]) ? undefined : fieldOf(json["#has"], key, log);
  const tagged = isJsonObject(json) ? taggedForm(json) : undefined;
  const items = tagged?.tag === "#tup" ? tagged.items : json;
  if (isJsonArray(items)) return typeof key === "number" ? items[key - 1] : undefined;
  if (tagged?.tag === "#map") return tagged.pairs.find(([logged]) => matchesKey(logged, key, log))?.[1];
  if (tagged || !isJsonObject(json)) return undefined;
  if (typeof key !== "object" && Object.hasOwn(json, String(key))) return json[String(key)];
  const name = Object.keys(json).find((text) => matchesKey(text, key, log));
  return name === undefined ? undefined : json[name];
}

export function membersOf(json: Json): readonly Json[] | undefined {
  const tagged = isJsonObject(json) ? taggedForm(json) : undefined;
  return tagged && "items" in tagged ? tagged.items : isJsonArray(json) ? json : undefined;
}

/** Follows `keys`, of which the log itself has already followed `logged`. */
function follow(json: Json, logged: readonly Json[], keys: readonly Value[], log: LogContext): Json | undefined {
  if (logged.length > keys.length) return undefined;
  let found: Json | undefined = json;
  for (let i = 0; i < keys.length && found !== undefined; i++) {
    if (i >= logged.length) found = fieldOf(found, keys[i], log);
    else if (!matchesKey(logged[i], keys[i], log)) return undefined;
  }
  return found === null && log.null === undefined ? undefined : found;
}

/** What the event logs at the end of a route whose keys have these values. */
export function loggedAt(source: LoggedSource, keys: readonly Value[], occurrence: Occurrence): Json | undefined {
  const { event, kind } = occurrence;
  if (typeof source === "number") {
    const arg = event.args?.[source];
    return arg === undefined ? undefined : follow(arg, [], keys, kind.log);
  }
  for (let i = 0; i < kind.paths.length; i++) {
    if (kind.paths[i].slot !== source.slot) continue;
    const json = follow(event.values[i], kind.paths[i].keys, keys, kind.log);
    if (json !== undefined) return json;
  }
  const last = event.updates?.findLast(({ variable }) => occurrence.specialised.slots.get(variable) === source.slot);
  return last?.op === "Update" ? follow(last.args[0], last.path, keys, kind.log) : undefined;
}

/** Quicker than `loggedAt` for one key or none, but finds only a value that is logged under exactly that path. */
export function loggedAtKey(
  source: LoggedSource,
  key: Value | undefined,
  { event, kind: { paths } }: Occurrence,
): Json | undefined {
  if (typeof source === "number") return key === undefined ? event.args?.[source] : undefined;
  for (let i = 0; i < paths.length; i++) {
    const { slot, keys } = paths[i];
    if (slot === source.slot && (key === undefined ? keys.length === 0 : keys.length === 1 && keys[0] === key))
      return event.values[i];
  }
  return undefined;
}

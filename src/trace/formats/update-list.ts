// The format of github.com/lbinria/trace_validation_tools, in which a line lists the updates to each variable.

import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { didYouMean } from "../../base/phrases.js";
import type { Event, Update } from "../event.js";
import { makeEvent, NO_VALUES } from "../event-kinds.js";
import { brief, meantField, refuse } from "../messages.js";
import type { RecordContext } from "./context.js";
import { field, idText, listField, nameField, recordObject, refuseUnknown } from "./fields.js";
import type { Fields, Format } from "./format.js";
import { parsePath } from "./path.js";
import { UNSTAMPED } from "./stamp.js";

/** The operations of the update-list format, each with the number of arguments that it takes. */
export const UPDATE_OPS = {
  Init: 0,
  InitRec: 0,
  Unchanged: 0,
  Update: 1,
  UpdateRec: 1,
  AddElement: 1,
  AddElements: 1,
  RemoveElement: 1,
  Clear: 0,
  AddElementToBag: 1,
  RemoveElementFromBag: 1,
  AddToBag: 1,
  RemoveFromBag: 1,
  ClearBag: 0,
  AppendElement: 1,
  ResetKey: 1,
  SetKey: 2,
  Add: 1,
  Sub: 1,
} as const;

export type UpdateOp = keyof typeof UPDATE_OPS;

function isUpdateOp(name: string): name is UpdateOp {
  return Object.hasOwn(UPDATE_OPS, name);
}

const OWN_FIELDS = ["event", "event_args", "clock", "logger", "sender", "desc"];

/** A variable may have any name, "clock" and "state" included, so it is known by its value. */
export function isUpdateList(name: string, json: Json): json is readonly Json[] {
  if (name === "event_args" || !isJsonArray(json)) return false;
  return json.some((item) => isJsonObject(item) && Object.hasOwn(item, "op"));
}

export function hasUpdates(record: JsonObject): boolean {
  return Object.entries(record).some(([name, json]) => isUpdateList(name, json));
}

/** The tracer also writes lines that have neither an event nor an update. */
export function isUpdateRecord(record: JsonObject): boolean {
  if (field(record, "event") !== undefined || hasUpdates(record)) return true;
  return Object.keys(record).every((name) => OWN_FIELDS.includes(name));
}

function readUpdate(variable: string, json: Json): Update {
  if (!isJsonObject(json) || typeof json.op !== "string") {
    return refuse(`an update of ${brief(variable)} must be an object with "op", "path" and "args", not ${brief(json)}`);
  }
  const { op } = json;
  if (!isUpdateOp(op))
    return refuse(`unknown update operation ${brief(op)}.${didYouMean(op, Object.keys(UPDATE_OPS))}`);
  if (field(json, "map") !== undefined) {
    refuse(`the update of ${brief(variable)} has a "map", which only a trace spec defines. Convert it with --map`);
  }
  const args = listField(json, "args") ?? NO_VALUES;
  const count = UPDATE_OPS[op];
  // Tracers pass a dummy argument to operations that take none.
  if (count > 0 && args.length !== count) {
    refuse(`${op} on ${brief(variable)} takes ${count} argument${count > 1 ? "s" : ""}, not ${args.length}`);
  }
  return { variable, op, path: listField(json, "path") ?? NO_VALUES, args: count > 0 ? args : NO_VALUES };
}

function readUpdateRecord(line: Json, context: RecordContext): Event {
  const record = recordObject(line);
  if (!isUpdateRecord(record)) refuseUnknown(record, ["event", "event_args", "lists of updates"]);
  const updates: Update[] = [];
  const own: Record<string, Json> = {};
  for (const [name, json] of Object.entries(record)) {
    if (isUpdateList(name, json)) for (const item of json) updates.push(readUpdate(name, item));
    else if (OWN_FIELDS.includes(name)) own[name] = json;
    else if (json !== null && !(isJsonArray(json) && json.length === 0)) {
      const meant = meantField(name, record, OWN_FIELDS);
      context.warnings.ignoredField(context.line, name, meant ? `. Did you mean "${meant}"?` : ": it lists no updates");
    }
  }
  const event = own.event === "" ? undefined : nameField(own, "event");
  if (event === "__exception") refuse(`the program logged an exception: ${brief(own.desc ?? "")}`);
  const source = field(own, "logger") ?? field(own, "sender");
  const lane = source === undefined ? undefined : idText(source);
  const role = event === "Stuttering" ? "stutter" : "step";
  const action = role === "step" ? event : undefined;
  const kind = context.kinds.get({ proc: undefined, lane, action, role }, [], parsePath);
  const clock = context.stamp(own, "clock") ?? UNSTAMPED;
  context.checkOrdering(clock.kind, false, '"clock"');
  const args = listField(own, "event_args");
  return makeEvent(kind, context.line, NO_VALUES, args, updates.length ? updates : undefined, clock, clock, undefined);
}

function updateFields(updates: readonly Update[]): Fields {
  const lists = new Map<string, Json[]>();
  for (const { variable, op, path, args } of updates) {
    const list = lists.get(variable) ?? [];
    list.push({ op, path, args });
    lists.set(variable, list);
  }
  return [...lists];
}

export const UPDATE_LISTS: Format = {
  read: readUpdateRecord,
  write: ({ kind, start, startRest, updates = [], args }, stamp) => [
    ["clock", stamp(start, startRest)],
    ...updateFields(updates),
    ["event", kind.role === "stutter" ? "Stuttering" : kind.action],
    ["event_args", args],
    ["logger", kind.lane],
  ],
};

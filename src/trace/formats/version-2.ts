// The fields that format version 2 adds to an event. Their names and texts go into the event's kind, since they decide
// what code is compiled. Their logged values stay with the event.

import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { didYouMean, grouped } from "../../base/phrases.js";
import { type Details, type DetailValues, type Event, Partly, type Via } from "../event.js";
import { MAX_VIA_ENTRIES, MAX_VIA_STEPS, MAX_WHERE_LENGTH, pastLimit } from "../limits.js";
import { brief, refuse } from "../messages.js";
import type { RecordContext } from "./context.js";
import { entriesOf, field, HAS, idJson, idText, listField, nameField, untag, wrongType } from "./fields.js";
import { type Fields, objectOf } from "./format.js";
import { parsePath } from "./path.js";

export const DETAIL_FIELDS: readonly string[] = ["before", "where", "with", "via"];
const VIA_FIELDS = ["action", "args", "proc", "max"];

/** The value with each `{"#has":…}` in it checked, and made a `Partly`. */
export function withPartly(json: Json): Json {
  if (!hasTag(json)) return json;
  if (isJsonArray(json)) return json.map(withPartly);
  const object = json as JsonObject;
  const entries = Object.entries(object);
  if (!Object.hasOwn(object, HAS)) return Object.fromEntries(entries.map(([key, item]) => [key, withPartly(item)]));
  if (entries.length > 1) refuse(`"${HAS}" must be the only field of its object, not as in ${brief(json)}`);
  const known = untag(object[HAS], "#set");
  const isEntries = isJsonObject(known) && Object.keys(known).every((key) => key === "#map" || !key.startsWith("#"));
  if (!isJsonArray(known) && !isEntries) wrongType(HAS, "an object of entries or an array of elements", object[HAS]);
  return new Partly(withPartly(known) as JsonObject | readonly Json[]);
}

export function hasTag(json: Json): boolean {
  return typeof json === "object" && json !== null && (Object.hasOwn(json, HAS) || Object.values(json).some(hasTag));
}

/** The entries of a field whose values are used as they are, and not compared with the spec's. */
export function wholeValues(name: string, expected: string, json: Json): [string, Json][] {
  if (hasTag(json)) refuse(`"${name}" takes whole values, so it cannot hold "${HAS}"`);
  return entriesOf(name, expected, json);
}

function readWhere(json: Json): string {
  if (typeof json !== "string" || json.trim() === "") return wrongType("where", "a TLA+ action in a string", json);
  if (json.length <= MAX_WHERE_LENGTH) return json;
  throw pastLimit(
    `"where" is longer than the limit of ${grouped(MAX_WHERE_LENGTH)} characters. Put logged data in "with"`,
  );
}

function readWith(json: Json): [string, Json][] {
  const named = wholeValues("with", 'an object from name to value, such as {"to":"east"}', json);
  const odd = named.find(([name]) => !/^\w+$/.test(name) || !/[a-z]/i.test(name));
  if (odd) refuse(`${brief(odd[0])} in "with" is not a TLA+ name, which has letters, digits and _`);
  return named;
}

function readVia(json: Json, eventProc: string | undefined): { via: Via; args: readonly Json[] | undefined } {
  const entry = typeof json === "string" ? { action: json } : json;
  const action = isJsonObject(entry) ? nameField(entry, "action") : undefined;
  if (!isJsonObject(entry) || action === undefined) {
    return refuse(`an entry of "via" must be an action's name or an object with "action", not ${brief(json)}`);
  }
  const unknown = Object.keys(entry).find((name) => !VIA_FIELDS.includes(name));
  if (unknown !== undefined) {
    const help = didYouMean(unknown, VIA_FIELDS) || ` It may have ${VIA_FIELDS.join(", ")}.`;
    refuse(`an entry of "via" has no field ${brief(unknown)}.${help}`);
  }
  const [id, max = 1] = [field(entry, "proc"), field(entry, "max")];
  const isWhole = typeof max === "bigint" || (typeof max === "number" && Number.isInteger(max));
  if (!isWhole || max < 0) return wrongType("max", "a whole number from 0", max);
  if (max > MAX_VIA_STEPS)
    throw pastLimit(`"max" is ${max}, which is past the limit of ${grouped(MAX_VIA_STEPS)} steps`);
  const via = { action, proc: id === undefined ? eventProc : idText(id), max: Number(max) };
  return { via, args: listField(entry, "args") };
}

/** Undefined for an event that has none of these fields. */
export function readDetails(
  record: JsonObject,
  proc: string | undefined,
  context: RecordContext,
): { kind: Details; values: DetailValues } | undefined {
  const [before = {}, where, names = {}] = DETAIL_FIELDS.map((name) => field(record, name));
  const earlier = entriesOf("before", 'an object such as {"x":1}', before);
  const named = where === undefined ? [] : readWith(names);
  if (where === undefined && field(record, "with") !== undefined) {
    context.warnings.ignoredField(context.line, "with", ': it gives names to a "where", and this event has none');
  }
  const entries = listField(record, "via") ?? [];
  if (entries.length > MAX_VIA_ENTRIES) throw pastLimit(`"via" is past the limit of ${MAX_VIA_ENTRIES} entries`);
  const steps = entries.map((entry) => readVia(entry, proc)).filter(({ via }) => via.max > 0);
  if (earlier.length === 0 && where === undefined && steps.length === 0) return undefined;
  return {
    kind: {
      before: earlier.map(([text]) => context.kinds.path(text, parsePath)),
      where: where === undefined ? undefined : readWhere(where),
      with: named.map(([name]) => name),
      via: steps.map(({ via }) => via),
    },
    values: {
      before: earlier.map(([, value]) => withPartly(value)),
      with: named.map(([, value]) => value),
      viaArgs: steps.map(({ args }) => args?.map(withPartly)),
    },
  };
}

export function detailFields({ kind: { details, proc: eventProc }, details: values }: Event): Fields {
  if (!details || !values) return [];
  const table = (names: readonly string[], items: readonly Json[]): Json | undefined =>
    names.length > 0 ? objectOf(names.map((name, i) => [name, items[i]])) : undefined;
  const via = details.via.map(({ action, proc, max }, i) => {
    const more: Fields = [
      ["args", values.viaArgs[i]],
      ["proc", proc === eventProc ? undefined : idJson(proc)],
      ["max", max === 1 ? undefined : max],
    ];
    return more.some(([, value]) => value !== undefined) ? objectOf([["action", action], ...more]) : action;
  });
  const paths = details.before.map(({ text }) => text);
  return [
    ["via", via.length > 0 ? via : undefined],
    ["before", table(paths, values.before)],
    ["where", details.where],
    ["with", table(details.with, values.with)],
  ];
}

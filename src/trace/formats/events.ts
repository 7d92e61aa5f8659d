// tracecal's own format: one JSON object an event.

import type { Json, JsonObject } from "../../base/json.js";
import type { Event } from "../event.js";
import { makeEvent } from "../event-kinds.js";
import { refuse } from "../messages.js";
import type { RecordContext } from "./context.js";
import {
  entriesOf,
  field,
  HAS,
  idJson,
  idText,
  listField,
  nameField,
  readClock,
  recordObject,
  refuseUnknown,
} from "./fields.js";
import { type Format, objectOf } from "./format.js";
import { HEADER_FIELDS } from "./header.js";
import { parsePath } from "./path.js";
import { NEVER, precedes, stampJson, UNSTAMPED } from "./stamp.js";
import { stateFields } from "./states.js";
import { DETAIL_FIELDS, detailFields, hasTag, readDetails, withPartly } from "./version-2.js";

export const EVENT_FIELDS: readonly string[] = ["proc", "action", "args", "state", "start", "end", "vc"];

const VERSION_2_FIELDS = [...EVENT_FIELDS, ...DETAIL_FIELDS];

/** In version 1 the later fields are taken for a logger's, and the user is told once. */
function checkVersion1(record: JsonObject, partial: boolean, { warnings, line }: RecordContext): void {
  if (record.action === false) refuse('"action":false needs format version 2: start the trace with {"trace":2}');
  const later = partial ? HAS : DETAIL_FIELDS.find((name) => Object.hasOwn(record, name));
  if (later === undefined) return;
  warnings.needsVersion2(line, later);
  if (EVENT_FIELDS.every((name) => field(record, name) === undefined) && DETAIL_FIELDS.includes(later)) {
    refuse(`this record has no known field of format version 1. For "${later}", start the trace with {"trace":2}`);
  }
}

/** `{"action":"Add","count":7}` looks as if it checked `count`. Beside a `state`, such a field is taken for a logger's. */
function warnOfBareVariables(record: JsonObject, known: readonly string[], context: RecordContext): void {
  const { names, warnings, line } = context;
  for (const name of Object.keys(record)) {
    if (known.includes(name) || !names.variables.has(name)) continue;
    warnings.ignoredField(line, name, '. To have the variable of that name checked, put it inside "state"');
  }
}

function readEvent(json: Json, context: RecordContext): Event {
  const record = recordObject(json);
  const isVersion2 = context.version === 2;
  const compared = isVersion2 ? ["args", "state", "before", "via"] : ["args", "state"];
  const tagged = context.tagged && compared.some((name) => hasTag(field(record, name) ?? null));
  if (!isVersion2) checkVersion1(record, tagged, context);
  const known = isVersion2 ? VERSION_2_FIELDS : EVENT_FIELDS;
  if (known.every((name) => field(record, name) === undefined)) refuseUnknown(record, known, HEADER_FIELDS);
  context.warnings.misspelt(context.line, record, known);
  context.warnings.undefinedValues(context.line, record);
  const [id, state, vc] = [field(record, "proc"), field(record, "state"), field(record, "vc")];
  if (state === undefined) warnOfBareVariables(record, known, context);
  const proc = id === undefined ? undefined : idText(id);
  const logged = state === undefined ? [] : entriesOf("state", 'an object such as {"x":1}', state);
  const args = listField(record, "args");
  const takesStep = record.action !== false;
  if (!takesStep && args?.length) refuse('an event with "action":false takes no step, so it has no "args"');
  const details = isVersion2 ? readDetails(record, proc, context) : undefined;
  const partial = (isVersion2 && tagged) || undefined;
  const action = takesStep ? nameField(record, "action") : undefined;
  const role = takesStep ? "step" : "stutter";
  const paths = logged.map(([path]) => path);
  const kind = context.kinds.get({ proc, lane: proc, action, role, details: details?.kind, partial }, paths, parsePath);
  const start = context.stamp(record, "start") ?? UNSTAMPED;
  const end = context.stamp(record, "end") ?? (start === UNSTAMPED ? UNSTAMPED : NEVER);
  if (end.kind !== "none") {
    if (start === UNSTAMPED) refuse('this event has an "end" but no "start". For an instant, give both the same stamp');
    if (start.kind !== end.kind) refuse(`"start" is a ${start.kind}, but "end" is a ${end.kind}: use one kind`);
    if (precedes(end, start)) refuse(`"end" (${stampJson(end)}) is before "start" (${stampJson(start)})`);
  }
  context.checkOrdering(start.kind, vc !== undefined, '"start"');
  const values = logged.map(([, value]) => (partial ? withPartly(value) : value));
  const clock = vc === undefined ? undefined : readClock(vc);
  const given = partial ? args?.map(withPartly) : args;
  return makeEvent(kind, context.line, values, given, undefined, start, end, clock, details?.values);
}

export const EVENTS: Format = {
  read: readEvent,
  write(event, stamp) {
    const { proc, action, paths, role } = event.kind;
    return [
      ["proc", idJson(proc)],
      ["action", role === "stutter" ? false : action],
      ["args", event.args],
      ["state", paths.length > 0 ? objectOf(stateFields(event)) : undefined],
      ...detailFields(event),
      ["start", stamp(event.start, event.startRest)],
      ["end", stamp(event.end, event.endRest)],
      ["vc", event.vc && Object.fromEntries(event.vc)],
    ];
  },
};

// tracecal's own format: one JSON object an event.

import type { Json } from "../../base/json.js";
import type { Event } from "../event.js";
import { makeEvent } from "../event-kinds.js";
import { refuse } from "../messages.js";
import type { RecordContext } from "./context.js";
import { entriesOf, field, idText, listField, nameField, readClock, recordObject, refuseUnknown } from "./fields.js";
import { type Format, objectOf } from "./format.js";
import { HEADER_FIELDS } from "./header.js";
import { parsePath } from "./path.js";
import { NEVER, precedes, stampJson, UNSTAMPED } from "./stamp.js";
import { stateFields } from "./states.js";

export const EVENT_FIELDS: readonly string[] = ["proc", "action", "args", "state", "start", "end", "vc"];

function readEvent(json: Json, context: RecordContext): Event {
  const record = recordObject(json);
  if (EVENT_FIELDS.every((name) => field(record, name) === undefined))
    refuseUnknown(record, EVENT_FIELDS, HEADER_FIELDS);
  context.warnings.misspelt(context.line, record, EVENT_FIELDS);
  const [id, state, vc] = [field(record, "proc"), field(record, "state"), field(record, "vc")];
  const proc = id === undefined ? undefined : idText(id);
  const logged = state === undefined ? [] : entriesOf("state", 'an object such as {"x":1}', state);
  const fields = { proc, lane: proc, action: nameField(record, "action"), role: "step" } as const;
  const kind = context.kinds.get(
    fields,
    logged.map(([path]) => path),
    parsePath,
  );
  const start = context.stamp(record, "start") ?? UNSTAMPED;
  const end = context.stamp(record, "end") ?? (start === UNSTAMPED ? UNSTAMPED : NEVER);
  if (end.kind !== "none") {
    if (start === UNSTAMPED) refuse('this event has an "end" but no "start". For an instant, give both the same stamp');
    if (start.kind !== end.kind) refuse(`"start" is a ${start.kind}, but "end" is a ${end.kind}: use one kind`);
    if (precedes(end, start)) refuse(`"end" (${stampJson(end)}) is before "start" (${stampJson(start)})`);
  }
  context.checkOrdering(start.kind, vc !== undefined, '"start"');
  const values = logged.map(([, value]) => value);
  const clock = vc === undefined ? undefined : readClock(vc);
  return makeEvent(kind, context.line, values, listField(record, "args"), undefined, start, end, clock);
}

export const EVENTS: Format = {
  read: readEvent,
  write(event, stamp) {
    const { proc, action, paths } = event.kind;
    return [
      ["proc", proc !== undefined && /^(0|-?[1-9]\d*)$/.test(proc) ? BigInt(proc) : proc],
      ["action", action],
      ["args", event.args],
      ["state", paths.length > 0 ? objectOf(stateFields(event)) : undefined],
      ["start", stamp(event.start, event.startRest)],
      ["end", stamp(event.end, event.endRest)],
      ["vc", event.vc && Object.fromEntries(event.vc)],
    ];
  },
};

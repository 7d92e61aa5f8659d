import { type Json, type JsonObject, jsonText } from "../../base/json.js";
import type { Event, Path, Update } from "../event.js";
import { makeEvent } from "../event-kinds.js";
import { brief, clip, meantField, refuse } from "../messages.js";
import type { RecordContext } from "./context.js";
import { entriesOf, field, idText, listField, nameField, readClock } from "./fields.js";
import { HEADER_FIELDS } from "./header.js";
import { type ItfPreamble, itfVariables } from "./itf.js";
import { parsePath } from "./path.js";
import { NEVER, precedes, type StampKind, stampJson, UNSTAMPED } from "./stamp.js";
import { isUpdateList, isUpdateRecord, readUpdateRecord } from "./update-list.js";

export type Format = "events" | "update-list" | "itf";

const EVENT_FIELDS = ["proc", "action", "args", "state", "start", "end", "vc"];

/** The format of a trace that is not ITF, from its first event. */
export function formatOf(record: JsonObject): Format {
  const ours = EVENT_FIELDS.some((name) => field(record, name) !== undefined && !isUpdateList(name, record[name]));
  return !ours && Object.keys(record).length > 0 && isUpdateRecord(record) ? "update-list" : "events";
}

function refuseUnknown(record: JsonObject, known: readonly string[]): never {
  const names = Object.keys(record);
  const has = names.length > 0 ? `has ${clip(names.map(brief).join(", "), 120)}` : "is empty";
  const meant = names.map((name) => meantField(name, record, known)).find((name) => name !== undefined);
  const headerLike = names.length > 0 && names.every((name) => HEADER_FIELDS.includes(name));
  const guess = meant ? ` Did you mean "${meant}"?` : headerLike ? ' A header needs "trace":1.' : "";
  return refuse(
    `this record has no known field with a value: it ${has}, and an event has some of ${known.join(", ")}.${guess}` +
      " To convert a log of another form, use --map",
  );
}

/** Reads an event of our own format. */
function readEvent(record: JsonObject, context: RecordContext): Event {
  if (EVENT_FIELDS.every((name) => field(record, name) === undefined)) refuseUnknown(record, EVENT_FIELDS);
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

export function readRecord(format: Format, record: JsonObject, context: RecordContext): Event {
  if (format === "itf") refuse("nothing may follow an ITF trace in its file");
  if (format === "events") return readEvent(record, context);
  if (!isUpdateRecord(record)) refuseUnknown(record, ["event", "event_args", "lists of updates"]);
  return readUpdateRecord(record, context);
}

/** A key of an ITF state is a variable's whole name, whatever is in it. */
function wholeVariable(text: string): Path {
  return { text, variable: text, keys: [] };
}

export function readItfState(state: JsonObject, preamble: ItfPreamble, context: RecordContext): Event {
  const role = context.ordering ? "step" : "initial";
  context.checkOrdering("none", false, "stamps");
  const names = itfVariables(state, preamble);
  const kind = context.kinds.get({ proc: undefined, lane: undefined, action: undefined, role }, names, wholeVariable);
  const values = names.map((name) => state[name]);
  return makeEvent(kind, context.line, values, undefined, undefined, UNSTAMPED, UNSTAMPED, undefined);
}

type Fields = readonly (readonly [string, Json | undefined])[];

function present(fields: Fields): Json {
  return Object.fromEntries(fields.filter((entry): entry is [string, Json] => entry[1] !== undefined));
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

/** Writes an event in the format that it was read from, without the fields that had no bearing on it. */
export function eventText(event: Event, format: Format, kind: StampKind): string {
  const { proc, lane, action, paths, role } = event.kind;
  const stamp = (value: number, rest: number): Json | undefined =>
    kind === "none" || value === Infinity ? undefined : stampJson({ kind, value, rest });
  const state: Fields = paths.map((path, i) => [path.text, event.values[i]]);
  const fields: Readonly<Record<Format, () => Fields>> = {
    itf: () => state,
    events: () => [
      ["proc", proc !== undefined && /^(0|-?[1-9]\d*)$/.test(proc) ? BigInt(proc) : proc],
      ["action", action],
      ["args", event.args],
      ["state", state.length > 0 ? present(state) : undefined],
      ["start", stamp(event.start, event.startRest)],
      ["end", stamp(event.end, event.endRest)],
      ["vc", event.vc && Object.fromEntries(event.vc)],
    ],
    "update-list": () => [
      ["clock", stamp(event.start, event.startRest)],
      ...updateFields(event.updates ?? []),
      ["event", role === "stutter" ? "Stuttering" : action],
      ["event_args", event.args],
      ["logger", lane],
    ],
  };
  return jsonText(present(fields[format]()));
}

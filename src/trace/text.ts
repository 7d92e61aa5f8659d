import { type Json, jsonText } from "../base/json.js";
import type { Event, Update } from "./event.js";
import type { Format } from "./formats.js";
import { type StampKind, stampJson } from "./stamp.js";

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
  const { proc, lane, action, paths, role } = event.shape;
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

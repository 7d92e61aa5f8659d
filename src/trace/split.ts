// Splits a log of many sessions into one run for each value of a field, in a single pass. The events keep their lines,
// so a report points into the file as it stands.

import { isJsonArray, isJsonObject, type Json } from "../base/json.js";
import { didYouMean } from "../base/phrases.js";
import type { Event, Trace } from "./event.js";
import { field, idText } from "./formats/fields.js";
import { brief, clip, INHERITED_KEY, refuse } from "./messages.js";
import type { OpenedTrace } from "./open.js";
import { BATCH_SIZE } from "./reading.js";

/** A field of that very name wins. Otherwise dots lead into objects and arrays, as in `request.id` or `args.0`. */
function valueAt(json: Json | undefined, name: string): Json | undefined {
  if (!isJsonObject(json) && !isJsonArray(json)) return undefined;
  const part = (key: string): Json | undefined => (isJsonArray(json) ? json[Number(key)] : field(json, key));
  const dot = name.indexOf(".");
  return part(name) ?? (dot < 0 ? undefined : valueAt(part(name.slice(0, dot)), name.slice(dot + 1))) ?? undefined;
}

/** Gives the key of a record of a foreign log, as a field for the events that an adapter makes of it. */
export function keyField(name: string): (record: unknown) => object | undefined {
  return (record) => {
    const key = valueAt(record as Json, name);
    return key === undefined ? undefined : { [INHERITED_KEY]: key };
  };
}

function keyOf(record: Json, name: string): string {
  const key = valueAt(record, name) ?? valueAt(record, INHERITED_KEY);
  if (key !== undefined) return idText(key);
  const names = isJsonObject(record) ? Object.keys(record).filter((other) => record[other] !== null) : [];
  const help = didYouMean(name, names) || ` It has ${clip(names.map(brief).join(", "), 120)}.`;
  return refuse(`this event has no field ${brief(name)}, so --split-by cannot tell which run it belongs to.${help}`);
}

function partOf(trace: Trace, events: readonly Event[]): Trace {
  async function* read(): AsyncIterable<readonly Event[]> {
    for (let from = 0; from < events.length; from += BATCH_SIZE) yield events.slice(from, from + BATCH_SIZE);
  }
  const { file, header, stamped, clocked, warnings, text } = trace;
  return { file, header, stamped, clocked, warnings, text, read, close: async () => {} };
}

interface Session {
  /** One for each trace that has events of the session. */
  readonly parts: Trace[];
  events: number;
}

/**
 * The sessions by key, in the order of their first events. `pause` is told now and then how many events have been read.
 * If it names a limit, reading ends there and that name is the result.
 */
export async function splitBy(
  name: string,
  traces: readonly OpenedTrace[],
  pause: (events: number) => Promise<string | undefined>,
): Promise<Map<string, Session> | string> {
  const sessions = new Map<string, Session>();
  let count = 0;
  for (const trace of traces) {
    const lists = new Map<string, Event[]>();
    const add = (event: Event, record: Json): void => {
      const key = keyOf(record, name);
      const list = lists.get(key);
      if (list) list.push(event);
      else lists.set(key, [event]);
      count++;
    };
    for await (const _ of trace.readWithRecords(add)) {
      const limit = await pause(count);
      if (limit !== undefined) return limit;
    }
    for (const [key, events] of lists) {
      const session = sessions.get(key) ?? { parts: [], events: 0 };
      session.parts.push(partOf(trace, events));
      session.events += events.length;
      sessions.set(key, session);
    }
  }
  return sessions;
}

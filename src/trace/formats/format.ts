import type { Json } from "../../base/json.js";
import type { Event, Header } from "../event.js";
import type { RecordContext } from "./context.js";

/** The fields of a record, in order. One whose value is undefined is left out. */
export type Fields = readonly (readonly [string, Json | undefined])[];

/** One way in which a trace may be written. */
export interface Format {
  /** Turns a record into an event, or calls `refuse`. */
  read(record: Json, context: RecordContext): Event;
  /** The settings that the first record gives, in a format that has no header of its own. */
  header?(first: Json, context: RecordContext): Header;
  /** An event as this format writes it, for a report. `stamp` gives a stamp as the trace did. */
  write(event: Event, stamp: (value: number, rest: number) => Json | undefined): Fields;
}

export function objectOf(fields: Fields): Json {
  return Object.fromEntries(fields.filter((entry): entry is [string, Json] => entry[1] !== undefined));
}

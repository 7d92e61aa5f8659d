// Tells a trace's format from how its file starts, so that no flag is needed.

import type { JsonObject } from "../../base/json.js";
import type { JsonReader } from "../json/parser.js";
import type { Envelope } from "../json/records.js";
import { EVENT_FIELDS, EVENTS } from "./events.js";
import { field } from "./fields.js";
import type { Format } from "./format.js";
import { enterItf } from "./itf.js";
import { enterTlcDump } from "./tlc.js";
import { isUpdateList, isUpdateRecord, UPDATE_LISTS } from "./update-list.js";

/** For the formats in which a file is one object with a list of records inside. */
export function enterEnvelope(json: JsonReader): Envelope<Format> | undefined {
  const { at, line } = json;
  const itf = enterItf(json);
  if (itf) return itf;
  json.moveTo(at, line);
  return enterTlcDump(json);
}

/** For the formats in which each record stands by itself, from the first that is no header. */
export function formatOf(record: JsonObject): Format {
  const ours = EVENT_FIELDS.some((name) => field(record, name) !== undefined && !isUpdateList(name, record[name]));
  return !ours && Object.keys(record).length > 0 && isUpdateRecord(record) ? UPDATE_LISTS : EVENTS;
}

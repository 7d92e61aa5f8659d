import { isDeepStrictEqual } from "node:util";
import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import type { Header, Logged } from "../event.js";
import { brief, refuse, type Warnings } from "../messages.js";
import { entriesOf, field, nameField, untag, wrongType } from "./fields.js";
import { parsePath } from "./path.js";
import { hasUpdates } from "./update-list.js";
import { DETAIL_FIELDS, wholeValues } from "./version-2.js";

const LATEST_VERSION = 2;
export const HEADER_FIELDS: readonly string[] = ["trace", "spec", "constants", "hidden", "null", "order"];
const VERSION_2_FIELDS = [...HEADER_FIELDS, "init"];
/** A record with one of these is an event, and its "trace" is an id that a logger added. */
const STEP_FIELDS = ["proc", "action", "args", "state", "event"];
const CODE_FIELDS = ["map", "adapter"];

export function isHeader(record: JsonObject, version: 1 | 2): boolean {
  if (field(record, "trace") === undefined) return false;
  const ofEvents = version === 2 ? [...STEP_FIELDS, ...DETAIL_FIELDS] : STEP_FIELDS;
  return ofEvents.every((name) => field(record, name) === undefined) && !hasUpdates(record);
}

/** In a foreign log "trace" may mean anything, so only this keeps a record from an adapter. */
export function isPlainHeader(record: Json): boolean {
  if (!isJsonObject(record) || typeof record.trace !== "number") return false;
  const known = record.trace === 2 ? VERSION_2_FIELDS : HEADER_FIELDS;
  return Object.keys(record).every((name) => known.includes(name));
}

function readVersion(json: Json): 1 | 2 {
  const version = typeof json === "string" && /^\d{1,3}$/.test(json) ? Number(json) : json;
  if (version === 1 || version === 2) return version;
  if (typeof version === "number" && Number.isInteger(version) && version > LATEST_VERSION) {
    refuse(
      `the trace has format version ${version}, but this tracecal reads only up to version ${LATEST_VERSION}: upgrade it`,
    );
  }
  return refuse(
    `"trace" is the format version and must be 1 or 2, not ${brief(json)}. To convert another log, use --map`,
  );
}

function readHidden(json: Json): string[] {
  const names = typeof json === "string" ? json.split(",") : untag(json, "#set");
  if (isJsonArray(names) && names.every((name) => typeof name === "string")) {
    return names.map((name) => name.trim()).filter((name) => name !== "");
  }
  return wrongType("hidden", 'an array of action names, or "*"', json);
}

function readInit(json: Json): Logged[] {
  const given = wholeValues("init", 'an object such as {"x":1}', json);
  return given.map(([text, value]) => ({ path: parsePath(text), value }));
}

export function readHeader(record: JsonObject, line: number | undefined, warnings: Warnings): Header {
  const version = readVersion(record.trace);
  warnings.misspelt(line, record, version === 2 ? VERSION_2_FIELDS : HEADER_FIELDS);
  const init = field(record, "init");
  if (init !== undefined && version === 1) warnings.needsVersion2(line, "init");
  for (const name of CODE_FIELDS.filter((name) => Object.hasOwn(record, name))) {
    warnings.ignoredField(line, name, ": a header never names code to run. Use --map");
  }
  const [spec, nullName] = [nameField(record, "spec"), nameField(record, "null")];
  const [constants, hidden, order] = ["constants", "hidden", "order"].map((name) => field(record, name));
  if (spec && /\.([cm]?[jt]s|node|wasm)$/i.test(spec)) {
    refuse(`"spec" must name a spec, not ${brief(spec)}: a header never names code to run`);
  }
  if (order !== undefined && order !== "process") wrongType("order", '"process" or absent', order);
  return {
    ...(line !== undefined && { line }),
    ...(version === 2 && { version }),
    ...(version === 2 && init !== undefined && { init: readInit(init) }),
    ...(spec !== undefined && { spec }),
    ...(constants !== undefined && { constants: new Map(entriesOf("constants", "an object", constants)) }),
    ...(hidden !== undefined && { hidden: readHidden(hidden) }),
    ...(nullName !== undefined && { null: nullName }),
    ...(order !== undefined && { order }),
  };
}

/** Logs that were concatenated repeat their header, and all must say the same. */
export function checkRepeated(first: Header, again: Header): void {
  const names = ["version", "spec", "constants", "hidden", "null", "order", "init"] as const;
  const differing = names.find((name) => !isDeepStrictEqual(first[name], again[name]));
  if (differing === undefined) return;
  if (first.line === undefined) refuse("a header must come before the first event");
  refuse(
    `this header and the one at line ${first.line} differ in "${differing === "version" ? "trace" : differing}", so they are not of one run`,
  );
}

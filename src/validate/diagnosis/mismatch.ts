// Where logged JSON and a value of the spec part ways, for values that are too long to compare by eye.

import { isJsonArray, isJsonObject, type Json, jsonText } from "../../base/json.js";
import { counted } from "../../base/phrases.js";
import { isLong, keyText, listed } from "../../explain/difference.js";
import { Partly } from "../../trace/event.js";
import { isSequence } from "../../values/expect.js";
import { taggedForm, toJson } from "../../values/json.js";
import { brief } from "../../values/show.js";
import { FiniteSet, Fn, type Value } from "../../values/value.js";
import { positionsMatching } from "../events/lookup.js";
import { findKey, matches, partAt } from "../events/matching.js";
import type { LogContext } from "../events/occurrence.js";

const MAX_JSON = 160;
const MAX_NEIGHBOURS = 20_000;
const MAX_COMPARISONS = 1_000_000;

export function loggedText(json: Json): string {
  const text = jsonText(json);
  return text.length > MAX_JSON ? `${text.slice(0, MAX_JSON)}…` : text;
}

function itemsIn(json: Json): readonly Json[] | undefined {
  if (json instanceof Partly) return itemsIn(json["#has"]);
  const tagged = isJsonObject(json) ? taggedForm(json) : undefined;
  if (tagged) return "items" in tagged ? tagged.items : undefined;
  return isJsonArray(json) ? json : undefined;
}

function entriesIn(json: Json): readonly (readonly [Json, Json])[] | undefined {
  if (json instanceof Partly) return entriesIn(json["#has"]);
  const items = itemsIn(json);
  if (items) return items.map((item, i) => [i + 1, item]);
  if (!isJsonObject(json)) return undefined;
  const tagged = taggedForm(json);
  if (!tagged) return Object.entries(json);
  return tagged.tag === "#map" ? tagged.pairs : undefined;
}

/** A text that ignores order and tags, and so is the same for most JSON that matches one value. */
function outline(json: Json): string {
  const items = itemsIn(json);
  if (items) return `[${items.map(outline).sort()}]`;
  const entries = entriesIn(json);
  return entries ? `{${entries.map(([key, item]) => `${outline(key)}:${outline(item)}`).sort()}}` : String(json);
}

function loggedKeyText(key: Json): string {
  return typeof key === "string" && !/^-?\d+$/.test(key) ? keyText(key) : `[${outline(key)}]`;
}

/** The logged items that match no element, and the elements that no item matches. */
function unpaired(items: readonly Json[], set: FiniteSet, log: LogContext): { extra: Json[]; missing: Value[] } {
  const left = new Set(set.items);
  const byOutline = new Map(set.items.map((element) => [outline(toJson(element)), element]));
  const doubtful = items.filter((item) => {
    const element = byOutline.get(outline(item));
    return !(element !== undefined && matches(item, element, log) && left.delete(element));
  });
  const affordable = doubtful.length * left.size <= MAX_COMPARISONS;
  const extra = doubtful.filter((item) => {
    const element = affordable ? [...left].find((other) => matches(item, other, log)) : undefined;
    return !(element !== undefined && left.delete(element));
  });
  return { extra, missing: [...left] };
}

function setMismatch(path: string, items: readonly Json[], set: FiniteSet, subject: string, log: LogContext): string {
  const { extra, missing } = unpaired(items, set, log);
  const parts = [
    ...(extra.length > 0 ? [`only the log has ${listed(extra, loggedText)}`] : []),
    ...(missing.length > 0 ? [`only the spec has ${listed(missing, brief)}`] : []),
  ];
  const sizes = `The log has ${counted(items.length, "element")} in ${path}, and ${subject} gives it ${set.size}`;
  return `${sizes}: ${parts.join(", and ")}.`;
}

function functionMismatch(path: string, json: Json, fn: Fn, subject: string, log: LogContext): string | undefined {
  const entries = entriesIn(json);
  if (!entries) return undefined;
  const size = fn.size;
  const sizes =
    itemsIn(json) && isSequence(fn) && entries.length !== size
      ? ` The log has ${counted(entries.length, "element")} in ${path}, and the spec ${size}.`
      : "";
  for (const [key, item] of entries) {
    const part = partAt(fn, [key], log);
    if (part !== undefined && matches(item, part, log)) continue;
    const inner = path + loggedKeyText(key);
    if (part !== undefined) return mismatchText(inner, item, part, { subject, verb: "makes it", log }) + sizes;
    if (item === null && log.null === undefined) continue;
    return `The log has ${inner} = ${loggedText(item)}, but after ${subject} there is no such entry.${sizes}`;
  }
  const logged = new Set(entries.map(([key]) => findKey(fn.domain, key, log)));
  const at = fn.domain.items.findIndex((_, index) => !logged.has(index));
  if (at < 0) return undefined;
  const entry = path + keyText(fn.domain.at(at));
  return `The log has no ${entry}, but after ${subject} it is ${brief(fn.at(at))}.${sizes}`;
}

interface Wording {
  /** The step, as in "Send". */
  readonly subject: string;
  readonly verb: "makes it" | "leaves it at";
  readonly log: LogContext;
}

/** A sentence on how the JSON that is logged at a path differs from the value there. */
export function mismatchText(path: string, json: Json, value: Value, { subject, verb, log }: Wording): string {
  const plain = `The log has ${path} = ${loggedText(json)}, but ${subject} ${verb} ${brief(value)}.`;
  if (!isLong(value) && jsonText(json).length <= MAX_JSON) return plain;
  const items = itemsIn(json);
  if (value instanceof FiniteSet && items && json instanceof Partly) {
    const absent = items.filter((item) => positionsMatching(item, value, log).length === 0);
    if (absent.length === 0) return plain;
    const among = `that is not among the ${counted(value.size, "element")} that ${subject} gives it`;
    return `The log has ${listed(absent, loggedText)} in ${path}, but ${among}.`;
  }
  if (value instanceof FiniteSet && items) return setMismatch(path, items, value, subject, log);
  return (value instanceof Fn && functionMismatch(path, json, value, subject, log)) || plain;
}

/** A sentence on the last element of a set that differs from a logged record or tuple in one field alone, if any does. */
export function onNearestElement(name: string, json: Json, set: FiniteSet, log: LogContext): string {
  const entries = entriesIn(json) ?? [];
  const agrees = (element: Value, [key, item]: readonly [Json, Json]): boolean => {
    const part = partAt(element, [key], log);
    return part !== undefined && matches(item, part, log);
  };
  const first = entries.length > 1 ? Math.max(0, set.size - MAX_NEIGHBOURS) : set.size;
  for (let i = set.size - 1; i >= first; i--) {
    const element = set.at(i);
    const wrong = entries.filter((entry) => !agrees(element, entry));
    if (wrong.length !== 1) continue;
    const [[key, item]] = wrong;
    const part = partAt(element, [key], log);
    const how = part === undefined ? "it lacks" : `is ${brief(part)} and not ${loggedText(item)}`;
    return ` ${brief(element)} differs only in ${name}${loggedKeyText(key)}, which ${how}.`;
  }
  return "";
}

/** A number within logged JSON that is not whole. */
export function fractionIn(json: Json): number | undefined {
  if (typeof json === "number") return Number.isInteger(json) ? undefined : json;
  if (typeof json !== "object" || json === null) return undefined;
  for (const part of Object.values(json)) {
    const fraction = fractionIn(part);
    if (fraction !== undefined) return fraction;
  }
  return undefined;
}

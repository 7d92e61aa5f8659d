import { types } from "node:util";
import { TracecalError } from "../../base/errors.js";
import { MAX_NESTING, MAX_RECORD_BYTES, TOO_DEEP, tooLong } from "../limits.js";
import { refuse } from "../messages.js";

function list(items: Iterable<unknown>, depth: number): string {
  let text = "";
  for (const item of items) text = bounded(`${text}${text && ","}${write(item, depth + 1)}`);
  return `[${text}]`;
}

/** Shared parts can make a small value's text huge, so its length is watched as it grows. */
function bounded(text: string): string {
  if (text.length > MAX_RECORD_BYTES) throw tooLong("the event");
  return text;
}

function writeObject(value: object, depth: number): string {
  if (depth >= MAX_NESTING) throw new TracecalError("limit", `${TOO_DEEP}, or a value contains itself`);
  if (Array.isArray(value)) return list(value, depth);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) {
    if (types.isSet(value)) return `{"#set":${list(value, depth + 1)}}`;
    if (types.isMap(value)) return `{"#map":${list(value, depth + 1)}}`;
    if (types.isTypedArray(value)) return list(value, depth);
    if (types.isPromise(value)) refuse("a promise cannot be logged: await it first");
    if (types.isDate(value) && Number.isNaN(value.getTime())) refuse("an invalid Date cannot be logged");
  }
  if ("toJSON" in value && typeof value.toJSON === "function") return write(value.toJSON(), depth + 1);
  let text = "";
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined || typeof item === "function") continue;
    text = bounded(`${text}${text && ","}${JSON.stringify(key)}:${write(item, depth + 1)}`);
  }
  return `{${text}}`;
}

function write(value: unknown, depth: number): string {
  switch (typeof value) {
    case "string":
      return JSON.stringify(value);
    case "number":
      return Number.isFinite(value) ? String(value) : refuse(`${value} cannot be logged: JSON has no such number`);
    case "bigint":
    case "boolean":
      return String(value);
    case "undefined":
      return "null";
    case "object":
      return value === null ? "null" : writeObject(value, depth);
    default:
      return refuse(`a ${typeof value} cannot be logged`);
  }
}

/** A program's value as one line of JSON. Sets and Maps get ITF's tags, and a bigint keeps its digits. */
export function serialise(value: unknown): string {
  return write(value, 0);
}

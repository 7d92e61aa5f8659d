import { TracecalError } from "../base/errors.js";
import type { Json } from "../base/json.js";

/** What can be logged: JSON, and also bigints, Sets, Maps, typed arrays and anything with `toJSON`. */
export type Loggable = null | undefined | boolean | number | bigint | string | object;

/** The fields and indices that lead to a part of a value. */
export type KeyPath = readonly (string | number)[];

const MAX_DEPTH = 100;

function refuse(what: string): never {
  throw new TracecalError("usage", `${what} cannot be written as JSON.`);
}

/**
 * A deep copy as JSON, so that later changes to the value do not reach the log. As in JSON.stringify, a field that is
 * undefined is left out and such an element is null. `onUndefined` is told where each one was.
 */
export function snapshot(whole: unknown, onUndefined?: (path: KeyPath) => void): Json {
  const path: (string | number)[] = [];

  function part(value: unknown, key: string | number): Json {
    path.push(key);
    const json = copy(value);
    path.pop();
    return json;
  }

  function copy(value: unknown): Json {
    if (typeof value === "string" || typeof value === "boolean" || typeof value === "bigint") return value;
    if (typeof value === "number") return Number.isFinite(value) ? value : refuse(String(value));
    if (value === undefined) onUndefined?.(path);
    if (value === null || value === undefined) return null;
    if (typeof value !== "object") return refuse(`A ${typeof value}`);
    if (path.length > MAX_DEPTH) refuse(`A value that contains itself, or is nested more than ${MAX_DEPTH} deep,`);
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as ArrayLike<unknown>, part);
    if ("toJSON" in value && typeof value.toJSON === "function") return part(value.toJSON(), "toJSON()");
    // Not instanceof: some test runners give each file its own Set and Map.
    const kind = Object.prototype.toString.call(value);
    if (kind === "[object Set]") return { "#set": Array.from(value as Set<unknown>, part) };
    if (kind === "[object Map]") return { "#map": Array.from(value as Map<unknown, unknown>, part) };
    if (kind === "[object Promise]") return refuse("A promise");
    const fields: [string, Json][] = [];
    for (const [key, field] of Object.entries(value)) {
      if (field === undefined) onUndefined?.([...path, key]);
      else if (typeof field !== "function") fields.push([key, part(field, key)]);
    }
    return Object.fromEntries(fields);
  }

  return copy(whole);
}

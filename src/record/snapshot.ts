import { TracecalError } from "../base/errors.js";
import type { Json } from "../base/json.js";

/** What can be logged: JSON, and also bigints, Sets, Maps, typed arrays and anything with `toJSON`. */
export type Loggable = null | undefined | boolean | number | bigint | string | object;

const MAX_DEPTH = 100;

function refuse(what: string): never {
  throw new TracecalError("usage", `${what} cannot be written as JSON.`);
}

/** A deep copy as JSON, so that later changes to the value do not reach the log. */
export function snapshot(value: unknown, depth: number = 0): Json {
  if (typeof value === "string" || typeof value === "boolean" || typeof value === "bigint") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : refuse(String(value));
  if (value === null || value === undefined) return null;
  if (typeof value !== "object") return refuse(`A ${typeof value}`);
  if (depth > MAX_DEPTH) return refuse(`A value that contains itself, or is nested more than ${MAX_DEPTH} deep,`);
  const copy = (part: unknown): Json => snapshot(part, depth + 1);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as ArrayLike<unknown>, copy);
  if ("toJSON" in value && typeof value.toJSON === "function") return copy(value.toJSON());
  // Not instanceof: some test runners give each file its own Set and Map.
  const kind = Object.prototype.toString.call(value);
  if (kind === "[object Set]") return { "#set": Array.from(value as Set<unknown>, copy) };
  if (kind === "[object Map]") return { "#map": Array.from(value as Map<unknown, unknown>, copy) };
  if (kind === "[object Promise]") return refuse("A promise");
  const fields = Object.entries(value).filter(([, field]) => field !== undefined && typeof field !== "function");
  return Object.fromEntries(fields.map(([key, field]) => [key, copy(field)]));
}

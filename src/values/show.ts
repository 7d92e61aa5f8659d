// Values in TLA+ notation, whole or cut to fit a message.

import { asFiniteSet, isSequence } from "./expect.js";
import { forceFn } from "./functions.js";
import { boundOf, finiteness } from "./lazy-sets.js";
import { FiniteSet, type Fn, LazyFn, LazySet, ModelValue, type Value } from "./value.js";

const BRIEF = 120;
/** A lazy set up to this size is shown by its elements. */
const SPELLED_OUT = 4096;

function join(count: number, part: (index: number, room: number) => string, separator: string, room: number): string {
  let text = "";
  for (let i = 0; i < count; i++) {
    if (i > 0) text += separator;
    if (text.length >= room) return `${text}…`;
    text += part(i, room - text.length - 1);
  }
  return text;
}

function showFn(fn: Fn, room: number): string {
  const keys = fn.domain;
  const entries = (key: (key: Value, room: number) => string, separator: string): string =>
    join(keys.size, (i, left) => key(keys.at(i), left) + show(fn.at(i), left), separator, room);
  if (isSequence(fn)) return `<<${entries(() => "", ", ")}>>`;
  if (keys.items.every((key) => typeof key === "string" && /^\w*[A-Za-z]\w*$/.test(key))) {
    return `[${entries((key) => `${key} |-> `, ", ")}]`;
  }
  return `(${entries((key, left) => `${show(key, left)} :> `, " @@ ")})`;
}

function showLazySet(set: LazySet, room: number): string {
  if (finiteness(set) && boundOf(set) <= SPELLED_OUT) return show(asFiniteSet(set), room);
  const text = set.rule.text();
  return text.length > 2 * room ? `${text.slice(0, room)}…` : text;
}

/** A value in TLA+ notation, cut short with "…" at about `room` characters. */
export function show(value: Value, room: number = Infinity): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > room + 40 ? `${value.slice(0, room + 40)}…` : value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "object") return String(value);
  if (value instanceof ModelValue) return value.name;
  if (value instanceof FiniteSet) {
    return `{${join(value.size, (i, left) => show(value.at(i), left), ", ", room)}}`;
  }
  if (value instanceof LazySet) {
    return showLazySet(value, room);
  }
  if (!(value instanceof LazyFn)) return showFn(value, room);
  // Only a full text may compute the function: a message about a fault inside it would meet that fault again.
  if (value.forced || (room === Infinity && finiteness(value.domain))) return showFn(forceFn(value), room);
  return `[x \\in ${show(value.domain, room)} |-> …]`;
}

/** Short enough for a message. */
export function brief(value: Value): string {
  return show(value, BRIEF);
}

// How two values differ. A short value is shown whole. Of a long one a message has room for the start alone, which
// seldom holds what matters, so it gets the elements added and removed, or the path to each part that differs.

import type { Change } from "../base/result.js";
import { fnChanges, sequenceChanges, setChanges } from "../values/changes.js";

import { equal } from "../values/compare.js";
import { isSequence } from "../values/expect.js";
import { lookUp, tupleOf } from "../values/functions.js";
import { brief, show } from "../values/show.js";
import { FiniteSet, Fn, type State, type Value } from "../values/value.js";
import { attempt } from "./effort.js";

/** The characters that a report gives to one value. */
export const ROOM = 400;
const SHORT = 80;
const MAX_CHANGES = 8;
const MAX_LISTED = 4;
const ABSENT = "(absent)";

export function isLong(value: Value): boolean {
  return show(value, SHORT + 1).length > SHORT;
}

export function keyText(key: Value): string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${brief(key)}]`;
}

/** The first few of some texts, and how many more there are. */
export function listed<Item>(items: readonly Item[], text: (item: Item) => string): string {
  const more = items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : "";
  return items.slice(0, MAX_LISTED).map(text).join(", ") + more;
}

/** Undefined for two values that cannot be compared, such as functions on Nat. */
export function isSame(a: Value | undefined, b: Value | undefined): boolean | undefined {
  if (a === b) return true;
  return a === undefined || b === undefined ? false : attempt(() => equal(a, b));
}

/** For finding a step again: variables that cannot be compared are taken to agree. */
export function isSameState(a: State, b: State): boolean {
  return a.every((value, slot) => isSame(value, b[slot]) !== false);
}

function setChange(before: FiniteSet, after: FiniteSet): string {
  const { added = [], removed = [] } = setChanges(before, after) ?? {};
  return [
    ...(added.length > 0 ? [`added ${listed(added, brief)}`] : []),
    ...(removed.length > 0 ? [`removed ${listed(removed, brief)}`] : []),
  ].join("; ");
}

/** For a sequence that lost or gained one stretch, which moves all the elements behind it. */
function spliceChange(before: Fn, after: Fn): string {
  const stretch = (fn: Fn, from: number, to: number): string =>
    brief(tupleOf(Array.from({ length: Math.min(to - from, SHORT) }, (_, i) => fn.at(from + i))));
  const { dropped, kept } = sequenceChanges(before, after);
  const shorter = Math.min(before.size - dropped, after.size);
  let end = 0;
  while (kept + end < shorter && equal(before.at(before.size - 1 - end), after.at(after.size - 1 - end))) end++;
  const [lost, gained] = [before.size - dropped - kept - end, after.size - kept - end];
  return [
    ...(dropped > 0 ? [`removed ${stretch(before, 0, dropped)} from the front`] : []),
    ...(lost > 0
      ? [`removed ${stretch(before, dropped + kept, before.size - end)} at position ${dropped + kept + 1}`]
      : []),
    ...(gained > 0 ? [`inserted ${stretch(after, kept, after.size - end)} at position ${kept + 1}`] : []),
  ].join("; ");
}

/** The first few keys at which two functions differ, one more than a report lists if there are as many. */
function changedKeys(before: Fn, after: Fn): Value[] {
  const { changed = [], added = [], removed = [] } = fnChanges(before, after) ?? {};
  const keys: Value[] = [];
  for (const key of [...changed, ...added, ...removed]) {
    if (!isSame(lookUp(before, key), lookUp(after, key)) && keys.push(key) > MAX_CHANGES) break;
  }
  return keys;
}

function whole(name: string, before: Value | undefined, after: Value | undefined, summary?: string): Change[] {
  const text = (value: Value | undefined): string => (value === undefined ? ABSENT : show(value, ROOM));
  return [{ name, before: text(before), value: text(after), ...(summary && { difference: summary }) }];
}

/** Whether a sequence's elements have moved, so that comparing the two position by position would say little. */
function isShifted(before: Fn, after: Fn): boolean {
  const { dropped, kept } = sequenceChanges(before, after);
  if (dropped > 0 && dropped + kept === before.size) return true;
  return before.size !== after.size && Math.max(before.size, after.size) - kept > MAX_CHANGES;
}

function functionChanges(name: string, before: Fn, after: Fn, long: boolean): Change[] {
  if (!long && !equal(before.domain, after.domain)) return whole(name, before, after);
  if (long && isSequence(before) && isSequence(after) && isShifted(before, after)) {
    return whole(name, before, after, spliceChange(before, after));
  }
  const parts = changedKeys(before, after).flatMap((key) =>
    changesOf(name + keyText(key), lookUp(before, key), lookUp(after, key)),
  );
  if (parts.length <= MAX_CHANGES) return parts;
  return whole(name, before, after, long ? `differs in many places, first ${changeText(parts[0])}` : undefined);
}

/** The parts of a variable that differ between two states. */
export function changesOf(name: string, before: Value | undefined, after: Value | undefined): Change[] {
  const same = isSame(before, after);
  if (same) return [];
  if (before === undefined || after === undefined) return whole(name, before, after);
  const long = isLong(before) || isLong(after);
  if (before instanceof Fn && after instanceof Fn) return functionChanges(name, before, after, long);
  if (same === undefined) return whole(name, before, after, "assigned (its values are too many to compare)");
  const sets = long && before instanceof FiniteSet && after instanceof FiniteSet;
  return whole(name, before, after, sets ? setChange(before, after) : undefined);
}

export function changeText({ name, before, value, difference }: Change): string {
  return `${name}: ${difference ?? `${before} -> ${value}`}`;
}

// How two values differ. A short value is shown whole. Of a long one a message has room for the start alone, which
// seldom holds what matters, so it gets the elements added and removed, or the path to each part that differs.

import { counted } from "../base/phrases.js";
import type { Change } from "../base/result.js";
import { equal } from "../values/compare.js";
import { isSequence } from "../values/expect.js";
import { lookUp, tupleOf } from "../values/functions.js";
import { difference } from "../values/sets.js";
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

function without(a: FiniteSet, b: FiniteSet): readonly Value[] {
  return (difference(a, b) as FiniteSet).items;
}

function setChange(before: FiniteSet, after: FiniteSet): string {
  const [added, removed] = [without(after, before), without(before, after)];
  return [
    ...(added.length > 0 ? [`added ${listed(added, brief)}`] : []),
    ...(removed.length > 0 ? [`removed ${listed(removed, brief)}`] : []),
  ].join("; ");
}

/** For a sequence that lost or gained one stretch, which moves all the elements behind it. */
function spliceChange({ values: before }: Fn, { values: after }: Fn): string {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && equal(before[start], after[start])) start++;
  let end = 0;
  while (start + end < most && equal(before[before.length - 1 - end], after[after.length - 1 - end])) end++;
  const [removed, added] = [before, after].map((items) => items.slice(start, items.length - end));
  const parts = [
    ...(removed.length > 0 ? [`removed ${brief(tupleOf(removed))}`] : []),
    ...(added.length > 0 ? [`inserted ${brief(tupleOf(added))}`] : []),
  ];
  return `${parts.join(" and ")} at position ${start + 1}`;
}

function changedKeys(before: Fn, after: Fn): Value[] {
  const changed = after.domain.items.filter((key, i) => !isSame(lookUp(before, key), after.values[i]));
  return [...changed, ...without(before.domain, after.domain)];
}

function whole(name: string, before: Value | undefined, after: Value | undefined, summary?: string): Change[] {
  const text = (value: Value | undefined): string => (value === undefined ? ABSENT : show(value, ROOM));
  return [{ name, before: text(before), value: text(after), ...(summary && { difference: summary }) }];
}

function functionChanges(name: string, before: Fn, after: Fn, long: boolean): Change[] {
  if (!long && !equal(before.domain, after.domain)) return whole(name, before, after);
  const keys = changedKeys(before, after);
  const parts = keys
    .slice(0, MAX_CHANGES + 1)
    .flatMap((key) => changesOf(name + keyText(key), lookUp(before, key), lookUp(after, key)));
  if (parts.length <= MAX_CHANGES) return parts;
  if (!long) return whole(name, before, after);
  const shifted = isSequence(before) && isSequence(after) && !equal(before.domain, after.domain);
  const summary = shifted
    ? spliceChange(before, after)
    : `differs at ${counted(keys.length, "key")}, first ${changeText(parts[0])}`;
  return whole(name, before, after, summary);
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

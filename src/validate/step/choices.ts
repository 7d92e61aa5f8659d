import { hostTerm } from "../../action/rewrite.js";
import type { Json } from "../../base/json.js";
import { localTerm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import { asSet, itemsOf } from "../../values/expect.js";
import { MAX_ITEMS } from "../../values/fault.js";
import { boundOf, finiteness } from "../../values/lazy-sets.js";
import { EMPTY_SET, has, setOf } from "../../values/sets.js";
import { FiniteSet, type Value } from "../../values/value.js";
import { TASK, type Task } from "./log.js";
import { loggedAt, loggedAtKey, membersOf } from "./logged.js";
import { isProc, matches } from "./matching.js";
import { guessesFor, readingsOf } from "./readings.js";
import type { Pin, Route } from "./routes.js";

/** A choice in a step, as the log narrows it. */
export interface Choice {
  readonly name: string;
  readonly set: Term;
  readonly pins: readonly Pin[];
}

/** Told of a logged value that is not in the set of a choice. */
export type OnMiss = (choice: Choice, wanted: Json) => void;

/** Adds the elements of the set that the JSON matches. False if they cannot all be found. */
function addMatching(json: Json, set: Value, { form }: Task, found: Value[]): boolean {
  const readings = typeof json === "object" && set instanceof FiniteSet ? undefined : readingsOf(json, form.log);
  if (readings) found.push(...readings.filter((value) => has(set, value)));
  else if (boundOf(asSet(set)) > MAX_ITEMS) return false;
  else for (const item of itemsOf(set)) if (matches(json, item, form.log)) found.push(item);
  return true;
}

function addProc(set: Value, { form }: Task, found: Value[]): boolean {
  const id = form.procs.find((atom) => has(set, atom));
  if (id !== undefined) found.push(id);
  else if (boundOf(asSet(set)) <= MAX_ITEMS) found.push(...itemsOf(set).filter((item) => isProc(item, form)));
  return true;
}

function addRoute({ source, member }: Route, keys: readonly Value[], set: Value, task: Task, found: Value[]): boolean {
  if (source === "proc") return addProc(set, task, found);
  const json = loggedAt(source, keys, task);
  if (json === undefined) return false;
  return member
    ? (membersOf(json)?.every((item) => addMatching(item, set, task, found)) ?? false)
    : addMatching(json, set, task, found);
}

/** With nothing to go on, a finite set is tried whole, and an infinite one only in part. */
function unpinned({ name, set: { span } }: Choice, set: Value, { event, form: { log } }: Task): Value {
  if (set instanceof FiniteSet || finiteness(asSet(set))) return set;
  log.guess ??= { name, span, set, event };
  return setOf(guessesFor(event, log).filter((value) => has(set, value)));
}

/** `keys` are the values of the keys of all the choice's routes, one route after the other. */
function allowed(choice: Choice, set: Value, task: Task, keys: readonly Value[], onMiss?: OnMiss): Value {
  let at = 0;
  for (const pin of choice.pins) {
    const found: Value[] = [];
    let complete = true;
    let own = keys;
    for (const route of pin) {
      own = keys.slice(at, at + route.keys.length);
      at += route.keys.length;
      complete &&= addRoute(route, own, set, task, found);
    }
    if (!complete) continue;
    const source = pin.at(-1)?.source;
    if (onMiss && found.length === 0 && source !== undefined) {
      onMiss(choice, (source === "proc" ? task.form.shape.proc : loggedAt(source, own, task)) ?? null);
    }
    return setOf(found);
  }
  return unpinned(choice, set, task);
}

const SMALL_SETS: readonly FiniteSet[] = Array.from({ length: 64 }, (_, number) => new FiniteSet([number]));

function only(number: number, set: Value): FiniteSet {
  if (!has(set, number)) return EMPTY_SET;
  return number >= 0 && number < SMALL_SETS.length ? SMALL_SETS[number] : new FiniteSet([number]);
}

/** Most events pin a choice to their process, or to a number at a short path. That needs no list of readings. */
function shortcut(choice: Choice): ((set: Value, task: Task, key: Value | undefined) => Value | undefined) | undefined {
  const [route, ...others] = choice.pins[0] ?? [];
  if (!route || others.length > 0 || route.member || route.keys.length > 1) return undefined;
  const { source } = route;
  if (source === "proc") return (set, { form: { id } }) => (id && has(set, id.items[0]) ? id : undefined);
  const keyed = route.keys.length > 0;
  return (set, task, key) => {
    const json = loggedAtKey(source, keyed ? key : undefined, task);
    return typeof json === "number" && Number.isSafeInteger(json) ? only(json, set) : undefined;
  };
}

/** The part of a choice's set that the task's event allows. */
export function narrowedSet(choice: Choice, onMiss: OnMiss | undefined): Term {
  const { span } = choice.set;
  const keyTerms = choice.pins.flat().flatMap((route) => route.keys);
  const quick = onMiss ? undefined : shortcut(choice);
  const general = (set: Value, task: Task, ...keys: Value[]): Value => allowed(choice, set, task, keys, onMiss);
  const run = quick
    ? (set: Value, task: Task, ...keys: Value[]): Value =>
        quick(set, task, keys.length > 0 ? keys[0] : undefined) ?? general(set, task, ...keys)
    : general;
  return hostTerm(run, [choice.set, localTerm(TASK, span), ...keyTerms], span);
}

import { type Action, mapParts } from "../../action/action.js";
import { hostTerm } from "../../action/rewrite.js";
import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import { localTerm } from "../../model/substitute.js";
import type { Local, Term } from "../../model/term.js";
import { asSet, itemsOf } from "../../values/expect.js";
import { MAX_ITEMS } from "../../values/fault.js";
import { taggedForm } from "../../values/json.js";
import { boundOf, finiteness } from "../../values/lazy-sets.js";
import { EMPTY_SET, has, setOf } from "../../values/sets.js";
import { FiniteSet, type Value } from "../../values/value.js";
import { isProc, matches, matchesKey, textsOf } from "./matching.js";
import { type LogContext, OCCURRENCE, type Occurrence } from "./occurrence.js";
import { guessesFor, readingsOf } from "./readings.js";
import { type Pin, pinsOf, type Route, type Seeking } from "./routes.js";

// What an event logs at a place that a step's code names.

/** A variable, or the index of an argument. */
type Source = { readonly slot: number } | number;

function fieldOf(json: Json, key: Value, log: LogContext): Json | undefined {
  const tagged = isJsonObject(json) ? taggedForm(json) : undefined;
  const items = tagged?.tag === "#tup" ? tagged.items : json;
  if (isJsonArray(items)) return typeof key === "number" ? items[key - 1] : undefined;
  if (tagged?.tag === "#map") return tagged.pairs.find(([logged]) => matchesKey(logged, key, log))?.[1];
  if (tagged || !isJsonObject(json)) return undefined;
  const text = textsOf(key).find((name) => Object.hasOwn(json, name));
  return text === undefined ? undefined : json[text];
}

export function membersOf(json: Json): readonly Json[] | undefined {
  const tagged = isJsonObject(json) ? taggedForm(json) : undefined;
  return tagged && "items" in tagged ? tagged.items : isJsonArray(json) ? json : undefined;
}

/** Follows `keys`, of which the log itself has already followed `logged`. */
function follow(json: Json, logged: readonly Json[], keys: readonly Value[], log: LogContext): Json | undefined {
  if (logged.length > keys.length) return undefined;
  let found: Json | undefined = json;
  for (let i = 0; i < keys.length && found !== undefined; i++) {
    if (i >= logged.length) found = fieldOf(found, keys[i], log);
    else if (!matchesKey(logged[i], keys[i], log)) return undefined;
  }
  return found === null && log.null === undefined ? undefined : found;
}

/** What the event logs at the end of a route whose keys have these values. */
export function loggedAt(source: Source, keys: readonly Value[], occurrence: Occurrence): Json | undefined {
  const { event, kind } = occurrence;
  if (typeof source === "number") {
    const arg = event.args?.[source];
    return arg === undefined ? undefined : follow(arg, [], keys, kind.log);
  }
  for (let i = 0; i < kind.paths.length; i++) {
    if (kind.paths[i].slot !== source.slot) continue;
    const json = follow(event.values[i], kind.paths[i].keys, keys, kind.log);
    if (json !== undefined) return json;
  }
  const last = event.updates?.findLast(({ variable }) => occurrence.specialised.slots.get(variable) === source.slot);
  return last?.op === "Update" ? follow(last.args[0], last.path, keys, kind.log) : undefined;
}

/** Quicker than `loggedAt` for one key or none, but finds only a value that is logged under exactly that path. */
export function loggedAtKey(
  source: Source,
  key: Value | undefined,
  { event, kind: { paths } }: Occurrence,
): Json | undefined {
  if (typeof source === "number") return key === undefined ? event.args?.[source] : undefined;
  for (let i = 0; i < paths.length; i++) {
    const { slot, keys } = paths[i];
    if (slot === source.slot && (key === undefined ? keys.length === 0 : keys.length === 1 && keys[0] === key))
      return event.values[i];
  }
  return undefined;
}

/** A choice in a step, as the log narrows it. */
export interface Choice {
  readonly name: string;
  readonly set: Term;
  readonly pins: readonly Pin[];
}

/** Told of a logged value that is not in the set of a choice. */
export type OnMiss = (choice: Choice, wanted: Json) => void;

/** Adds the elements of the set that the JSON matches. False if they cannot all be found. */
function addMatching(json: Json, set: Value, { kind }: Occurrence, found: Value[]): boolean {
  const readings = typeof json === "object" && set instanceof FiniteSet ? undefined : readingsOf(json, kind.log);
  if (readings) found.push(...readings.filter((value) => has(set, value)));
  else if (boundOf(asSet(set)) > MAX_ITEMS) return false;
  else for (const item of itemsOf(set)) if (matches(json, item, kind.log)) found.push(item);
  return true;
}

function addProc(set: Value, { kind }: Occurrence, found: Value[]): boolean {
  const id = kind.procs.find((atom) => has(set, atom));
  if (id !== undefined) found.push(id);
  else if (boundOf(asSet(set)) <= MAX_ITEMS) found.push(...itemsOf(set).filter((item) => isProc(item, kind)));
  return true;
}

function addRoute(
  { source, member }: Route,
  keys: readonly Value[],
  set: Value,
  occurrence: Occurrence,
  found: Value[],
): boolean {
  if (source === "proc") return addProc(set, occurrence, found);
  const json = loggedAt(source, keys, occurrence);
  if (json === undefined) return false;
  return member
    ? (membersOf(json)?.every((item) => addMatching(item, set, occurrence, found)) ?? false)
    : addMatching(json, set, occurrence, found);
}

/** With nothing to go on, a finite set is tried whole, and an infinite one only in part. */
function unpinned({ name, set: { span } }: Choice, set: Value, { event, kind: { log } }: Occurrence): Value {
  if (set instanceof FiniteSet || finiteness(asSet(set))) return set;
  log.guess ??= { name, span, set, event };
  return setOf(guessesFor(event, log).filter((value) => has(set, value)));
}

/** `keys` are the values of the keys of all the choice's routes, one route after the other. */
function allowed(choice: Choice, set: Value, occurrence: Occurrence, keys: readonly Value[], onMiss?: OnMiss): Value {
  let at = 0;
  for (const pin of choice.pins) {
    const found: Value[] = [];
    let complete = true;
    let own = keys;
    for (const route of pin) {
      own = keys.slice(at, at + route.keys.length);
      at += route.keys.length;
      complete &&= addRoute(route, own, set, occurrence, found);
    }
    if (!complete) continue;
    const source = pin.at(-1)?.source;
    if (onMiss && found.length === 0 && source !== undefined) {
      onMiss(choice, (source === "proc" ? occurrence.kind.proc : loggedAt(source, own, occurrence)) ?? null);
    }
    return setOf(found);
  }
  return unpinned(choice, set, occurrence);
}

const SMALL_SETS: readonly FiniteSet[] = Array.from({ length: 64 }, (_, number) => new FiniteSet([number]));

function only(number: number, set: Value): FiniteSet {
  if (!has(set, number)) return EMPTY_SET;
  return number >= 0 && number < SMALL_SETS.length ? SMALL_SETS[number] : new FiniteSet([number]);
}

/** Most events pin a choice to their process, or to a number at a short path. That needs no list of readings. */
function shortcut(
  choice: Choice,
): ((set: Value, occurrence: Occurrence, key: Value | undefined) => Value | undefined) | undefined {
  const [route, ...others] = choice.pins[0] ?? [];
  if (!route || others.length > 0 || route.member || route.keys.length > 1) return undefined;
  const { source } = route;
  if (source === "proc") return (set, { kind: { id } }) => (id && has(set, id.items[0]) ? id : undefined);
  const keyed = route.keys.length > 0;
  return (set, occurrence, key) => {
    const json = loggedAtKey(source, keyed ? key : undefined, occurrence);
    return typeof json === "number" && Number.isSafeInteger(json) ? only(json, set) : undefined;
  };
}

/** The part of a choice's set that the occurrence's event allows. */
export function narrowedSet(choice: Choice, onMiss: OnMiss | undefined): Term {
  const { span } = choice.set;
  const keyTerms = choice.pins.flat().flatMap((route) => route.keys);
  const quick = onMiss ? undefined : shortcut(choice);
  const general = (set: Value, occurrence: Occurrence, ...keys: Value[]): Value =>
    allowed(choice, set, occurrence, keys, onMiss);
  const run = quick
    ? (set: Value, occurrence: Occurrence, ...keys: Value[]): Value =>
        quick(set, occurrence, keys.length > 0 ? keys[0] : undefined) ?? general(set, occurrence, ...keys)
    : general;
  return hostTerm(run, [choice.set, localTerm(OCCURRENCE, span), ...keyTerms], span);
}

export interface Pinned {
  readonly action: Action;
  /** By the term that stands in the action for the choice's set. */
  readonly choices: ReadonlyMap<Term, Choice>;
}

/** Pushes the logged values into the choices of an action, so that it tries only those, even from an infinite set. */
export function pinned(
  root: Action,
  from: Pick<Seeking, "eventGuards" | "logs">,
  names: readonly string[],
  onMiss?: OnMiss,
): Pinned {
  const choices = new Map<Term, Choice>();
  const setFor = (choice: Choice): Term => {
    const term = narrowedSet(choice, onMiss);
    choices.set(term, choice);
    return term;
  };
  const visit = (action: Action, outer: readonly Local[], final: boolean): Action => {
    // What the first half of a composition assigns is not what the log shows.
    const logs = final ? from.logs : () => false;
    if (action.kind === "choose") {
      const pins = logs(action.slot) ? [[{ source: { slot: action.slot }, keys: [], member: false }]] : [];
      return { ...action, choices: setFor({ name: names[action.slot], set: action.set, pins }) };
    }
    if (action.kind === "compose") return mapParts(action, (part, i) => visit(part, outer, final && i === 1));
    if (!("range" in action)) return mapParts(action, (part) => visit(part, outer, final));
    const { locals, tuple, set } = action.range;
    const body = visit(action.body, [...outer, ...locals], final);
    if (action.kind === "forall") return { ...action, body };
    const pins = tuple ? [] : pinsOf(action.body, { eventGuards: from.eventGuards, logs, local: locals[0], outer });
    const choice = { name: locals.map(({ name }) => name).join(", "), set, pins };
    return { ...action, range: { ...action.range, set: setFor(choice) }, body };
  };
  return { action: visit(root, [], true), choices };
}

// Pushes what an event logs into the choices of its step, along the pins of src/action/pins.ts. The step then tries
// only the values that can succeed, which is also how a choice from an infinite set gets a value at all.

import { type Action, mapParts } from "../../action/action.js";
import { reachOf } from "../../action/lets.js";
import { guardSideOf, isLogged, type Pin, pinsOf, type Route, type Sought } from "../../action/pins.js";
import { hostTerm } from "../../action/rewrite.js";
import { TracecalError } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import { factsOf, Level } from "../../model/facts.js";
import { localTerm } from "../../model/substitute.js";
import type { Local, Term } from "../../model/term.js";
import { asSet, itemsOf } from "../../values/expect.js";
import { MAX_ITEMS } from "../../values/fault.js";
import { lookUp } from "../../values/functions.js";
import { boundOf, finiteness, infiniteSet } from "../../values/lazy-sets.js";
import type { Callback } from "../../values/operator.js";
import { EMPTY_SET, has, setOf } from "../../values/sets.js";
import { FiniteSet, Fn, LazyFn, LazySet, type Value } from "../../values/value.js";
import { compoundIn } from "./key-texts.js";
import { loggedAt, loggedAtKey, membersOf } from "./logged.js";
import { matches } from "./matching.js";
import type { ResolvedKind } from "./occurrence.js";
import { type LogContext, OCCURRENCE, type Occurrence } from "./occurrence.js";
import { guessesFor, readingsIn } from "./readings.js";

/** A choice in a step, as the log narrows it. */
export interface Choice {
  readonly name: string;
  readonly set: Term;
  readonly pins: readonly Pin[];
}

/** Told of a logged value that is not in the set of a choice. */
export type OnMiss = (choice: Choice, wanted: Json) => void;

/** What a route needs from the step: the other side of its guard, if it has one, and then its keys. */
type RouteArgument = Value | Callback;

function argumentsOf(route: Route): Term[] {
  const body = guardSideOf(route);
  return body ? [{ kind: "lambda", params: [], body, span: body.span }, ...route.keys] : [...route.keys];
}

/** A set this small is tried whole sooner than a guard is evaluated for it. */
const MAX_TRIED_WHOLE = 16;

// Each of the next functions gives the elements of a set that one route leads to, or undefined if it cannot find all.

function matching(json: Json, set: Value, log: LogContext): readonly Value[] | undefined {
  const readings = readingsIn(json, asSet(set), log);
  if (readings || boundOf(asSet(set)) > MAX_ITEMS) return readings;
  return itemsOf(set).filter((item) => matches(json, item, log));
}

function beingProc(set: Value, kind: ResolvedKind): readonly Value[] | undefined {
  const compound = compoundIn(kind.proc ?? "");
  const spelled = compound === undefined ? [] : matching(compound, set, kind.log);
  return spelled && [...kind.procs.filter((id) => has(set, id)), ...spelled];
}

function anyOne(set: Value, { event, kind: { log } }: Occurrence): readonly Value[] | undefined {
  if (set instanceof FiniteSet) return set.size > 0 ? [set.at(0)] : [];
  const guess = guessesFor(event, log).find((value) => has(set, value));
  return guess === undefined ? undefined : [guess];
}

function valuesAt(side: Value, keys: readonly Value[], member: boolean, set: Value): readonly Value[] | undefined {
  let value: Value | undefined = side;
  for (const key of keys) {
    if (value instanceof LazyFn) return undefined;
    value = value instanceof Fn ? lookUp(value, key) : undefined;
  }
  if (value === undefined || !member) return value === undefined ? [] : [value];
  if (value instanceof Fn) return value.values;
  const listable = value instanceof FiniteSet || value instanceof LazySet;
  return listable && boundOf(asSet(value)) < Math.min(boundOf(asSet(set)), MAX_ITEMS) ? itemsOf(value) : undefined;
}

function fixedByGuard(
  [side, ...keys]: readonly RouteArgument[],
  member: boolean,
  set: Value,
  occurrence: Occurrence,
): readonly Value[] | undefined {
  if (boundOf(asSet(set)) <= MAX_TRIED_WHOLE) return undefined;
  let values: readonly Value[] | undefined = [];
  try {
    values = valuesAt((side as Callback)(), keys as Value[], member, set)?.filter((value) => has(set, value));
  } catch (error) {
    // As with Head(q) when q is empty. Whatever is chosen, the step then stops at an earlier guard or fails here too.
    if (!(error instanceof TracecalError && error.code === "evaluation")) throw error;
  }
  // No value can succeed, and one is still tried so that the step itself says why.
  return values?.length === 0 ? anyOne(set, occurrence) : values;
}

function along(
  { source, member }: Route,
  args: readonly RouteArgument[],
  set: Value,
  occurrence: Occurrence,
): readonly Value[] | undefined {
  if (source === "proc") return beingProc(set, occurrence.kind);
  if (source === "unused") return anyOne(set, occurrence);
  if (typeof source === "object" && "term" in source) return fixedByGuard(args, member, set, occurrence);
  const { log } = occurrence.kind;
  const json = loggedAt(source, args as Value[], occurrence);
  if (json === undefined || !member) return json === undefined ? undefined : matching(json, set, log);
  const found = membersOf(json)?.map((item) => matching(item, set, log));
  return found?.every((values) => values !== undefined) ? found.flat() : undefined;
}

/** What the event gives for a route that leads to no element of the set. */
function wantedAt({ source }: Route, keys: readonly RouteArgument[], occurrence: Occurrence): Json | undefined {
  if (source === "proc") return occurrence.kind.proc;
  const logged = typeof source === "number" || (typeof source === "object" && "slot" in source);
  return logged ? (loggedAt(source, keys as Value[], occurrence) ?? null) : undefined;
}

/** The elements along the first pin that finds them all. `args` are those of all the routes, one after the other. */
function pinnedElements(
  choice: Choice,
  set: Value,
  occurrence: Occurrence,
  args: readonly RouteArgument[],
  onMiss?: OnMiss,
): FiniteSet | undefined {
  let at = 0;
  for (const pin of choice.pins) {
    let found: Value[] | undefined = [];
    let own = args;
    for (const route of pin) {
      own = args.slice(at, at + route.keys.length + (guardSideOf(route) ? 1 : 0));
      at += own.length;
      const values: readonly Value[] | undefined = found && along(route, own, set, occurrence);
      found = values && found?.concat(values);
    }
    if (!found) continue;
    const wanted =
      onMiss && found.length === 0 && pin.length > 0 ? wantedAt(pin[pin.length - 1], own, occurrence) : undefined;
    if (wanted !== undefined) onMiss?.(choice, wanted);
    return setOf(found);
  }
  return undefined;
}

/** With nothing to go on, a finite set is tried whole, and an infinite one only in part. */
function unpinned({ name, set: { span } }: Choice, set: Value, { event, kind: { log } }: Occurrence): Value {
  if (set instanceof FiniteSet || finiteness(asSet(set))) return set;
  log.guess ??= { name, span, set, event };
  return setOf(guessesFor(event, log).filter((value) => has(set, value)));
}

const SMALL_SETS: readonly FiniteSet[] = Array.from({ length: 64 }, (_, number) => new FiniteSet([number]));

function only(number: number, set: Value): FiniteSet {
  if (!has(set, number)) return EMPTY_SET;
  return number >= 0 && number < SMALL_SETS.length ? SMALL_SETS[number] : new FiniteSet([number]);
}

/** Most events pin a choice to their process, or to a number or string at a short path. That needs no list of readings. */
function shortcut(
  choice: Choice,
): ((set: Value, occurrence: Occurrence, key: Value | undefined) => Value | undefined) | undefined {
  const [route, ...others] = choice.pins[0] ?? [];
  if (!route || others.length > 0 || route.member || route.keys.length > 1) return undefined;
  const { source } = route;
  if (source === "proc") return (set, { kind: { id } }) => (id && has(set, id.at(0)) ? id : undefined);
  if (source === "unused" || (typeof source === "object" && "term" in source)) return undefined;
  const keyed = route.keys.length > 0;
  return (set, occurrence, key) => {
    const json = loggedAtKey(source, keyed ? key : undefined, occurrence);
    if (typeof json === "number") return Number.isSafeInteger(json) ? only(json, set) : undefined;
    if (typeof json !== "string" || occurrence.kind.log.modelValues.has(json)) return undefined;
    return has(set, json) ? new FiniteSet([json]) : EMPTY_SET;
  };
}

/** The part of a choice's set that the event allows. */
function narrowedSet(choice: Choice, onMiss: OnMiss | undefined): Term {
  const { span } = choice.set;
  const quick = onMiss ? undefined : shortcut(choice);
  const general = (set: Value, occurrence: Occurrence, ...args: RouteArgument[]): Value =>
    pinnedElements(choice, set, occurrence, args, onMiss) ?? unpinned(choice, set, occurrence);
  const run = quick
    ? (set: Value, occurrence: Occurrence, ...args: RouteArgument[]): Value =>
        quick(set, occurrence, args.length > 0 ? (args[0] as Value) : undefined) ?? general(set, occurrence, ...args)
    : general;
  return hostTerm(run, [choice.set, localTerm(OCCURRENCE, span), ...choice.pins.flat().flatMap(argumentsOf)], span);
}

/** One object, since making an error costs more than the step that is asked about. */
export const NOT_FIXED: Error = new Error("The event does not fix the choice.");

const ANYTHING = infiniteSet(
  () => "anything",
  () => true,
);

/** A term for the one value that the event leaves a choice in any state. It throws NOT_FIXED where there may be more. */
export function fixedValue(whole: Choice): Term | undefined {
  const { set } = whole;
  const { span } = set;
  const choice = { ...whole, pins: whole.pins.filter(isLogged) };
  if (choice.pins.length === 0) return undefined;
  const quick = shortcut(choice);
  const constant = reachOf(set).level === Level.constant && !factsOf(set).volatile;
  const run = (from: Value, occurrence: Occurrence, ...keys: Value[]): Value => {
    const found =
      (constant ? quick?.(from, occurrence, keys[0]) : undefined) ?? pinnedElements(choice, from, occurrence, keys);
    if (!(found instanceof FiniteSet && found.size === 1)) throw NOT_FIXED;
    return found.at(0);
  };
  const from: Term = constant ? set : { kind: "value", value: ANYTHING, span };
  return hostTerm(run, [from, localTerm(OCCURRENCE, span), ...choice.pins.flat().flatMap(argumentsOf)], span);
}

export interface Pinned {
  readonly action: Action;
  /** By the term that stands in the action for the choice's set. */
  readonly choices: ReadonlyMap<Term, Choice>;
}

/** Pushes the logged values into the choices of an action, so that it tries only those, even from an infinite set. */
export function pinned(
  root: Action,
  from: Pick<Sought, "eventGuards" | "logs" | "mode">,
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
    const pins = tuple ? [] : pinsOf(action.body, { ...from, logs, local: locals[0], outer });
    const choice = { name: locals.map(({ name }) => name).join(", "), set, pins };
    return { ...action, range: { ...action.range, set: setFor(choice) }, body };
  };
  return { action: visit(root, [], true), choices };
}

// Pushes what an event logs into the choices of its step, along the pins of src/action/pins.ts. The step then tries
// only the values that can succeed, which is also how a choice from an infinite set gets a value at all.

import { type Action, type ActionOf, mapParts } from "../../action/action.js";
import { reachOf } from "../../action/lets.js";
import {
  type FieldPins,
  fieldPinsOf,
  guardSideOf,
  isLogged,
  type Pin,
  pinsOf,
  type Route,
  type Sought,
} from "../../action/pins.js";
import { hostTerm } from "../../action/rewrite.js";
import { unfiltered } from "../../action/unfilter.js";
import type { Json } from "../../base/json.js";
import { isEvaluationError } from "../../compile/index.js";
import { factsOf, Level } from "../../model/facts.js";
import { localTerm } from "../../model/substitute.js";
import type { Local, Term } from "../../model/term.js";
import { asSet, itemsOf } from "../../values/expect.js";
import { MAX_ITEMS } from "../../values/fault.js";
import { lookUp } from "../../values/functions.js";
import { elementsAgreeing } from "../../values/index-scan.js";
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
  /** What is known of the chosen record or tuple, where the log does not give it whole. */
  readonly fields?: readonly FieldPins[];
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

function valuesAt(side: Value, keys: readonly Value[], route: Route, set: Value): readonly Value[] | undefined {
  let value: Value | undefined = side;
  for (const key of keys) {
    if (value instanceof LazyFn) return undefined;
    value = value instanceof Fn ? lookUp(value, key) : undefined;
  }
  if (value === undefined) return route.mayBeAbsent ? undefined : [];
  if (!route.member) return [value];
  if (value instanceof Fn) return value.values;
  const listable = value instanceof FiniteSet || value instanceof LazySet;
  return listable && boundOf(asSet(value)) < Math.min(boundOf(asSet(set)), MAX_ITEMS) ? itemsOf(value) : undefined;
}

function fixedByGuard(
  [side, ...keys]: readonly RouteArgument[],
  route: Route,
  set: Value,
  occurrence: Occurrence,
): readonly Value[] | undefined {
  if (boundOf(asSet(set)) <= MAX_TRIED_WHOLE) return undefined;
  let values: readonly Value[] | undefined = [];
  try {
    values = valuesAt((side as Callback)(), keys as Value[], route, set)?.filter((value) => has(set, value));
  } catch (error) {
    // As with Head(q) when q is empty. Whatever is chosen, the step then stops at an earlier guard or fails here too.
    if (!isEvaluationError(error)) throw error;
  }
  // No value can succeed, and one is still tried so that the step itself says why.
  return values?.length === 0 ? anyOne(set, occurrence) : values;
}

function along(
  route: Route,
  args: readonly RouteArgument[],
  set: Value,
  occurrence: Occurrence,
): readonly Value[] | undefined {
  const { source, member } = route;
  if (source === "proc") return beingProc(set, occurrence.kind);
  if (source === "unused") return anyOne(set, occurrence);
  if (typeof source === "object" && "term" in source) return fixedByGuard(args, route, set, occurrence);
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

const ANYTHING = infiniteSet(
  () => "anything",
  () => true,
);

function argumentsOfAll(pins: readonly Pin[]): Term[] {
  return pins.flat().flatMap(argumentsOf);
}

/** A term for the elements of a choice's set whose fields have the values that their pins allow. */
function byFields(choice: Choice, fields: readonly FieldPins[]): Term {
  const { span } = choice.set;
  const args = fields.map(({ pins }) => argumentsOfAll(pins));
  const run = (set: Value, occurrence: Occurrence, ...all: RouteArgument[]): Value => {
    if (!(set instanceof FiniteSet) || set.size <= MAX_TRIED_WHOLE) return set;
    const known = fields.flatMap(({ key, pins }, i) => {
      const wanted = pinnedElements({ ...choice, pins }, ANYTHING, occurrence, all.splice(0, args[i].length));
      return wanted ? [[key, ...wanted.items] as const] : [];
    });
    return known.length > 0 ? new FiniteSet(elementsAgreeing(set, known)) : set;
  };
  return hostTerm(run, [choice.set, localTerm(OCCURRENCE, span), ...args.flat()], span);
}

/** With nothing to go on, a finite set is tried whole, and an infinite one only in part. */
function unpinned({ name, set: { span } }: Choice, set: Value, { event, kind: { log } }: Occurrence): Value {
  if (set instanceof FiniteSet || finiteness(asSet(set))) return set;
  log.guess ??= { name, span, set, event };
  return setOf(guessesFor(event, log).filter((value) => has(set, value)));
}

/** The part of a set that is this atom. */
function only(atom: number | string, set: Value): Value {
  if (set.constructor === FiniteSet && set.from === atom && set.size === 1) return set;
  return has(set, atom) ? new FiniteSet([atom]) : EMPTY_SET;
}

/** Undefined unless the likeliest reading of the process is the only one in the set, which may have both 1 and "1". */
function soleProc(set: Value, kind: ResolvedKind): FiniteSet | undefined {
  if (!kind.id || kind.procs.findLastIndex((proc) => has(set, proc)) !== 0) return undefined;
  kind.onlyIdIn = set;
  return kind.id;
}

/** Finds the part of a choice's set that an event allows, given the arguments of the choice's routes. */
type Narrowing<Result> = (set: Value, occurrence: Occurrence, ...args: RouteArgument[]) => Result;

/**
 * Most events pin a choice to their process, or to a number or string at a short path. That needs no list of readings,
 * so it is tried before the `general` way.
 */
function withShortcut<Result>(choice: Choice, general: Narrowing<Result>): Narrowing<Value | Result> {
  const [route, ...others] = choice.pins[0] ?? [];
  if (!route || others.length > 0 || route.member || route.keys.length > 1) return general;
  const { source } = route;
  if (source === "proc") {
    return (set, occurrence, ...args) => {
      const { kind } = occurrence;
      return (kind.onlyIdIn === set ? kind.id : soleProc(set, kind)) ?? general(set, occurrence, ...args);
    };
  }
  if (source === "unused" || (typeof source === "object" && "term" in source)) return general;
  const keys = route.keys.length;
  return (set, occurrence, ...args) => {
    const json = loggedAtKey(source, keys === 1 ? (args[0] as Value) : undefined, occurrence);
    const isAtom =
      typeof json === "number"
        ? Number.isSafeInteger(json)
        : typeof json === "string" && !occurrence.kind.log.modelValues.has(json);
    return isAtom ? only(json as number | string, set) : general(set, occurrence, ...args);
  };
}

/** The part of a choice's set that the event allows. */
function narrowedSet(choice: Choice, onMiss: OnMiss | undefined): Term {
  const { span } = choice.set;
  const general: Narrowing<Value> = (set, occurrence, ...args) =>
    pinnedElements(choice, set, occurrence, args, onMiss) ?? unpinned(choice, set, occurrence);
  const set = choice.fields?.length ? byFields(choice, choice.fields) : choice.set;
  const args = [set, localTerm(OCCURRENCE, span), ...argumentsOfAll(choice.pins)];
  return hostTerm(onMiss ? general : withShortcut(choice, general), args, span);
}

/** One object, since making an error costs more than the step that is asked about. */
export const NOT_FIXED: Error = new Error("The event does not fix the choice.");

/** A term for the one value that the event leaves a choice in any state. It throws NOT_FIXED where there may be more. */
export function fixedValue(whole: Choice): Term | undefined {
  const { set } = whole;
  const { span } = set;
  const constant = reachOf(set).level === Level.constant && !factsOf(set).volatile;
  // A branch that never looks at the value takes any element, and which ones there are may depend on the state.
  const fixes = (pin: Pin): boolean => isLogged(pin) && (constant || pin.every(({ source }) => source !== "unused"));
  const choice = { ...whole, pins: whole.pins.filter(fixes) };
  if (choice.pins.length === 0) return undefined;
  const general: Narrowing<Value | undefined> = (from, occurrence, ...keys) =>
    pinnedElements(choice, from, occurrence, keys);
  const narrow = constant ? withShortcut(choice, general) : general;
  const run = (from: Value, occurrence: Occurrence, ...keys: Value[]): Value => {
    const found = narrow(from, occurrence, ...keys);
    if (!(found instanceof FiniteSet && found.size === 1)) throw NOT_FIXED;
    return found.at(0);
  };
  const from: Term = constant ? set : { kind: "value", value: ANYTHING, span };
  return hostTerm(run, [from, localTerm(OCCURRENCE, span), ...argumentsOfAll(choice.pins)], span);
}

export interface Pinned {
  readonly action: Action;
  /** By the term that stands in the action for the choice's set. */
  readonly choices: ReadonlyMap<Term, Choice>;
}

type PinnedChoice = Pick<ActionOf<"exists">, "range" | "body"> & Pick<Choice, "pins" | "fields">;

function wholePins({ range, body }: ActionOf<"exists">, sought: Omit<Sought, "local">): PinnedChoice {
  return { range, body, pins: range.tuple ? [] : pinsOf(body, { ...sought, local: range.locals[0] }) };
}

/** The form of a choice that costs least when its set is large: a lookup, or else a search by fields. */
function bestPins(action: ActionOf<"exists">, sought: Omit<Sought, "local">): PinnedChoice {
  const plain = wholePins(action, sought);
  const isUnused = plain.pins[0]?.some(({ source }) => source === "unused");
  if (isUnused || reachOf(action.range.set).level === Level.constant) return plain;
  const wider = wholePins(unfiltered(action) ?? action, sought);
  if (wider.pins.some(isLogged)) return wider;
  const fields = fieldPinsOf(wider.range, wider.body, sought);
  return fields.length > 0 ? { ...wider, fields } : plain;
}

/** What the event says of the next state. */
type Shown = Pick<Sought, "logs" | "equated">;

/** Pushes the logged values into the choices of an action, so that it tries only those, even from an infinite set. */
export function pinned(
  root: Action,
  from: Pick<Sought, "eventGuards" | "logs" | "equated" | "mode" | "outer">,
  names: readonly string[],
  onMiss?: OnMiss,
): Pinned {
  const choices = new Map<Term, Choice>();
  const setFor = (choice: Choice): Term => {
    const term = narrowedSet(choice, onMiss);
    choices.set(term, choice);
    return term;
  };
  const visit = (action: Action, outer: readonly Local[], { logs, equated }: Shown): Action => {
    if (action.kind === "choose") {
      const { slot } = action;
      const sources = [...(logs(slot) ? [{ slot }] : []), ...equated(slot).map((term) => ({ term }))];
      const pins = sources.map((source) => [{ source, keys: [], member: false }]);
      return { ...action, choices: setFor({ name: names[action.slot], set: action.set, pins }) };
    }
    // What the first half of a composition assigns is not what the log shows, and the second half starts in another state.
    if (action.kind === "compose")
      return mapParts(action, (part, i) =>
        visit(part, outer, { logs: i === 1 ? logs : () => false, equated: () => [] }),
      );
    if (!("range" in action)) return mapParts(action, (part) => visit(part, outer, { logs, equated }));
    const inner = (part: Action): Action => visit(part, [...outer, ...action.range.locals], { logs, equated });
    if (action.kind === "forall") return { ...action, body: inner(action.body) };
    const sought = { ...from, logs, equated, outer };
    // To explain a refusal, the choice stays as the spec has it.
    const { range, body, ...known } = onMiss ? wholePins(action, sought) : bestPins(action, sought);
    const choice = { name: range.locals.map(({ name }) => name).join(", "), set: range.set, ...known };
    return { ...action, range: { ...range, set: setFor(choice) }, body: inner(body) };
  };
  return { action: visit(root, from.outer, from), choices };
}

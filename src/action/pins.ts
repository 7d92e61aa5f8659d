// Where the value of a choice can be read off, so that a step need not try every element of its set.
//
// In `\E v \in Nat : x' = [x EXCEPT ![k] = v]`, an event that logs x shows v at x[k]. In `\E v \in Int : Head(q) = v`
// the guard fixes v. Such a place is a route. A pin has a route for each branch that the step can take, so the values
// found along one pin's routes include every value with which the step can succeed. The step itself still tests them.

import { factsOf, Level } from "../model/facts.js";
import { childrenOf, isForm, localTerm } from "../model/substitute.js";
import type { Local, Range, Term } from "../model/term.js";
import { compare } from "../values/compare.js";
import { setOf } from "../values/sets.js";
import type { Value } from "../values/value.js";
import { type Action, nodesOf, partsOf, termsOf } from "./action.js";
import type { Mode } from "./build.js";
import { closeOver } from "./close.js";
import { letValue, mentions, seenThrough } from "./lets.js";
import type { EventGuard } from "./narrow.js";

/**
 * A logged variable, the event's process, an argument by its index, or the other side of a guard. "unused" is for a
 * branch that never looks at the chosen value, so that any one element will do.
 */
export type RouteSource = { readonly slot: number } | EventGuard["source"] | { readonly term: Term } | "unused";

/** Where a chosen value must show: follow `keys` from the source, then, if `member`, any element. */
export interface Route {
  readonly source: RouteSource;
  readonly keys: readonly Term[];
  readonly member: boolean;
  /** It leads through an EXCEPT, which shows nothing of a value whose key is outside the domain. */
  readonly mayBeAbsent?: boolean;
}

/** Whichever branch a step takes, the chosen value is at one of these routes. */
export type Pin = readonly Route[];

export interface Sought {
  readonly local: Local;
  /** If given, it is the local's value at this key that is sought, as in `m.to`. */
  readonly field?: Value;
  /** The locals that have their values when this one is chosen. */
  readonly outer: readonly Local[];
  readonly mode: Mode;
  readonly eventGuards: ReadonlyMap<Term, EventGuard>;
  readonly logs: (slot: number) => boolean;
  /** Terms that the variable's next value must equal, and that have their values at every choice. */
  readonly equated: (slot: number) => readonly Term[];
}

const MAX_PINS = 4;

/** The other side of the guard that a route starts from, if it starts from one. */
export function guardSideOf({ source }: Route): Term | undefined {
  return typeof source === "object" && "term" in source ? source.term : undefined;
}

/** Whether the event alone gives the value, whatever the state. */
export function isLogged(pin: Pin): boolean {
  return pin.every((route) => !guardSideOf(route));
}

function throughLets(term: Term): Term {
  const value = term.kind === "local" ? letValue(term.local) : undefined;
  return value ? throughLets(value) : term;
}

/** Whether two paths are certain to lead to different places. */
function apart(a: readonly Term[], b: readonly Term[]): boolean {
  return a.some((key, i) => {
    const other = b[i];
    return key.kind === "value" && other?.kind === "value" && compare(key.value, other.value) !== 0;
  });
}

/** The key of a term such as `m.to` or `m[1]`. */
function fieldOf(term: Term, local: Local): Value | undefined {
  if (!isForm(term, "apply")) return undefined;
  const [whole, key] = term.args.map(throughLets);
  return whole.kind === "local" && whole.local === local && key.kind === "value" ? key.value : undefined;
}

function isSought(term: Term, { local, field }: Sought): boolean {
  if (field === undefined) return term.kind === "local" && term.local === local;
  const key = fieldOf(term, local);
  return key !== undefined && compare(key, field) === 0;
}

/** The routes to the sought local inside a term whose value is at the end of `from`. */
function routesIn(whole: Term, from: Route, sought: Sought): Route[] {
  const term = throughLets(whole);
  if (isSought(term, sought)) return [from];
  if (from.member) return [];
  const under = (part: Term, keys: readonly Term[]): Route[] =>
    routesIn(part, { ...from, keys: [...from.keys, ...keys] }, sought);
  const among = (part: Term): Route[] => routesIn(part, { ...from, member: true }, sought);
  const constant = (value: Value): Term => ({ kind: "value", value, span: term.span });
  if (term.kind === "record") return term.args.flatMap((arg, i) => under(arg, [constant(term.fields[i])]));
  if (term.kind === "form" && term.form === "tuple")
    return term.args.flatMap((arg, i) => under(arg, [constant(i + 1)]));
  if (term.kind === "form" && term.form === "set") return term.args.flatMap(among);
  if (term.kind === "native" && term.operator.name === "Append") return among(term.args[1]);
  if (term.kind === "native" && term.operator.name === "\\cup") {
    return term.args.flatMap((arg) => routesIn(arg, from, sought)).filter((route) => route.member);
  }
  if (term.kind !== "except") return [];
  const path = term.path.map(throughLets);
  const ready = path.every((key) => key.kind === "value" || (key.kind === "local" && sought.outer.includes(key.local)));
  const kept = routesIn(term.fn, from, sought).filter((route) => apart(route.keys.slice(from.keys.length), path));
  const own = ready ? under(term.value, path).map((route) => ({ ...route, mayBeAbsent: true })) : [];
  return [...own, ...kept];
}

/** The term as it can be evaluated where the choice is made, if it has the same value there. */
function atChoice(term: Term, { outer, mode }: Sought): Term | undefined {
  const closed = closeOver(term, (local) => (outer.includes(local) ? localTerm(local, term.span) : undefined));
  if (!closed) return undefined;
  const { level, volatile } = factsOf(closed);
  return !volatile && level <= (mode === "init" ? Level.constant : Level.state) ? closed : undefined;
}

/** The conjuncts of a guard that mention a local, also those inside the definitions that it calls. */
function conjunctsAbout(guard: Term, local: Local): Term[] {
  if (!mentions(guard, local)) return [];
  const term = seenThrough(guard);
  return isForm(term, "and") ? term.args.flatMap((conjunct) => conjunctsAbout(conjunct, local)) : [term];
}

function routesInGuard(term: Term, sought: Sought): Route[] {
  const against = (mine: Term, other: Term, member: boolean): Route[] => {
    const routes = routesIn(mine, { source: { term: other }, keys: [], member }, sought);
    const term = routes.length > 0 ? atChoice(other, sought) : undefined;
    return term ? routes.map((route) => ({ ...route, source: { term } })) : [];
  };
  if (isForm(term, "in")) return against(term.args[0], term.args[1], true);
  if (!isForm(term, "equal")) return [];
  const [left, right] = term.args;
  return [...against(left, right, false), ...against(right, left, false)];
}

function loggedFirst(pins: readonly Pin[]): Pin[] {
  return [...pins.filter(isLogged), ...pins.filter((pin) => !isLogged(pin))];
}

function usesItself(action: Action, local: Local): boolean {
  return action.kind !== "let" && termsOf(action).some((term) => mentions(term, local));
}

function uses(action: Action, local: Local): boolean {
  return usesItself(action, local) || partsOf(action).some((part) => uses(part, local));
}

/**
 * The pins of a local, those that need only the event first. Each one alone finds every value that can succeed.
 * `usedOutside` says whether the rest of a step that goes through this action uses the local.
 */
export function pinsOf(action: Action, sought: Sought, usedOutside: boolean = false): Pin[] {
  const { local } = sought;
  if (!usedOutside && !uses(action, local)) return [[{ source: "unused", keys: [], member: false }]];
  const usedAround = usedOutside || usesItself(action, local);
  const from = (source: RouteSource, term: Term): Pin[] =>
    routesIn(term, { source, keys: [], member: false }, sought)
      .filter((route) => source !== "proc" || (route.keys.length === 0 && !route.member))
      .map((route) => [route]);
  switch (action.kind) {
    case "guard": {
      const own = sought.eventGuards.get(action.term);
      if (own) return from(own.source, own.term);
      const routes = conjunctsAbout(action.term, local).flatMap((conjunct) => routesInGuard(conjunct, sought));
      return routes.map((route) => [route]);
    }
    case "assign":
      return [
        ...(sought.logs(action.slot) ? from({ slot: action.slot }, action.value) : []),
        ...sought.equated(action.slot).flatMap((term) => from({ term }, action.value)),
      ];
    case "and": {
      const users = action.parts.filter((part) => uses(part, local));
      return loggedFirst(users.flatMap((part) => pinsOf(part, sought, usedAround || users.length > 1)));
    }
    case "or":
    case "if":
      return partsOf(action).reduce<Pin[]>(
        (pins, part) => {
          const longer = pinsOf(part, sought, usedAround).flatMap((pin) => pins.map((sofar) => [...sofar, ...pin]));
          return loggedFirst(longer).slice(0, MAX_PINS);
        },
        [[]],
      );
    case "exists":
    case "let":
    case "named":
      return pinsOf(action.body, sought, usedAround);
    default:
      return [];
  }
}

/** The pins of the value that a chosen record or tuple has at one key. */
export interface FieldPins {
  readonly key: Value;
  readonly pins: readonly Pin[];
}

/** The keys at which a term reads a local. */
function fieldsIn(whole: Term, local: Local): Value[] {
  if (!mentions(whole, local)) return [];
  const term = throughLets(whole);
  const key = fieldOf(term, local);
  if (key !== undefined) return [key];
  return term.kind === "bind" ? [] : childrenOf(term).flatMap((child) => fieldsIn(child, local));
}

/** For a choice whose value is not known whole, the fields that are. A set of records can be searched by them. */
export function fieldPinsOf({ locals, tuple }: Range, body: Action, rest: Omit<Sought, "local">): FieldPins[] {
  const [local] = locals;
  const terms = nodesOf(body)
    .flatMap(termsOf)
    .flatMap((term) => conjunctsAbout(term, local));
  const keys = tuple ? locals.map((_, i) => i + 1) : setOf(terms.flatMap((term) => fieldsIn(term, local))).items;
  const givesValues = (pin: Pin): boolean => pin.every(({ source, member }) => source !== "unused" && !member);
  return keys.flatMap((key, i) => {
    const sought = tuple ? { ...rest, local: locals[i] } : { ...rest, local, field: key };
    const pins = pinsOf(body, sought).filter(givesValues);
    return pins.length > 0 ? [{ key, pins }] : [];
  });
}

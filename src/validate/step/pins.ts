import type { Json } from "../../base/json.js";
import { type Action, mapParts } from "../../compile/action.js";
import { hostTerm } from "../../compile/asserts.js";
import { localTerm } from "../../model/substitute.js";
import type { Local, Term } from "../../model/term.js";
import { asSet, itemsOf } from "../../values/expect.js";
import { MAX_ITEMS } from "../../values/fault.js";
import { boundOf, finiteness } from "../../values/lazy-sets.js";
import { has, setOf } from "../../values/sets.js";
import { FiniteSet, type Value } from "../../values/value.js";
import { TASK, type Task } from "./log.js";
import { isProc, matches } from "./matching.js";
import { guessesFor, readingsOf } from "./readings.js";
import { loggedAt, membersOf, type Pin, pinsOf, type Route, type Seeking } from "./routes.js";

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
  if (typeof json === "number") {
    if (Number.isInteger(json) && has(set, json)) found.push(json);
    return true;
  }
  const readings = typeof json === "object" && set instanceof FiniteSet ? undefined : readingsOf(json, form.log);
  if (readings) found.push(...readings.filter((value) => has(set, value)));
  else if (boundOf(asSet(set)) > MAX_ITEMS) return false;
  else for (const item of itemsOf(set)) if (matches(json, item, form.log)) found.push(item);
  return true;
}

function addProc(set: Value, { form }: Task, found: Value[]): boolean {
  for (const id of form.procs) {
    if (!has(set, id)) continue;
    found.push(id);
    return true;
  }
  if (boundOf(asSet(set)) <= MAX_ITEMS) for (const id of itemsOf(set)) if (isProc(id, form)) found.push(id);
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

/** The part of a choice's set that the task's event allows. */
function narrowedSet(choice: Choice, onMiss: OnMiss | undefined): Term {
  const { set: term, pins } = choice;
  const routes = pins.flat();
  const keyTerms = routes.flatMap((route) => route.keys);
  const run = (set: Value, task: Task, ...keys: Value[]): Value => {
    let at = 0;
    for (const pin of pins) {
      const found: Value[] = [];
      let complete = true;
      let own = keys;
      for (const route of pin) {
        if (routes.length > 1) own = keys.slice(at, at + route.keys.length);
        at += route.keys.length;
        complete &&= addRoute(route, own, set, task, found);
      }
      if (!complete) continue;
      const source = pin.at(-1)?.source;
      if (onMiss && found.length === 0 && source !== undefined) {
        onMiss(choice, (source === "proc" ? task.form.shape.proc : loggedAt(source, own, task)) ?? null);
      }
      return found.length > 1 ? setOf(found) : new FiniteSet(found);
    }
    return unpinned(choice, set, task);
  };
  return hostTerm(run, [term, localTerm(TASK, term.span), ...keyTerms], term.span);
}

export interface Pinned {
  readonly action: Action;
  /** By the term that stands in the action for the choice's set. */
  readonly choices: ReadonlyMap<Term, Choice>;
}

/** Pushes the logged values into the choices of an action, so that it tries only those, even from an infinite set. */
export function pinned(
  root: Action,
  from: Pick<Seeking, "claims" | "logs">,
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
    const pins = tuple ? [] : pinsOf(action.body, { claims: from.claims, logs, local: locals[0], outer });
    const choice = { name: locals.map(({ name }) => name).join(", "), set, pins };
    return { ...action, range: { ...action.range, set: setFor(choice) }, body };
  };
  return { action: visit(root, [], true), choices };
}

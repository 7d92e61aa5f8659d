import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import type { Action } from "../../compile/action.js";
import { letValue } from "../../compile/lets.js";
import type { Local, Term } from "../../model/term.js";
import { compare } from "../../values/compare.js";
import { taggedForm } from "../../values/json.js";
import type { Value } from "../../values/value.js";
import type { Log, Task } from "./log.js";
import { matchesKey, textsOf } from "./matching.js";
import type { Claim } from "./narrow.js";

/** Where in an event a chosen value must show: follow `keys` from the source, then, if `member`, any element. */
export interface Route {
  readonly source: { readonly slot: number } | Claim["source"];
  readonly keys: readonly Term[];
  readonly member: boolean;
}

/** Whichever branch a step takes, the chosen value is at one of these routes. */
export type Pin = readonly Route[];

export interface Seeking {
  readonly local: Local;
  /** The locals that have their values when this one is chosen. */
  readonly outer: readonly Local[];
  readonly claims: ReadonlyMap<Term, Claim>;
  readonly logs: (slot: number) => boolean;
}

const MOST_PINS = 4;

function throughLets(term: Term): Term {
  const value = term.kind === "local" ? letValue(term.local) : undefined;
  return value ? throughLets(value) : term;
}

function routesIn(whole: Term, from: Route, seeking: Seeking): Route[] {
  const term = throughLets(whole);
  if (term.kind === "local") return term.local === seeking.local ? [from] : [];
  if (from.member) return [];
  const under = (part: Term, keys: readonly Term[]): Route[] =>
    routesIn(part, { ...from, keys: [...from.keys, ...keys] }, seeking);
  const among = (part: Term): Route[] => routesIn(part, { ...from, member: true }, seeking);
  const constant = (value: Value): Term => ({ kind: "value", value, span: term.span });
  if (term.kind === "record") return term.args.flatMap((arg, i) => under(arg, [constant(term.fields[i])]));
  if (term.kind === "form" && term.form === "tuple")
    return term.args.flatMap((arg, i) => under(arg, [constant(i + 1)]));
  if (term.kind === "form" && term.form === "set") return term.args.flatMap(among);
  if (term.kind === "native" && term.operator.name === "Append") return among(term.args[1]);
  if (term.kind === "native" && term.operator.name === "\\cup") {
    return term.args.flatMap((arg) => routesIn(arg, from, seeking)).filter((route) => route.member);
  }
  if (term.kind !== "except") return [];
  const path = term.path.map(throughLets);
  const ready = path.every(
    (key) => key.kind === "value" || (key.kind === "local" && seeking.outer.includes(key.local)),
  );
  const kept = routesIn(term.fn, from, seeking).filter((route) => apart(route.keys.slice(from.keys.length), path));
  return [...(ready ? under(term.value, path) : []), ...kept];
}

/** Whether two paths are certain to lead to different places. */
function apart(a: readonly Term[], b: readonly Term[]): boolean {
  return a.some((key, i) => {
    const other = b[i];
    return key.kind === "value" && other?.kind === "value" && compare(key.value, other.value) !== 0;
  });
}

/** The pins of a local: each one alone finds every value of it that can match the event. */
export function pinsOf(action: Action, seeking: Seeking): Pin[] {
  const from = (source: Route["source"], term: Term): Pin[] =>
    routesIn(term, { source, keys: [], member: false }, seeking)
      .filter((route) => source !== "proc" || (route.keys.length === 0 && !route.member))
      .map((route) => [route]);
  const either = (parts: readonly Action[]): Pin[] =>
    parts.reduce<Pin[]>(
      (pins, part) =>
        pinsOf(part, seeking)
          .flatMap((pin) => pins.map((sofar) => [...sofar, ...pin]))
          .slice(0, MOST_PINS),
      [[]],
    );
  switch (action.kind) {
    case "guard": {
      const claim = seeking.claims.get(action.term);
      return claim ? from(claim.source, claim.term) : [];
    }
    case "assign":
      return seeking.logs(action.slot) ? from({ slot: action.slot }, action.value) : [];
    case "and":
      return action.parts.flatMap((part) => pinsOf(part, seeking));
    case "or":
      return either(action.parts);
    case "if":
      return either([action.yes, action.no]);
    case "exists":
    case "let":
    case "named":
      return pinsOf(action.body, seeking);
    default:
      return [];
  }
}

function fieldOf(json: Json, key: Value, log: Log): Json | undefined {
  const form = isJsonObject(json) ? taggedForm(json) : undefined;
  const items = form?.tag === "#tup" ? form.items : json;
  if (isJsonArray(items)) return typeof key === "number" ? items[key - 1] : undefined;
  if (form?.tag === "#map") return form.pairs.find(([logged]) => matchesKey(logged, key, log))?.[1];
  if (form || !isJsonObject(json)) return undefined;
  const text = textsOf(key).find((name) => Object.hasOwn(json, name));
  return text === undefined ? undefined : json[text];
}

export function membersOf(json: Json): readonly Json[] | undefined {
  const form = isJsonObject(json) ? taggedForm(json) : undefined;
  return form && "items" in form ? form.items : isJsonArray(json) ? json : undefined;
}

/** Follows `keys`, of which the log itself has already followed `logged`. */
function follow(json: Json, logged: readonly Json[], keys: readonly Value[], log: Log): Json | undefined {
  if (logged.length > keys.length) return undefined;
  let found: Json | undefined = json;
  for (let i = 0; i < keys.length && found !== undefined; i++) {
    if (i >= logged.length) found = fieldOf(found, keys[i], log);
    else if (!matchesKey(logged[i], keys[i], log)) return undefined;
  }
  return found === null && log.null === undefined ? undefined : found;
}

/** What the event logs at the end of a route whose keys have these values. */
export function loggedAt(
  source: { readonly slot: number } | number,
  keys: readonly Value[],
  task: Task,
): Json | undefined {
  const { event, form } = task;
  if (typeof source === "number") {
    const arg = event.args?.[source];
    return arg === undefined ? undefined : follow(arg, [], keys, form.log);
  }
  for (let i = 0; i < form.paths.length; i++) {
    if (form.paths[i].slot !== source.slot) continue;
    const json = follow(event.values[i], form.paths[i].keys, keys, form.log);
    if (json !== undefined) return json;
  }
  const last = event.updates?.findLast(({ variable }) => task.plan.slots.get(variable) === source.slot);
  return last?.op === "Update" ? follow(last.args[0], last.path, keys, form.log) : undefined;
}

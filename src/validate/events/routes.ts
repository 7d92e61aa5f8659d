import type { Action } from "../../action/action.js";
import { letValue } from "../../action/lets.js";
import type { Local, Term } from "../../model/term.js";
import { compare } from "../../values/compare.js";
import type { Value } from "../../values/value.js";
import type { EventGuard } from "./narrow.js";

/** Where in an event a chosen value must show: follow `keys` from the source, then, if `member`, any element. */
export interface Route {
  readonly source: { readonly slot: number } | EventGuard["source"];
  readonly keys: readonly Term[];
  readonly member: boolean;
}

/** Whichever branch a step takes, the chosen value is at one of these routes. */
export type Pin = readonly Route[];

export interface Seeking {
  readonly local: Local;
  /** The locals that have their values when this one is chosen. */
  readonly outer: readonly Local[];
  readonly eventGuards: ReadonlyMap<Term, EventGuard>;
  readonly logs: (slot: number) => boolean;
}

const MAX_PINS = 4;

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
          .slice(0, MAX_PINS),
      [[]],
    );
  switch (action.kind) {
    case "guard": {
      const claim = seeking.eventGuards.get(action.term);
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

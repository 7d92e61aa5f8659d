import {
  type Action,
  type ActionOf,
  allOf,
  anyOf,
  guard,
  hasNamed,
  mapParts,
  never,
  nodesOf,
  partsOf,
} from "../../action/action.js";
import { ownArgs, procOf } from "../../action/labels.js";
import { hostTerm } from "../../action/rewrite.js";
import type { Span } from "../../base/source.js";
import { formTerm, localTerm } from "../../model/substitute.js";
import type { Definition, Term } from "../../model/term.js";
import type { Value } from "../../values/value.js";
import { isProc, matches } from "./matching.js";
import { OCCURRENCE, type Occurrence } from "./occurrence.js";

/** A guard that the event adds to a step: this term is its process, or its argument with this index. */
export interface EventGuard {
  readonly source: "proc" | number;
  readonly term: Term;
}

/** The part of the next-state relation that can explain an event, and the guards in it that are the event's. */
export interface Narrowed {
  readonly action: Action;
  readonly eventGuards: ReadonlyMap<Term, EventGuard>;
}

export interface Focus {
  /** The step goes through one of these; undefined allows any step. */
  readonly targets: ReadonlySet<Definition> | undefined;
  readonly proc: boolean;
  readonly args: boolean;
}

function claimTerm({ source, term }: EventGuard, span: Span): Term {
  const occurrence = localTerm(OCCURRENCE, span);
  if (source === "proc")
    return hostTerm((id: Value, { kind }: Occurrence) => isProc(id, kind), [term, occurrence], span);
  const absent = hostTerm(({ event }: Occurrence) => event.args?.[source] === undefined, [occurrence], span);
  const same = (value: Value, { event, kind }: Occurrence): boolean =>
    matches(event.args?.[source] ?? null, value, kind.log);
  return formTerm("or", [absent, hostTerm(same, [term, occurrence], span)], span);
}

function saysWho(action: Action): boolean {
  return hasNamed(action) && nodesOf(action).some((node) => node.kind === "named" && procOf(node) !== undefined);
}

export function narrow(root: Action, { targets, proc, args }: Focus): Narrowed {
  const eventGuards = new Map<Term, EventGuard>();
  const claim = (source: EventGuard["source"], term: Term, span: Span): Action => {
    const test = claimTerm({ source, term }, span);
    eventGuards.set(test, { source, term });
    return guard(test);
  };
  const bound = new Set<Action>();

  const atTarget = (named: ActionOf<"named">): Action => {
    const { span } = named.definition;
    const id = proc ? procOf(named) : undefined;
    const given = args ? ownArgs(named).flatMap((arg, i) => (arg.kind === "lambda" ? [] : [claim(i, arg, span)])) : [];
    const result = mapParts(named, (body) =>
      allOf([...(id ? [claim("proc", id, span)] : []), body, ...given], body.span),
    );
    if (id) bound.add(result);
    return result;
  };

  const through = (action: Action): Action | undefined => {
    if (!hasNamed(action)) return undefined;
    if (action.kind === "named" && targets?.has(action.definition)) return atTarget(action);
    if (action.kind === "or") {
      const parts = action.parts.flatMap((part) => through(part) ?? []);
      return parts.length > 0 ? anyOf(parts, action.span) : undefined;
    }
    if (action.kind === "forall") {
      // Every process takes part in such a step, so it is not any one's.
      return through(action.body) && action;
    }
    const inner = partsOf(action).map(through);
    if (inner.every((part) => part === undefined)) return undefined;
    if (action.kind === "if") return mapParts(action, (part, i) => inner[i] ?? never(part.span));
    const ways = inner.flatMap((way, at) => (way ? [mapParts(action, (part, i) => (i === at ? way : part))] : []));
    return anyOf(ways, action.span);
  };

  /** Where the action itself does not say whose step it is, the outermost `self` on the way does. */
  const byOutermost = (action: Action): Action => {
    if (bound.has(action) || action.kind === "forall" || action.kind === "compose") return action;
    const settled = action.kind !== "or" && nodesOf(action).some((node) => bound.has(node));
    if (!settled) {
      const self =
        action.kind === "exists" && !saysWho(action) && action.range.locals.find(({ name }) => name === "self");
      const id = action.kind === "named" ? procOf(action) : self ? localTerm(self, action.span) : undefined;
      if (id) return mapParts(action, (body) => allOf([claim("proc", id, action.span), body], body.span));
    }
    if (action.kind === "and" && action.parts.filter(saysWho).length > 1) return action;
    return mapParts(action, byOutermost);
  };

  const action = targets ? (through(root) ?? never(root.span)) : root;
  return { action: proc ? byOutermost(action) : action, eventGuards };
}

// Narrowing: the part of the next-state relation that an event's action, arguments and process allow.
//
// A step is a derivation through the action tree: one branch of each disjunction, every conjunct, and every instance
// of a \A. All that an event asks is that the derivation goes through some node of a certain kind, or through none.
// `throughSome` and `throughNone` build exactly those derivations by induction over the tree, with a case for every
// kind of node, so no shape of spec escapes a constraint.

import type { Span } from "../base/source.js";
import { factsOf, isRecursive, Level, reachedFrom } from "../model/facts.js";
import { localTerm } from "../model/substitute.js";
import type { Definition, Term } from "../model/term.js";
import { type Action, type ActionOf, allOf, anyOf, guard, hasNamed, mapParts, never, partsOf } from "./action.js";
import { ownArgs, procOf } from "./labels.js";
import { rewrite } from "./rewrite.js";

/** A guard that the event adds to a step: this term is its process, or its argument with this index. */
export interface EventGuard {
  readonly source: "proc" | number;
  readonly term: Term;
}

export interface Narrowed {
  readonly action: Action;
  /** By the term that tests each one. */
  readonly eventGuards: ReadonlyMap<Term, EventGuard>;
}

/** What an event says of its step. */
export interface Focus {
  /** The step goes through one of these; undefined allows any step. */
  readonly targets: ReadonlySet<Definition> | undefined;
  readonly proc: boolean;
  readonly args: boolean;
}

/** Nodes of one kind. Only the outermost ones count. */
interface Marked {
  has(node: Action): boolean;
  /** They are all named actions, so a tree without names need not be searched. */
  readonly named: boolean;
}

/** The derivations that go through a marked node, with that node restricted. Undefined if there are none. */
function throughSome(action: Action, marked: Marked, restrict: (node: Action) => Action): Action | undefined {
  if (marked.named && !hasNamed(action)) return undefined;
  if (marked.has(action)) return restrict(action);
  const { span } = action;
  const inner = partsOf(action).map((part) => throughSome(part, marked, restrict));
  const ways = inner.filter((way) => way !== undefined);
  if (ways.length === 0) return undefined;
  switch (action.kind) {
    case "or":
      return anyOf(ways, span);
    case "if":
      return mapParts(action, (part, i) => inner[i] ?? never(part.span));
    case "forall":
      // The \A builds the next state, and the \E then tests that one instance holds of it in the way asked for.
      return allOf([action, { kind: "exists", range: action.range, body: ways[0], span }], span);
    default:
      return anyOf(
        inner.flatMap((way, at) => (way ? [mapParts(action, (part, i) => (i === at ? way : part))] : [])),
        span,
      );
  }
}

/** The derivations that go through no marked node. Undefined if there are none. */
function throughNone(action: Action, marked: Marked): Action | undefined {
  if (marked.named && !hasNamed(action)) return action;
  if (marked.has(action)) return undefined;
  const parts = partsOf(action);
  const inner = parts.map((part) => throughNone(part, marked));
  if (inner.every((way, i) => way === parts[i])) return action;
  const ways = inner.filter((way) => way !== undefined);
  if (action.kind === "or") return ways.length > 0 ? anyOf(ways, action.span) : undefined;
  // An IF needs only one arm, and a \A over an empty set needs no instance.
  const needed = action.kind === "if" ? 1 : action.kind === "forall" ? 0 : parts.length;
  return ways.length >= needed ? mapParts(action, (part, i) => inner[i] ?? never(part.span)) : undefined;
}

/** The process of a named action, or the `self` of an \E. */
function selfOf(node: Action): Term | undefined {
  if (node.kind === "named") return procOf(node);
  const self = node.kind === "exists" && node.range.locals.find(({ name }) => name === "self");
  return self ? localTerm(self, node.span) : undefined;
}

/** A definition with a parameter `self` that a recursive action may go through. The tree does not show the inside of one. */
function selfInRecursion(node: Action): Definition | undefined {
  if (node.kind !== "named" && node.kind !== "guard") return undefined;
  const caller = node.kind === "named" ? node.definition : node.term.kind === "call" && node.term.definition;
  if (!caller || !isRecursive(caller)) return undefined;
  return [...reachedFrom(caller)].find(
    ({ params, captured, body }) =>
      params.slice(captured).some(({ name }) => name === "self") && factsOf(body).level === Level.action,
  );
}

/** For steps in which nothing says whose they are: they are anyone's, unless a recursion hides the `self` that would. */
function refusingHiddenSelf(action: Action): Action {
  return rewrite(action, (node) => {
    const hidden = selfInRecursion(node);
    if (!hidden) return node;
    const cause = `"proc" cannot be compared with the self of ${hidden.name} inside this recursive action`;
    const message = `${cause}. Give the recursive action a parameter named self.`;
    return allOf([node, guard({ kind: "unsupported", message, span: node.span })], node.span);
  });
}

const SELF_PARAMETER: Marked = { named: true, has: (node) => node.kind === "named" && selfOf(node) !== undefined };
const SELF_CHOICE: Marked = { named: false, has: (node) => node.kind === "exists" && selfOf(node) !== undefined };

/**
 * `test` makes the term that compares a part of the step with the event. Arguments are tested after the action's body,
 * since they may have no value where its guards are false, unless `argsFirst` is set. `closing` gives what follows the
 * body of the action that the event names.
 */
export function narrow(
  root: Action,
  { targets, proc, args }: Focus,
  test: (eventGuard: EventGuard, span: Span) => Term,
  argsFirst: boolean = false,
  closing?: (named: ActionOf<"named">) => Action,
): Narrowed {
  const eventGuards = new Map<Term, EventGuard>();
  const guardFor = (source: EventGuard["source"], term: Term, span: Span): Action => {
    const made = test({ source, term }, span);
    eventGuards.set(made, { source, term });
    return guard(made);
  };
  const withProc = (node: Action): Action => {
    const { span } = node.kind === "named" ? node.definition : node;
    return mapParts(node, (body) => allOf([guardFor("proc", selfOf(node) as Term, span), body], body.span));
  };
  const withArgs = (node: Action): Action => {
    const named = node as ActionOf<"named">;
    const given = (args ? ownArgs(named) : []).flatMap((arg, i) =>
      arg.kind === "lambda" ? [] : [guardFor(i, arg, named.definition.span)],
    );
    const last = closing ? [closing(named)] : [];
    return mapParts(named, (body) => allOf([...(argsFirst ? [...given, body] : [body, ...given]), ...last], body.span));
  };

  /** A parameter named `self` says whose step it is; failing that an `\E self` does; failing that it is anyone's. */
  const ofProcess = (action: Action | undefined, [marked, ...weaker]: readonly Marked[]): (Action | undefined)[] => {
    if (!action || !proc) return [action];
    if (!marked) return [refusingHiddenSelf(action)];
    return [throughSome(action, marked, withProc), ...ofProcess(throughNone(action, marked), weaker)];
  };
  const among = (wanted: ReadonlySet<Definition>, owned: boolean): Marked => ({
    named: true,
    has: (node) => node.kind === "named" && wanted.has(node.definition) && owned === (proc && SELF_PARAMETER.has(node)),
  });

  // An action that has a `self` of its own needs no other.
  const owned = targets && throughSome(root, among(targets, true), (node) => withProc(withArgs(node)));
  const others = targets ? throughSome(root, among(targets, false), withArgs) : root;
  const ways = [owned, ...ofProcess(others, [SELF_PARAMETER, SELF_CHOICE])].filter((way) => way !== undefined);
  return { action: anyOf(ways, root.span), eventGuards };
}

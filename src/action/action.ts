// The action tree: a formula read as a recipe for building a state. The compiler turns it into code, and both searches
// analyse and rewrite it.

import type { Span } from "../base/source.js";
import type { Definition, Local, Range, Term } from "../model/term.js";

/** How a step is made, conjunct by conjunct from left to right, with every definition on the way inlined. */
export type Action = { readonly span: Span } & (
  | { readonly kind: "and"; readonly parts: readonly Action[] }
  | { readonly kind: "or"; readonly parts: readonly Action[] }
  | { readonly kind: "exists"; readonly range: Range; readonly body: Action }
  | { readonly kind: "forall"; readonly range: Range; readonly body: Action }
  | { readonly kind: "if"; readonly condition: Term; readonly yes: Action; readonly no: Action }
  | { readonly kind: "guard"; readonly term: Term }
  /** `x' = value`, which is a test if x' already has a value. */
  | { readonly kind: "assign"; readonly slot: number; readonly value: Term }
  /** `x' \in set`, likewise. `choices` is a part of the set that holds all the values worth trying. */
  | { readonly kind: "choose"; readonly slot: number; readonly set: Term; readonly choices: Term }
  | { readonly kind: "let"; readonly local: Local; readonly value: Term; readonly body: Action }
  | { readonly kind: "named"; readonly definition: Definition; readonly args: readonly Term[]; readonly body: Action }
  | { readonly kind: "compose"; readonly parts: readonly [Action, Action] }
  /** Leaves a value in the notes for whoever takes the successor. With `first`, only in an empty register. */
  | { readonly kind: "note"; readonly register: number; readonly value: Term; readonly first?: boolean }
);

export type ActionOf<Kind extends Action["kind"]> = Action & { readonly kind: Kind };

export function guard(term: Term): Action {
  return { kind: "guard", term, span: term.span };
}

export function always(span: Span): Action {
  return { kind: "and", parts: [], span };
}

export function never(span: Span): Action {
  return { kind: "or", parts: [], span };
}

export function allOf(parts: readonly Action[], span: Span): Action {
  const flat = parts.flatMap((part) => (part.kind === "and" ? part.parts : [part]));
  return flat.length === 1 ? flat[0] : { kind: "and", parts: flat, span };
}

export function anyOf(parts: readonly Action[], span: Span): Action {
  return parts.length === 1 ? parts[0] : { kind: "or", parts, span };
}

export function partsOf(action: Action): readonly Action[] {
  switch (action.kind) {
    case "and":
    case "or":
    case "compose":
      return action.parts;
    case "exists":
    case "forall":
    case "let":
    case "named":
      return [action.body];
    case "if":
      return [action.yes, action.no];
    default:
      return [];
  }
}

/** The same action with each of its direct parts replaced. */
export function mapParts(action: Action, change: (part: Action, index: number) => Action): Action {
  if (action.kind === "compose") return { ...action, parts: [change(action.parts[0], 0), change(action.parts[1], 1)] };
  if (action.kind === "and") return allOf(action.parts.map(change), action.span);
  if ("parts" in action) return { ...action, parts: action.parts.map(change) };
  if ("body" in action) return { ...action, body: change(action.body, 0) };
  return action.kind === "if" ? { ...action, yes: change(action.yes, 0), no: change(action.no, 1) } : action;
}

/** The action and every action inside it. */
export function nodesOf(action: Action, found: Action[] = []): Action[] {
  found.push(action);
  for (const part of partsOf(action)) nodesOf(part, found);
  return found;
}

// Actions never change, and each plan of the validator asks about the same ones.
const withNames = new WeakMap<Action, boolean>();

/** Whether the action is a named one, or has one inside it. */
export function hasNamed(action: Action): boolean {
  if (action.kind === "named") return true;
  let found = withNames.get(action);
  if (found === undefined) {
    found = partsOf(action).some(hasNamed);
    withNames.set(action, found);
  }
  return found;
}

/** The terms that this node itself evaluates. */
export function termsOf(action: Action): readonly Term[] {
  if ("range" in action) return [action.range.set];
  if ("value" in action) return [action.value];
  if (action.kind === "guard") return [action.term];
  if (action.kind === "choose") return [action.set, action.choices];
  return action.kind === "if" ? [action.condition] : [];
}

export function isUnchanged(action: Action): boolean {
  return action.kind === "assign" && action.value.kind === "variable" && action.value.slot === action.slot;
}

import { type Action, type ActionOf, allOf, partsOf } from "../../action/action.js";
import { isAssert } from "../../action/asserts.js";
import { withValues } from "../../action/close.js";
import type { ActionName } from "../../action/labels.js";
import { Note } from "../../action/labels.js";
import { boundTerms, hostTerm, rewrite, type Surroundings } from "../../action/rewrite.js";
import type { Json } from "../../base/json.js";
import type { Span } from "../../base/source.js";
import type { Notes } from "../../compile/index.js";
import { formTerm } from "../../model/substitute.js";
import type { Definition, Term } from "../../model/term.js";
import { itemsOf } from "../../values/expect.js";
import { brief } from "../../values/show.js";
import type { State, Value } from "../../values/value.js";
import type { EventGuard } from "../events/narrow.js";
import type { Occurrence } from "../events/occurrence.js";
import type { Prefix } from "../search/prefix.js";
import { agrees } from "../search/stepper.js";

interface Assignment {
  readonly span: Span;
  readonly value: Term | undefined;
}

/** The action that a refusal is part of. */
type Within = ActionName & Pick<Definition, "role">;

/** Why one candidate step cannot explain an event. Its terms have no free names. */
export type Refusal = {
  /** How many conditions of the step held before this one. */
  readonly depth: number;
  readonly within: Within | undefined;
  /** The next state, as far as the step had built it. */
  readonly next: State;
  readonly bound: readonly string[];
} & (
  | { readonly kind: "false-guard"; readonly guard: Term }
  | { readonly kind: "other-taker"; readonly claim: EventGuard; readonly span: Span }
  | { readonly kind: "no-choice"; readonly name: string; readonly set: Term; readonly wanted: Json | undefined }
  /** The step is possible, but not with the logged values. `assigned` gives each slot's assignment. */
  | { readonly kind: "other-value"; readonly assigned: (slot: number) => Assignment | undefined }
);

interface Position {
  readonly depth: number;
  readonly within: Within | undefined;
}

const MAX_REFUSALS = 2000;

/** Numbers the guards and choices along each path; returns the depth at the end. */
function survey(action: Action, from: Position, positions: Map<Term, Position>): number {
  const own =
    action.kind === "guard"
      ? action.term
      : action.kind === "exists"
        ? action.range.set
        : action.kind === "choose"
          ? action.choices
          : undefined;
  if (own) positions.set(own, from);
  const within = action.kind === "named" && from.within?.role !== "label" ? action.definition : from.within;
  const start = from.depth + (own ? 1 : 0);
  const parts = partsOf(action);
  if (action.kind === "and") return parts.reduce((depth, part) => survey(part, { depth, within }, positions), start);
  return Math.max(start, ...parts.map((part) => survey(part, { depth: start, within }, positions)));
}

/** Runs the event's step again, compiled with a probe at each place where it can be refused. */
export function refusalsOf(occurrence: Occurrence, from: Prefix | undefined): Refusal[] {
  const { specialised } = occurrence;
  const { system } = specialised;
  const refusals: Refusal[] = [];
  if (specialised.signature.mode === "none" || (specialised.signature.mode === "step" && !from)) return refusals;
  const next = system.scratch();
  let wanted: Json | undefined;
  const { action, eventGuards, choices } = specialised.probedTree((_, json) => {
    wanted = json;
  });
  const positions = new Map<Term, Position>();
  const deepest = survey(action, { depth: 0, within: undefined }, positions);
  const record = (refusal: Refusal): void => void (refusals.length < MAX_REFUSALS && refusals.push(refusal));
  const context = (
    term: Term,
    { bound }: Surroundings,
    values: readonly Value[],
  ): Pick<Refusal, "depth" | "within" | "next" | "bound"> => ({
    ...(positions.get(term) as Position),
    next: next.slice(),
    bound: bound.map(({ name }, i) => `${name} = ${brief(values[i])}`),
  });

  const probeGuard = (node: ActionOf<"guard">, around: Surroundings): Action => {
    const { term, span } = node;
    const claim = eventGuards.get(term);
    const refuse = (...values: Value[]): boolean => {
      const common = context(term, around, values);
      if (claim)
        record({
          ...common,
          kind: "other-taker",
          claim: { ...claim, term: withValues(claim.term, around.bound, values) },
          span,
        });
      else record({ ...common, kind: "false-guard", guard: withValues(term, around.bound, values) });
      return false;
    };
    return isAssert(term)
      ? node
      : { ...node, term: formTerm("or", [term, hostTerm(refuse, boundTerms(around, span), span)], span) };
  };
  const probeSet = (term: Term, around: Surroundings): Term => {
    const watch = (set: Value, ...values: Value[]): Value => {
      const choice = choices.get(term);
      if (choice && itemsOf(set).length === 0) {
        record({
          ...context(term, around, values),
          kind: "no-choice",
          name: choice.name,
          set: withValues(choice.set, around.bound, values),
          wanted,
        });
      }
      wanted = undefined;
      return set;
    };
    return hostTerm(watch, [term, ...boundTerms(around, term.span)], term.span);
  };
  const noteAssignment = (node: ActionOf<"assign" | "choose">, around: Surroundings): Action => {
    const { slot, span } = node;
    const describe =
      (...values: Value[]) =>
      (): Assignment => ({
        span,
        value: node.kind === "assign" ? withValues(node.value, around.bound, values) : undefined,
      });
    return {
      kind: "note",
      register: Note.free + slot,
      first: true,
      value: hostTerm(describe, boundTerms(around, span), span),
      span,
    };
  };
  const probed = rewrite(action, (node, around) => {
    if (node.kind === "guard") return probeGuard(node, around);
    if (node.kind === "exists") return { ...node, range: { ...node.range, set: probeSet(node.range.set, around) } };
    if (node.kind !== "assign" && node.kind !== "choose") return node;
    const step = node.kind === "choose" ? { ...node, choices: probeSet(node.choices, around) } : node;
    return allOf([step, noteAssignment(node, around)], node.span);
  });

  const notes: Notes = [];
  const finish = (state: State, index: number): boolean => {
    const noted = notes.slice(Note.free) as unknown as readonly (undefined | (() => Assignment))[];
    const within = system.actions[index];
    const assigned = (slot: number): Assignment | undefined => noted[slot]?.();
    if (!agrees(occurrence, from, state))
      record({ kind: "other-value", depth: deepest + 1, within, next: state.slice(), bound: [], assigned });
    return false;
  };
  specialised.compile(probed)(from?.state ?? [], next, notes, finish, occurrence);
  return refusals;
}

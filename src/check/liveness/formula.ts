// Linear temporal logic without "next", in negation normal form, over propositions that are state predicates or
// actions.

import type { Term, TermOf } from "../../model/term.js";

/** A state predicate or an action. Of a step, a state predicate speaks of the first state. */
export interface Proposition {
  readonly index: number;
  readonly term: Term;
  readonly action: boolean;
  /** For an action: a state predicate without which it is false. */
  readonly guard?: Proposition;
  /** For the `ENABLED <<A>>_v` within `WF_v(A)` or `SF_v(A)`: that formula. */
  readonly fairness?: TermOf<"form">;
}

/** In a letter, beside 0 and 1. The Q of `P ~> Q` may have no value until P has held, so that alone is no error. */
export const NO_VALUE = 2;

/** A proposition was asked about where it has no value. */
export class NoValueError extends Error {
  constructor(readonly proposition: Proposition) {
    super("A proposition of a temporal formula has no value.");
  }
}

/** A temporal formula with every negation at a proposition. TRUE is an "and" of nothing, and FALSE an "or". */
export type Formula =
  | { readonly kind: "proposition"; readonly proposition: Proposition; readonly holds: boolean }
  | { readonly kind: "and" | "or"; readonly parts: readonly Formula[] }
  | { readonly kind: "always" | "eventually"; readonly body: Formula };

export function partsOf(kind: "and" | "or", formula: Formula): readonly Formula[] {
  return formula.kind === kind ? formula.parts : [formula];
}

export function junction(kind: "and" | "or", formulas: readonly Formula[]): Formula {
  const parts = formulas.flatMap((formula) => partsOf(kind, formula));
  const decisive = parts.find((part) => "parts" in part && part.parts.length === 0);
  return decisive ?? (parts.length === 1 ? parts[0] : { kind, parts });
}

export function modal(kind: "always" | "eventually", body: Formula): Formula {
  if (body.kind === kind || ("parts" in body && body.parts.length === 0)) return body;
  // []<>P and <>[]P hold of every suffix or of none.
  if ("body" in body && body.body.kind === kind) return body;
  if ("parts" in body && body.kind === (kind === "always" ? "and" : "or") && !isPropositional(body)) {
    return junction(
      body.kind,
      body.parts.map((part) => modal(kind, part)),
    );
  }
  return { kind, body };
}

export function isPropositional(formula: Formula): boolean {
  return formula.kind === "proposition" || ("parts" in formula && formula.parts.every(isPropositional));
}

const DUAL = { and: "or", or: "and", always: "eventually", eventually: "always" } as const;

export function negation(formula: Formula): Formula {
  if (formula.kind === "proposition") return { ...formula, holds: !formula.holds };
  if ("parts" in formula) return { kind: DUAL[formula.kind], parts: formula.parts.map(negation) };
  return { kind: DUAL[formula.kind], body: negation(formula.body) };
}

export function constant(holds: boolean): Formula {
  return { kind: holds ? "and" : "or", parts: [] };
}

/** The value of a propositional formula, given that of each proposition by its index. */
export function holds(formula: Formula, letter: Uint8Array): boolean {
  if (formula.kind === "proposition") {
    if (letter[formula.proposition.index] === NO_VALUE) throw new NoValueError(formula.proposition);
    return (letter[formula.proposition.index] === 1) === formula.holds;
  }
  if (!("parts" in formula)) throw new Error("A temporal formula has no value in one step.");
  return formula.parts[formula.kind === "and" ? "every" : "some"]((part) => holds(part, letter));
}

/** The indices of a formula's propositions. */
export function propositionsOf(formula: Formula): number[] {
  if (formula.kind === "proposition") return [formula.proposition.index];
  return "parts" in formula ? formula.parts.flatMap(propositionsOf) : propositionsOf(formula.body);
}

import type { Span } from "../base/source.js";
import { localTerm } from "../model/substitute.js";
import type { Local, Term } from "../model/term.js";
import type { Value } from "../values/value.js";
import { type Action, mapParts } from "./action.js";

/** A term that runs the compiler's or validator's own code, which may take and give more than values. */
export function hostTerm(run: (...args: never[]) => unknown, args: readonly Term[], span: Span): Term {
  const operator = {
    name: "host",
    params: args.map(({ kind }) => (kind === "lambda" ? 1 : 0)),
    volatile: true,
    run: run as () => Value,
  };
  return { kind: "native", operator, args, span };
}

/** The bound names that are in scope at some node of an action. */
export interface Surroundings {
  readonly bound: readonly Local[];
}

/** Replaces each node, the innermost first. */
export function rewrite(
  action: Action,
  change: (node: Action, around: Surroundings) => Action,
  around: Surroundings = { bound: [] },
): Action {
  const inside = "range" in action ? { bound: [...around.bound, ...action.range.locals] } : around;
  return change(
    mapParts(action, (part) => rewrite(part, change, inside)),
    around,
  );
}

export function boundTerms({ bound }: Surroundings, span: Span): Term[] {
  return bound.map((local) => localTerm(local, span));
}

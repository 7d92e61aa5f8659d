import type { Span } from "../base/source.js";
import { localTerm, pairUp, substitute } from "../model/substitute.js";
import type { Local, Term } from "../model/term.js";
import type { Value } from "../values/value.js";
import { type Action, always, guard, mapParts } from "./action.js";
import { isAssert } from "./condition.js";
import { Note } from "./labels.js";

/** A term that runs the compiler's or validator's own code, which may take and give more than values. */
export function hostTerm(run: (...args: never[]) => unknown, args: readonly Term[], span: Span): Term {
  const operator = { name: "host", params: args.map(() => 0), volatile: true, run: run as () => Value };
  return { kind: "native", operator, args, span };
}

/** The names that are in scope at some node of an action. */
export interface Surroundings {
  readonly bound: readonly Local[];
  readonly lets: readonly (readonly [Local, Term])[];
}

/** Replaces each node, the innermost first. */
export function rewrite(
  action: Action,
  change: (node: Action, around: Surroundings) => Action,
  around: Surroundings = { bound: [], lets: [] },
): Action {
  const inside = {
    bound: "range" in action ? [...around.bound, ...action.range.locals] : around.bound,
    lets: action.kind === "let" ? [...around.lets, [action.local, action.value] as const] : around.lets,
  };
  return change(
    mapParts(action, (part) => rewrite(part, change, inside)),
    around,
  );
}

export function boundTerms({ bound }: Surroundings, span: Span): Term[] {
  return bound.map((local) => localTerm(local, span));
}

/** The term with no free names left, given the values of the bound ones. */
export function closed(term: Term, { bound, lets }: Surroundings, values: readonly Value[]): Term {
  const open = lets.reduceRight((inner, [local, value]) => substitute(inner, pairUp([local], [value])), term);
  const constants = values.map((value): Term => ({ kind: "value", value, span: term.span }));
  return substitute(open, pairUp(bound, constants));
}

/** What a step leaves in `Note.failed`. */
export interface FailedAssert {
  readonly message: Value;
  readonly span: Span;
  readonly condition: () => Term;
}

/**
 * The same action, except that a false assert is no error: the step goes on, and says so in its notes. With `halt`,
 * that is told instead, and the step is given up.
 */
export function withSoftAsserts(action: Action, halt?: (failed: FailedAssert) => void): Action {
  return rewrite(action, (node, around) => {
    if (node.kind !== "guard" || !isAssert(node.term)) return node;
    const { args, span } = node.term;
    const describe = (message: Value, ...values: Value[]): FailedAssert => ({
      message,
      span,
      condition: () => closed(args[0], around, values),
    });
    const value = hostTerm(describe, [args[1], ...boundTerms(around, span)], span);
    const giveUp = (failed: FailedAssert): boolean => {
      halt?.(failed);
      return false;
    };
    const no: Action = halt
      ? guard(hostTerm(giveUp, [value], span))
      : { kind: "note", register: Note.failed, value, span };
    return { kind: "if", condition: args[0], yes: always(span), no, span };
  });
}

export function failedAssertIn(notes: readonly unknown[]): FailedAssert | undefined {
  return notes[Note.failed] as FailedAssert | undefined;
}

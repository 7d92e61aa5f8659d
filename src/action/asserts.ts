// Asserts within an action. A search that must go on past a false assert rewrites them into notes.

import type { Span } from "../base/source.js";
import { reachedFrom } from "../model/facts.js";
import { childrenOf } from "../model/substitute.js";
import type { Definition, Term, TermOf } from "../model/term.js";
import type { Value } from "../values/value.js";
import { type Action, always, guard } from "./action.js";
import type { Bindings } from "./close.js";
import { Note } from "./labels.js";
import { boundTerms, hostTerm, rewrite } from "./rewrite.js";

export function isAssert(term: Term): term is TermOf<"native"> {
  return term.kind === "native" && term.operator.name === "Assert";
}

/** Whether a term's own text has an Assert. */
export function hasAssert(term: Term): boolean {
  return isAssert(term) || childrenOf(term).some(hasAssert);
}

const asserting = new WeakMap<Definition, boolean>();

/** Whether evaluating a term may come to an Assert, also in a definition that it calls. */
export function mayAssert(term: Term): boolean {
  if (isAssert(term) || childrenOf(term).some(mayAssert)) return true;
  if (term.kind !== "call") return false;
  const { definition } = term;
  const found =
    asserting.get(definition) ?? [definition, ...reachedFrom(definition)].some(({ body }) => hasAssert(body));
  asserting.set(definition, found);
  return found;
}

/** What a step leaves in `Note.failed`. */
export interface FailedAssert {
  readonly message: Value;
  readonly span: Span;
  readonly condition: Term;
  readonly bindings: Bindings;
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
      condition: args[0],
      bindings: { locals: around.bound, values },
    });
    const value = hostTerm(describe, [args[1], ...boundTerms(around, span)], span);
    const giveUp = (failed: FailedAssert): boolean => {
      halt?.(failed);
      return false;
    };
    const no: Action = halt
      ? guard(hostTerm(giveUp, [value], span))
      : { kind: "note", register: Note.failed, value, first: true, span };
    return { kind: "if", condition: args[0], yes: always(span), no, span };
  });
}

export function failedAssertIn(notes: readonly unknown[]): FailedAssert | undefined {
  return notes[Note.failed] as FailedAssert | undefined;
}

// From a formula to its action tree, as TLC reads it. Conjuncts are taken from left to right, a disjunction or an \E
// forks, and the first `x' = e` or `x' \in S` on a way gives x' its value. A part that can give no variable a value
// stays one term, a guard.

import type { Span } from "../base/source.js";
import { isRecursive, Level, reachedFrom } from "../model/facts.js";
import { childrenOf, formTerm, isForm, localTerm, unfold } from "../model/substitute.js";
import type { Local, Range, Term, TermOf } from "../model/term.js";
import { Fault } from "../values/fault.js";
import { lookUp } from "../values/functions.js";
import { operator, POWER_SET } from "../values/operator.js";
import { EMPTY_SET, setOf } from "../values/sets.js";
import { type Action, allOf, always, anyOf, guard } from "./action.js";
import { hasAssert } from "./asserts.js";
import { enterLet, inline, letValue, reachOf } from "./lets.js";

/** Init gives values to the bare variables, and a step to the primed ones. */
export type Mode = "init" | "step";

/** Looks through a name for the variable or tuple that it stands for. */
function resolved(term: Term): Term {
  if (term.kind === "local") {
    const value = letValue(term.local);
    return value ? resolved(value) : term;
  }
  const named = term.kind === "call" && !isRecursive(term.definition) && reachOf(term).level > Level.constant;
  const body = named || term.kind === "let" ? unfold(term) : undefined;
  return body ? resolved(body) : term;
}

function targetOf(term: Term, mode: Mode): number | undefined {
  const outer = resolved(term);
  const variable = mode === "init" ? outer : isForm(outer, "prime") ? resolved(outer.args[0]) : undefined;
  return variable?.kind === "variable" ? variable.slot : undefined;
}

/** Whether a term's own text has anything that can give a variable its value. */
function mayAssign(term: Term, mode: Mode): boolean {
  if (isForm(term, "unchanged") || isForm(term, "square")) return true;
  const subset = term.kind === "native" && term.operator.name === "\\subseteq";
  const relates = subset || isForm(term, "equal") || isForm(term, "in");
  if (relates && targetOf(childrenOf(term)[0], mode) !== undefined) return true;
  return childrenOf(term).some((child) => mayAssign(child, mode));
}

export const NO_ARM = "No arm of this CASE applies.";

export function unchanged(term: Term, span: Span): Term {
  return formTerm("equal", [formTerm("prime", [term], span), term], span);
}

function assigns(term: Term, mode: Mode): boolean {
  return reachOf(term).level >= (mode === "init" ? Level.state : Level.action);
}

function leftAlone(subscript: Term, span: Span): Action {
  const term = resolved(subscript);
  if (term.kind === "variable") return { kind: "assign", slot: term.slot, value: term, span };
  if (!isForm(term, "tuple")) return guard(unchanged(subscript, span));
  const parts = term.args.map((part) => leftAlone(part, span));
  return allOf(parts, span);
}

const FAIL_CASE = operator("CASE", () => {
  throw new Fault(NO_ARM);
});

function fromCase(args: readonly Term[], span: Span, mode: Mode): Action {
  if (args.length === 1) return toAction(args[0], mode);
  if (args.length === 0) return guard({ kind: "native", operator: FAIL_CASE, args, span });
  return {
    kind: "if",
    condition: args[0],
    yes: toAction(args[1], mode),
    no: fromCase(args.slice(2), span, mode),
    span,
  };
}

function fromForm(term: TermOf<"form">, mode: Mode): Action {
  const { args, span } = term;
  const parts = (): Action[] => args.map((arg) => toAction(arg, mode));
  switch (term.form) {
    case "and":
      return allOf(parts(), span);
    case "or":
      return anyOf(parts(), span);
    case "if":
    case "case":
      return fromCase(args, span, mode);
    case "implies":
      return { kind: "if", condition: args[0], yes: toAction(args[1], mode), no: always(span), span };
    case "equal":
    case "in": {
      const slot = targetOf(args[0], mode);
      if (slot === undefined) return guard(term);
      if (term.form === "equal") return { kind: "assign", slot, value: args[1], span };
      return { kind: "choose", slot, set: args[1], choices: args[1], span };
    }
    case "unchanged":
      return leftAlone(args[0], span);
    case "square":
      return anyOf([toAction(args[0], mode), leftAlone(args[1], span)], span);
    case "angle":
      return allOf([toAction(args[0], mode), guard(formTerm("not", [unchanged(args[1], span)], span))], span);
    case "compose":
      return { kind: "compose", parts: [toAction(args[0], mode), toAction(args[1], mode)], span };
    default:
      return guard(term);
  }
}

function fromSubset(term: TermOf<"native">, mode: Mode): Action {
  const { args, span } = term;
  const slot = targetOf(args[0], mode);
  const set: Term = { kind: "native", operator: POWER_SET, args: [args[1]], span };
  return slot === undefined ? guard(term) : { kind: "choose", slot, set, choices: set, span };
}

// A recursive action cannot be inlined. It runs as a function that lists what each way through it gives the variables.

const GIVEN = operator("given", (way, slot) => {
  const value = lookUp(way, slot);
  return value === undefined ? EMPTY_SET : setOf([value]);
});

function over(local: Local, set: Term): Range {
  return { locals: [local], tuple: false, set };
}

/** `\E way \in steps : \A value \in what it gives x : x' = value`, for each x. Undefined for a mere test. */
function fromRecursion(call: TermOf<"call">, mode: Mode): Action | undefined {
  const { definition, span } = call;
  if (![...reachedFrom(definition)].some(({ body }) => mayAssign(body, mode))) return undefined;
  const way = { name: "way", arity: 0 };
  const parts = [...reachOf(call).slots].map((slot): Action => {
    const value = { name: "value", arity: 0 };
    const args: Term[] = [localTerm(way, span), { kind: "value", value: slot, span }];
    const range = over(value, { kind: "native", operator: GIVEN, args, span });
    return { kind: "forall", range, body: { kind: "assign", slot, value: localTerm(value, span), span }, span };
  });
  return { kind: "exists", range: over(way, formTerm("steps", [call], span)), body: allOf(parts, span), span };
}

function fromLet(term: TermOf<"let">, mode: Mode): Action {
  const { local, value, span } = term;
  // A value that reads the state being built is not the same on every branch, so it cannot be kept.
  if (assigns(value, mode)) return toAction(unfold(term) ?? term, mode);
  enterLet(local, value);
  return { kind: "let", local, value, body: toAction(term.body, mode), span };
}

/** Reads a formula as TLC does: `x' = e` and `x' \in S` give x' a value if it has none yet. */
export function toAction(term: Term, mode: Mode): Action {
  const { span } = term;
  if (term.kind === "value" && term.value === true) return always(span);
  if (!assigns(term, mode) && !isForm(term, "and") && !hasAssert(term)) return guard(term);
  if (term.kind === "form") return fromForm(term, mode);
  if (term.kind === "native" && term.operator.name === "\\subseteq") return fromSubset(term, mode);
  if (term.kind === "let") return fromLet(term, mode);
  if (term.kind === "local") {
    const value = letValue(term.local);
    return value ? toAction(value, mode) : guard(term);
  }
  if (term.kind === "call") {
    const { definition, args } = term;
    const body = isRecursive(definition) ? fromRecursion(term, mode) : toAction(inline(term), mode);
    return body ? { kind: "named", definition, args, body, span } : guard(term);
  }
  if (term.kind !== "bind" || (term.form !== "exists" && term.form !== "forall")) return guard(term);
  const kind = term.form;
  return term.ranges.reduceRight<Action>((body, range) => ({ kind, range, body, span }), toAction(term.body, mode));
}

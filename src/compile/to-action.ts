import type { Span } from "../base/source.js";
import { isRecursive, Level } from "../model/facts.js";
import { childrenOf, formTerm, isForm, unfold } from "../model/substitute.js";
import type { Term, TermOf } from "../model/term.js";
import { operator, POWER_SET } from "../values/operator.js";
import { type Action, allOf, always, anyOf, guard } from "./action.js";
import { isAssert, NO_ARM, unchanged } from "./condition.js";
import { enterLet, inline, letValue, reachOf } from "./lets.js";
import { fromRecursion } from "./recursive-action.js";
import { fail } from "./runtime.js";
import { type Mode, resolved, targetOf } from "./targets.js";

export type { Mode };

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

function fromCase(args: readonly Term[], span: Span, mode: Mode): Action {
  if (args.length === 1) return toAction(args[0], mode);
  if (args.length === 0) return guard({ kind: "native", operator: operator("CASE", () => fail(NO_ARM)), args, span });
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

function hasAssert(term: Term): boolean {
  return isAssert(term) || childrenOf(term).some(hasAssert);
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

import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";
import type { Bound, Expr, Name, Update } from "../syntax/tree.js";
import { integerOf } from "../values/integers.js";
import { FUNCTION_SET } from "../values/operator.js";
import { mappedVariables } from "./frame.js";
import { resolveCall } from "./resolve-call.js";
import { resolveLet } from "./resolve-let.js";
import { localBinding, localsFor, type Scope } from "./scope.js";
import { formTerm } from "./substitute.js";
import type { Range, Term } from "./term.js";

export type ExprOf<Kind extends Expr["kind"]> = Expr & { readonly kind: Kind };

export function resolveExpr(expr: Expr, scope: Scope): Term {
  const { span } = expr;
  const all = (exprs: readonly Expr[]): Term[] => exprs.map((inner) => resolveExpr(inner, scope));
  switch (expr.kind) {
    case "number":
      return { kind: "value", value: integerOf(expr.value), span };
    case "string":
      return { kind: "value", value: expr.value, span };
    case "call":
      return resolveCall(expr, scope);
    case "apply":
      return formTerm("apply", all([expr.fn, expr.key]), span);
    case "set":
    case "tuple":
      return formTerm(expr.kind, all(expr.items), span);
    case "record":
    case "record-set":
      return resolveRecord(expr, scope);
    case "function-set":
      return { kind: "native", operator: FUNCTION_SET, args: all([expr.domain, expr.range]), span };
    case "except":
      return expr.updates.reduce((fn, update) => resolveUpdate(fn, update, scope, span), resolveExpr(expr.fn, scope));
    case "bind":
      return resolveBinder(expr, scope);
    case "if":
      return formTerm("if", all([expr.condition, expr.yes, expr.no]), span);
    case "case": {
      const arms = expr.arms.flatMap(({ condition, value }) => [condition, value]);
      return formTerm("case", all(expr.other ? [...arms, expr.other] : arms), span);
    }
    case "let":
      return resolveLet(expr, scope);
    case "lambda":
      throw new TracecalError("name", "A LAMBDA can only be passed where an operator is expected.", span);
    case "square":
    case "angle":
      return formTerm(expr.kind, all([expr.action, expr.subscript]), span);
    case "weak":
    case "strong":
      return formTerm(expr.kind, [...all([expr.action, expr.subscript]), ...mappedVariables(scope.frame, span)], span);
    case "label":
      return resolveExpr(expr.body, scope);
    case "unsupported":
      return { kind: "unsupported", message: `Not supported: ${expr.what}.`, span };
  }
}

function resolveRecord({ kind, fields, span }: ExprOf<"record" | "record-set">, scope: Scope): Term {
  const sorted = fields
    .map((field) => ({ ...field, term: resolveExpr(field.value, scope) }))
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  return { kind, fields: sorted.map(({ name }) => name), args: sorted.map(({ term }) => term), span };
}

function resolveUpdate(fn: Term, update: Update, scope: Scope, span: Span): Term {
  const old = { name: "@", arity: 0 };
  const path = update.path.map((key) => resolveExpr(key, scope));
  const value = resolveExpr(update.value, scope.with("@", localBinding(old, span)));
  return { kind: "except", fn, path, old, value, span };
}

function unbounded(form: string, [{ names }]: readonly Bound[]): string {
  const advice = form === "choose" ? " A config can put a model value in its place, as in None = None." : "";
  const what = form === "choose" ? "CHOOSE" : "quantifier";
  return `An unbounded ${what} cannot be evaluated: write ${names[0].name} \\in a set.${advice}`;
}

/** `self` is the name of a function that is being defined. */
export function resolveBinder({ form, bounds, body, span }: ExprOf<"bind">, scope: Scope, self?: Name): Term {
  const ranges: Range[] = [];
  const [own] = self ? localsFor([self]) : [];
  let inner = self ? scope.with(self.name, localBinding(own, self.span)) : scope;
  for (const { names, tuple, set } of bounds) {
    const locals = localsFor(names);
    if (set) ranges.push({ locals, tuple, set: resolveExpr(set, scope) });
    inner = inner.withLocals(names, locals);
  }
  const term = resolveExpr(body, inner);
  if (ranges.length < bounds.length) return { kind: "unsupported", message: unbounded(form, bounds), span };
  return { kind: "bind", form, ranges, body: term, span, ...(own && { self: own }) };
}

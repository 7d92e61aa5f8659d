// Name resolution: turns an expression into a term in which each name is what its scope binds it to.

import { TracecalError } from "../../base/errors.js";
import { didYouMean } from "../../base/phrases.js";
import type { Span } from "../../base/source.js";
import type { Bound, ExceptUpdate, Expr, Name, Qualifier } from "../../syntax/tree.js";
import { integerOf } from "../../values/integers.js";
import { FUNCTION_SET } from "../../values/operator.js";
import { formTerm, localTerm, pairUp, substitute } from "../substitute.js";
import type { Local, Range, Term } from "../term.js";
import { plusCalName } from "./built-ins.js";
import { mappedVariables } from "./instantiation.js";
import { resolveLet } from "./let.js";
import { type Binding, isOperator, localBinding, localsFor, type OperatorBinding, type Scope } from "./scope.js";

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
      return formTerm(
        expr.kind,
        [...all([expr.action, expr.subscript]), ...mappedVariables(scope.instantiation, span)],
        span,
      );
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

function resolveUpdate(fn: Term, update: ExceptUpdate, scope: Scope, span: Span): Term {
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

export function countOf(count: number): string {
  return count === 1 ? "1 argument" : `${count || "no"} arguments`;
}

function unknownName({ name, span }: Name, scope: Scope): TracecalError {
  const refuse = (message: string): TracecalError => new TracecalError("name", message, span);
  if (name === "@") return refuse("@ has a meaning only in the new value of an EXCEPT.");
  if (name === ":=" && !scope.known().includes(name)) {
    return refuse("To compare, write `=`. A `:=` assigns only as a PlusCal statement, or after EXTENDS Apalache.");
  }
  const known = scope.known();
  if (known.includes(name)) {
    return refuse(`${name} is used before it is defined. Move its definition up, or declare it RECURSIVE.`);
  }
  const shown = name === "-." ? "Prefix -" : name;
  for (const [module, { operators }] of scope.instantiation.resolution.spec.natives) {
    if (operators.some((operator) => operator.name === name)) {
      return refuse(`${shown} is not defined here. Add ${module} to EXTENDS.`);
    }
  }
  const words = /^\w+$/.test(name) ? known.filter((other) => /^\w+$/.test(other)) : [];
  return refuse(`${shown} is not defined.${didYouMean(name, words)}`);
}

function resolveArgs({ name, span, args }: Qualifier, params: readonly number[], scope: Scope): Term[] {
  if (args.length !== params.length) {
    throw new TracecalError("name", `${name} takes ${countOf(params.length)}, not ${args.length}.`, span);
  }
  return args.map((arg, i) => resolveArgument(arg, params[i], scope));
}

/** What `Op(a)!label(b)!2` stands for, with the arguments of all but its last selector built in. */
function selectPart(whole: OperatorBinding, path: readonly Qualifier[], scope: Scope): OperatorBinding {
  const names = path.map(({ name }) => name);
  const part = whole.part?.(names.slice(1));
  if (!part) {
    const message = `${names.join("!")} names no subexpression, or one that is not supported.`;
    const params = path[path.length - 1].args.map(() => 0);
    return { kind: "definition", params, apply: (_, span) => ({ kind: "unsupported", message, span }) };
  }
  const args = path.slice(0, -1).flatMap((selector) => selector.args);
  const given = resolveArgs({ ...path[0], args }, part.params.slice(0, args.length), scope);
  const params = part.params.slice(args.length);
  return { kind: "definition", params, apply: (rest, span) => part.apply([...given, ...rest], span) };
}

/** What `I(a)!J!name` stands for, with the arguments of each qualifier built in. */
function findOperator(call: ExprOf<"call">, scope: Scope): OperatorBinding {
  const { resolution } = scope.instantiation;
  const path: readonly Qualifier[] = [...(call.via ?? []), call];
  const given = new Map<Local, Term>();
  const close = (term: Term): Term => (given.size === 0 ? term : substitute(term, given));
  let binding: Binding | undefined = scope.lookUp(path[0].name) ?? plusCalName(resolution, path[0].name);
  if (!binding) throw unknownName(path[0], scope);
  let at = 0;
  for (; binding.kind === "instance" && at < path.length - 1; at++) {
    const [{ name }, next] = path.slice(at);
    const arities = binding.params.map(({ arity }) => arity);
    for (const pair of pairUp(binding.params, resolveArgs(path[at], arities, scope))) given.set(...pair);
    const members: ReadonlyMap<string, Binding> = binding.members();
    binding = members.get(next.name);
    if (!binding) {
      const hint = didYouMean(next.name, members.keys());
      throw new TracecalError("name", `The instance ${name} has no definition ${next.name}.${hint}`, next.span);
    }
  }
  const { name, span: nameSpan } = path[at];
  if (!isOperator(binding)) {
    throw new TracecalError("name", `${name} is an instance: name one of its definitions, as ${name}!Op.`, nameSpan);
  }
  if (path.length === 1) return binding;
  const inner = at === path.length - 1 ? undefined : selectPart(binding, path.slice(at), scope);
  const operator = inner ?? { ...binding, copy: true };
  return {
    kind: "definition",
    params: operator.params,
    apply: (args, span) => close(resolution.apply(operator, args, span)),
  };
}

function spelling({ via = [], name }: ExprOf<"call">): string {
  return [...via.map((qualifier) => qualifier.name), name].join("!");
}

function resolveCall(call: ExprOf<"call">, scope: Scope): Term {
  const found = findOperator(call, scope);
  const binding = found.namesake?.params.length === call.args.length ? found.namesake : found;
  const params = binding.variadic && call.args.length > 0 ? call.args.map(() => 0) : binding.params;
  const args = resolveArgs(call.via ? { ...call, name: spelling(call) } : call, params, scope);
  if (call.bulleted && args.length === 1) return args[0];
  if (call.name === "ENABLED") args.push(...mappedVariables(scope.instantiation, call.span));
  return scope.instantiation.resolution.apply(binding, args, call.span);
}

export function checkArity(binding: OperatorBinding, { name, span }: Name, arity: number): void {
  if (binding.params.length === arity && binding.params.every((param) => param === 0)) return;
  const fault =
    binding.params.length === arity
      ? "takes an operator as an argument, so it cannot be passed to another"
      : `takes ${countOf(binding.params.length)}, but here it must take ${countOf(arity)}`;
  throw new TracecalError("name", `${name} ${fault}.`, span);
}

/** `LAMBDA x, y : body(x, y)` */
export function lambdaOf(arity: number, span: Span, body: (args: readonly Term[]) => Term): Term {
  const params = Array.from({ length: arity }, (_, i) => ({ name: `_${i + 1}`, arity: 0 }));
  return { kind: "lambda", params, body: body(params.map((param) => localTerm(param, span))), span };
}

/** An expression, or a lambda where the parameter is an operator. */
export function resolveArgument(expr: Expr, arity: number, scope: Scope): Term {
  if (arity === 0) return resolveExpr(expr, scope);
  const { span } = expr;
  if (expr.kind === "lambda" && expr.params.length === arity) {
    const params = localsFor(expr.params);
    return { kind: "lambda", params, body: resolveExpr(expr.body, scope.withLocals(expr.params, params)), span };
  }
  if (expr.kind !== "call" || expr.args.length > 0) {
    throw new TracecalError("name", `Expected an operator that takes ${countOf(arity)}: its name, or a LAMBDA.`, span);
  }
  const binding = findOperator(expr, scope);
  checkArity(binding, expr, arity);
  return lambdaOf(arity, span, (args) => scope.instantiation.resolution.apply(binding, args, span));
}

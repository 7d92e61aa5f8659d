import { TracecalError } from "../base/errors.js";
import { didYouMean } from "../base/phrases.js";
import type { Span } from "../base/source.js";
import type { Expr, Name, Qualifier } from "../syntax/tree.js";
import { plusCalName } from "./core-names.js";
import { mappedVariables } from "./frame.js";
import { type ExprOf, resolveExpr } from "./resolve-expr.js";
import { type Binding, isOperator, localsFor, type OperatorBinding, type Scope } from "./scope.js";
import { localTerm, pairUp, substitute } from "./substitute.js";
import type { Local, Term } from "./term.js";

export function countOf(count: number): string {
  return count === 1 ? "1 argument" : `${count || "no"} arguments`;
}

function unknownName({ name, span }: Name, scope: Scope): TracecalError {
  const refuse = (message: string): TracecalError => new TracecalError("name", message, span);
  if (name === "@") return refuse("@ has a meaning only in the new value of an EXCEPT.");
  const known = scope.known();
  if (known.includes(name)) {
    return refuse(`${name} is used before it is defined. Move its definition up, or declare it RECURSIVE.`);
  }
  const shown = name === "-." ? "Prefix -" : name;
  for (const [module, { operators }] of scope.frame.run.spec.natives) {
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
  const { run } = scope.frame;
  const path: readonly Qualifier[] = [...(call.via ?? []), call];
  const given = new Map<Local, Term>();
  const close = (term: Term): Term => (given.size === 0 ? term : substitute(term, given));
  let binding: Binding | undefined = scope.lookUp(path[0].name) ?? plusCalName(run, path[0].name);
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
  return { kind: "definition", params: operator.params, apply: (args, span) => close(run.apply(operator, args, span)) };
}

function spelling({ via = [], name }: ExprOf<"call">): string {
  return [...via.map((qualifier) => qualifier.name), name].join("!");
}

export function resolveCall(call: ExprOf<"call">, scope: Scope): Term {
  const binding = findOperator(call, scope);
  const params = binding.variadic && call.args.length > 0 ? call.args.map(() => 0) : binding.params;
  const args = resolveArgs(call.via ? { ...call, name: spelling(call) } : call, params, scope);
  if (call.bulleted && args.length === 1) return args[0];
  if (call.name === "ENABLED") args.push(...mappedVariables(scope.frame, call.span));
  return scope.frame.run.apply(binding, args, call.span);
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
  return lambdaOf(arity, span, (args) => scope.frame.run.apply(binding, args, span));
}

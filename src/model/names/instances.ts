// INSTANCE by substitution. The module is loaded again with each constant and variable bound to what WITH gives it, so
// its definitions come out with the substitution already made.

import { TracecalError } from "../../base/errors.js";
import { didYouMean } from "../../base/phrases.js";
import type { DefiningUnit, Expr, InstanceClause } from "../../syntax/tree.js";
import type { Local } from "../term.js";
import { nativeNames } from "./built-ins.js";
import { applied, callsTo, freeLocals, newDefinition } from "./definitions.js";
import { checkArity, resolveArgument } from "./expressions.js";
import { type Instantiation, once, oncePerName, type Parameter } from "./instantiation.js";
import { findModule, loadModule, parametersOf } from "./modules.js";
import {
  type Binding,
  type InstanceBinding,
  isOperator,
  localsFor,
  type OperatorBinding,
  type Scope,
} from "./scope.js";

type NamedInstance = DefiningUnit & { readonly kind: "named-instance" };

/** What each parameter of the module stands for: what WITH says, or else the name that it has. */
function substitutionsOf({ module, substitutions }: InstanceClause, scope: Scope): [Parameter, Expr][] {
  const found = findModule(module, scope);
  const parameters = found ? parametersOf(found, scope.instantiation.resolution) : [];
  const names = parameters.map(({ name }) => name);
  const given = new Map<string, Expr>();
  for (const { name, span, value } of substitutions) {
    if (!names.includes(name)) {
      const message = `${module.name} has no constant or variable ${name}.${didYouMean(name, names)}`;
      throw new TracecalError("name", message, span);
    }
    if (given.has(name)) throw new TracecalError("name", `WITH gives ${name} twice.`, span);
    given.set(name, value);
  }
  return parameters.map((parameter) => {
    const { name, kind } = parameter;
    if (!given.has(name) && !scope.lookUp(name)) {
      const message = `${module.name} has a ${kind} ${name}, which is not defined here. Add WITH ${name} <- …`;
      throw new TracecalError("name", message, module.span);
    }
    return [parameter, given.get(name) ?? { kind: "call", name, args: [], span: module.span }];
  });
}

/** What a bare name stands for, to be passed on as it is. */
function aliasOf({ arity }: Parameter, expr: Expr, scope: Scope): OperatorBinding | undefined {
  if (expr.kind !== "call" || expr.args.length > 0 || expr.via) return undefined;
  const named = scope.lookUp(expr.name);
  if (!isOperator(named)) return undefined;
  checkArity(named, expr, arity);
  return named;
}

/** An expression becomes a definition, so that chains of instances stay small. */
function standIn({ name, arity }: Parameter, expr: Expr, scope: Scope, instantiation: Instantiation): OperatorBinding {
  const { span } = expr;
  const params = Array.from({ length: arity }, (_, i) => ({ name: `_${i + 1}`, arity: 0 }));
  const definition = once(() => {
    const made = {
      ...newDefinition({ name: instantiation.prefix + name, span }, instantiation.captured, params),
      instance: instantiation,
    };
    instantiation.resolution.later(() => {
      made.body = applied(resolveArgument(expr, arity, scope), params);
    });
    return made;
  });
  if (scope.instantiation.eager) definition();
  return callsTo(definition, span, params);
}

/** The definitions that an INSTANCE brings. */
export function instantiate(
  instance: InstanceClause,
  scope: Scope,
  prefix: string,
  captured: readonly Local[],
): ReadonlyMap<string, Binding> {
  const { resolution } = scope.instantiation;
  const substitutions = substitutionsOf(instance, scope);
  const found = findModule(instance.module, scope);
  if (!found) return nativeNames(resolution, instance.module.name);
  const given = new Map<string, OperatorBinding>();
  const parameter = oncePerName((declared) => given.get(declared.name) ?? resolution.trial.parameter(declared));
  const mapped: OperatorBinding[] = [];
  const instantiation: Instantiation = {
    resolution,
    prefix,
    captured,
    mapped,
    eager: false,
    loaded: new Map(),
    parameter,
  };
  for (const [declared, expr] of substitutions) {
    const alias = aliasOf(declared, expr, scope);
    // ENABLED must be able to tell the instance's variables from each other, and from everything else.
    const direct = declared.kind === "constant" || (alias?.kind === "variable" && ![...given.values()].includes(alias));
    const binding = alias && direct ? alias : standIn(declared, expr, scope, instantiation);
    if (!direct) mapped.push(binding);
    given.set(declared.name, binding);
  }
  const { exports } = loadModule(found, instantiation);
  return new Map([...exports].filter(([name, { kind }]) => kind !== "module" && !given.has(name)));
}

/** The locals that an INSTANCE in a LET uses. */
export function capturedBy({ instance, params }: NamedInstance, scope: Scope): Local[] {
  const own = localsFor(params);
  const inner = scope.withLocals(params, own);
  const terms = substitutionsOf(instance, inner).map(([{ arity }, expr]) => resolveArgument(expr, arity, inner));
  return [...new Set([...scope.instantiation.captured, ...freeLocals(terms, own)])];
}

export function defineInstance(unit: NamedInstance, scope: Scope, captured: readonly Local[]): InstanceBinding {
  const { resolution, eager, prefix } = scope.instantiation;
  const params = localsFor(unit.params);
  const members = once(() =>
    instantiate(unit.instance, scope.withLocals(unit.params, params), `${prefix}${unit.name}!`, [
      ...captured,
      ...params,
    ]),
  );
  if (eager) resolution.later(members);
  return { kind: "instance", span: unit.span, params, members };
}

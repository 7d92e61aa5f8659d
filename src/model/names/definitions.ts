// A module's operators. A body is resolved only after the settings are known, since they may replace what it calls.

import { TracecalError } from "../../base/errors.js";
import { joinSpans, type Span } from "../../base/source.js";
import type { Declared, DefiningUnit, Name, Unit } from "../../syntax/tree.js";
import { bindersOf, childrenOf, localTerm, pairUp, substitute } from "../substitute.js";
import type { Definition, Local, Term } from "../term.js";
import { countOf, lambdaOf, resolveBinder, resolveExpr } from "./expressions.js";
import { type Instantiation, once } from "./instantiation.js";
import { localsFor, type OperatorBinding, type Scope } from "./scope.js";
import { subexpression } from "./subexpression.js";

export type OperatorUnit = DefiningUnit & { readonly kind: "operator" | "function" };

/** Unlike factsOf, this may be asked before the definitions that the terms call have bodies. */
export function freeLocals(terms: readonly Term[], bound: readonly Local[] = []): Local[] {
  const used = new Set<Local>();
  const binders = new Set(bound);
  const visit = (term: Term): void => {
    if (term.kind === "local") used.add(term.local);
    for (const local of bindersOf(term)) binders.add(local);
    childrenOf(term).forEach(visit);
  };
  terms.forEach(visit);
  return [...used].filter((local) => !binders.has(local));
}

/** A local as an argument. */
export function passed(local: Local, span: Span): Term {
  if (local.arity === 0) return localTerm(local, span);
  return lambdaOf(local.arity, span, (args) => ({ kind: "local", local, args, span }));
}

/** The body of a lambda in terms of these parameters; any other term as it is. */
export function applied(term: Term, params: readonly Local[]): Term {
  if (term.kind !== "lambda") return term;
  return substitute(
    term.body,
    pairUp(
      term.params,
      params.map((param) => passed(param, term.span)),
    ),
  );
}

export function newDefinition({ name, span }: Name, captured: readonly Local[], own: readonly Local[]): Definition {
  const body: Term = { kind: "unsupported", message: `${name} depends on itself.`, span };
  return { name, span, extent: span, params: [...captured, ...own], captured: captured.length, body };
}

/** `definition` is asked for at each use, so it can be made on demand. */
export function callsTo(definition: () => Definition, at: Span, own: readonly Local[]): OperatorBinding {
  return {
    kind: "definition",
    span: at,
    params: own.map(({ arity }) => arity),
    apply(args, span) {
      const target = definition();
      const around = target.params.slice(0, target.captured).map((local) => passed(local, span));
      return { kind: "call", definition: target, args: [...around, ...args], span };
    },
  };
}

export function paramsOf(unit: OperatorUnit): Local[] {
  return unit.kind === "operator" ? localsFor(unit.params) : [];
}

export function resolveBody(unit: OperatorUnit, params: readonly Local[], scope: Scope): Term {
  if (unit.kind === "operator") return resolveExpr(unit.body, scope.withLocals(unit.params, params));
  const { bounds, body } = unit;
  return resolveBinder(
    { kind: "bind", form: "function", bounds, body, span: joinSpans(unit.span, body.span) },
    scope,
    unit,
  );
}

/** `Op!a!b`, whose parameters are Op's own and then the names that are bound around that part. */
function partOf(unit: OperatorUnit, path: readonly string[], scope: Scope): OperatorBinding | undefined {
  const part = unit.kind === "operator" ? subexpression(unit.body, path) : undefined;
  if (unit.kind !== "operator" || !part) return undefined;
  const names = [...unit.params, ...part.params];
  const params = localsFor(names);
  const body = resolveExpr(part.body, scope.withLocals(names, params));
  const arities = params.map(({ arity }) => arity);
  return { kind: "definition", params: arities, apply: (args) => substitute(body, pairUp(params, args)) };
}

/** A module's definition, resolved when it is first used. `scope` is asked once the module is loaded. */
export function defineOperator(
  unit: OperatorUnit,
  instantiation: Instantiation,
  scope: () => Scope,
  eager: boolean,
): OperatorBinding {
  const params = paramsOf(unit);
  const origin = unit.kind === "operator" ? unit.origin : undefined;
  const definition = once((): Definition => {
    const name = instantiation.prefix + unit.name;
    const extent = origin ? origin.extent : joinSpans(unit.span, unit.body.span);
    const made = {
      ...newDefinition({ name, span: unit.span }, instantiation.captured, params),
      extent,
      role: origin?.role,
    };
    instantiation.resolution.later(() => {
      made.body = resolveBody(unit, params, scope());
      made.owner = origin?.owner && resolveExpr(origin.owner, scope());
    });
    return made;
  });
  if (eager) definition();
  return {
    ...callsTo(definition, unit.span, params),
    origin: unit,
    instance: instantiation === instantiation.resolution.root ? undefined : instantiation,
    // The label of an algorithm without pc, which the translator does not define.
    yields: unit.local && origin?.role === "label",
    part: (path) => partOf(unit, path, scope()),
  };
}

/** The definition that a RECURSIVE declaration announces. */
export function announced(declared: Declared, later: readonly Unit[]): OperatorUnit {
  const { name, arity, span } = declared;
  const unit = later.find(
    (other): other is OperatorUnit => (other.kind === "operator" || other.kind === "function") && other.name === name,
  );
  if (!unit) throw new TracecalError("name", `${name} is declared RECURSIVE but never defined.`, span);
  const count = paramsOf(unit).length;
  if (count === arity) return unit;
  const message = `${name} is declared RECURSIVE with ${countOf(arity)} but defined with ${countOf(count)}.`;
  throw new TracecalError("name", message, unit.span);
}

// LET by lambda lifting. An operator with parameters becomes a definition that takes the locals that it uses as further
// parameters, so no definition has a free local. A name without parameters stays a `let` term, and is evaluated at most
// once.

import type { DefiningUnit } from "../../syntax/tree.js";
import type { Definition, Local, Term } from "../term.js";
import {
  announced,
  callsTo,
  freeLocals,
  newDefinition,
  type OperatorUnit,
  paramsOf,
  resolveBody,
} from "./definitions.js";
import { type ExprOf, resolveExpr } from "./expressions.js";
import { capturedBy, defineInstance } from "./instances.js";
import { localBinding, type Scope } from "./scope.js";

/** Lifts a definition that does not call itself out of its LET, with just the locals that it uses. */
function lift(unit: Exclude<DefiningUnit, { kind: "recursive" }>, scope: Scope): Scope {
  scope.checkUnused(unit);
  if (unit.kind === "named-instance")
    return scope.with(unit.name, defineInstance(unit, scope, capturedBy(unit, scope)));
  const params = paramsOf(unit);
  const body = resolveBody(unit, params, scope);
  const definition = { ...newDefinition(unit, freeLocals([body], params), params), body };
  return scope.with(
    unit.name,
    callsTo(() => definition, unit.span, params),
  );
}

/** How many units there are from a RECURSIVE to the last definition that is announced before it. */
function groupLength(units: readonly DefiningUnit[]): number {
  let length = 1;
  for (let i = 0; i < length; i++) {
    const unit = units[i];
    if (unit.kind !== "recursive") continue;
    for (const name of unit.names) length = Math.max(length, units.indexOf(announced(name, units.slice(i))) + 1);
  }
  return length;
}

/** Also gives the locals that the recursive definitions use beyond `captured`. */
function liftGroup(group: readonly DefiningUnit[], outer: Scope, captured: readonly Local[]): [Scope, Local[]] {
  const pending = new Map<DefiningUnit, Definition>();
  let scope = outer;
  for (const unit of group) {
    const definition = pending.get(unit);
    if (unit.kind === "recursive") {
      for (const name of unit.names) {
        const target = announced(name, group.slice(group.indexOf(unit)));
        const params = paramsOf(target);
        const made = newDefinition(target, captured, params);
        pending.set(target, made);
        scope.checkUnused(name);
        scope = scope.with(
          name.name,
          callsTo(() => made, target.span, params),
        );
      }
    } else if (definition) {
      definition.body = resolveBody(unit as OperatorUnit, definition.params.slice(captured.length), scope);
    } else {
      scope = lift(unit, scope);
    }
  }
  return [scope, [...new Set([...pending.values()].flatMap(({ body, params }) => freeLocals([body], params)))]];
}

export function resolveLet({ units, body, span }: ExprOf<"let">, outer: Scope): Term {
  const values: { readonly local: Local; readonly value: Term }[] = [];
  let scope = outer;
  for (let i = 0; i < units.length; i++) {
    const unit = units[i];
    if (unit.kind === "recursive") {
      // A recursive call must pass on the captured locals, which are known only once the bodies have been read.
      const group = units.slice(i, i + groupLength(units.slice(i)));
      const [trial, free] = liftGroup(group, scope, []);
      scope = free.length === 0 ? trial : liftGroup(group, scope, free)[0];
      i += group.length - 1;
    } else if (unit.kind === "function" || (unit.kind === "operator" && unit.params.length === 0)) {
      const local = { name: unit.name, arity: 0 };
      scope.checkUnused(unit);
      values.push({ local, value: resolveBody(unit, [], scope) });
      scope = scope.with(unit.name, localBinding(local, unit.span));
    } else {
      scope = lift(unit, scope);
    }
  }
  return values.reduceRight<Term>(
    (inner, named) => ({ kind: "let", ...named, body: inner, span }),
    resolveExpr(body, scope),
  );
}

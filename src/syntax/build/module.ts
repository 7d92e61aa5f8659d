// Builds a module and its declarations and definitions from the parse tree. Proofs are dropped here.

import { textOf } from "../../base/source.js";
import type * as Cst from "../generated/TlaParser.js";
import { DefinitionContext } from "../generated/TlaParser.js";
import { firstToken, kindAt, nameOf, type ParseNode, present, spanOf, syntaxError } from "../scan/token.js";
import type { Declared, DefiningUnit, Expr, InstanceClause, Module, Unit } from "../tree.js";
import { buildAlgorithm } from "./algorithm.js";
import { buildBinders, buildExpr } from "./expression.js";

function childName(context: Cst.HeadContext | Cst.DeclaredContext, index: number, arity: number): Declared {
  return { ...nameOf(context.children[index] as ParseNode), arity };
}

function declared(context: Cst.DeclaredContext): Declared {
  const arity = context.children.filter((_, i) => kindAt(context, i) === "_").length;
  return childName(context, kindAt(context, 0) === "_" ? 1 : 0, arity);
}

/** The name and parameters of `F(a, b)`, `a + b`, `a ^+` or `-. a`. */
function signature(head: Cst.HeadContext): [Declared, Declared[]] {
  const part = (index: number): Declared => childName(head, index, 0);
  if (kindAt(head, 0) === "PREFIX") return [part(0), [part(1)]];
  if (head.infix()) return [part(1), [part(0), part(2)]];
  if (head.POSTFIX()) return [part(1), [part(0)]];
  return [part(0), head.declared().map(declared)];
}

function instance(context: Cst.InstanceContext): InstanceClause {
  const substitutions = context.substitution().map((each) => ({ ...nameOf(each), value: buildExpr(each.expr()) }));
  return { module: nameOf(context.NAME()), substitutions };
}

function definition(context: Cst.DefinitionContext): DefiningUnit {
  const head = context.head();
  const [{ name, span }, params] = signature(head);
  const binders = head.binders();
  const instantiated = context.instance();
  if (instantiated && binders) throw syntaxError("An instance takes parameters in ( ), not in [ ].", spanOf(head));
  if (instantiated) return { kind: "named-instance", name, params, instance: instance(instantiated), span };
  const body = buildExpr(present(context.expr()));
  if (binders) return { kind: "function", name, bounds: buildBinders(binders, true), body, span };
  return { kind: "operator", name, params, body, span };
}

function recursive(context: Cst.RecursiveContext): DefiningUnit {
  const names = context.declared().map(declared);
  return { kind: "recursive", names, span: names[0].span };
}

export function buildDefinitions(context: Cst.DefinitionsContext | null): DefiningUnit[] {
  return (context?.children ?? []).map((child) =>
    child instanceof DefinitionContext ? definition(child) : recursive(child as Cst.RecursiveContext),
  );
}

function statement(context: Cst.UnitContext): Expr {
  const sequent = context.sequent();
  if (sequent) return { kind: "unsupported", what: "ASSUME … PROVE", span: spanOf(sequent) };
  return buildExpr(present(context.expr()));
}

function unit(context: Cst.UnitContext): Unit | [] {
  const { kind } = firstToken(context);
  const name = context.DEFINED_NAME();
  switch (kind) {
    case "CONSTANT":
      return { kind: "constants", names: context.declared().map(declared) };
    case "VARIABLE":
      return { kind: "variables", names: context.NAME().map(nameOf) };
    case "RECURSIVE":
      return recursive(present(context.recursive()));
    case "ASSUME":
    case "THEOREM":
      // TLC takes an AXIOM on trust, as it does a theorem.
      if (kind === "ASSUME" && textOf(firstToken(context)) !== "AXIOM") {
        return { kind: "assume", ...(name && { name: nameOf(name) }), body: statement(context) };
      }
      return name ? { kind: "theorem", name: nameOf(name), body: statement(context) } : [];
    case "MODULE_START":
      return { kind: "module", module: buildModule(present(context.module())) };
    case "ALGORITHM_START":
      return { kind: "algorithm", algorithm: buildAlgorithm(present(context.algorithm())) };
    case "USE":
    case "HIDE":
    case "RULE":
      return [];
    default: {
      const defined = context.definition();
      const local = kind === "LOCAL" ? { local: true } : {};
      if (defined) return { ...definition(defined), ...local };
      return { kind: "instance", instance: instance(present(context.instance())), ...local };
    }
  }
}

export function buildModule(context: Cst.ModuleContext): Module {
  return {
    ...nameOf(context.NAME()),
    source: firstToken(context).source,
    extends: context.extendsList()?.NAME().map(nameOf) ?? [],
    units: context.unit().flatMap(unit),
  };
}

import type { Algorithm, Block, Macro, Procedure, Process, VariableDeclaration } from "./algorithm-tree.js";
import { buildBlock, buildVariable, buildVariables } from "./build-statement.js";
import { buildDefinitions } from "./build-unit.js";
import type * as Cst from "./generated/TlaParser.js";
import { findOptions } from "./scan-algorithm.js";
import { firstToken, nameOf, present, syntaxError } from "./token.js";

function bodyOf(context: { cBlock(): Cst.CBlockContext | null } | { pBlock(): Cst.PBlockContext | null }): Block {
  return buildBlock("cBlock" in context ? context.cBlock() : context.pBlock());
}

function variablesOf(context: { variables(): Cst.VariablesContext | null }): VariableDeclaration[] {
  const list = context.variables()?.variableList();
  return list ? buildVariables(list) : [];
}

function macro(context: Cst.CMacroContext | Cst.PMacroContext): Macro {
  const params = context.signature().variable().map(buildVariable);
  const valued = params.find(({ initial }) => initial);
  if (valued) throw syntaxError("A macro's parameter cannot have an initial value.", valued.span);
  return { ...nameOf(context.signature()), params, body: bodyOf(context) };
}

function procedure(context: Cst.CProcedureContext | Cst.PProcedureContext): Procedure {
  const params = context.signature().variable().map(buildVariable);
  return { ...nameOf(context.signature()), params, variables: variablesOf(context), body: bodyOf(context) };
}

function process(context: Cst.CProcessContext | Cst.PProcessContext): Process {
  const { name, span, initial } = buildVariable(present(context.variable()));
  if (!initial) throw syntaxError(`A process needs an id, as in ${name} = 0, or a set of ids: ${name} \\in S.`, span);
  const mark = context.fairness();
  return {
    name,
    span,
    fairness: !mark ? "unfair" : mark.children.length > 1 ? "strong" : "weak",
    many: initial.choice,
    id: initial.value,
    variables: variablesOf(context),
    body: bodyOf(context),
  };
}

export function buildAlgorithm(context: Cst.AlgorithmContext): Algorithm {
  const start = firstToken(context);
  const c = context.cAlgorithm();
  const p = present(context.pAlgorithm());
  return {
    ...nameOf(context.NAME()),
    fair: start.text.startsWith("--fair"),
    options: findOptions(start.source),
    variables: variablesOf(c ?? p),
    definitions: buildDefinitions((c ?? p).definitions()),
    macros: (c ? c.cMacro() : p.pMacro()).map(macro),
    procedures: (c ? c.cProcedure() : p.pProcedure()).map(procedure),
    processes: (c ? c.cProcess() : p.pProcess()).map(process),
    body: bodyOf(c ?? p),
  };
}

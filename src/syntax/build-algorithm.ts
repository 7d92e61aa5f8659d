import type { Algorithm, Block, Fairness, Macro, Procedure, Process, VariableDeclaration } from "./algorithm-tree.js";
import { buildBlock, buildVariable, buildVariables } from "./build-statement.js";
import { buildDefinitions } from "./build-unit.js";
import type * as Cst from "./generated/TlaParser.js";
import { findOptions } from "./scan-algorithm.js";
import { firstToken, type Node, nameOf, present, syntaxError } from "./token.js";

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

/** The `fair` or `fair+` in front of a process. */
function fairnessBefore(part: Node, algorithm: Cst.CAlgorithmContext | Cst.PAlgorithmContext): Fairness {
  const before = algorithm.children[algorithm.children.indexOf(part) - 1];
  const mark = algorithm.fairness().find((each) => each === before);
  return !mark ? "unfair" : mark.children.length > 1 ? "strong" : "weak";
}

function process(context: Cst.CProcessContext | Cst.PProcessContext, fairness: Fairness): Process {
  const { name, span, initial } = buildVariable(present(context.variable()));
  if (!initial) throw syntaxError(`A process needs an id, as in ${name} = 0, or a set of ids: ${name} \\in S.`, span);
  return {
    name,
    span,
    fairness,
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
  const processes = c ? c.cProcess() : p.pProcess();
  return {
    ...nameOf(context.NAME()),
    fair: start.text.startsWith("--fair") || (processes.length === 0 && (c ?? p).fairness().length > 0),
    options: findOptions(start.source),
    variables: variablesOf(c ?? p),
    definitions: buildDefinitions((c ?? p).definitions()),
    macros: (c ? c.cMacro() : p.pMacro()).map(macro),
    procedures: (c ? c.cProcedure() : p.pProcedure()).map(procedure),
    processes: processes.map((each) => process(each, fairnessBefore(each, c ?? p))),
    body: bodyOf(c ?? p),
  };
}

// Builds a PlusCal algorithm from the parse tree. The C and the P syntax give the same tree.

import { joinSpans, type Span } from "../../base/source.js";
import { describe, intendedKeyword } from "../errors.js";
import type * as Cst from "../generated/TlaParser.js";
import { findOptions } from "../scan/module.js";
import { firstToken, kindAt, lastToken, nameOf, type ParseNode, present, spanOf, syntaxError } from "../scan/token.js";
import { PLUSCAL_SPELLINGS } from "../scan/vocabulary.js";
import type {
  Algorithm,
  Block,
  Fairness,
  Label,
  Macro,
  Name,
  Procedure,
  Process,
  SingleAssignment,
  Statement,
  VariableDeclaration,
} from "../tree.js";
import { buildExpr, buildExprs, buildKey } from "./expression.js";
import { buildDefinitions } from "./module.js";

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
function fairnessBefore(part: ParseNode, algorithm: Cst.CAlgorithmContext | Cst.PAlgorithmContext): Fairness {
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

type StatementContext = Cst.CStatementContext | Cst.PStatementContext;

/** A misspelt keyword reads as a variable or a macro call with no semicolon after it. */
function missingSemicolon(context: ParseNode): Error {
  const first = firstToken(context);
  const last = lastToken(context);
  const guess = (first === last || last.kind === ")") && intendedKeyword(first, PLUSCAL_SPELLINGS.keys());
  const hint = guess ? ` Or is ${describe(first)} a misspelling of ${guess}?` : "";
  return syntaxError(`Missing \`;\` after ${describe(last)}.${hint}`, last);
}

function buildVariable(context: Cst.VariableContext): VariableDeclaration {
  const value = context.expr();
  if (!value) return nameOf(context);
  return { ...nameOf(context), initial: { choice: kindAt(context, 1) === "\\in", value: buildExpr(value) } };
}

function buildVariables(context: Cst.VariableListContext): VariableDeclaration[] {
  context.children.forEach((child, i) => {
    if (kindAt(context, i) === "NAME" && kindAt(context, i + 1) === "NAME") throw missingSemicolon(child as ParseNode);
  });
  return context.variable().map(buildVariable);
}

function innerStatements(context: StatementContext | Cst.CBlockContext | Cst.PBlockContext): StatementContext[] {
  return "cStatement" in context ? context.cStatement() : [context.pStatement() ?? []].flat();
}

function unlabelled(context: StatementContext): StatementContext {
  return kindAt(context, 1) === ":" ? innerStatements(context)[0] : context;
}

function buildBlock(context: Cst.CBlockContext | Cst.PBlockContext | null): Block {
  const statements = context ? innerStatements(context) : [];
  return statements.flatMap((statement, i) => {
    const { kind } = lastToken(statement);
    if (i < statements.length - 1 && kind !== ";" && kind !== "}") throw missingSemicolon(unlabelled(statement));
    return buildStatement(statement);
  });
}

function buildStatement(context: StatementContext): Block {
  const inner = unlabelled(context);
  if (inner !== context) return labelled(context, buildStatement(inner));
  const braced = "cBlock" in context && context.cBlock();
  if (braced) return buildBlock(braced);
  const command = context.command();
  if (command) return [buildCommand(command)];
  const rest = context.afterName();
  return [rest ? afterName(nameOf(context), rest) : compound(context)];
}

function labelled(context: StatementContext, [first, ...rest]: Block): Block {
  const mark = context.mark();
  const label: Label = { ...nameOf(context), ...(mark && { mark: firstToken(mark).kind as "+" | "-" }) };
  if (first.label) {
    throw syntaxError(`One statement has two labels, ${label.name} and ${first.label.name}.`, first.label.span);
  }
  return [{ ...first, label }, ...rest];
}

function buildCommand(context: Cst.CommandContext): Statement {
  const kind = firstToken(context).kind as "await" | "assert" | "print" | "skip" | "return" | "goto" | "call";
  const span = spanOf(context);
  if (kind === "skip" || kind === "return") return { kind, span };
  if (kind !== "goto" && kind !== "call") return { kind, value: buildExpr(present(context.expr())), span };
  const target = nameOf(context.children[1] as ParseNode);
  return kind === "goto" ? { kind, target, span } : { kind, target, args: buildExprs(context.exprs()), span };
}

function afterName(target: Name, context: Cst.AfterNameContext): Statement {
  const span = joinSpans(target.span, lastToken(context));
  if (kindAt(context, 0) === "(") return { kind: "macro", target, args: buildExprs(context.exprs()), span };
  const variables = [target, ...context.NAME().map(nameOf)];
  const assignments = context.assigned().map(
    (assigned, i): SingleAssignment => ({
      span: joinSpans(variables[i].span, lastToken(assigned)),
      variable: variables[i],
      path: assigned.selector().map(buildKey),
      value: buildExpr(assigned.expr()),
    }),
  );
  return { kind: "assign", assignments, span };
}

function binding({ name, span, initial }: VariableDeclaration): Required<VariableDeclaration> {
  if (!initial) throw syntaxError(`In a with statement, write ${name} = value or ${name} \\in set.`, span);
  return { name, span, initial };
}

function compound(context: StatementContext): Statement {
  const span = spanOf(context);
  const conditions = [context.expr() ?? []].flat();
  const blocks = "pBlock" in context ? context.pBlock().map(buildBlock) : context.cStatement().map(buildStatement);
  switch (firstToken(context).kind) {
    case "while":
      return { kind: "while", condition: buildExpr(conditions[0]), body: blocks[0], span };
    case "either":
      return { kind: "either", branches: blocks, span };
    case "with": {
      const bindings = buildVariables(present(context.variableList())).map(binding);
      return { kind: "with", bindings, body: blocks[0], span };
    }
    default:
      return conditions.reduceRight((no: Block, condition, i): Block => {
        const own: Span = i === 0 ? span : joinSpans(firstToken(condition), span);
        return [{ kind: "if", condition: buildExpr(condition), yes: blocks[i], no, span: own }];
      }, blocks[conditions.length] ?? [])[0];
  }
}

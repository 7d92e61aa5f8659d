import { joinSpans, type Span } from "../base/source.js";
import type { Assignment, Block, Label, Statement, VariableDeclaration } from "./algorithm-tree.js";
import { buildExpr, buildExprs, buildKey } from "./build-expression.js";
import { describe, intendedKeyword } from "./explain.js";
import type * as Cst from "./generated/TlaParser.js";
import { firstToken, kindAt, lastToken, type Node, nameOf, present, spanOf, syntaxError } from "./token.js";
import type { Name } from "./tree.js";
import { PLUSCAL_SPELLINGS } from "./vocabulary.js";

type StatementContext = Cst.CStatementContext | Cst.PStatementContext;

/** A misspelt keyword reads as a variable or a macro call with no semicolon after it. */
function missingSemicolon(context: Node): Error {
  const first = firstToken(context);
  const last = lastToken(context);
  const guess = (first === last || last.kind === ")") && intendedKeyword(first, PLUSCAL_SPELLINGS.keys());
  const hint = guess ? ` Or is ${describe(first)} a slip for ${guess}?` : "";
  return syntaxError(`Missing \`;\` after ${describe(last)}.${hint}`, last);
}

export function buildVariable(context: Cst.VariableContext): VariableDeclaration {
  const value = context.expr();
  if (!value) return nameOf(context);
  return { ...nameOf(context), initial: { choice: kindAt(context, 1) === "\\in", value: buildExpr(value) } };
}

export function buildVariables(context: Cst.VariableListContext): VariableDeclaration[] {
  context.children.forEach((child, i) => {
    if (kindAt(context, i) === "NAME" && kindAt(context, i + 1) === "NAME") throw missingSemicolon(child as Node);
  });
  return context.variable().map(buildVariable);
}

function innerStatements(context: StatementContext | Cst.CBlockContext | Cst.PBlockContext): StatementContext[] {
  return "cStatement" in context ? context.cStatement() : [context.pStatement() ?? []].flat();
}

function unlabelled(context: StatementContext): StatementContext {
  return kindAt(context, 1) === ":" ? innerStatements(context)[0] : context;
}

export function buildBlock(context: Cst.CBlockContext | Cst.PBlockContext | null): Block {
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
  const target = nameOf(context.children[1] as Node);
  return kind === "goto" ? { kind, target, span } : { kind, target, args: buildExprs(context.exprs()), span };
}

function afterName(target: Name, context: Cst.AfterNameContext): Statement {
  const span = joinSpans(target.span, lastToken(context));
  if (kindAt(context, 0) === "(") return { kind: "macro", target, args: buildExprs(context.exprs()), span };
  const variables = [target, ...context.NAME().map(nameOf)];
  const assignments = context.assigned().map(
    (assigned, i): Assignment => ({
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

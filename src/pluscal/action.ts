import { placeOf, type Span } from "../base/source.js";
import type { Assignment, Block, Statement } from "../syntax/algorithm-tree.js";
import type { Expr } from "../syntax/tree.js";
import { assign, labelText, setPc, type Write } from "./assign.js";
import { all, bind, call, define, oneOf, text, tuple } from "./build.js";
import { lowerCall, lowerReturn } from "./calls.js";
import { type Context, contextOf, controlVariable, read, translate, variableNamed } from "./context.js";
import type { Program } from "./program.js";
import type { Routine, Variable } from "./routine.js";
import { endsCall, refuse, type StatementOf, unknown } from "./statements.js";
import type { Step } from "./steps.js";

/** The action of one label. */
export function lowerStep(program: Program, routine: Routine, { label, body }: Step): Expr {
  const context = contextOf(program, routine);
  const { span } = label;
  const here = program.hasPc
    ? [call(span, "=", read(context, controlVariable(context, "pc"), span), labelText(context, label.name, span))]
    : [];
  return all(span, [...here, ...lowerBlock(context, body), ...unchanged(context, program.variables.values(), span)]);
}

function unchanged({ changed }: Context, variables: Iterable<Variable>, span: Span): Expr[] {
  const names = [...variables].filter((variable) => !changed.has(variable)).map(({ name }) => call(span, name));
  return names.length > 0 ? [call(span, "UNCHANGED", tuple(span, names))] : [];
}

function lowerBlock(context: Context, block: Block): Expr[] {
  return block.flatMap((statement, index) =>
    endsCall(block, index) ? [] : lowerStatement(context, statement, block[index + 1]),
  );
}

function lowerStatement(context: Context, statement: Statement, after: Statement): Expr[] {
  const { span } = statement;
  switch (statement.kind) {
    case "assign": {
      const writes = statement.assignments.map((each) => writeOf(context, each));
      return assign(context, writes);
    }
    case "if": {
      const condition = translate(context, statement.condition);
      const [yes, no] = lowerBranches(context, [statement.yes, statement.no], span);
      return [{ kind: "if", span, condition, yes, no }];
    }
    case "either":
      return [oneOf(span, lowerBranches(context, statement.branches, span))];
    case "with":
      return [lowerWith(context, statement, 0)];
    case "await":
      return [translate(context, statement.value)];
    case "assert": {
      const { line, column } = placeOf(span);
      const message = text(span, `Failure of assertion at line ${line}, column ${column}.`);
      return [call(span, "$Assert", translate(context, statement.value), message)];
    }
    case "print":
      return [call(span, "$Print", translate(context, statement.value))];
    case "goto":
      return setPc(context, labelText(context, statement.target.name, span));
    case "call":
      return lowerCall(context, statement as StatementOf<"call">, after);
    case "return":
      return lowerReturn(context, span);
    default:
      // `skip`: loops and macro calls are gone by now.
      return [];
  }
}

function writeOf(context: Context, { span, variable: target, path, value }: Assignment): Write {
  if (context.bound.has(target.name))
    refuse(`${target.name} is bound by a with, so it cannot be assigned.`, target.span);
  const { program, routine } = context;
  const visible = [...routine.params, ...routine.locals, ...program.globals].map(({ declared }) => declared);
  const variable = variableNamed(context, target.name) ?? unknown("variable of the algorithm", target, visible);
  return { span, variable, path: path.map((key) => translate(context, key)), value: translate(context, value) };
}

/** Each branch leaves unchanged what only the others assign. */
function lowerBranches(context: Context, blocks: readonly Block[], span: Span): Expr[] {
  const branches = blocks.map((block) => {
    const inner: Context = { ...context, changed: new Set(context.changed) };
    return { inner, conjuncts: lowerBlock(inner, block) };
  });
  for (const { inner } of branches) for (const variable of inner.changed) context.changed.add(variable);
  const changed = [...context.program.variables.values()].filter((variable) => context.changed.has(variable));
  return branches.map(({ inner, conjuncts }) => all(span, [...conjuncts, ...unchanged(inner, changed, span)]));
}

function lowerWith(context: Context, statement: StatementOf<"with">, index: number): Expr {
  const { span, bindings, body } = statement;
  if (index === bindings.length) return all(span, lowerBlock(context, body));
  const { initial, ...name } = bindings[index];
  const value = translate(context, initial.value);
  const rest = lowerWith({ ...context, bound: new Map(context.bound).set(name.name, name.name) }, statement, index + 1);
  if (initial.choice) return bind(span, "exists", name, value, rest);
  return { kind: "let", span, units: [define(name, value)], body: rest };
}

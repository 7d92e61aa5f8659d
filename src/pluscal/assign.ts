import { joinSpans, type Span } from "../base/source.js";
import type { Expr } from "../syntax/tree.js";
import { call, text } from "./build.js";
import { type Context, controlVariable, labelName, selfAt } from "./context.js";
import type { Variable } from "./routine.js";
import { refuse } from "./statements.js";

/** An assignment whose expressions are already TLA+. */
export interface Write {
  readonly span: Span;
  readonly variable: Variable;
  readonly path?: readonly Expr[];
  readonly value: Expr;
}

/** One equation for each variable of a simultaneous assignment. */
export function assign(context: Context, writes: readonly Write[]): Expr[] {
  return [...new Set(writes.map(({ variable }) => variable))].map((variable) => {
    const own = writes.filter((write) => write.variable === variable);
    const last = own[own.length - 1];
    if (context.changed.has(variable)) {
      refuse(`This statement needs a label because ${variable.declared} is already assigned in this step.`, last.span);
    }
    if (own.length > 1 && own.some(({ path }) => !path?.length)) {
      refuse(`${variable.declared} is assigned twice in one statement.`, last.span);
    }
    context.changed.add(variable);
    const span = joinSpans(own[0].span, last.span);
    const self = variable.indexed ? selfAt(context, span) : undefined;
    const updates = own.map(({ path = [], value }) => ({ path: self ? [self, ...path] : path, value }));
    const name = call(span, variable.name);
    const value: Expr = updates[0].path.length > 0 ? { kind: "except", span, fn: name, updates } : last.value;
    return call(span, "=", call(span, "'", name), value);
  });
}

export function setPc(context: Context, value: Expr): Expr[] {
  if (!context.program.hasPc) return [];
  return assign(context, [{ span: value.span, variable: controlVariable(context, "pc"), value }]);
}

export function labelText({ routine }: Context, label: string, span: Span): Expr {
  return text(span, labelName(routine, label));
}

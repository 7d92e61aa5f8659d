import type { Span } from "../base/source.js";
import type { Statement } from "../syntax/algorithm-tree.js";
import type { Expr, Name } from "../syntax/tree.js";
import { assign, labelText, setPc, type Write } from "./assign.js";
import { at, call, text, tuple } from "./build.js";
import { type Context, controlVariable, initialValue, read, translate } from "./context.js";
import type { Program } from "./program.js";
import type { Routine, Variable } from "./routine.js";
import { checkArguments, flatten, refuse, type StatementOf, unknown } from "./statements.js";

export function procedureNamed({ procedures }: Program, target: Name): Routine {
  const names = procedures.map(({ declared }) => declared);
  return procedures[names.indexOf(target.name)] ?? unknown("procedure", target, names);
}

function stackOf(context: Context, span: Span): Expr {
  return read(context, controlVariable(context, "stack"), span);
}

function setStack(context: Context, value: Expr): Write {
  return { span: value.span, variable: controlVariable(context, "stack"), value };
}

/** A field of the top stack record. */
function saved(context: Context, field: string, span: Span): Expr {
  if (context.routine.role !== "procedure") refuse("A return can only stand in a procedure.", span);
  return at(call(span, "$Head", stackOf(context, span)), text(span, field));
}

function restore(context: Context, variables: readonly Variable[], span: Span): Write[] {
  return variables.map((variable) => ({ span, variable, value: saved(context, variable.name, span) }));
}

function push(context: Context, callee: Routine, returnTo: Expr, below: Expr): Write {
  const { span } = below;
  const fields = [
    { name: "procedure", span, value: text(span, callee.name) },
    { name: "pc", span, value: returnTo },
    ...[...callee.locals, ...callee.params].map((each) => ({
      name: each.name,
      span,
      value: read(context, each, span),
    })),
  ];
  return setStack(context, call(span, "$Concat", tuple(span, [{ kind: "record", span, fields }]), below));
}

export function lowerReturn(context: Context, span: Span): Expr[] {
  const { locals, params } = context.routine;
  const jump = setPc(context, saved(context, "pc", span));
  const pop = setStack(context, call(span, "$Tail", stackOf(context, span)));
  return [...jump, ...assign(context, [...restore(context, [...locals, ...params], span), pop])];
}

/** The procedures that these routines call, directly or not, and the routines themselves. */
export function reachedBy(program: Program, routines: readonly Routine[]): Set<Routine> {
  const reached = new Set(routines);
  for (const { body } of reached) {
    for (const each of flatten(body)) if (each.kind === "call") reached.add(procedureNamed(program, each.target));
  }
  return reached;
}

/** Whether a procedure can be entered again while an earlier call of it waits to go on. */
function isReentered(program: Program, procedure: Routine): boolean {
  // In a step, a call is followed by the `goto` that it returns to, or by `return`.
  const statements = procedure.steps.flatMap(({ body }) => flatten(body));
  const awaited = statements.flatMap((each, i) =>
    each.kind === "call" && statements[i + 1].kind === "goto" ? [procedureNamed(program, each.target)] : [],
  );
  return reachedBy(program, awaited).has(procedure);
}

/** A tail call reuses the top record if it calls its own procedure, and replaces it otherwise. */
function saveCaller(context: Context, callee: Routine, after: Statement, span: Span): Write[] {
  if (after.kind === "goto") {
    return [push(context, callee, labelText(context, after.target.name, after.span), stackOf(context, span))];
  }
  if (callee === context.routine) return [];
  const returnTo = saved(context, "pc", after.span);
  const below = call(span, "$Tail", stackOf(context, span));
  // The manual has the return restore the parameters too, which the translator forgets. That harms only an earlier call
  // of this procedure, so where there can be none, the states stay those that TLC counts.
  const { locals, params } = context.routine;
  const restored = isReentered(context.program, context.routine) ? [...locals, ...params] : locals;
  return [...restore(context, restored, after.span), push(context, callee, returnTo, below)];
}

/** `after` is the `goto` or `return` that follows the call. */
export function lowerCall(context: Context, statement: StatementOf<"call">, after: Statement): Expr[] {
  const { span, args, target } = statement;
  const callee = procedureNamed(context.program, target);
  checkArguments(statement, callee.params.length);
  const passed = callee.params.map((variable, i) => ({ span, variable, value: translate(context, args[i]) }));
  const entered = assign(context, [...saveCaller(context, callee, after, span), ...passed]);
  // Initial values see the new arguments, and the variables declared before them.
  const inside: Context = { ...context, routine: callee, bound: new Map() };
  const initialised = callee.locals.flatMap((variable) =>
    assign(inside, [{ span: variable.span, variable, value: translate(inside, initialValue(variable)) }]),
  );
  return [...entered, ...initialised, ...setPc(context, labelText(inside, callee.steps[0].label.name, span))];
}

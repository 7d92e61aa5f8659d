// Makes an action of one step, by running through its statements in order and keeping the set of variables assigned so
// far. No variable is assigned twice in a step, so a later read of one of those is its primed value, and every other
// variable is UNCHANGED. A call pushes a record on `stack`, and a return pops it.

import { joinSpans, placeOf, type Span } from "../base/source.js";
import type { Block, Expr, Name, SingleAssignment, Statement } from "../syntax/tree.js";
import { all, at, bind, call, define, oneOf, type Renaming, rewrite, text, tuple } from "./expressions.js";
import type { LabelStep } from "./labels.js";
import type { AlgorithmVariable, PreparedAlgorithm, Routine } from "./prepare.js";
import { checkArguments, endsCall, flatten, refuse, type StatementOf, unknown } from "./statements.js";

/** The action of one label. */
export function lowerStep(program: PreparedAlgorithm, routine: Routine, { label, body }: LabelStep): Expr {
  const context = contextOf(program, routine);
  const { span } = label;
  const here = program.hasPc
    ? [call(span, "=", read(context, controlVariable(context, "pc"), span), labelText(context, label.name, span))]
    : [];
  return all(span, [...here, ...lowerBlock(context, body), ...unchanged(context, program.variables.values(), span)]);
}

function unchanged({ changed }: StepContext, variables: Iterable<AlgorithmVariable>, span: Span): Expr[] {
  const names = [...variables].filter((variable) => !changed.has(variable)).map(({ name }) => call(span, name));
  return names.length > 0 ? [call(span, "UNCHANGED", tuple(span, names))] : [];
}

function lowerBlock(context: StepContext, block: Block): Expr[] {
  return block.flatMap((statement, index) =>
    endsCall(block, index) ? [] : lowerStatement(context, statement, block[index + 1]),
  );
}

function lowerStatement(context: StepContext, statement: Statement, after: Statement): Expr[] {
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

function writeOf(context: StepContext, { span, variable: target, path, value }: SingleAssignment): VariableWrite {
  if (context.bound.has(target.name))
    refuse(`${target.name} is bound by a with, so it cannot be assigned.`, target.span);
  const { program, routine } = context;
  const visible = [...routine.params, ...routine.locals, ...program.globals].map(({ declared }) => declared);
  const variable = variableNamed(context, target) ?? unknown("variable of the algorithm", target, visible);
  return { span, variable, path: path.map((key) => translate(context, key)), value: translate(context, value) };
}

/** Each branch leaves unchanged what only the others assign. */
function lowerBranches(context: StepContext, blocks: readonly Block[], span: Span): Expr[] {
  const branches = blocks.map((block) => {
    const inner: StepContext = { ...context, changed: new Set(context.changed) };
    return { inner, conjuncts: lowerBlock(inner, block) };
  });
  for (const { inner } of branches) for (const variable of inner.changed) context.changed.add(variable);
  const changed = [...context.program.variables.values()].filter((variable) => context.changed.has(variable));
  return branches.map(({ inner, conjuncts }) => all(span, [...conjuncts, ...unchanged(inner, changed, span)]));
}

function lowerWith(context: StepContext, statement: StatementOf<"with">, index: number): Expr {
  const { span, bindings, body } = statement;
  if (index === bindings.length) return all(span, lowerBlock(context, body));
  const { initial, ...name } = bindings[index];
  const value = translate(context, initial.value);
  const rest = lowerWith({ ...context, bound: new Map(context.bound).set(name.name, name.name) }, statement, index + 1);
  if (initial.choice) return bind(span, "exists", name, value, rest);
  return { kind: "let", span, units: [define(name, value)], body: rest };
}

/** Where an expression of the algorithm stands. */
export interface StepContext {
  readonly program: PreparedAlgorithm;
  readonly routine: Routine;
  /** The id of the process that acts; none in a uniprocess algorithm. */
  readonly self: Expr | undefined;
  /** The names that enclosing `with` statements bind. */
  readonly bound: Renaming;
  /** The variables that the step has assigned so far. */
  readonly changed: Set<AlgorithmVariable>;
}

export function takesSelf(program: PreparedAlgorithm, routine: Routine): boolean {
  return routine.process?.many ?? program.multiprocess;
}

export function contextOf(program: PreparedAlgorithm, routine: Routine): StepContext {
  const self = takesSelf(program, routine) ? call(routine.span, "self") : routine.process?.id;
  return { program, routine, self, bound: new Map(), changed: new Set() };
}

function selfAt({ self }: StepContext, span: Span): Expr | undefined {
  return self && { ...self, span };
}

export function labelName({ labels }: Routine, declared: string): string {
  return labels.get(declared)?.name ?? declared;
}

function variableNamed({ program, routine }: StepContext, use: Name): AlgorithmVariable | undefined {
  const named = ({ declared }: AlgorithmVariable): boolean => declared === use.name;
  const own = routine.params.find(named) ?? routine.locals.find(named);
  if (own) return own;
  if (routine.role === "procedure") warnOfRenaming(program, routine, use);
  return program.variables.get(use.name);
}

/** The translator does not rename within a procedure, so there a caller's renamed variable is another one. */
function warnOfRenaming(program: PreparedAlgorithm, procedure: Routine, { name, span }: Name): void {
  for (const caller of program.threads) {
    const renamed = caller.locals.find((each) => each.declared === name && each.name !== name);
    if (!renamed || !reachedBy(program, [caller]).has(procedure)) continue;
    const cause = `that name is declared twice, so the translator renames the process's variable to ${renamed.name}`;
    const advice = "Give the variables different names, or pass the value as an argument.";
    program.warn(
      `In ${procedure.declared}, ${name} is not the ${name} of its caller ${caller.declared}: ${cause}. ${advice}`,
      span,
    );
  }
}

/** `pc` or `stack`, which the caller knows to exist. */
function controlVariable({ program }: StepContext, name: "pc" | "stack"): AlgorithmVariable {
  return program.variables.get(name) as AlgorithmVariable;
}

function latest(context: StepContext, variable: AlgorithmVariable, span: Span): Expr {
  const name = call(span, variable.name);
  return context.changed.has(variable) ? call(span, "'", name) : name;
}

/** The acting process's copy of a variable, as the statements so far have left it. */
function read(context: StepContext, variable: AlgorithmVariable, span: Span): Expr {
  return at(latest(context, variable, span), variable.indexed ? selfAt(context, span) : undefined);
}

/** An expression of the algorithm in TLA+: variables renamed, primed once assigned, and indexed by the process. */
export function translate(context: StepContext, expr: Expr): Expr {
  return rewrite(
    expr,
    {
      free(use) {
        if (use.args.length > 0) return use;
        if (use.name === "self") return selfAt(context, use.span) ?? use;
        const variable = variableNamed(context, use);
        if (!variable) return use;
        // An algorithm that mentions these two indexes them itself.
        const control = use.name === "pc" || (use.name === "stack" && context.program.procedures.length > 0);
        return (control ? latest : read)(context, variable, use.span);
      },
    },
    context.bound,
  );
}

export function initialValue({ initial, span }: AlgorithmVariable): Expr {
  return initial?.value ?? call(span, "defaultInitValue");
}

/** An assignment whose expressions are already TLA+. */
export interface VariableWrite {
  readonly span: Span;
  readonly variable: AlgorithmVariable;
  readonly path?: readonly Expr[];
  readonly value: Expr;
}

/** One equation for each variable of a simultaneous assignment. */
function assign(context: StepContext, writes: readonly VariableWrite[]): Expr[] {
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

function setPc(context: StepContext, value: Expr): Expr[] {
  if (!context.program.hasPc) return [];
  return assign(context, [{ span: value.span, variable: controlVariable(context, "pc"), value }]);
}

function labelText({ routine }: StepContext, label: string, span: Span): Expr {
  return text(span, labelName(routine, label));
}

function procedureNamed({ procedures }: PreparedAlgorithm, target: Name): Routine {
  const names = procedures.map(({ declared }) => declared);
  return procedures[names.indexOf(target.name)] ?? unknown("procedure", target, names);
}

function stackOf(context: StepContext, span: Span): Expr {
  return read(context, controlVariable(context, "stack"), span);
}

function setStack(context: StepContext, value: Expr): VariableWrite {
  return { span: value.span, variable: controlVariable(context, "stack"), value };
}

/** A field of the top stack record. */
function saved(context: StepContext, field: string, span: Span): Expr {
  if (context.routine.role !== "procedure") refuse("A return can only stand in a procedure.", span);
  return at(call(span, "$Head", stackOf(context, span)), text(span, field));
}

function restore(context: StepContext, variables: readonly AlgorithmVariable[], span: Span): VariableWrite[] {
  return variables.map((variable) => ({ span, variable, value: saved(context, variable.name, span) }));
}

function push(context: StepContext, callee: Routine, returnTo: Expr, below: Expr): VariableWrite {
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

function lowerReturn(context: StepContext, span: Span): Expr[] {
  const { locals, params } = context.routine;
  const jump = setPc(context, saved(context, "pc", span));
  const pop = setStack(context, call(span, "$Tail", stackOf(context, span)));
  return [...jump, ...assign(context, [...restore(context, [...locals, ...params], span), pop])];
}

/** The procedures that these routines call, directly or not, and the routines themselves. */
export function reachedBy(program: PreparedAlgorithm, routines: readonly Routine[]): Set<Routine> {
  const reached = new Set(routines);
  for (const { body } of reached) {
    for (const each of flatten(body)) if (each.kind === "call") reached.add(procedureNamed(program, each.target));
  }
  return reached;
}

/** Whether a procedure can be entered again while an earlier call of it waits to go on. */
function isReentered(program: PreparedAlgorithm, procedure: Routine): boolean {
  // In a step, a call is followed by the `goto` that it returns to, or by `return`.
  const statements = procedure.steps.flatMap(({ body }) => flatten(body));
  const awaited = statements.flatMap((each, i) =>
    each.kind === "call" && statements[i + 1].kind === "goto" ? [procedureNamed(program, each.target)] : [],
  );
  return reachedBy(program, awaited).has(procedure);
}

/** A tail call reuses the top record if it calls its own procedure, and replaces it otherwise. */
function saveCaller(context: StepContext, callee: Routine, after: Statement, span: Span): VariableWrite[] {
  if (after.kind === "goto") {
    return [push(context, callee, labelText(context, after.target.name, after.span), stackOf(context, span))];
  }
  if (callee === context.routine) return [];
  const returnTo = saved(context, "pc", after.span);
  const below = call(span, "$Tail", stackOf(context, span));
  // The manual has the return restore the parameters too, which the translator forgets. That harms only an earlier call
  // of this procedure, so where there can be none, the states stay those that TLC counts.
  const { program, routine } = context;
  const restoresParams = program.tailCalls === "manual" && isReentered(program, routine);
  const restored = [...routine.locals, ...(restoresParams ? routine.params : [])];
  return [...restore(context, restored, after.span), push(context, callee, returnTo, below)];
}

/** `after` is the `goto` or `return` that follows the call. */
function lowerCall(context: StepContext, statement: StatementOf<"call">, after: Statement): Expr[] {
  const { span, args, target } = statement;
  const callee = procedureNamed(context.program, target);
  checkArguments(statement, callee.params.length);
  const passed = callee.params.map((variable, i) => ({ span, variable, value: translate(context, args[i]) }));
  const entered = assign(context, [...saveCaller(context, callee, after, span), ...passed]);
  // Initial values see the new arguments, and the variables declared before them.
  const inside: StepContext = { ...context, routine: callee, bound: new Map() };
  const initialised = callee.locals.flatMap((variable) =>
    assign(inside, [{ span: variable.span, variable, value: translate(inside, initialValue(variable)) }]),
  );
  return [...entered, ...initialised, ...setPc(context, labelText(inside, callee.steps[0].label.name, span))];
}

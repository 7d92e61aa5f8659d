import type { Span } from "../base/source.js";
import type { Expr } from "../syntax/tree.js";
import { at, call } from "./build.js";
import type { Program } from "./program.js";
import { type Renamed, rewrite } from "./rewrite.js";
import type { Routine, Variable } from "./routine.js";

/** Where an expression of the algorithm stands. */
export interface Context {
  readonly program: Program;
  readonly routine: Routine;
  /** The id of the process that acts; none in a uniprocess algorithm. */
  readonly self: Expr | undefined;
  /** The names that enclosing `with` statements bind. */
  readonly bound: Renamed;
  /** The variables that the step has assigned so far. */
  readonly changed: Set<Variable>;
}

export function takesSelf(program: Program, routine: Routine): boolean {
  return routine.process?.many ?? program.multiprocess;
}

export function contextOf(program: Program, routine: Routine): Context {
  const self = takesSelf(program, routine) ? call(routine.span, "self") : routine.process?.id;
  return { program, routine, self, bound: new Map(), changed: new Set() };
}

export function selfAt({ self }: Context, span: Span): Expr | undefined {
  return self && { ...self, span };
}

export function labelName({ labels }: Routine, declared: string): string {
  return labels.get(declared)?.name ?? declared;
}

export function variableNamed({ program, routine }: Context, name: string): Variable | undefined {
  const own = ({ declared }: Variable): boolean => declared === name;
  return routine.params.find(own) ?? routine.locals.find(own) ?? program.variables.get(name);
}

/** `pc` or `stack`, which the caller knows to exist. */
export function controlVariable({ program }: Context, name: "pc" | "stack"): Variable {
  return program.variables.get(name) as Variable;
}

function latest(context: Context, variable: Variable, span: Span): Expr {
  const name = call(span, variable.name);
  return context.changed.has(variable) ? call(span, "'", name) : name;
}

/** The acting process's copy of a variable, as the statements so far have left it. */
export function read(context: Context, variable: Variable, span: Span): Expr {
  return at(latest(context, variable, span), variable.indexed ? selfAt(context, span) : undefined);
}

/** An expression of the algorithm in TLA+: variables renamed, primed once assigned, and indexed by the process. */
export function translate(context: Context, expr: Expr): Expr {
  return rewrite(
    expr,
    {
      free(use) {
        if (use.args.length > 0) return use;
        if (use.name === "self") return selfAt(context, use.span) ?? use;
        const variable = variableNamed(context, use.name);
        if (!variable) return use;
        // An algorithm that mentions these two indexes them itself.
        const control = use.name === "pc" || (use.name === "stack" && context.program.procedures.length > 0);
        return (control ? latest : read)(context, variable, use.span);
      },
    },
    context.bound,
  );
}

export function initialValue({ initial, span }: Variable): Expr {
  return initial?.value ?? call(span, "defaultInitValue");
}

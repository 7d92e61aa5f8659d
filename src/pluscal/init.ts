import { joinSpans } from "../base/source.js";
import type { Process } from "../syntax/algorithm-tree.js";
import type { Expr } from "../syntax/tree.js";
import { all, at, bind, bindSelf, call, text, tuple } from "./build.js";
import { type Context, contextOf, initialValue, labelName, translate } from "./context.js";
import type { Program } from "./program.js";
import { mentions } from "./rewrite.js";
import type { Routine, Variable } from "./routine.js";

export function idsOf({ many, id }: Process): Expr {
  return many ? id : { kind: "set", span: id.span, items: [id] };
}

export function lowerInit(program: Program): Expr {
  const { span, globals, procedures, threads, multiprocess } = program;
  const control = (name: string, value: Expr): Expr =>
    call(span, "=", call(span, name), multiprocess ? bindSelf(span, "function", call(span, "ProcSet"), value) : value);
  return all(span, [
    ...globals.map((variable) => starts(variable, initialValue(variable))),
    ...[...procedures, ...threads].flatMap((routine) => {
      const context = contextOf(program, routine);
      return [...routine.params, ...routine.locals].map((each) => starts(each, localValue(context, each)));
    }),
    ...(procedures.length > 0 ? [control("stack", tuple(span, []))] : []),
    ...(program.hasPc ? [control("pc", firstLabel(program))] : []),
  ]);
}

function starts({ name, span, initial }: Variable, value: Expr): Expr {
  const whole = initial ? joinSpans(span, initial.value.span) : span;
  return call(whole, initial?.choice ? "\\in" : "=", call(span, name), value);
}

function localValue(context: Context, variable: Variable): Expr {
  const written = initialValue(variable);
  const { span } = written;
  const value = translate(context, written);
  if (!variable.indexed) return value;
  const ids = context.routine.process?.id ?? call(span, "ProcSet");
  if (!variable.initial?.choice) return bindSelf(span, "function", ids, value);
  const functionsTo = (range: Expr): Expr => ({ kind: "function-set", span, domain: ids, range });
  if (!mentions(written, "self")) {
    // Where the set mentions another variable of the process, the translator takes any one process's copy.
    return functionsTo(translate({ ...context, self: bindSelf(span, "choose", ids, call(span, "TRUE")) }, written));
  }
  const choice = { name: "$choice", span };
  const fits = call(span, "\\in", at(call(span, choice.name), context.self), value);
  const candidates = functionsTo(call(span, "UNION", bindSelf(span, "map", ids, value)));
  return bind(span, "filter", choice, candidates, bindSelf(span, "forall", ids, fits));
}

function firstLabel({ span, threads, algorithm }: Program): Expr {
  const first = (thread: Routine): Expr => {
    const { label } = thread.steps[0];
    return text(label.span, labelName(thread, label.name));
  };
  if (threads.length === 1) return first(threads[0]);
  const arms = algorithm.processes.map(({ many, id }, i) => ({
    condition: call(id.span, many ? "\\in" : "=", call(id.span, "self"), id),
    value: first(threads[i]),
  }));
  return { kind: "case", span, arms };
}

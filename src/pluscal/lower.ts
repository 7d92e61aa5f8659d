// The translation of PlusCal to TLA+ that the PlusCal manual defines, made on trees so that every span still points
// into the algorithm. prepare.ts expands macros, places labels and renames; action.ts makes the action of each label;
// this file adds the declarations, Init, Next and Spec. The names and the states are those of the standard translator,
// so invariants and configs written for its output keep their meaning.

import { joinSpans, type Span } from "../base/source.js";
import type {
  Algorithm,
  DeclaredVariable,
  DefiningUnit,
  Expr,
  Module,
  Name,
  Origin,
  Process,
  Statement,
  Unit,
} from "../syntax/tree.js";
import { contextOf, initialValue, labelName, lowerStep, type StepContext, takesSelf, translate } from "./action.js";
import { all, at, bind, bindSelf, call, define, mentions, oneOf, text, tuple } from "./expressions.js";
import { lowerFairness } from "./fairness.js";
import type { AlgorithmVariable, Routine } from "./prepare.js";
import { type PreparedAlgorithm, prepare } from "./prepare.js";
import { checkTranslation } from "./stale-translation.js";
import { flatten, type Warn } from "./statements.js";

/** Replaces each PlusCal algorithm with the declarations and definitions that the PlusCal translator would write. */
export function lowerAlgorithms(module: Module, warn: Warn): Module {
  const units = module.units.flatMap((unit, index): Unit[] => {
    if (unit.kind === "module") return [{ ...unit, module: lowerAlgorithms(unit.module, warn) }];
    if (unit.kind !== "algorithm") return [unit];
    const outer = [...module.units.slice(0, index), ...unit.algorithm.definitions]
      .flatMap(namesOf)
      .map(({ name }) => name);
    const program = prepare(unit.algorithm, outer, warn);
    const lowered = lowerAlgorithm(program, module, outer);
    if (module.translation) {
      // A fresh translation has the translator's tail calls, so it is compared with those.
      const fresh =
        program.procedures.length > 1
          ? lowerAlgorithm({ ...program, tailCalls: "translator" }, module, outer)
          : lowered;
      checkTranslation(module.translation, fresh, warn);
    }
    return lowered;
  });
  return { ...module, units };
}

function lowerAlgorithm(program: PreparedAlgorithm, module: Module, outer: readonly string[]): Unit[] {
  const { algorithm, span, globals, procedures, threads } = program;
  const locals = [...procedures, ...threads].flatMap((routine) => [...routine.params, ...routine.locals]);
  const variables = [...program.variables.values()];
  const shared = variables.filter((variable) => !locals.includes(variable));
  const blank = [...globals, ...locals].find(({ initial }) => !initial);
  const supplied =
    blank && !outer.includes("defaultInitValue") ? [{ name: "defaultInitValue", span: blank.span, arity: 0 }] : [];
  const vars = variables.map((variable) => call(variable.span, variable.name));
  const units: Unit[] = [
    { kind: "constants", names: supplied },
    declare(program, shared),
    ...algorithm.definitions,
    declare(program, locals),
    define({ name: "vars", span }, tuple(span, vars)),
    ...(program.multiprocess ? [define({ name: "ProcSet", span }, allIds(algorithm))] : []),
    define({ name: "Init", span }, lowerInit(program)),
    ...lowerBehaviour(program, (name) => !spells(module.units, name)),
  ];
  return units.filter((unit) => !("names" in unit) || unit.names.length > 0);
}

function namesOf(unit: Unit): readonly Name[] {
  if ("names" in unit) return unit.names;
  return unit.kind === "operator" || unit.kind === "function" || unit.kind === "named-instance" ? [unit] : [];
}

/** Whether anything in a tree but a statement's label has this name. */
function spells(tree: unknown, name: string): boolean {
  if (typeof tree !== "object" || tree === null) return false;
  return Object.entries(tree).some(([key, part]) =>
    key === "name" && part === name ? true : key !== "span" && key !== "label" && spells(part, name),
  );
}

function allIds({ span, processes }: Algorithm): Expr {
  return processes.map(idsOf).reduce((left, right) => call(span, "\\cup", left, right));
}

function labelsOf({ procedures, threads }: PreparedAlgorithm): string[] {
  const written = [...procedures, ...threads].flatMap(({ labels }) => [...labels.values()].map(({ name }) => name));
  return [...written, "Done", "Error"];
}

function declare(program: PreparedAlgorithm, variables: readonly AlgorithmVariable[]): Unit {
  const { algorithm, multiprocess, globals, threads } = program;
  const names = variables.map((variable): DeclaredVariable => {
    const { name, span, declared, indexed } = variable;
    const plain = { name, span, ...(name === "pc" && { labels: labelsOf(program) }) };
    if (!multiprocess || globals.includes(variable)) return plain;
    const owner = threads.find(({ locals }) => locals.includes(variable))?.process;
    return { ...plain, process: { declared, indexed, owners: owner ? idsOf(owner) : allIds(algorithm) } };
  });
  return { kind: "variables", names };
}

function idsOf({ many, id }: Process): Expr {
  return many ? id : { kind: "set", span: id.span, items: [id] };
}

function lowerInit(program: PreparedAlgorithm): Expr {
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

function starts({ name, span, initial }: AlgorithmVariable, value: Expr): Expr {
  const whole = initial ? joinSpans(span, initial.value.span) : span;
  return call(whole, initial?.choice ? "\\in" : "=", call(span, name), value);
}

function localValue(context: StepContext, variable: AlgorithmVariable): Expr {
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

function firstLabel({ span, threads, algorithm }: PreparedAlgorithm): Expr {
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

/** The actions, `Next`, `Spec` and what goes with them. `isUnused` says that the module has no such name. */
function lowerBehaviour(program: PreparedAlgorithm, isUnused: (name: string) => boolean): DefiningUnit[] {
  const { span, procedures, threads, multiprocess, canTerminate, options } = program;
  const named = (name: string, body: Expr): DefiningUnit => define({ name, span }, body);
  const routines = [...procedures, ...threads].map((routine) => lowerRoutine(program, routine, isUnused));
  const vars = call(span, "vars");
  const self = call(span, "self");
  const isDone = call(span, "=", at(call(span, "pc"), multiprocess ? self : undefined), text(span, "Done"));
  const done = multiprocess ? bindSelf(span, "forall", call(span, "ProcSet"), isDone) : isDone;
  const stutters = canTerminate && !options.noDoneDisjunct;
  const steps = multiprocess ? processSteps(program) : routines.flatMap(({ steps }) => steps);
  const always = call(span, "[]", { kind: "square", span, action: call(span, "Next"), subscript: vars });
  return [
    ...routines.flatMap(({ units }) => units),
    ...(stutters ? [named("Terminating", all(span, [done, call(span, "UNCHANGED", vars)]))] : []),
    named("Next", oneOf(span, stutters ? [...steps, call(span, "Terminating")] : steps)),
    named("Spec", all(span, [call(span, "Init"), always, ...lowerFairness(program)])),
    ...(canTerminate ? [named("Termination", call(span, "<>", done))] : []),
  ];
}

/** A routine's definitions, and the disjuncts that take its steps. */
function lowerRoutine(
  program: PreparedAlgorithm,
  routine: Routine,
  isUnused: (name: string) => boolean,
): { units: DefiningUnit[]; steps: Expr[] } {
  const hasSelf = takesSelf(program, routine);
  const owner = hasSelf ? undefined : routine.process?.id;
  const use = ({ name, span }: Name): Expr => (hasSelf ? call(span, name, call(span, "self")) : call(span, name));
  const action = (name: Name, body: Expr, role: Origin["role"], extent: Span): DefiningUnit =>
    define(name, body, hasSelf, { role, owner, extent });
  const units: DefiningUnit[] = [];
  const steps = routine.steps.map((step) => {
    const label = { name: labelName(routine, step.label.name), span: step.label.span };
    const body = lowerStep(program, routine, step);
    // Without pc the translator defines no label, so a spec may use that name. If it does not, traces can.
    if (!program.hasPc && !isUnused(label.name)) return body;
    units.push({ ...action(label, body, "label", extentOf(step.label, routine)), local: !program.hasPc });
    return use(label);
  });
  if (routine.role === "main") return { units, steps };
  const whole = action(routine, oneOf(routine.span, steps), routine.role, routine.span);
  return { units: [...units, whole], steps: [use(routine)] };
}

function processSteps({ span, procedures, threads, algorithm }: PreparedAlgorithm): Expr[] {
  const bySelf = ({ name, span }: Name): Expr => call(span, name, call(span, "self"));
  const processes = algorithm.processes.map(({ many, id, span }, i) => ({ many, id, span, name: threads[i].name }));
  return [
    ...processes.filter(({ many }) => !many).map(({ name, span }) => call(span, name)),
    ...(procedures.length > 0
      ? [bindSelf(span, "exists", call(span, "ProcSet"), oneOf(span, procedures.map(bySelf)))]
      : []),
    ...processes.filter(({ many }) => many).map((each) => bindSelf(each.span, "exists", each.id, bySelf(each))),
  ];
}

/** Where a statement ends or, if a label cuts it, where its head does. */
function endBefore(next: number, statement: Statement): number {
  if (statement.span.end <= next) return statement.span.end;
  return "condition" in statement ? statement.condition.span.end : 0;
}

/** The text from a label up to the next one. A label that was added inside a macro keeps to its own statement. */
function extentOf({ span }: Name, { written, steps }: Routine): Span {
  if (span.start < (written[0].label ?? written[0]).span.start) return span;
  const next = Math.min(...steps.map(({ label }) => label.span.start).filter((start) => start > span.start));
  const own = flatten(written).filter((statement) => statement.span.start >= span.start && statement.span.start < next);
  return { ...span, end: own.reduce((end, statement) => Math.max(end, endBefore(next, statement)), span.end) };
}

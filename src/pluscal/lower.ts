import type { Algorithm } from "../syntax/algorithm-tree.js";
import type { Expr, Module, Name, Unit } from "../syntax/tree.js";
import { call, define, tuple } from "./build.js";
import { idsOf, lowerInit } from "./init.js";
import { lowerBehaviour } from "./next.js";
import { type Program, prepare } from "./program.js";
import type { Variable } from "./routine.js";

/** Replaces each PlusCal algorithm with the declarations and definitions that the PlusCal translator would write. */
export function lowerAlgorithms(module: Module): Module {
  const units = module.units.flatMap((unit, index): Unit[] => {
    if (unit.kind === "module") return [{ ...unit, module: lowerAlgorithms(unit.module) }];
    return unit.kind === "algorithm" ? lowerAlgorithm(unit.algorithm, module, index) : [unit];
  });
  return { ...module, units };
}

function lowerAlgorithm(algorithm: Algorithm, module: Module, index: number): Unit[] {
  const outer = [...module.units.slice(0, index), ...algorithm.definitions].flatMap(namesOf).map(({ name }) => name);
  const program = prepare(algorithm, outer);
  const { span, globals, procedures, threads } = program;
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

function declare({ algorithm, multiprocess, globals, threads }: Program, variables: readonly Variable[]): Unit {
  const names = variables.map((variable) => {
    const { name, span, declared, indexed } = variable;
    if (!multiprocess || globals.includes(variable)) return { name, span };
    const owner = threads.find(({ locals }) => locals.includes(variable))?.process;
    return { name, span, process: { declared, indexed, owners: owner ? idsOf(owner) : allIds(algorithm) } };
  });
  return { kind: "variables", names };
}

import { TracecalError } from "../base/errors.js";
import type { Expr, Module, Name, Unit } from "../syntax/tree.js";
import { nativeNames } from "./core-names.js";
import { announced, defineOperator, type OperatorUnit } from "./definitions.js";
import type { Frame, Parameter, Run } from "./frame.js";
import { defineInstance, instantiate } from "./instances.js";
import { ModuleTable } from "./module-table.js";
import { type Binding, isOperator, type ModuleBinding, moduleKey, type OperatorBinding, type Scope } from "./scope.js";

export interface Assumption {
  readonly name?: Name;
  readonly body: Expr;
  readonly scope: Scope;
}

export interface LoadedModule {
  /** What a module that extends this one gets. */
  readonly exports: ReadonlyMap<string, Binding>;
  /** The names that hold at its end. */
  readonly scope: Scope;
  /** Its own, after those of the modules that it extends. */
  readonly assumptions: ReadonlySet<Assumption>;
}

function userModule(name: string, run: Run, scope: Scope | undefined): ModuleBinding | undefined {
  const nested = scope?.lookUp(moduleKey(name));
  if (nested?.kind === "module") return nested;
  const module = run.spec.modules.get(name);
  return module && { kind: "module", span: module.span, module };
}

/** Undefined for a native module. */
export function findModule({ name, span }: Name, scope: Scope): ModuleBinding | undefined {
  const { run } = scope.frame;
  const found = userModule(name, run, scope);
  if (found || run.spec.natives.has(name)) return found;
  throw new TracecalError("name", `The nested module ${name} cannot be seen from here.`, span);
}

function declaredIn(unit: Unit): Parameter[] {
  if (unit.kind === "constants") return unit.names.map((name) => ({ ...name, kind: "constant" }));
  return unit.kind === "variables" ? unit.names.map((name) => ({ ...name, kind: "variable", arity: 0 })) : [];
}

/** The constants and variables of a module and of those that it extends. */
export function parametersOf({ module, outer }: ModuleBinding, run: Run): readonly Parameter[] {
  const known = run.parameters.get(module);
  if (known) return known;
  const inherited = module.extends.flatMap(({ name }) => {
    const extended = userModule(name, run, outer);
    return extended ? parametersOf(extended, run) : [];
  });
  const parameters = [...new Set([...inherited, ...module.units.flatMap(declaredIn)])];
  run.parameters.set(module, parameters);
  return parameters;
}

function loadUnits({ units }: Module, frame: Frame, table: ModuleTable, assumptions: Set<Assumption>): void {
  const scopes = new Map<Unit, Scope>();
  const define = (unit: OperatorUnit, name: Name, eager: boolean): OperatorBinding => {
    scopes.set(unit, table.scope());
    const binding = defineOperator(unit, frame, () => scopes.get(unit) as Scope, eager);
    table.define(name, binding, unit.local);
    return binding;
  };
  for (const [index, unit] of units.entries()) {
    const scope = table.scope();
    switch (unit.kind) {
      case "constants":
      case "variables":
        for (const parameter of declaredIn(unit)) {
          const binding = frame.parameter(parameter);
          if (scope.lookUp(parameter.name) !== binding) table.define(parameter, binding);
        }
        break;
      case "recursive":
        for (const name of unit.names) {
          const target = announced(name, units.slice(index));
          const binding = define(target, name, frame.eager);
          if (target.local) table.exportWeakly(name.name, binding);
        }
        break;
      case "operator":
      case "function":
        if (scopes.has(unit)) scopes.set(unit, scope);
        else define(unit, unit, frame.eager);
        break;
      case "named-instance":
        table.define(unit, defineInstance(unit, scope, frame.captured), unit.local);
        break;
      case "instance":
        for (const [name, binding] of instantiate(unit.instance, scope, frame.prefix, frame.captured)) {
          const copied = isOperator(binding) && binding.instance ? { ...binding, copy: true } : binding;
          table.adopt(name, copied, unit.instance.module.span, "INSTANCE", unit.local);
        }
        break;
      case "assume":
      case "theorem":
        if (unit.kind === "assume") assumptions.add({ name: unit.name, body: unit.body, scope });
        if (unit.name) define({ kind: "operator", ...unit.name, params: [], body: unit.body }, unit.name, false);
        break;
      case "module": {
        const { module } = unit;
        const nested: ModuleBinding = { kind: "module", span: module.span, module, outer: scope };
        table.define({ name: moduleKey(module.name), span: module.span }, nested);
        if (frame.eager) frame.run.later(() => loadModule(nested, frame.run.trial));
        break;
      }
    }
  }
}

/** Gives each name of the module its meaning in a frame. */
export function loadModule(found: ModuleBinding, asked: Frame): LoadedModule {
  const { module, outer } = found;
  const { run } = asked;
  // A module without parameters means the same wherever it is used.
  const frame = outer || parametersOf(found, run).length > 0 ? asked : run.root;
  const known = frame.loaded.get(module);
  if (known) return known;
  const table = new ModuleTable(frame, outer);
  const assumptions = new Set<Assumption>();
  for (const name of module.extends) {
    const extended = findModule(name, table.scope());
    const base = extended && loadModule(extended, frame);
    for (const [key, binding] of base?.exports ?? nativeNames(run, name.name)) {
      table.adopt(key, binding, name.span, "EXTENDS");
    }
    for (const assumption of base?.assumptions ?? []) assumptions.add(assumption);
  }
  loadUnits(module, frame, table, assumptions);
  const loaded = { exports: table.exports, scope: table.scope(), assumptions };
  frame.loaded.set(module, loaded);
  return loaded;
}

/** The module as the root has it, or else with stand-ins for its parameters. */
export function anyInstanceOf(module: Module, run: Run): LoadedModule {
  return run.root.loaded.get(module) ?? loadModule({ kind: "module", span: module.span, module }, run.trial);
}

// Loads a module: goes through its units in order and binds each name. A definition keeps the scope in which it stands,
// so it sees only earlier names and those that RECURSIVE announces.

import { TracecalError } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Expr, Module, Name, Unit } from "../../syntax/tree.js";
import { CORE_NAMES, nativeNames } from "./built-ins.js";
import { announced, defineOperator, type OperatorUnit } from "./definitions.js";
import { defineInstance, instantiate } from "./instances.js";
import type { Instantiation, Parameter, Resolution } from "./instantiation.js";
import {
  type Binding,
  isOperator,
  type ModuleBinding,
  moduleKey,
  type OperatorBinding,
  Scope,
  whereIs,
  yields,
} from "./scope.js";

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

function userModule(name: string, resolution: Resolution, scope: Scope | undefined): ModuleBinding | undefined {
  const nested = scope?.lookUp(moduleKey(name));
  if (nested?.kind === "module") return nested;
  const module = resolution.spec.modules.get(name);
  return module && { kind: "module", span: module.span, module };
}

/** Undefined for a native module. */
export function findModule({ name, span }: Name, scope: Scope): ModuleBinding | undefined {
  const { resolution } = scope.instantiation;
  const found = userModule(name, resolution, scope);
  if (found || resolution.spec.natives.has(name)) return found;
  throw new TracecalError("name", `The nested module ${name} cannot be seen from here.`, span);
}

function declaredIn(unit: Unit): Parameter[] {
  if (unit.kind === "constants") return unit.names.map((name) => ({ ...name, kind: "constant" }));
  return unit.kind === "variables" ? unit.names.map((name) => ({ ...name, kind: "variable", arity: 0 })) : [];
}

/** The constants and variables of a module and of those that it extends. */
export function parametersOf({ module, outer }: ModuleBinding, resolution: Resolution): readonly Parameter[] {
  const known = resolution.parameters.get(module);
  if (known) return known;
  const inherited = module.extends.flatMap(({ name }) => {
    const extended = userModule(name, resolution, outer);
    return extended ? parametersOf(extended, resolution) : [];
  });
  const parameters = [...new Set([...inherited, ...module.units.flatMap(declaredIn)])];
  resolution.parameters.set(module, parameters);
  return parameters;
}

function loadUnits(
  { units }: Module,
  instantiation: Instantiation,
  table: ModuleTable,
  assumptions: Set<Assumption>,
): void {
  const scopes = new Map<Unit, Scope>();
  const define = (unit: OperatorUnit, name: Name, eager: boolean): OperatorBinding => {
    scopes.set(unit, table.scope());
    const binding = defineOperator(unit, instantiation, () => scopes.get(unit) as Scope, eager);
    table.define(name, binding, unit.local);
    return binding;
  };
  for (const [index, unit] of units.entries()) {
    const scope = table.scope();
    switch (unit.kind) {
      case "constants":
      case "variables":
        for (const parameter of declaredIn(unit)) {
          const binding = instantiation.parameter(parameter);
          if (scope.lookUp(parameter.name) !== binding) table.define(parameter, binding);
        }
        break;
      case "recursive":
        for (const name of unit.names) {
          const target = announced(name, units.slice(index));
          const binding = define(target, name, instantiation.eager);
          if (target.local) table.exportWeakly(name.name, binding);
        }
        break;
      case "operator":
      case "function":
        if (scopes.has(unit)) scopes.set(unit, scope);
        else define(unit, unit, instantiation.eager);
        break;
      case "named-instance":
        table.define(unit, defineInstance(unit, scope, instantiation.captured), unit.local);
        break;
      case "instance":
        for (const [name, binding] of instantiate(unit.instance, scope, instantiation.prefix, instantiation.captured)) {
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
        if (instantiation.eager)
          instantiation.resolution.later(() => loadModule(nested, instantiation.resolution.trial));
        break;
      }
    }
  }
}

/** Gives each name of the module its meaning in an instantiation. */
export function loadModule(found: ModuleBinding, asked: Instantiation): LoadedModule {
  const { module, outer } = found;
  const { resolution } = asked;
  // A module without parameters means the same wherever it is used.
  const instantiation = outer || parametersOf(found, resolution).length > 0 ? asked : resolution.root;
  const known = instantiation.loaded.get(module);
  if (known) return known;
  const table = new ModuleTable(instantiation, outer);
  const assumptions = new Set<Assumption>();
  for (const name of module.extends) {
    const extended = findModule(name, table.scope());
    const base = extended && loadModule(extended, instantiation);
    for (const [key, binding] of base?.exports ?? nativeNames(resolution, name.name)) {
      table.adopt(key, binding, name.span, "EXTENDS");
    }
    for (const assumption of base?.assumptions ?? []) assumptions.add(assumption);
  }
  loadUnits(module, instantiation, table, assumptions);
  const loaded = { exports: table.exports, scope: table.scope(), assumptions };
  instantiation.loaded.set(module, loaded);
  return loaded;
}

/** The module as the root has it, or else with stand-ins for its parameters. */
export function anyInstanceOf(module: Module, resolution: Resolution): LoadedModule {
  return (
    resolution.root.loaded.get(module) ?? loadModule({ kind: "module", span: module.span, module }, resolution.trial)
  );
}

interface TableEntry {
  readonly binding: Binding;
  readonly index: number;
  /** What had the name until this was defined. */
  readonly hides?: TableEntry;
}

function originOf(binding: Binding): object {
  return (isOperator(binding) && binding.origin) || binding.span || binding;
}

function sortOf({ kind }: Binding): Binding["kind"] {
  return kind === "native" ? "definition" : kind;
}

function arityOf(binding: Binding): number {
  return binding.kind === "module" ? 0 : binding.params.length;
}

/** The names of a module, in the order in which it comes by them. */
class ModuleTable {
  readonly exports: Map<string, Binding> = new Map();
  private readonly entries = new Map<string, TableEntry>();
  private readonly outer: Scope;
  private count = 0;

  constructor(
    private readonly instantiation: Instantiation,
    outer: Scope | undefined,
  ) {
    this.outer = outer ?? new Scope(instantiation, CORE_NAMES);
  }

  /** The names so far; later ones stay out of it. */
  scope(): Scope {
    const { entries, count } = this;
    const get = (name: string): Binding | undefined => {
      let entry = entries.get(name);
      while (entry && entry.index >= count) entry = entry.hides;
      return entry?.binding;
    };
    return new Scope(this.instantiation, { get, keys: () => entries.keys() }, this.outer);
  }

  private add(name: string, binding: Binding, local: boolean): void {
    this.entries.set(name, { binding, index: this.count++, hides: this.entries.get(name) });
    if (!local) this.exports.set(name, binding);
  }

  define(name: Name, binding: Binding, local: boolean = false): void {
    if (!yields(binding)) this.scope().checkUnused(name);
    this.add(name.name, binding, local);
  }

  /** SANY exports a name with its RECURSIVE line, before it sees LOCAL. A spec that has its own keeps that. */
  exportWeakly(name: string, binding: OperatorBinding): void {
    this.exports.set(name, { ...binding, yields: true });
  }

  /**
   * Takes a name from another module. As in SANY, when two of one sort meet, the first holds and there is a warning.
   * Their arities must agree too, unless both are definitions that come by EXTENDS.
   */
  adopt(name: string, binding: Binding, at: Span, by: "EXTENDS" | "INSTANCE", local: boolean = false): void {
    const earlier = this.entries.get(name)?.binding;
    if (!earlier || (yields(earlier) && !yields(binding))) {
      const both = by === "EXTENDS" && isOperator(earlier) && isOperator(binding);
      const overloaded = both && earlier.params.length !== binding.params.length;
      this.add(name, overloaded ? { ...binding, namesake: earlier } : binding, local);
      return;
    }
    if (!local) this.exports.set(name, earlier);
    if (originOf(earlier) === originOf(binding) || yields(binding)) return;
    const clash = `${name} is defined twice, ${whereIs(earlier, at)} and ${whereIs(binding, at)}.`;
    const anyArity = by === "EXTENDS" && sortOf(binding) === "definition";
    const alike = sortOf(earlier) === sortOf(binding) && (anyArity || arityOf(earlier) === arityOf(binding));
    if (!alike) throw new TracecalError("name", clash, at);
    this.instantiation.resolution.warn(`${clash} The first one is used.`, at);
  }
}

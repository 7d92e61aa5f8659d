import { TracecalError } from "../../base/errors.js";
import { didYouMean } from "../../base/phrases.js";
import type { Span } from "../../base/source.js";
import type { ConfigValue, ConstantSetting, Name } from "../../syntax/tree.js";
import { equalLists } from "../../values/compare.js";
import { Fault } from "../../values/fault.js";
import { integerOf } from "../../values/integers.js";
import type { Operator } from "../../values/operator.js";
import { setOf } from "../../values/sets.js";
import { brief } from "../../values/show.js";
import { ModelValue, type Value } from "../../values/value.js";
import { isRecursive } from "../facts.js";
import { nativeNames } from "../names/built-ins.js";
import { callsTo, newDefinition, passed } from "../names/definitions.js";
import { countOf } from "../names/expressions.js";
import type { Resolution } from "../names/instantiation.js";
import { anyInstanceOf } from "../names/modules.js";
import { isOperator, type OperatorBinding, Scope } from "../names/scope.js";
import type { Definition, Local, Term } from "../term.js";

export function valueBinding(value: Value, params: readonly number[] = []): OperatorBinding {
  return { kind: "constant", params, apply: (_, span) => ({ kind: "value", value, span }) };
}

/** What a setting can name in a scope. */
export function settableIn(scope: Scope): string[] {
  return scope.known().filter((name) => isSettable(scope, name));
}

export function isSettable(scope: Scope, name: string): boolean {
  const kind = scope.lookUp(name)?.kind;
  return kind === "constant" || kind === "definition" || kind === "native";
}

/** Puts the values and definitions of the settings in the place of constants and definitions. */
export class Settings {
  readonly modelValues: Map<string, ModelValue> = new Map();
  private readonly replacements: Definition[] = [];
  /** The settings of constant operators, which may tie the knot of a recursion. */
  private readonly mayRecur: Set<Span> = new Set();
  private readonly tables: Map<OperatorBinding, OperatorTable> = new Map();

  constructor(
    readonly resolution: Resolution,
    readonly scope: Scope,
  ) {}

  modelValue(name: string): ModelValue {
    const value = this.modelValues.get(name) ?? new ModelValue(name);
    this.modelValues.set(name, value);
    return value;
  }

  /** The replacement keeps the name of what it replaces, so an action is still logged under that name. */
  replacement(name: Name, arities: readonly number[], body: (params: readonly Local[]) => Term): OperatorBinding {
    const params = arities.map((arity, i) => ({ name: `_${i + 1}`, arity }));
    const definition = newDefinition(name, [], params);
    this.resolution.later(() => {
      definition.body = body(params);
    });
    this.replacements.push(definition);
    return callsTo(() => definition, name.span, params);
  }

  /** Ask once every body is resolved. */
  checkCycles(): void {
    const cyclic = this.replacements.find((each) => !this.mayRecur.has(each.span) && isRecursive(each));
    if (!cyclic) return;
    const message = `What replaces ${cyclic.name} uses ${cyclic.name} itself, so it would never end. Define it without.`;
    throw new TracecalError("config", message, cyclic.span);
  }

  private valueOf(value: ConfigValue): Value {
    if (value.kind === "set") return setOf(value.items.map((item) => this.valueOf(item)));
    if (value.kind === "model-value") return this.modelValue(value.name);
    return typeof value.value === "bigint" ? integerOf(value.value) : value.value;
  }

  private scopeOf({ name, span }: Name): Scope {
    const { modules, natives } = this.resolution.spec;
    const module = modules.get(name);
    if (module) return anyInstanceOf(module, this.resolution).scope;
    if (natives.has(name)) return new Scope(this.resolution.root, nativeNames(this.resolution, name));
    throw new TracecalError("config", `The spec uses no module ${name}.${didYouMean(name, modules.keys())}`, span);
  }

  private standIn(target: OperatorBinding, setting: Name, { name, span }: Name): OperatorBinding {
    const by = this.scope.lookUp(name);
    if (!isOperator(by)) {
      throw new TracecalError("config", `${name} is not defined.${didYouMean(name, settableIn(this.scope))}`, span);
    }
    if (by.params.join() !== target.params.join()) {
      const counts = `${setting.name} takes ${countOf(target.params.length)} and ${name} ${countOf(by.params.length)}`;
      const cause = by.params.length === target.params.length ? "their operator parameters differ" : counts;
      throw new TracecalError("config", `${name} cannot replace ${setting.name}: ${cause}.`, span);
    }
    if (target.kind === "constant" && target.params.length > 0) this.mayRecur.add(setting.span);
    const at: Span = by.span ?? span;
    return this.replacement(setting, target.params, (params) =>
      this.resolution.apply(
        by,
        params.map((param) => passed(param, at)),
        at,
      ),
    );
  }

  private bindingFor(target: OperatorBinding, setting: ConstantSetting): OperatorBinding {
    if (setting.kind === "override") return this.standIn(target, setting, setting.by);
    const value = this.valueOf(setting.value);
    if (setting.kind === "value") return valueBinding(value, target.params);
    const table = this.tables.get(target) ?? new OperatorTable(setting.name, target.params);
    const args = setting.args.map((arg) => this.valueOf(arg));
    this.tables.set(target, table);
    table.add(setting, args, value);
    return table.binding;
  }

  /** `overruled` is true where a later setting replaces this one, which then only declares its model values. */
  applyConfig(setting: ConstantSetting, overruled: boolean): void {
    const { name, span, module } = setting;
    const value = setting.kind === "override" ? undefined : this.valueOf(setting.value);
    const scope = module ? this.scopeOf(module) : this.scope;
    const target = scope.lookUp(name);
    if (overruled && !module) return;
    if (!isOperator(target) || !isSettable(scope, name)) {
      const where = module?.name ?? this.resolution.spec.root.name;
      const message = `${where} has no constant or definition ${name}.${didYouMean(name, settableIn(scope))}`;
      if (value === undefined || target) throw new TracecalError("config", message, span);
      // TLC lets this pass, and `a = a` is a common way to declare a model value.
      if (value !== this.modelValues.get(name)) this.resolution.warn(message, span);
      return;
    }
    if (module && !target.origin && target !== this.scope.lookUp(name)) {
      throw new TracecalError(
        "config",
        `${name} is a constant of ${module.name}: its INSTANCE gives it a value.`,
        span,
      );
    }
    if (!module && target.copy) {
      const advice = "Write its [Module] after the sign for that.";
      this.resolution.warn(`As in TLC, this does not reach into the INSTANCE that defines ${name}. ${advice}`, span);
    }
    this.resolution.override(target, this.bindingFor(target, setting), module !== undefined);
  }
}

/** An operator that a config gives entry by entry, as in `F(0) = 1`. */
class OperatorTable {
  readonly binding: OperatorBinding;
  private readonly entries: { readonly args: readonly Value[]; readonly value: Value }[] = [];

  constructor(name: string, params: readonly number[]) {
    const run = (...args: Value[]): Value => {
      const value = this.lookUp(args);
      if (value === undefined) throw new Fault(`The config gives ${name}(${args.map(brief).join(", ")}) no value.`);
      return value;
    };
    const operator: Operator = { name: `${name} of the config`, params, run };
    this.binding = { kind: "constant", params, apply: (args, span) => ({ kind: "native", operator, args, span }) };
  }

  private lookUp(args: readonly Value[]): Value | undefined {
    return this.entries.find((entry) => equalLists(entry.args, args))?.value;
  }

  add({ name, span }: Name, args: readonly Value[], value: Value): void {
    const { params } = this.binding;
    const refuse = (fault: string): TracecalError => new TracecalError("config", `${name} ${fault}.`, span);
    if (params.some((arity) => arity > 0))
      throw refuse("takes an operator as an argument, which a config cannot write");
    if (args.length !== params.length) throw refuse(`takes ${countOf(params.length)}, not ${args.length}`);
    if (this.lookUp(args) !== undefined) throw refuse("already has a value for these arguments");
    this.entries.push({ args, value });
  }
}

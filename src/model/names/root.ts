import { dirname, join } from "node:path";
import { TracecalError } from "../../base/errors.js";
import { didYouMean } from "../../base/phrases.js";
import type { Span } from "../../base/source.js";
import { isFile } from "../files/paths.js";
import type { ParsedSpec } from "../files/read-spec.js";
import { type Property, UNNAMED, type Variable } from "../model.js";
import type { Term } from "../term.js";
import { countOf, resolveExpr } from "./expressions.js";
import { type Parameter, Resolution } from "./instantiation.js";
import { anyInstanceOf, type LoadedModule, loadModule } from "./modules.js";
import { isOperator, type OperatorBinding, valueParams } from "./scope.js";

/** The root module, with a slot for each variable and its constants still open. */
export class Root {
  readonly resolution: Resolution;
  readonly module: LoadedModule;
  readonly constants: Map<Parameter, OperatorBinding> = new Map();
  private readonly slots: Parameter[] = [];

  constructor(spec: ParsedSpec) {
    this.resolution = new Resolution(spec, (parameter) => this.declare(parameter));
    for (const [message, at] of spec.warnings) this.resolution.warn(message, at);
    this.module = loadModule({ kind: "module", span: spec.root.span, module: spec.root }, this.resolution.root);
    for (const module of spec.modules.values()) {
      anyInstanceOf(module, this.resolution);
      if (!isFile(join(dirname(module.source.file), `${module.name}.class`))) continue;
      this.resolution.warn(
        `TLC takes operators from ${module.name}.class. Here they keep their TLA+ definitions.`,
        module.span,
      );
    }
  }

  private declare(parameter: Parameter): OperatorBinding {
    const { kind, name, arity, span: at } = parameter;
    const slot = this.slots.length;
    const binding: OperatorBinding = {
      kind,
      span: at,
      params: valueParams(arity),
      apply: (_, span) =>
        kind === "variable" ? { kind, slot, span } : { kind: "unsupported", message: `${name} has no value.`, span },
    };
    if (kind === "variable") this.slots.push(parameter);
    else this.constants.set(parameter, binding);
    return binding;
  }

  variables(): Variable[] {
    const ofAlgorithms = new Map<string, Pick<Variable, "process" | "labels">>();
    for (const [{ units }, { scope }] of this.resolution.root.loaded) {
      for (const { name, process, labels } of units.flatMap((unit) => (unit.kind === "variables" ? unit.names : []))) {
        if (!process && !labels) continue;
        ofAlgorithms.set(name, {
          labels,
          process: process && { ...process, owners: resolveExpr(process.owners, scope) },
        });
      }
    }
    return this.slots.map(({ name, span }) => ({ name, span, ...ofAlgorithms.get(name) }));
  }

  assumptions(): Property[] {
    return [...this.module.assumptions].map(({ name, body, scope }) => ({
      name: name?.name ?? UNNAMED,
      term: resolveExpr(body, scope),
    }));
  }

  /** A definition or constant that takes no arguments. Its span is that of its name where it is declared. */
  named(name: string): Term | undefined {
    const binding = this.module.scope.lookUp(name);
    if (!isOperator(binding) || binding.params.length > 0 || !binding.span) return undefined;
    const term = this.resolution.apply(binding, [], binding.span);
    this.resolution.finish();
    return term;
  }

  /** What a config or a flag names; `what` is its part in the model, such as "invariant". */
  required(what: string, name: string, at?: Span): Property {
    const term = this.named(name);
    if (term) return { name, term };
    const { scope } = this.module;
    const binding = scope.lookUp(name);
    const known = scope.known().filter((other) => scope.lookUp(other)?.kind === "definition");
    const fault =
      isOperator(binding) && binding.params.length > 0
        ? `takes ${countOf(binding.params.length)}, but must take none.`
        : `is not defined in ${this.resolution.spec.root.name}.${didYouMean(name, known)}`;
    throw new TracecalError("config", `The ${what} ${name} ${fault}`, at);
  }
}

import { type Place, placeOf, type Span } from "../../base/source.js";
import type { Declared, Module } from "../../syntax/tree.js";
import type { ParsedSpec } from "../files/read-spec.js";
import type { Local, Term } from "../term.js";
import type { LoadedModule } from "./modules.js";
import { type OperatorBinding, valueParams } from "./scope.js";

/** A module's CONSTANT or VARIABLE. */
export interface Parameter extends Declared {
  readonly kind: "constant" | "variable";
}

/** One way of giving modules their parameters: the root's, or an INSTANCE's. */
export interface Instantiation {
  readonly resolution: Resolution;
  /** What its definitions' names begin with, such as "Channel!". */
  readonly prefix: string;
  /** The locals around the INSTANCE, which each of its definitions takes first. */
  readonly captured: readonly Local[];
  /** Its variables that stand for an expression, and not for a variable of the root. */
  readonly mapped: readonly OperatorBinding[];
  /** Whether to resolve definitions that nothing uses, for the sake of their errors. */
  readonly eager: boolean;
  /** A module that is extended twice is loaded once. */
  readonly loaded: Map<Module, LoadedModule>;
  parameter(declared: Parameter): OperatorBinding;
}

/** What one call of resolveModel shares among its instantiations. */
export class Resolution {
  readonly warnings: Set<string> = new Set();
  /** The settings' replacements, by origin or binding. The second kind also holds for copies. */
  private readonly plain = new Map<object, OperatorBinding>();
  private readonly everywhere = new Map<object, OperatorBinding>();
  readonly parameters: Map<Module, readonly Parameter[]> = new Map();
  readonly root: Instantiation;
  /** Gives parameters no meaning. It finds the errors of instantiated modules, once for each module, whatever its parameters stand for. */
  readonly trial: Instantiation;
  private readonly pending: (() => void)[] = [];

  constructor(
    readonly spec: ParsedSpec,
    declare: Instantiation["parameter"],
  ) {
    this.root = this.eagerInstantiation(declare);
    this.trial = this.eagerInstantiation(({ name, kind, arity, span: at }) => ({
      kind,
      span: at,
      params: valueParams(arity),
      apply: (_, span) => ({ kind: "unsupported", message: `${name} has no value.`, span }),
    }));
  }

  private eagerInstantiation(declare: Instantiation["parameter"]): Instantiation {
    return {
      resolution: this,
      prefix: "",
      captured: [],
      mapped: [],
      eager: true,
      loaded: new Map(),
      parameter: oncePerName(declare),
    };
  }

  warn(message: string, at: Span | Place): void {
    const { file, line } = "source" in at ? placeOf(at) : at;
    this.warnings.add(`${file}${line === undefined ? "" : `:${line}`}: ${message}`);
  }

  /** Bodies wait until the overrides are known, and a queue keeps long chains of calls off the stack. */
  later(task: () => void): void {
    this.pending.push(task);
  }

  finish(): void {
    try {
      for (const task of this.pending) task();
    } finally {
      this.pending.length = 0;
    }
  }

  override(target: OperatorBinding, by: OperatorBinding, everywhere: boolean): void {
    if (everywhere) this.everywhere.set(target.origin ?? target, by);
    else this.plain.set(plainKey(target), by);
  }

  /** What the settings put in the place of a name. */
  replacement(binding: OperatorBinding): OperatorBinding | undefined {
    return this.plain.get(plainKey(binding)) ?? this.everywhere.get(binding.origin ?? binding);
  }

  apply(binding: OperatorBinding, args: readonly Term[], span: Span): Term {
    const term = (this.replacement(binding) ?? binding).apply(args, span);
    return binding.copy && term.kind === "call" ? { ...term, enters: binding.instance } : term;
  }
}

/** The last arguments of an ENABLED, WF or SF in this instantiation. */
export function mappedVariables({ mapped }: Instantiation, span: Span): Term[] {
  return mapped.map((binding) => binding.apply([], span));
}

function plainKey(binding: OperatorBinding): object {
  return binding.copy ? binding : (binding.origin ?? binding);
}

/** Two extended modules that declare one name mean one parameter. */
export function oncePerName(declare: Instantiation["parameter"]): Instantiation["parameter"] {
  const declared = new Map<string, OperatorBinding>();
  return (parameter) => {
    const key = `${parameter.kind} ${parameter.name} ${parameter.arity}`;
    const binding = declared.get(key) ?? declare(parameter);
    declared.set(key, binding);
    return binding;
  };
}

export function once<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

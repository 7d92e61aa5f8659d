import { type Place, placeOf, type Span } from "../base/source.js";
import type { Declared, Module } from "../syntax/tree.js";
import type { Operator } from "../values/operator.js";
import type { ParsedSpec } from "./read-spec.js";
import type { LoadedModule } from "./resolve-module.js";
import { type OperatorBinding, valueParams } from "./scope.js";
import type { Local, Term } from "./term.js";

/** A module's CONSTANT or VARIABLE. */
export interface Parameter extends Declared {
  readonly kind: "constant" | "variable";
}

/** One way of giving modules their parameters: the root's, or an INSTANCE's. */
export interface Frame {
  readonly run: Run;
  /** What its definitions' names begin with, such as "Channel!". */
  readonly prefix: string;
  /** The locals around the INSTANCE, which each of its definitions takes first. */
  readonly captured: readonly Local[];
  /** Whether to resolve definitions that nothing uses, for the sake of their errors. */
  readonly eager: boolean;
  /** A module that is extended twice is loaded once. */
  readonly loaded: Map<Module, LoadedModule>;
  parameter(declared: Parameter): OperatorBinding;
}

/** What one call of resolveModel shares among its frames. */
export class Run {
  readonly warnings: Set<string> = new Set();
  /** The config's replacements, by binding, or by origin where they hold in every instance. */
  readonly overrides: Map<object, OperatorBinding> = new Map();
  readonly natives: Map<Operator, OperatorBinding> = new Map();
  readonly parameters: Map<Module, readonly Parameter[]> = new Map();
  readonly root: Frame;
  /** Finds the errors of instantiated modules, once for each module, whatever its parameters stand for. */
  readonly trial: Frame;
  private readonly pending: (() => void)[] = [];

  constructor(
    readonly spec: ParsedSpec,
    declare: Frame["parameter"],
  ) {
    this.root = this.eagerFrame(declare);
    this.trial = this.eagerFrame(({ name, kind, arity, span: at }) => ({
      kind,
      span: at,
      params: valueParams(arity),
      apply: (_, span) => ({ kind: "unsupported", message: `${name} has no value.`, span }),
    }));
  }

  private eagerFrame(declare: Frame["parameter"]): Frame {
    return { run: this, prefix: "", captured: [], eager: true, loaded: new Map(), parameter: oncePerName(declare) };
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
    for (const task of this.pending) task();
    this.pending.length = 0;
  }

  /** A use of a name, or of what the config puts in its place. */
  apply(binding: OperatorBinding, args: readonly Term[], span: Span): Term {
    const override = this.overrides.get(binding) ?? (binding.origin && this.overrides.get(binding.origin));
    return (override ?? binding).apply(args, span);
  }
}

/** Two extended modules that declare one name mean one parameter. */
export function oncePerName(declare: Frame["parameter"]): Frame["parameter"] {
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

import { TracecalError } from "../../base/errors.js";
import { placeOf, type Span } from "../../base/source.js";
import type { Module, Name } from "../../syntax/tree.js";
import { localTerm } from "../substitute.js";
import type { Local, Term } from "../term.js";
import type { Instantiation } from "./instantiation.js";

/** Anything that can stand in an expression. */
export interface OperatorBinding {
  readonly kind: "built-in" | "native" | "definition" | "constant" | "variable" | "local";
  /** Where it is declared. */
  readonly span?: Span;
  /** What all instances of one definition have in common. */
  readonly origin?: object;
  /** The instantiation of the INSTANCE that defines it, unless its module has no parameters. */
  readonly instance?: Instantiation;
  /** The name that an INSTANCE gives a definition. As in TLC, a plain override of either leaves the other alone. */
  readonly copy?: boolean;
  /** It gives way to any other meaning of its name. */
  readonly yields?: boolean;
  /** An operator of another arity that was extended first and gave way. A call that fits only that one still gets it. */
  readonly namesake?: OperatorBinding;
  /** The arity of each parameter. */
  readonly params: readonly number[];
  readonly variadic?: boolean;
  apply(args: readonly Term[], span: Span): Term;
  /** `Op!label!2`, if that part of the body can be named. */
  part?(path: readonly string[]): OperatorBinding | undefined;
}

export interface InstanceBinding {
  readonly kind: "instance";
  readonly span: Span;
  /** They are free in what the members give. */
  readonly params: readonly Local[];
  members(): ReadonlyMap<string, Binding>;
}

/** A module of the user's. A nested one sees the scope in which it stands. */
export interface ModuleBinding {
  readonly kind: "module";
  readonly span: Span;
  readonly module: Module;
  readonly outer?: Scope;
}

export type Binding = OperatorBinding | InstanceBinding | ModuleBinding;

/** Modules have names of their own, apart from those of operators. */
export function moduleKey(name: string): string {
  return `MODULE ${name}`;
}

export function isOperator(binding: Binding | undefined): binding is OperatorBinding {
  return binding !== undefined && "apply" in binding;
}

export function yields(binding: Binding): boolean {
  return isOperator(binding) && binding.yields === true;
}

export function valueParams(count: number): number[] {
  return new Array<number>(count).fill(0);
}

export function localBinding(local: Local, at: Span): OperatorBinding {
  return {
    kind: "local",
    span: at,
    params: valueParams(local.arity),
    apply: (args, span) => (args.length === 0 ? localTerm(local, span) : { kind: "local", local, args, span }),
  };
}

export interface Names {
  get(name: string): Binding | undefined;
  keys(): Iterable<string>;
}

export function whereIs({ kind, span }: Binding, from: Span): string {
  if (!span) return kind === "native" ? "in a standard module" : "in TLA+ itself";
  const { file, line } = placeOf(span);
  return span.source === from.source ? `at line ${line}` : `at ${file}:${line}`;
}

/** The names that hold at one point of one instance of a module. */
export class Scope {
  constructor(
    readonly instantiation: Instantiation,
    private readonly names: Names,
    private readonly outer?: Scope,
  ) {}

  lookUp(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.outer) {
      const binding = scope.names.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  /** Innermost first, with those that the module defines further on. */
  known(): string[] {
    return [...this.names.keys(), ...(this.outer?.known() ?? [])];
  }

  /** TLA+ never lets one name hide another. */
  checkUnused({ name, span }: Name): void {
    const earlier = this.lookUp(name);
    if (!earlier || yields(earlier)) return;
    throw new TracecalError("name", `${name} is already defined, ${whereIs(earlier, span)}.`, span);
  }

  with(name: string, binding: Binding): Scope {
    return new Scope(this.instantiation, new Map([[name, binding]]), this);
  }

  withLocals(names: readonly Name[], locals: readonly Local[]): Scope {
    return names.reduce<Scope>((scope, name, i) => {
      scope.checkUnused(name);
      return scope.with(name.name, localBinding(locals[i], name.span));
    }, this);
  }
}

export function localsFor(names: readonly (Name & { readonly arity?: number })[]): Local[] {
  return names.map(({ name, arity = 0 }) => ({ name, arity }));
}

import type { Source, Span } from "../base/source.js";
import type { ModelValue } from "../values/value.js";
import type { Local, Term, TermOf } from "./term.js";

export interface Variable {
  readonly name: string;
  readonly span: Span;
  /** For a variable of a PlusCal process or procedure, `pc` and `stack`; see ProcessVariable. */
  readonly process?: { readonly declared: string; readonly indexed: boolean; readonly owners: Term };
  /** For the `pc` of a PlusCal algorithm: every string that it can hold. */
  readonly labels?: readonly string[];
}

/** The name of an assumption that has none. */
export const UNNAMED = "ASSUME";

export interface Property {
  /** As the config or command line names it. */
  readonly name: string;
  readonly term: Term;
}

export interface ExpressionOptions {
  /** How an error names the expression, such as "The condition". */
  readonly what: string;
  /** The highest `Level` that it may have: `Level.action` allows primes. */
  readonly level: number;
  /** More names that it may use. They hide the spec's. */
  readonly names?: readonly string[];
}

export interface ResolvedExpression {
  readonly term: Term;
  /** One for each of the extra names, in their order. They are the term's only free locals. */
  readonly locals: readonly Local[];
  /** A use that it can reach of an operator that reads a file or an environment variable. */
  readonly external: TermOf<"native"> | undefined;
}

/** A spec with its settings applied: all that the compiler needs. No term here has a free local. */
export interface Model {
  readonly name: string;
  /** The root module's first, then every other module and the config that were read. */
  readonly sources: readonly Source[];
  /** By slot. */
  readonly variables: readonly Variable[];
  /** The root module's constants that take no arguments. */
  readonly constants: ReadonlyMap<string, Term>;
  /** One object for each name, shared by all terms. */
  readonly modelValues: ReadonlyMap<string, ModelValue>;
  /** A definition or constant of the root module that takes no arguments. */
  named(name: string): Term | undefined;
  /** Parses and resolves an expression at the end of the root module. An error has its position in `source`. */
  expression(source: Source, options: ExpressionOptions): ResolvedExpression;
  readonly assumptions: readonly Property[];
  /** Both absent in a model that has only assumptions. */
  readonly init?: Term;
  readonly next?: Term;
  /** The P of each conjunct `[]P` of the SPECIFICATION: no behaviour has a state where it is false. */
  readonly assumedInvariants: readonly Property[];
  /** The remaining conjuncts of the SPECIFICATION. */
  readonly fairness: readonly Term[];
  /** INVARIANTs, and each conjunct `[]P` of a PROPERTY where P is a state predicate. */
  readonly invariants: readonly Property[];
  /** Conjuncts of a PROPERTY that are state predicates: they hold in every initial state. */
  readonly initialProperties: readonly Property[];
  /** Conjuncts `[][A]_v` of a PROPERTY; the term is `[A]_v`. */
  readonly actionProperties: readonly Property[];
  /** The remaining conjuncts of each PROPERTY. */
  readonly temporalProperties: readonly Property[];
  readonly constraints: readonly Property[];
  readonly actionConstraints: readonly Property[];
  readonly postconditions: readonly Property[];
  /** `_POSSIBLE`: each must be true of some state or step. */
  readonly possibilities: readonly Property[];
  /** `_PERIODIC`: it is evaluated now and then during a long search, and must be true. */
  readonly periodic?: Property;
  /** What a report prints of the last state of a failure. Each is named by its text. */
  readonly shown: readonly Property[];
  readonly symmetry?: Term;
  readonly view?: Term;
  readonly alias?: Term;
  readonly checkDeadlock: boolean;
  readonly warnings: readonly string[];
}

import type { Limits } from "../base/budget.js";
import type { Loggable } from "../record/snapshot.js";
import type { Adapter } from "../trace/types.js";
import type { Spec } from "./spec.js";

/** A loaded spec, the path of a `.tla` file, or the name of a bundled spec. */
export type SpecInput = Spec | string | URL;

export interface SpecOptions {
  /** The TLC config to use in place of the one beside the spec. */
  readonly config?: string;
  /** Values of constants. An array or a Set is a set, and `{ "#tup": [...] }` a sequence. */
  readonly constants?: { readonly [name: string]: Loggable };
  /** Values of constants in TLA+, such as `{ Nodes: "1..3" }`. */
  readonly expressions?: { readonly [name: string]: string };
  /** Checked as well as the config's. */
  readonly invariants?: readonly string[];
  /** Folders in which to look for modules. */
  readonly include?: readonly string[];
  /** Read the TLA+ translation in the file, and not the PlusCal algorithm. */
  readonly useTranslation?: boolean;
}

export interface RunOptions extends SpecOptions {
  /** Receives what the spec prints. */
  readonly print?: (text: string) => void;
}

export interface ValidateOptions extends RunOptions, Limits {
  /** By default the spec that the trace's header names, then Bakery. */
  readonly spec?: SpecInput;
  /** Actions that may happen without being logged; "*" for all. */
  readonly hidden?: readonly string[] | "*";
  /** Turns one record into an event, a list of events or nothing: a function, or a module that exports one. */
  readonly map?: string | Adapter;
  /** The constant that `null` stands for inside `state` and `args`. */
  readonly null?: string;
  /** Actions that the run must contain. */
  readonly require?: readonly string[];
  /** Report which actions and branches of the spec were taken. */
  readonly coverage?: boolean;
  /** Where to write a report page. */
  readonly html?: string;
  /** Where to write a JUnit report. */
  readonly junit?: string;
}

export interface ManyOptions extends ValidateOptions {
  /** The traces are the parts of one run. */
  readonly merge?: boolean;
  /** How many threads share the files. */
  readonly jobs?: number;
  /** Take only one of `count` equal shares of the traces; `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
}

export interface CheckOptions extends RunOptions, Limits {
  /** How many threads share the search; 1 by default. */
  readonly workers?: number;
  /** Where to write a counterexample, as a trace. */
  readonly output?: string;
  /** Where to write a report page. */
  readonly html?: string;
}

export interface SimulateOptions extends RunOptions {
  /** The most steps to take; 100 by default. */
  readonly steps?: number;
  /** Equal seeds give equal behaviours; random by default. */
  readonly seed?: number;
  /** Where to write the trace. */
  readonly output?: string;
  readonly signal?: AbortSignal;
}

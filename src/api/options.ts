import type { Limits } from "../base/budget.js";
import { TracecalError } from "../base/errors.js";
import { didYouMean } from "../base/phrases.js";
import type { Loggable } from "../record/snapshot.js";
import type { Adapter, AdapterModule } from "../trace/types.js";
import { LoadedSpec } from "./loaded-spec.js";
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
  /** TLA+ expressions whose values are printed for the last state of a failure. */
  readonly show?: readonly string[];
  /** Folders in which to look for modules. */
  readonly include?: readonly string[];
  /** Read the TLA+ translation in the file, and not the PlusCal algorithm. */
  readonly useTranslation?: boolean;
}

export interface RunOptions extends SpecOptions {
  /** Receives what the spec prints. */
  readonly print?: (text: string) => void;
}

export interface StrictOption {
  /** What would be `valid` or `ok` is an `error` if there is a warning, or an event that never finished. */
  readonly strict?: boolean;
}

export interface ValidateOptions extends RunOptions, Limits, StrictOption {
  /** By default the spec that the trace's header names, then Bakery. */
  readonly spec?: SpecInput;
  /** Actions that may happen without being logged; "*" for all. */
  readonly hidden?: readonly string[] | "*";
  /** Turns one record into an event, a list of events or nothing: a function, or a module or its path. */
  readonly map?: string | Adapter | AdapterModule;
  /** What messages and reports call the trace, in place of its path or "<events>". */
  readonly name?: string;
  /** Events with one value in this field are a run of their own. The result then has `results`. */
  readonly splitBy?: string;
  /** Watch a growing file or a stream. `signal` then ends the input, and the result is that of the events so far. */
  readonly follow?: boolean;
  /** With `follow`: is told of each fault that is suspected or withdrawn. With `queue`: of what is being waited for. */
  readonly onNotice?: (text: string) => void;
  /** The constant that `null` stands for inside `state` and `args`. */
  readonly null?: string;
  /** Actions that the run must contain. */
  readonly require?: readonly string[];
  /** Report which actions and branches of the spec were taken. */
  readonly coverage?: boolean;
  /** False searches with no reduction, symmetry or forgetting, as --no-shortcuts does: a slow second opinion. */
  readonly shortcuts?: boolean;
  /** Where to write a report page. */
  readonly html?: string;
  /** Where to write a JUnit report. */
  readonly junit?: string;
  /** The URL of a Redis, through which workers are given the files. */
  readonly queue?: string;
  /** How many seconds to go without a worker, or without a Redis that was lost; 15 by default. */
  readonly queueWait?: number;
}

/** What a worker shares with the runs that it serves, and `signal`, on which it finishes its traces and ends. */
export interface WorkerOptions
  extends SpecOptions,
    Omit<Limits, "onProgress">,
    Pick<ValidateOptions, "hidden" | "splitBy" | "null" | "require" | "shortcuts" | "queueWait" | "onNotice"> {
  readonly queue: string;
  /** A path or the name of a bundled spec; Bakery by default. */
  readonly spec?: string | URL;
  /** The path of an adapter. */
  readonly map?: string;
  /** How many traces to validate at once, each in a thread; 1 by default. */
  readonly jobs?: number;
}

export interface ManyOptions extends ValidateOptions {
  /** The traces are the parts of one run. */
  readonly merge?: boolean;
  /** How many threads share the files. */
  readonly jobs?: number;
  /** Take only one of `count` equal shares of the traces; `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
}

export interface CheckOptions extends RunOptions, Limits, StrictOption {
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

type OptionRule = readonly [wanted: string, holds: (value: unknown) => boolean];

const whole = (least: number): OptionRule => [
  `a whole number of at least ${least}`,
  (value) => Number.isSafeInteger(value) && (value as number) >= least,
];
const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isTable = (value: unknown): value is object => Object.prototype.toString.call(value) === "[object Object]";
const TEXT: OptionRule = ["a string that is not empty", isText];
const LIST: OptionRule = ["a list of strings that are not empty", isList];
const FLAG: OptionRule = ["true or false", (value) => typeof value === "boolean"];
const SECONDS: OptionRule = ["a number of seconds above 0", (value) => typeof value === "number" && value > 0];
const FUNCTION: OptionRule = ["a function", (value) => typeof value === "function"];

function isShard(value: unknown): boolean {
  const { index, count } = Object(value);
  return Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count;
}

const RULES: Record<keyof (ManyOptions & CheckOptions & SimulateOptions), OptionRule> = {
  spec: ["a loaded spec, a path or a name", (value) => isText(value) || typeof value === "object"],
  config: TEXT,
  constants: ["an object", isTable],
  expressions: ["an object of TLA+ expressions", (value) => isTable(value) && Object.values(value).every(isText)],
  invariants: LIST,
  show: LIST,
  include: LIST,
  useTranslation: FLAG,
  print: FUNCTION,
  maxStates: ["a number of at least 1", (value) => typeof value === "number" && value >= 1],
  timeout: SECONDS,
  signal: ["an AbortSignal", (value) => typeof Object(value).throwIfAborted === "function"],
  onProgress: FUNCTION,
  strict: FLAG,
  hidden: ['a list of actions, or "*"', (value) => value === "*" || isList(value)],
  map: ["a path, a function or a module", (value) => isText(value) || Object(value) === value],
  name: TEXT,
  splitBy: TEXT,
  follow: FLAG,
  onNotice: FUNCTION,
  null: TEXT,
  require: LIST,
  coverage: FLAG,
  shortcuts: FLAG,
  html: TEXT,
  junit: TEXT,
  queue: TEXT,
  queueWait: SECONDS,
  output: TEXT,
  merge: FLAG,
  jobs: whole(1),
  workers: [
    "a whole number from 1 to 64",
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 64,
  ],
  shard: ["{ index, count } with index from 1 to count", isShard],
  steps: whole(0),
  seed: ["a whole number", Number.isSafeInteger],
};

/** JavaScript callers have no compiler to catch `invariant` for `invariants`, which would silently check less. */
export function vetOptions(options: object): void {
  if (!isTable(options) || options instanceof LoadedSpec)
    throw new TracecalError("usage", "The options must be an object, such as { spec }.");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TracecalError("usage", `There is no option ${name}.${didYouMean(name, Object.keys(RULES))}`);
    }
    const [wanted, holds] = RULES[name as keyof typeof RULES];
    if (value !== undefined && !holds(value)) throw new TracecalError("usage", `The option ${name} must be ${wanted}.`);
  }
}

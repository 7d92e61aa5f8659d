import type { Limits } from "../base/budget.js";
import { TracecalError } from "../base/errors.js";
import { didYouMean } from "../base/phrases.js";
import type { Place } from "../base/source.js";
import type { CompiledModel } from "../compile/index.js";
import { factsOf, Level } from "../model/facts.js";
import type { Event, Trace } from "../trace/event.js";
import type { Value } from "../values/value.js";
import { Tally } from "./coverage.js";
import type { Replacement } from "./events/given.js";
import { HiddenSteps } from "./events/hidden-steps.js";
import { preparedSpecOf } from "./events/prepared-spec.js";
import { Resolver } from "./events/resolver.js";
import type { OrderOptions } from "./order/whole-feed.js";
import { Stepper } from "./search/stepper.js";

export interface RunSettings extends Limits {
  /** Actions that may happen without being logged; "*" is all of them. */
  readonly hidden?: readonly string[];
  /** The constant that `null` stands for. */
  readonly null?: string;
  readonly require?: readonly string[];
  readonly coverage?: boolean;
  /** False tries every order, merges no symmetric states and forgets nothing: a slow second opinion. */
  readonly shortcuts?: boolean;
  /** How many of the last steps the explanation shows. If it is given, a valid trace has one too. */
  readonly steps?: number;
  /** Leaves out the explanation of a valid trace after all. */
  readonly onlyFailures?: boolean;
}

const DEFAULT_STEPS = 8;
/** Enough steps to say when a variable was last changed. */
const MIN_KEPT = 256;
/** Each takes one bit of a small integer. */
const MAX_REQUIRED = 30;

function headerPlace({ file, header }: Trace): Place {
  return { file, line: header.line };
}

function nullValue(system: CompiledModel, traces: readonly Trace[], given: string | undefined): Value | undefined {
  const source = given === undefined ? traces.find(({ header }) => header.null !== undefined) : undefined;
  const name = given ?? source?.header.null;
  if (name === undefined) return undefined;
  const { model } = system;
  const term = model.constants.get(name) ?? model.named(name);
  const value = term && factsOf(term).level === Level.constant ? system.evaluator(term)() : model.modelValues.get(name);
  if (value !== undefined) return value;
  const nearest = didYouMean(name, [...model.constants.keys(), ...model.modelValues.keys()]);
  throw new TracecalError(
    source ? "trace" : "usage",
    `${model.name} has no constant ${name} for null to stand for.${nearest}`,
    source && headerPlace(source),
  );
}

function orderingOf(traces: readonly Trace[]): OrderOptions {
  const [first] = traces;
  for (const [field, what] of [
    ["stamped", "stamps"],
    ["clocked", "vector clocks"],
  ] as const) {
    const odd = traces.find((trace) => trace[field] !== first[field]);
    const [has, lacks] = first[field] ? [first, odd] : [odd, first];
    if (has && lacks)
      throw new TracecalError("trace", `${has.file} has ${what} and this file has none, so they cannot be merged.`, {
        file: lacks.file,
      });
  }
  const unordered = traces.some(({ header }) => header.order === "process");
  const stamps = first.stamped && !unordered;
  return { stamps, clocks: first.clocked, byProcess: stamps || first.clocked || unordered };
}

/** One run of a program, in one trace or several, and the settings that it is validated with. */
export class Run {
  readonly name: string;
  readonly ordering: OrderOptions;
  readonly resolver: Resolver;
  readonly stepper: Stepper;
  readonly hidden: readonly string[];
  readonly hiddenSteps: HiddenSteps | undefined;
  readonly required: readonly string[];
  readonly tally: Tally | undefined;
  readonly steps: number;
  /** What the headers' `init` replaces in each initial state. */
  readonly start: readonly Replacement[];

  constructor(
    readonly system: CompiledModel,
    readonly traces: readonly Trace[],
    options: RunSettings,
  ) {
    const spec = preparedSpecOf(system);
    this.name = traces.map(({ file }) => file).join(" + ");
    this.ordering = orderingOf(traces);
    this.steps = options.steps ?? DEFAULT_STEPS;
    const hidden =
      options.hidden?.map((name) => ({ name, at: undefined })) ??
      traces.flatMap((trace) => (trace.header.hidden ?? []).map((name) => ({ name, at: () => headerPlace(trace) })));
    this.hidden = hidden.map(({ name }) => name);
    const targets = hidden.flatMap(({ name, at }) => (name === "*" ? [] : [...spec.action(name, at)]));
    this.required = [...new Set(options.require)];
    if (this.required.length > MAX_REQUIRED)
      throw new TracecalError("limit", `At most ${MAX_REQUIRED} actions can be required.`);
    const log = {
      null: nullValue(system, traces, options.null),
      modelValues: system.model.modelValues,
      sawNull: false,
      slots: 0,
      guess: undefined,
    };
    const placeOf = (event: Event): Place => {
      const { file } = event.kind;
      return { file, line: event.line, text: (traces.find((trace) => trace.file === file) ?? traces[0]).text(event) };
    };
    this.resolver = new Resolver(
      spec,
      log,
      this.required.map((name) => spec.action(name)),
      placeOf,
    );
    this.start = traces
      .flatMap((trace) =>
        (trace.header.init ?? []).map((entry) => this.resolver.replacement(entry, headerPlace(trace))),
      )
      .sort((a, b) => a.path.keys.length - b.path.keys.length);
    const hiddenTargets = this.hidden.includes("*") ? undefined : new Set(targets);
    this.hiddenSteps = hidden.length > 0 ? new HiddenSteps(this.resolver, hiddenTargets) : undefined;
    this.tally = options.coverage ? new Tally(system) : undefined;
    this.stepper = new Stepper(spec, this.tally?.program ?? system.program, this.required.length, this.start);
  }

  /** Whether the trace can be searched as it is read: one file, in line order or with stamps alone. */
  get streams(): boolean {
    const { traces, ordering } = this;
    const { stamps, clocks, byProcess } = ordering;
    return traces.length === 1 && !clocks && stamps === traces[0].stamped && stamps === byProcess;
  }

  /** For a verdict, which holds only from there. */
  get fromStart(): string {
    return this.start.length > 0 ? ", from the start that the log gives" : "";
  }

  /** How many steps of each prefix to keep, when the search forgets after so many events. */
  keptSteps(window: number): number {
    return Math.max(this.steps + 1, Math.min(MIN_KEPT, window));
  }

  /** Whether every required action is one that some event read so far can go through. */
  mayMeetRequirements(): boolean {
    const possible = [...this.resolver.specialisations].reduce((bits, action) => bits | action.possibleMarks(), 0);
    return possible === 2 ** this.required.length - 1;
  }
}

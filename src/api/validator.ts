import { setTimeout as sleep } from "node:timers/promises";
import { INTERRUPT } from "../base/budget.js";
import { TracecalError } from "../base/errors.js";
import { jsonText } from "../base/json.js";
import type { Finding, Result } from "../base/result.js";
import type { CompiledModel } from "../compile/index.js";
import { isInLineOrder, type OpenedTrace, openTrace } from "../trace/open.js";
import type { Handover } from "../trace/templates/learn.js";
import type { AdapterModule, NamedTrace, TraceInput } from "../trace/types.js";
import { validate } from "../validate/validate.js";
import { type HeaderSpec, headerSettings } from "./headers.js";
import { judge, type RunValidator, type SessionResults, stoppedReading, type ValidatorOptions } from "./judge.js";
import { type LoadedSpec, specOf, urlAsPath } from "./loaded-spec.js";
import type { SpecInput } from "./options.js";
import type { Sources } from "./output.js";
import { errorResult, resultOf } from "./results.js";

export const DEFAULT_SPEC = "Bakery";
const STEPS_ON_A_PAGE = 200;
/** A page has room for the steps of about this many, and failures come first. */
export const VALID_RUNS_ON_A_PAGE = 20;

/** How long a search has after an interrupt to say where it stands. One that waits for input never will. */
const GRACE_MS = 300;
const MAX_TIMER_MS = 2 ** 31 - 1;
const NAME_THE_SPEC = 'If the trace is of another spec, name that with --spec, or with "spec" in its header.';

export type GivenTrace = TraceInput | NamedTrace;

interface ChosenSpec {
  readonly spec: LoadedSpec;
  readonly isDefaultSpec: boolean;
}

function isNamed(given: GivenTrace): given is NamedTrace {
  const object = Object(given);
  return "trace" in object && "name" in object && !(Symbol.iterator in object || Symbol.asyncIterator in object);
}

/** A recorder that streams to a file stands for that file. */
export function fileOf(input: GivenTrace): string | undefined {
  const trace = urlAsPath(isNamed(input) ? input.trace : input);
  if (typeof trace === "string") return trace;
  const { file } = Object(trace);
  return typeof file === "string" ? file : undefined;
}

/** What messages call a trace, unless it is a stream or events that were given no name. */
export function nameOf(given: GivenTrace): string | undefined {
  return isNamed(given) ? given.name : fileOf(given);
}

/** A user who forgot --spec gets errors about a spec that they have never heard of. */
function blamingDefaultSpec(error: unknown): unknown {
  if (!(error instanceof TracecalError && error.message.includes(DEFAULT_SPEC))) return error;
  const cause = `No spec was named, so the bundled ${DEFAULT_SPEC} was used. ${NAME_THE_SPEC} ${error.message}`;
  return new TracecalError(error.code, cause, error.position);
}

/** The same, for a trace that fails at its first event. */
function hintingAtDefaultSpec(finding: Finding): Finding {
  const { verdict, explanation } = finding;
  if (verdict !== "illegal" || !explanation || explanation.steps.length > 1) return finding;
  const hint = `No spec was named, so the bundled ${DEFAULT_SPEC} was used. ${NAME_THE_SPEC}`;
  return { ...finding, explanation: { ...explanation, hints: [hint, ...explanation.hints] } };
}

/** Validates any number of runs with the same options, reading and compiling each spec once. */
export class Validator {
  private readonly specs = new Map<string, Promise<LoadedSpec>>();
  private validRuns = 0;
  private adapter: AdapterModule | undefined;

  constructor(
    private readonly options: ValidatorOptions,
    private readonly sources: Sources,
    private readonly handover: Handover = {},
  ) {}

  /** Loads what all runs share, so that a mistake in it is one error and not one for each trace. */
  async prepare(): Promise<void> {
    const { spec, map } = this.options;
    if (map !== undefined) this.adapter ??= await (await import("../trace/adapter.js")).loadAdapter(map);
    if (spec !== undefined) await this.spec(spec);
  }

  /** Validates one run, given in one part or several. With `splitBy` the parts hold many runs. */
  async run(parts: readonly GivenTrace[]): Promise<Result> {
    const { signal, interrupt, follow } = this.options;
    signal?.throwIfAborted();
    await this.prepare();
    const traces: OpenedTrace[] = [];
    let onInterrupt = (): void => {};
    const interrupted = new Promise<Result>((resolve) => {
      onInterrupt = () => resolve(sleep(GRACE_MS).then(() => stoppedReading(INTERRUPT, traces)));
    });
    interrupt?.addEventListener("abort", onInterrupt);
    if (interrupt?.aborted) onInterrupt();
    try {
      return await Promise.race([follow ? this.follow(parts, traces) : this.whole(parts, traces), interrupted]);
    } finally {
      interrupt?.removeEventListener("abort", onInterrupt);
      await Promise.all(traces.map((trace) => trace.close()));
    }
  }

  /** A fault in the trace is its result. Unless it is the only trace, even a fault that lies in the spec names it. */
  async attempt(trace: GivenTrace, isOnly: boolean = false): Promise<Result> {
    try {
      return await this.run([trace]);
    } catch (error) {
      const { message: _, ...finding } = errorResult(error);
      const file = nameOf(trace);
      if (isOnly || file === undefined || file === finding.file) return resultOf(finding);
      return resultOf({ ...finding, summary: `${file}: ${finding.summary}`, file, line: undefined });
    }
  }

  /** The spec that a trace would be validated against. Without --spec this reads its header. */
  async specFor(trace: GivenTrace): Promise<ChosenSpec> {
    if (this.options.spec !== undefined) return this.chosenSpec(undefined);
    const opened = await this.openPart(trace);
    await opened.close();
    return this.chosenSpec(headerSettings([opened], this.options).spec);
  }

  private async chosenSpec(named: HeaderSpec | undefined): Promise<ChosenSpec> {
    const { spec, isDefaultSpec = spec === undefined } = this.options;
    if (named) return { spec: await this.specNamedAt(named), isDefaultSpec: false };
    return { spec: await this.spec(spec ?? DEFAULT_SPEC), isDefaultSpec };
  }

  private async openPart(part: GivenTrace, stop?: AbortSignal): Promise<OpenedTrace> {
    const { options, handover } = this;
    const map = await this.adapterForTrace();
    const input = fileOf(part) ?? urlAsPath(isNamed(part) ? part.trace : part);
    return openTrace(input, { map, name: nameOf(part), handover, splitBy: options.splitBy, stop });
  }

  private async adapterForTrace(): Promise<AdapterModule | undefined> {
    const { map } = this.options;
    if (map === undefined || this.adapter === undefined) return undefined;
    return (await import("../trace/adapter.js")).adapterForTrace(map, this.adapter);
  }

  /** Adds each trace to `traces` as soon as it is open, so that the caller can close it whatever happens next. */
  private async open(parts: readonly GivenTrace[], traces: OpenedTrace[], stop?: AbortSignal): Promise<RunValidator> {
    const { options } = this;
    for (const part of parts) traces.push(await this.openPart(part, stop));
    const header = headerSettings(traces, options);
    const { spec, isDefaultSpec } = await this.chosenSpec(header.spec);
    const explained = (error: unknown): never => {
      throw isDefaultSpec ? blamingDefaultSpec(error) : error;
    };
    let system: CompiledModel;
    try {
      system = spec.system(options, header.constants);
    } catch (error) {
      return explained(error);
    }
    for (const source of system.model.sources) this.sources.set(source.file, source);
    const { variables, modelValues } = system.model;
    const names = { variables: new Set(variables.map(({ name }) => name)), modelValues };
    for (const trace of traces) trace.useNames(names);
    const hidden = options.hidden === "*" ? ["*"] : options.hidden;
    const steps = options.html === undefined ? undefined : STEPS_ON_A_PAGE;
    return async (run, given) => {
      // One run that is followed may be validated many times, and any of them may be the last.
      const pageIsFull = this.validRuns >= VALID_RUNS_ON_A_PAGE && (!options.follow || options.splitBy !== undefined);
      const onlyFailures = options.onlyFailures || pageIsFull;
      if (!system.isReusable) system = spec.system(options, header.constants);
      const own = system;
      const finding = await own.costs
        .attribute({ ...given, hidden, steps, onlyFailures }, (all) => own.oneRun(() => validate(own, run, all)))
        .catch(explained);
      if (finding.verdict === "valid") this.validRuns++;
      return isDefaultSpec ? hintingAtDefaultSpec(finding) : finding;
    };
  }

  private async whole(parts: readonly GivenTrace[], traces: OpenedTrace[]): Promise<Result> {
    return judge(traces, await this.open(parts, traces), this.options);
  }

  private async follow(parts: readonly GivenTrace[], traces: OpenedTrace[]): Promise<Result> {
    const { signal, timeout, onNotice } = this.options;
    const input = new AbortController();
    const stop = (): void => input.abort();
    const timeLimit = `the limit of ${timeout} s (--timeout)`;
    const onTimeout = (): void => input.abort(timeLimit);
    const timer = timeout === undefined ? undefined : setTimeout(onTimeout, Math.min(1000 * timeout, MAX_TIMER_MS));
    signal?.addEventListener("abort", stop);
    if (signal?.aborted) stop();
    try {
      if (typeof this.adapter?.header === "function") onNotice?.("validation starts when the adapter's header returns");
      const validateRun = await this.open(parts, traces, input.signal);
      const known: SessionResults | undefined = traces.every(isInLineOrder) ? new Map() : undefined;
      const { follow } = await import("./follow.js");
      const options = { ...this.options, signal: input.signal };
      const result = await follow(traces, (given) => judge(traces, validateRun, given, known), options);
      const timedOut = input.signal.reason === timeLimit;
      return timedOut && result.verdict !== "inconclusive" ? stoppedReading(timeLimit, traces) : result;
    } catch (error) {
      const hadNoEventInTime = input.signal.reason === timeLimit && traces.length < parts.length;
      if (hadNoEventInTime) return stoppedReading(timeLimit, traces);
      throw error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      stop();
    }
  }

  private spec(input: SpecInput, from?: string): Promise<LoadedSpec> {
    if (typeof input !== "string" && !(input instanceof URL)) return specOf(input, this.options);
    const key = jsonText([String(input), from ?? null]);
    const spec = this.specs.get(key) ?? specOf(input, this.options, from);
    this.specs.set(key, spec);
    return spec;
  }

  private async specNamedAt({ name, from, at }: HeaderSpec): Promise<LoadedSpec> {
    try {
      return await this.spec(name, from);
    } catch (error) {
      if (!(error instanceof TracecalError) || error.position?.line !== undefined) throw error;
      // A recorder that was given a path from the current folder may have had its text saved elsewhere.
      const fromHere = error.code === "file" ? await this.spec(name).catch(() => undefined) : undefined;
      if (fromHere) return fromHere;
      throw new TracecalError(error.code, `The header names the spec ${name}. ${error.message}`, at);
    }
  }
}

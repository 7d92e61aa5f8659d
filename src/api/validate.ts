import { setImmediate } from "node:timers/promises";
import { INTERRUPT, type InterruptibleLimits } from "../base/budget.js";
import { TracecalError } from "../base/errors.js";
import { counted } from "../base/phrases.js";
import type { Result } from "../base/result.js";
import { combine } from "../report/combine.js";
import type { NamedTrace, TraceInput } from "../trace/types.js";
import { stoppedAt } from "./judge.js";
import type { ManyOptions, ValidateOptions, WorkerOptions } from "./options.js";
import { vetOptions } from "./options.js";
import { type Sources, withReports } from "./output.js";
import { listTraces, shardOf } from "./trace-files.js";
import { fileOf, type GivenTrace, nameOf, VALID_RUNS_ON_A_PAGE, Validator } from "./validator.js";

/** Is the trace a behaviour of the spec that keeps its invariants? Unusable input throws a TracecalError. */
export function validateTrace(trace: TraceInput, options: ValidateOptions = {}): Promise<Result> {
  return validateOne(trace, options);
}

/** As `validateTrace`. The command line adds the signal that Ctrl-C aborts. */
export async function validateOne(
  trace: TraceInput,
  options: ValidateOptions,
  interrupt?: AbortSignal,
): Promise<Result> {
  vetOptions(options);
  const given = options.name === undefined ? trace : { name: options.name, trace };
  const inputs = [fileOf(trace), options.spec, options.config, options.map];
  return withReports(options, inputs, async (sources) => {
    const { queue } = options;
    if (queue === undefined) return new Validator({ ...options, interrupt }, sources).run([given]);
    const { inQueue } = await import("./queue/submit.js");
    const [result] = await inQueue([given], { ...options, queue, interrupt }, sources, true);
    return result ?? stoppedAt(INTERRUPT, "with the trace not validated");
  });
}

/** A trace was not shown to conform. The message is the whole explanation. */
export class ConformanceError extends Error {
  override readonly name: string = "ConformanceError";
  declare readonly result: Result;

  constructor(result: Result) {
    super(result.message);
    // Not enumerable, or test runners would print all of the result below the explanation.
    Object.defineProperty(this, "result", { value: result });
  }
}

/** Like validateTrace, but throws a ConformanceError for every verdict other than `valid`. */
export async function assertConforms(trace: TraceInput, options: ValidateOptions = {}): Promise<Result> {
  const result = await validateTrace(trace, options);
  if (result.verdict !== "valid") throw new ConformanceError(result);
  return result;
}

async function eachAlone(
  traces: readonly GivenTrace[],
  options: ManyOptions & InterruptibleLimits,
  sources: Sources,
): Promise<Result[]> {
  const { queue } = options;
  if (queue !== undefined) return (await import("./queue/submit.js")).inQueue(traces, { ...options, queue }, sources);
  const validator = new Validator(options, sources);
  await validator.prepare();
  const jobs = Math.min(options.jobs ?? 1, traces.length);
  const files = traces.map(fileOf).filter((file) => file !== undefined);
  // Streams, events in memory and adapters that are no file cannot be handed to another thread.
  const arePlainFiles = files.length === traces.length && traces.every((trace, i) => nameOf(trace) === files[i]);
  if (jobs > 1 && arePlainFiles && (options.map === undefined || typeof options.map === "string")) {
    return (await import("./pool.js")).inWorkers(files, { ...options, jobs }, sources);
  }
  const results: Result[] = [];
  let events = 0;
  for (const trace of traces) {
    if (options.interrupt?.aborted) break;
    const result = await validator.attempt(trace);
    results.push(result);
    events += result.events ?? 0;
    options.onProgress?.({ states: 0, events, traces: results.length });
    // A short file is validated without a wait, and timers and signals need their turn.
    await setImmediate();
  }
  return results;
}

/** Each thread keeps the steps of its own first valid runs. Those that one thread would have kept are among them. */
function withFewValidSteps(runs: readonly Result[]): Result[] {
  let valid = 0;
  return runs.map((run) => {
    if (run.verdict !== "valid" || valid++ < VALID_RUNS_ON_A_PAGE) return run;
    const { explanation: _, ...bare } = run;
    return bare;
  });
}

/**
 * Validates traces and folders of traces. The result has the worst verdict, and one entry of `results` for each
 * trace: an unusable one gets the verdict `error` and does not stop the others. With `merge` they are one run.
 */
export function validateTraces(
  inputs: readonly (TraceInput | NamedTrace)[],
  options: ManyOptions = {},
): Promise<Result> {
  return validateMany(inputs, options);
}

/** As `validateTraces`. The command line adds the signal that Ctrl-C aborts. */
export async function validateMany(
  inputs: readonly (TraceInput | NamedTrace)[],
  options: ManyOptions,
  interrupt?: AbortSignal,
): Promise<Result> {
  vetOptions(options);
  const { merge, shard } = options;
  if (!Array.isArray(inputs) || inputs.length === 0) throw new TracecalError("usage", "Give a list of traces.");
  if (merge && shard) throw new TracecalError("usage", "The parts of one run (--merge) cannot be split (--shard).");
  if (options.queue !== undefined && merge) {
    throw new TracecalError("usage", "The parts of one run (--merge) cannot be shared among workers (--queue).");
  }
  if (options.queue !== undefined && options.jobs !== undefined) {
    throw new TracecalError("usage", "With --queue the workers do the searches: give --jobs to them.");
  }
  if (options.name !== undefined) throw new TracecalError("usage", "Name each of several traces as { name, trace }.");
  const all = listTraces(inputs);
  if (options.follow && !merge && all.length > 1) {
    throw new TracecalError(
      "usage",
      "--follow watches one run. Give it one trace, or the parts of one run with --merge.",
    );
  }
  const traces = shard ? shardOf(all, shard) : all;
  return withReports(options, [...all.map(fileOf), options.spec, options.config, options.map], async (sources) => {
    if (merge) return new Validator({ ...options, interrupt }, sources).run(traces);
    const results = await eachAlone(traces, { ...options, interrupt }, sources);
    const left = traces.length - results.length;
    if (left > 0) results.push(stoppedAt(INTERRUPT, `with ${counted(left, "trace")} not validated`));
    const result = combine(withFewValidSteps(results.flatMap((one) => one.results ?? one)));
    return traces.length > 0
      ? result
      : { ...result, warnings: ["This shard is empty: there are fewer traces than shards."] };
  });
}

/** Validates the traces that runs with the same `queue`, spec and settings hand out, until `signal` aborts. */
export async function runWorker(options: WorkerOptions): Promise<Result> {
  vetOptions(options);
  if (options.queue === undefined) throw new TracecalError("usage", "A worker needs the option queue.");
  if (Object(options.map) === options.map) throw new TracecalError("usage", "A worker's map must be a path.");
  return (await import("./queue/serve.js")).serve(options);
}

import { Worker } from "node:worker_threads";
import { packageFile } from "../base/package-file.js";
import type { Result } from "../base/result.js";
import { STACK_MB } from "../base/stack.js";
import { check } from "../check/check.js";
import { traceHeader } from "../check/outcome/trace-events.js";
import type { WorkerThreads } from "../check/parallel/coordinator.js";
import { compileModel } from "../compile/index.js";
import type { Model } from "../model/model.js";
import { snapshot } from "../record/snapshot.js";
import type { CheckWorkerData } from "./check.worker.js";
import { type LoadedSpec, specOf } from "./loaded-spec.js";
import type { CheckOptions, SpecInput, SpecOptions } from "./options.js";
import { vetOptions } from "./options.js";
import { guardOutput, statOf, traceText, withReports, writeOutput } from "./output.js";
import { resultOf } from "./results.js";

/** Threads that each read the spec for themselves, since compiled code cannot be sent to them. */
function workerThreadsFor(size: number, spec: LoadedSpec, model: Model, options: SpecOptions): WorkerThreads {
  const { config, constants, expressions, invariants } = options;
  const { origin, options: loaded } = spec.recipe("check");
  const setup: Omit<CheckWorkerData, "address"> = {
    origin,
    loaded: Object(snapshot(loaded)),
    options: Object(snapshot({ config, constants, expressions, invariants })),
    texts: model.sources.map(({ text }) => text),
  };
  const file = packageFile("dist/check.worker.js");
  // The flags of a test runner, such as its loaders, are no concern of these threads.
  const common = { execArgv: [], resourceLimits: { stackSizeMb: STACK_MB } };
  return { size, start: (address) => new Worker(file, { ...common, workerData: { ...setup, address } }) };
}

/** Explores every behaviour of a finite model. Unusable input throws a TracecalError. */
export function checkModel(input: SpecInput, options: CheckOptions = {}): Promise<Result> {
  return runCheck(input, options);
}

/** As `checkModel`. The command line adds the signal that Ctrl-C aborts. */
export async function runCheck(input: SpecInput, options: CheckOptions, interrupt?: AbortSignal): Promise<Result> {
  vetOptions(options);
  const { output, print, workers = 1 } = options;
  return withReports(options, [input, options.config], async (sources) => {
    const spec = await specOf(input, options);
    const system = compileModel(spec.model("check", options), { print });
    for (const source of system.model.sources) sources.set(source.file, source);
    if (output !== undefined) guardOutput(output, "trace", sources.keys());
    const threads = workers > 1 ? workerThreadsFor(workers, spec, system.model, options) : undefined;
    const { counterexample, ...finding } = await system.costs.attribute({ ...options, threads, interrupt }, (all) =>
      check(system, { ...all, asTrace: output !== undefined }),
    );
    if (output === undefined) return resultOf(finding);
    if (counterexample) {
      await writeOutput(output, traceText([traceHeader(system, spec.nameIn(output)), ...counterexample]));
      return resultOf(finding);
    }
    // Asking for a counterexample must not make a strict check fail for want of one.
    if (options.strict && finding.verdict === "ok") return resultOf(finding);
    const unwritten = `There is no counterexample to write, so ${output} was ${statOf(output) ? "left as it was" : "not made"}.`;
    return resultOf({ ...finding, warnings: [...finding.warnings, unwritten] });
  });
}

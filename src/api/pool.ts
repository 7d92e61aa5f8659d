import { pathToFileURL } from "node:url";
import { workerData } from "node:worker_threads";
import type { Tinypool } from "tinypool";
import type { InterruptibleLimits } from "../base/budget.js";
import { importModule } from "../base/import-module.js";
import { packageFile } from "../base/package-file.js";
import type { Result } from "../base/result.js";
import { STACK_MB } from "../base/stack.js";
import { snapshot } from "../record/snapshot.js";
import { LoadedSpec, specOf, urlAsPath } from "./loaded-spec.js";
import type { ManyOptions, SpecOptions, ValidateOptions } from "./options.js";
import { redirectConsole, type Sources } from "./output.js";
import type { BatchResults } from "./validate.worker.js";

const MAX_BATCH = 32;
const BATCHES_A_JOB = 8;

interface PoolWorkerData {
  readonly options: ValidateOptions;
  /** How to load again a spec that the caller had loaded. */
  readonly loaded?: { readonly origin: string; readonly options: SpecOptions };
}

type PoolOptions = ManyOptions & InterruptibleLimits & { readonly jobs: number };

function workerDataOf({
  spec,
  signal,
  interrupt,
  onProgress,
  onNotice,
  print,
  constants,
  ...options
}: ManyOptions & InterruptibleLimits): PoolWorkerData {
  const copied = { ...options, constants: constants && Object(snapshot(constants)) };
  if (!(spec instanceof LoadedSpec)) return { options: { ...copied, spec: urlAsPath(spec) } };
  return { options: copied, loaded: Object(snapshot(spec.recipe("validate"))) };
}

/** Starts threads that run `<script>.worker.ts`. */
export async function startThreads(script: "validate" | "queue", options: PoolOptions): Promise<Tinypool> {
  const { Tinypool } = await importModule<typeof import("tinypool")>("tinypool");
  options.signal?.throwIfAborted();
  return new Tinypool({
    filename: pathToFileURL(packageFile(`dist/${script}.worker.js`)).href,
    minThreads: options.jobs,
    maxThreads: options.jobs,
    // The flags of a test runner, such as its loaders, are no concern of these threads.
    execArgv: [],
    workerData: workerDataOf(options),
    resourceLimits: { stackSizeMb: STACK_MB },
  });
}

/** In such a thread: the options that it was started with. What the spec prints is added to `printed`. */
export async function threadOptions(printed: string[]): Promise<ValidateOptions> {
  // Tinypool puts its own data first.
  const { options, loaded }: PoolWorkerData = workerData[1];
  if (options.map !== undefined) await redirectConsole((text) => process.stderr.write(text));
  // Tinypool does not notice a thread that exits, and would wait for its result for ever.
  const { exit } = process;
  process.exit = (): never => {
    throw new Error("it called process.exit");
  };
  // Node itself calls it after an uncaught error, and a throw from there would abort the whole process.
  process.once("uncaughtExceptionMonitor", () => Object.assign(process, { exit }));
  const spec = loaded ? await specOf(loaded.origin, loaded.options) : options.spec;
  return { ...options, spec, print: (text) => void printed.push(text) };
}

/**
 * Shares files among threads, a few at a time so that short traces do not wait on messages. Results keep their order.
 * After an interrupt there are results only for the files that were done.
 */
export async function inWorkers(files: readonly string[], options: PoolOptions, sources: Sources): Promise<Result[]> {
  const size = Math.min(MAX_BATCH, Math.ceil(files.length / options.jobs / BATCHES_A_JOB));
  const batches = Array.from({ length: Math.ceil(files.length / size) }, (_, i) =>
    files.slice(i * size, (i + 1) * size),
  );
  const pool = await startThreads("validate", options);
  const stop = (): void => void pool.destroy();
  const progress = { states: 0, events: 0, traces: 0 };
  const finished: BatchResults[] = [];
  const interrupted = new Promise((resolve) => options.interrupt?.addEventListener("abort", resolve));
  options.signal?.addEventListener("abort", stop);
  try {
    const done = batches.map(async (some, index) => {
      const batch: BatchResults = await pool.run(some);
      for (const text of batch.printed) options.print?.(text);
      for (const { events = 0 } of batch.results) progress.events += events;
      progress.traces += some.length;
      options.onProgress?.({ ...progress });
      finished[index] = batch;
    });
    await Promise.race([Promise.all(done), interrupted]);
    for (const source of finished.flatMap((batch) => batch.sources)) sources.set(source.file, source);
    return finished.flatMap((batch) => batch.results);
  } catch (error) {
    throw options.signal?.aborted ? options.signal.reason : error;
  } finally {
    options.signal?.removeEventListener("abort", stop);
    await pool.destroy();
  }
}

import { pathToFileURL } from "node:url";
import type { InterruptibleLimits } from "../base/budget.js";
import { importModule } from "../base/import-module.js";
import { packageFile } from "../base/package-file.js";
import type { Result } from "../base/result.js";
import { STACK_MB } from "../base/stack.js";
import { snapshot } from "../record/snapshot.js";
import { LoadedSpec, urlAsPath } from "./loaded-spec.js";
import type { ManyOptions } from "./options.js";
import type { Sources } from "./output.js";
import type { BatchResults, PoolWorkerData } from "./validate.worker.js";

const MAX_BATCH = 32;
const BATCHES_A_JOB = 8;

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

/**
 * Shares files among threads, a few at a time so that short traces do not wait on messages. Results keep their order.
 * After an interrupt there are results only for the files that were done.
 */
export async function inWorkers(
  files: readonly string[],
  options: ManyOptions & InterruptibleLimits & { readonly jobs: number },
  sources: Sources,
): Promise<Result[]> {
  const size = Math.min(MAX_BATCH, Math.ceil(files.length / options.jobs / BATCHES_A_JOB));
  const batches = Array.from({ length: Math.ceil(files.length / size) }, (_, i) =>
    files.slice(i * size, (i + 1) * size),
  );
  const { Tinypool } = await importModule<typeof import("tinypool")>("tinypool");
  options.signal?.throwIfAborted();
  const pool = new Tinypool({
    filename: pathToFileURL(packageFile("dist/validate.worker.js")).href,
    minThreads: options.jobs,
    maxThreads: options.jobs,
    // The flags of a test runner, such as its loaders, are no concern of these threads.
    execArgv: [],
    workerData: workerDataOf(options),
    resourceLimits: { stackSizeMb: STACK_MB },
  });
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

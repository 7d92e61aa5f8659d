import { TracecalError } from "../base/errors.js";
import { type LockRun, type RecordOptions, runOf } from "./options.js";

/**
 * Runs a real lock and gives its trace as chunks of whole lines, header first. `lock` is a bundled lock's name, or a
 * module whose default export is a subclass of BakeryLock. Bad options throw at once; the run starts when the first
 * chunk is asked for, and leaving the loop early stops it.
 */
export function recordLock(lock: string | URL, options: RecordOptions = {}): AsyncIterable<Uint8Array> {
  return chunksOf(runOf(lock, options));
}

/** For `-o FOLDER`: runs the distributed bakery and leaves each process's own log in the folder, for `--merge`. */
export async function recordLogs(name: string, folder: string, options: RecordOptions = {}): Promise<string[]> {
  const run = runOf(name, options);
  if (run.lock !== "messages") {
    throw new TracecalError("usage", `${folder} is a folder, and only the messages lock writes a log for each process`);
  }
  return (await import("./messages/supervisor.js")).separateLogs(run, folder);
}

async function* chunksOf(run: LockRun): AsyncIterable<Uint8Array> {
  if (run.lock === "messages") yield* (await import("./messages/supervisor.js")).joinedLogs(run);
  else yield* (await import("./threads/runner.js")).recordThreads(run);
}

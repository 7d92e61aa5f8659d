import { TracecalError } from "../base/errors.js";
import { type RecordOptions, type Run, runOf } from "./options.js";

export { LOCK_NAMES, type LockName, type RecordOptions } from "./options.js";

/**
 * Runs a real lock and gives its trace as chunks of whole lines, header first. Bad options throw at once; the run
 * starts when the first chunk is asked for, and leaving the loop early stops it.
 */
export function recordLock(name: string, options: RecordOptions = {}): AsyncIterable<string> {
  return chunksOf(runOf(name, options));
}

/** For `-o FOLDER`: runs the distributed bakery and leaves each process's own log in the folder, for `--merge`. */
export async function recordLogs(name: string, folder: string, options: RecordOptions = {}): Promise<string[]> {
  const run = runOf(name, options);
  if (run.lock !== "messages") {
    throw new TracecalError("usage", `${folder} is a folder, and only the messages lock writes a log for each process`);
  }
  return (await import("./messages/logs.js")).separateLogs(run, folder);
}

async function* chunksOf(run: Run): AsyncIterable<string> {
  if (run.lock === "messages") yield* (await import("./messages/logs.js")).joinedLogs(run);
  else yield* (await import("./threads/record-threads.js")).recordThreads({ ...run, lock: run.lock });
}

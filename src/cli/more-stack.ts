import { STACK_MB } from "../api/stack.js";
import { packageFile } from "../base/package-file.js";
import type { Result } from "../base/result.js";
import type { StandardInput } from "./standard-input.js";

/** Recursion that never ends may also build ever larger values, and should be refused soon. */
const HEAP_MB = 512;

export function ranOutOfStack({ code, summary, results = [] }: Result): boolean {
  return (
    (code === "limit" && /recursion here is too deep|too deeply to follow/.test(summary)) || results.some(ranOutOfStack)
  );
}

/**
 * The main thread's stack cannot grow safely, and starting every run in a thread would slow them all, so a run that
 * needs more is repeated in one. Gives its exit status, or nothing if the first run's error stands.
 */
export async function againWithMoreStack(words: readonly string[], stdin: StandardInput): Promise<number | undefined> {
  const { isMainThread, Worker } = await import("node:worker_threads");
  if (!isMainThread || !stdin.repeatable) return undefined;
  const worker = new Worker(packageFile("dist/tracecal.cjs"), {
    argv: [...words],
    stdin: stdin.used,
    resourceLimits: { stackSizeMb: STACK_MB, maxOldGenerationSizeMb: HEAP_MB },
  });
  if (worker.stdin) (await import("node:stream")).pipeline(stdin, worker.stdin, () => {});
  return new Promise((resolve) => worker.once("error", () => resolve(undefined)).once("exit", resolve));
}

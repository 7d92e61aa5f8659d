import { packageFile } from "../base/package-file.js";
import type { Result } from "../base/result.js";
import { STACK_MB } from "../base/stack.js";

/** Recursion that never ends may also build ever larger values, and should be refused soon. */
const HEAP_MB = 512;

export function ranOutOfStack({ limit, results = [] }: Result): boolean {
  return limit === "stack" || results.some(ranOutOfStack);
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

const MAX_KEPT_BYTES = 16 * 1024 * 1024;

/** Standard input, opened when it is first read. While it is short it can be read again from the top. */
export class StandardInput implements AsyncIterable<Uint8Array> {
  private source: AsyncIterator<Uint8Array> | undefined;
  private readonly reads: Promise<IteratorResult<Uint8Array>>[] = [];
  private bytes = 0;

  get used(): boolean {
    return this.source !== undefined;
  }

  get repeatable(): boolean {
    return this.bytes <= MAX_KEPT_BYTES;
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    if (!this.used) this.source = process.stdin[Symbol.asyncIterator]();
    const source = this.source as AsyncIterator<Uint8Array>;
    for (let index = 0; ; index++) {
      const fresh = index >= this.reads.length;
      const read = fresh ? source.next() : this.reads[index];
      if (fresh && this.repeatable) this.reads.push(read);
      const { done, value } = await read;
      if (done) break;
      if (fresh) this.bytes += value.length;
      yield value;
    }
    // An empty chunk says that this is a stream of bytes, even one that has none.
    yield new Uint8Array();
  }
}

import { randomUUID } from "node:crypto";
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TracecalError } from "../../base/errors.js";
import { causeOf } from "../messages.js";
import { type ByteSource, CHUNK_BYTES } from "./source.js";

const MAX_MEMORY_BYTES = 4 * 1024 * 1024;

/** The file loses its name at once, so that not even a killed process leaves it behind. */
function openNameless(): number {
  const path = join(tmpdir(), `tracecal-${randomUUID()}`);
  const descriptor = openSync(path, "ax+", 0o600);
  unlinkSync(path);
  return descriptor;
}

/** Makes bytes that come only once readable again: the first stay in memory, and the rest go to a temporary file. */
export class Spool implements ByteSource {
  private readonly head: Uint8Array[] = [];
  private headBytes = 0;
  private tail: number | undefined;
  private tailBytes = 0;
  private ended = false;
  /** Stays set once it has failed, so that every reading ends in the same error. */
  private pulling: Promise<void> | undefined;

  constructor(
    private readonly input: AsyncIterator<Uint8Array>,
    private readonly release?: () => Promise<void>,
  ) {}

  async *chunks(): AsyncGenerator<Uint8Array> {
    let buffer: Buffer | undefined;
    for (let index = 0, position = 0; ; ) {
      if (index < this.head.length) yield this.head[index++];
      else if (this.tail !== undefined && position < this.tailBytes) {
        buffer ??= Buffer.allocUnsafe(CHUNK_BYTES);
        const bytesRead = readSync(this.tail, buffer, 0, Math.min(CHUNK_BYTES, this.tailBytes - position), position);
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      } else if (this.ended) return;
      else {
        this.pulling ??= this.pull();
        await this.pulling;
      }
    }
  }

  async close(): Promise<void> {
    const stopped = Promise.resolve(this.input.return?.())
      .finally(this.release)
      .catch(() => {}); // The verdict is in, and an input that fails to stop does not change it.
    if (this.tail !== undefined) closeSync(this.tail);
    this.tail = undefined;
    this.ended = true;
    // An input that is stuck in a read stops only after that read, which may be never.
    if (!this.pulling) await stopped;
  }

  private async pull(): Promise<void> {
    const next = await this.input.next();
    if (next.done || this.ended) this.ended = true;
    else if (this.headBytes < MAX_MEMORY_BYTES) {
      this.head.push(new Uint8Array(next.value));
      this.headBytes += next.value.length;
    } else this.append(next.value);
    this.pulling = undefined;
  }

  /** Does not wait: a round trip to the thread pool takes longer than the write. */
  private append(chunk: Uint8Array): void {
    try {
      this.tail ??= openNameless();
      appendFileSync(this.tail, chunk);
      this.tailBytes += chunk.length;
    } catch (error) {
      throw new TracecalError("file", `cannot keep a temporary copy of the trace in ${tmpdir()}: ${causeOf(error)}`);
    }
  }
}

import { randomUUID } from "node:crypto";
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { TracecalError } from "../../base/errors.js";
import { causeOf } from "../messages.js";
import { type ByteSource, CHUNK_BYTES, type Growth } from "./source.js";

const MAX_MEMORY_BYTES = 4 * 1024 * 1024;

/** The file loses its name at once, so that not even a killed process leaves it behind. */
function openNameless(): number {
  const path = join(tmpdir(), `tracecal-${randomUUID()}`);
  const descriptor = openSync(path, "ax+", 0o600);
  unlinkSync(path);
  return descriptor;
}

/** Makes bytes that come only once readable again: the first stay in memory, and the rest go to a temporary file. */
export class Spool implements ByteSource, Growth {
  readonly growth: Growth = this;
  private readonly head: Uint8Array[] = [];
  private headBytes = 0;
  private tail: number | undefined;
  private tailBytes = 0;
  private ended = false;
  /** Stays set once it has failed, so that every reading ends in the same error. */
  private pulling: Promise<void> | undefined;

  private failed = false;
  /** How far readings go, once the spool is frozen. */
  private frozen: { readonly bytes: number; readonly ended: boolean; readonly failed: boolean } | undefined;

  constructor(
    private readonly input: AsyncIterator<Uint8Array>,
    private readonly release?: () => Promise<void>,
  ) {}

  async *chunks(): AsyncGenerator<Uint8Array> {
    let buffer: Buffer | undefined;
    for (let index = 0, read = 0; ; ) {
      const { frozen } = this;
      if (frozen && read >= frozen.bytes && !frozen.failed) return;
      if (index < this.head.length) {
        read += this.head[index].length;
        yield this.head[index++];
      } else if (this.tail !== undefined && read < this.headBytes + this.tailBytes) {
        buffer ??= Buffer.allocUnsafe(CHUNK_BYTES);
        const left = (frozen?.bytes ?? this.headBytes + this.tailBytes) - read;
        const bytesRead = readSync(this.tail, buffer, 0, Math.min(CHUNK_BYTES, left), read - this.headBytes);
        read += bytesRead;
        yield buffer.subarray(0, bytesRead);
      } else if (this.ended) return;
      else {
        this.pulling ??= this.pull();
        await this.pulling;
      }
    }
  }

  get complete(): boolean {
    return (this.frozen ?? { ended: this.ended }).ended;
  }

  freeze(): void {
    if (this.frozen) return;
    this.advance();
    void this.pump();
  }

  advance(): boolean {
    const { frozen, ended, failed } = this;
    const bytes = this.headBytes + this.tailBytes;
    this.frozen = { bytes, ended, failed };
    return bytes !== frozen?.bytes || ended !== frozen.ended || failed !== frozen.failed;
  }

  /** Goes on taking input while readings do not ask for it, so that its writer is not held up. */
  private async pump(): Promise<void> {
    try {
      while (!this.ended) {
        this.pulling ??= this.pull();
        await this.pulling;
        await setImmediate();
      }
    } catch {
      // The next reading meets the error in `pulling`.
      this.failed = true;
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

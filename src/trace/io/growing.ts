// Input that is still being written, for `--follow`. A file is polled, which works on every file system.

import { closeSync, fstatSync, readSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { TracecalError } from "../../base/errors.js";
import { type ByteSource, CHUNK_BYTES, type Growth } from "./source.js";

export const POLL_MS = 50;
/** So many of the last bytes are remembered, to notice a file that was emptied and filled again between two polls. */
const MARK_BYTES = 256;

/** The items until `stop` fires, even if the next one is being waited for. */
export async function* until<Item>(items: AsyncIterable<Item>, stop: AbortSignal): AsyncGenerator<Item> {
  const iterator = items[Symbol.asyncIterator]();
  let giveUp = (): void => {};
  const onStop = (): void => giveUp();
  stop.addEventListener("abort", onStop);
  try {
    while (!stop.aborted) {
      const next = await new Promise<IteratorResult<Item> | undefined>((resolve, reject) => {
        giveUp = () => resolve(undefined);
        iterator.next().then(resolve, reject);
      });
      if (!next || next.done) return;
      yield next.value;
    }
  } finally {
    stop.removeEventListener("abort", onStop);
    // A source that is being waited for stops only after its next item, which may be never.
    iterator.return?.().catch(() => {});
  }
}

/** A plain file, which ends when `stop` fires. Readings take their bytes from the file itself, so it needs no copy. */
export class GrowingFile implements ByteSource, Growth {
  readonly growth: Growth = this;
  complete = false;
  private size = 0;
  private modified = 0;
  private mark: Buffer = Buffer.alloc(0);
  private frozen = false;
  private closed = false;

  constructor(
    private readonly descriptor: number,
    private readonly path: string,
    private readonly file: string,
    private readonly stop: AbortSignal,
  ) {}

  async *chunks(): AsyncGenerator<Uint8Array> {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let position = 0; !this.closed; ) {
      if (position < this.size) {
        const length = readSync(this.descriptor, buffer, 0, Math.min(CHUNK_BYTES, this.size - position), position);
        if (length === 0) this.refuse("truncated");
        position += length;
        yield buffer.subarray(0, length);
        if (this.stop.aborted && !this.frozen && !this.complete && this.size - position > CHUNK_BYTES) {
          // An interrupt does not wait for a long backlog.
          this.size = position;
          this.complete = true;
        }
      } else if (this.frozen || this.complete) return;
      else if (!this.poll()) await sleep(POLL_MS);
    }
  }

  freeze(): void {
    this.frozen = true;
  }

  advance(): boolean {
    return !this.complete && this.poll();
  }

  async close(): Promise<void> {
    if (!this.closed) closeSync(this.descriptor);
    this.closed = true;
  }

  /** Takes in the file as it is now, and says whether it has changed or ended. */
  private poll(): boolean {
    const { size, mtimeMs, ino, dev } = fstatSync(this.descriptor);
    if (size < this.size) this.refuse("truncated");
    // A recorder leaves blanks at the end of a line, and writes there when the step is done.
    const mayBeFilledIn = this.mark.includes(" \n");
    if (!mayBeFilledIn && !this.markBefore(this.size).equals(this.mark)) this.refuse("truncated and written again");
    const changed = size !== this.size || mtimeMs !== this.modified;
    // The last lines of a file that was moved away are still read, and may hold the fault.
    if (!changed || this.stop.aborted) {
      const named = statSync(this.path, { throwIfNoEntry: false });
      if (named?.ino !== ino || named.dev !== dev) this.refuse(named ? "replaced" : "moved or removed");
    }
    this.size = size;
    this.modified = mtimeMs;
    this.mark = this.markBefore(size);
    this.complete = this.stop.aborted;
    return changed || this.complete;
  }

  private markBefore(end: number): Buffer {
    const mark = Buffer.alloc(Math.min(end, MARK_BYTES));
    readSync(this.descriptor, mark, 0, mark.length, end - mark.length);
    return mark;
  }

  private refuse(what: string): never {
    const { file } = this;
    const cause = `${file} was ${what} while it was being followed. To follow a log that is rotated, pipe it in from tail -F`;
    throw new TracecalError("file", cause, { file });
  }
}

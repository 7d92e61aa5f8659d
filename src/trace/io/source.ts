import { closeSync, constants, fstatSync, openSync, readSync, statSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import type { Socket } from "node:net";
import { TracecalError } from "../../base/errors.js";
import { causeOf } from "../messages.js";

/** Input that may get longer. Until it is frozen, a reading that has caught up waits for more. */
export interface Growth {
  /** From now on readings end where the input does now, so that all of them see the same events. */
  freeze(): void;
  /** Moves the end of frozen input past what has come since. False if nothing has changed. */
  advance(): boolean;
  /** Whether readings end at the true end. */
  readonly complete: boolean;
}

/** Bytes that can be read from the top any number of times. A chunk is good only until the next is asked for. */
export interface ByteSource {
  chunks(): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
  readonly growth?: Growth;
}

export const CHUNK_BYTES = 256 * 1024;
/** Enough for the reading that only looks for the header and the first event. */
const FIRST_BYTES = 2048;

const CAUSES: ReadonlyMap<unknown, string> = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission denied"],
]);

function unreadable(error: unknown, file: string): TracecalError {
  const cause = CAUSES.get((error as NodeJS.ErrnoException | undefined)?.code) ?? causeOf(error);
  return new TracecalError("file", `cannot read ${file}: ${cause}`, { file });
}

/** Reads without waiting: a round trip to the thread pool takes longer than a chunk of a plain file does. */
async function* fileChunks(descriptor: number, size: number, file: string): AsyncGenerator<Uint8Array> {
  let buffer = Buffer.allocUnsafe(Math.min(FIRST_BYTES, size));
  try {
    for (let position = 0; position < size; ) {
      if (position === FIRST_BYTES) buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - position));
      const length = readSync(descriptor, buffer, 0, Math.min(buffer.length, size - position), position);
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    throw unreadable(error, file);
  }
}

async function* pipeChunks(handle: FileHandle): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

/** Reports a failure of the stream as a file that cannot be read. */
export async function* streamChunks(
  stream: AsyncIterable<Uint8Array | string>,
  file: string,
): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of stream) {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
    }
  } catch (error) {
    throw unreadable(error, file);
  }
}

export async function spooled(chunks: AsyncIterator<Uint8Array>, release?: () => Promise<void>): Promise<ByteSource> {
  const { Spool } = await import("./spool.js");
  return new Spool(chunks, release);
}

/** With `stop`, the input is followed until that fires. */
export async function untilStopped<Item>(items: AsyncIterable<Item>, stop?: AbortSignal): Promise<AsyncIterable<Item>> {
  return stop ? (await import("./growing.js")).until(items, stop) : items;
}

/** A named pipe is read by the event loop. A read in the thread pool would keep the process from ending. */
async function namedPipe(path: string): Promise<Socket> {
  const { Socket } = await import("node:net");
  return new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
}

/** With `stop`, the file is followed until that fires. */
export async function openFile(path: string, file: string, stop?: AbortSignal): Promise<ByteSource> {
  const piped = async (stream: AsyncIterable<Uint8Array>, release?: () => Promise<void>): Promise<ByteSource> =>
    spooled(streamChunks(await untilStopped(stream, stop), file), release);
  // Standard input is a socket when Node started this process, and a socket cannot be opened by name.
  if (path === "/dev/stdin") return piped(process.stdin);
  try {
    const stats = statSync(path);
    if (stop && stats.isFIFO()) {
      const pipe = await namedPipe(path);
      return await piped(pipe, async () => void pipe.destroy());
    }
    if (!stats.isFile()) {
      const handle = await (await import("node:fs/promises")).open(path);
      return await piped(pipeChunks(handle), () => handle.close());
    }
    const descriptor = openSync(path, "r");
    if (stop) return new (await import("./growing.js")).GrowingFile(descriptor, path, file, stop);
    // Stopping at the present size gives every reading the same events, even of a log that is still being written.
    const { size } = fstatSync(descriptor);
    let open = true;
    const close = async (): Promise<void> => {
      if (open) closeSync(descriptor);
      open = false;
    };
    return { chunks: () => fileChunks(descriptor, size, file), close };
  } catch (error) {
    throw unreadable(error, file);
  }
}

import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { TracecalError } from "../../base/errors.js";
import { causeOf } from "../messages.js";

/** Bytes that can be read from the top any number of times. A chunk is good only until the next is asked for. */
export interface ByteSource {
  chunks(): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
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

export async function openFile(path: string, file: string): Promise<ByteSource> {
  // Standard input is a socket when Node started this process, and a socket cannot be opened by name.
  if (path === "/dev/stdin") return spooled(streamChunks(process.stdin, file));
  try {
    if (!statSync(path).isFile()) {
      const handle = await (await import("node:fs/promises")).open(path);
      return await spooled(streamChunks(pipeChunks(handle), file), () => handle.close());
    }
    const descriptor = openSync(path, "r");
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

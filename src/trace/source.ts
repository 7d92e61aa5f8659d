import { type FileHandle, open } from "node:fs/promises";
import { TracecalError } from "../base/errors.js";
import { causeOf } from "./messages.js";

/** Bytes that can be read from the top any number of times. A chunk is good only until the next is asked for. */
export interface ByteSource {
  chunks(): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

export const CHUNK_BYTES = 256 * 1024;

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

/** A size of Infinity is that of a pipe, which has no positions. */
async function* fileChunks(handle: FileHandle, size: number): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size));
  for (let position = 0; position < size; ) {
    const length = Math.min(buffer.length, size - position);
    const { bytesRead } = await handle.read(buffer, 0, length, size === Infinity ? null : position);
    if (bytesRead === 0) return;
    position += bytesRead;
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
    const handle = await open(path);
    const close = (): Promise<void> => handle.close();
    const stats = await handle.stat();
    if (!stats.isFile()) return await spooled(streamChunks(fileChunks(handle, Infinity), file), close);
    // Stopping at the present size gives every reading the same events, even of a log that is still being written.
    return { chunks: () => streamChunks(fileChunks(handle, stats.size), file), close };
  } catch (error) {
    throw unreadable(error, file);
  }
}

import { closeSync, openSync, readSync } from "node:fs";
import { decode } from "../base/decode.js";
import { TracecalError } from "../base/errors.js";
import type { Source } from "../base/source.js";
import { MAX_SOURCE_BYTES } from "./limits.js";

const CHUNK_BYTES = 64 * 1024;

const CAUSES: ReadonlyMap<string | undefined, string> = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EISDIR", "it is a folder, not a file"],
  ["EACCES", "permission is denied"],
]);

/** Stops just past the limit, since a pipe or a device does not tell its size. */
function readBounded(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; size <= MAX_SOURCE_BYTES; ) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      size += count;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a spec or config in any everyday encoding and with any line ends. */
export function readSource(file: string): Source {
  let bytes: Buffer;
  try {
    bytes = readBounded(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new TracecalError("file", `Cannot read ${file}: ${CAUSES.get(code) ?? message}.`, { file });
  }
  if (bytes.length > MAX_SOURCE_BYTES) {
    const limit = `${MAX_SOURCE_BYTES / 1024 / 1024} MB`;
    throw new TracecalError("limit", `${file} is larger than the limit of ${limit} for a spec or config.`, { file });
  }
  const text = decode(bytes).replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
  if (text.includes("\0")) {
    throw new TracecalError("file", `Cannot read ${file}: it is binary. Save it as UTF-8 text.`, { file });
  }
  return { file, text };
}

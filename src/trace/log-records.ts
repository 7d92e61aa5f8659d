// The records that an adapter is given: the JSON values of a file, its lines of text, or a program's own objects.

import { isUtf8 } from "node:buffer";
import { enterItf } from "./formats/itf.js";
import { CR, LF } from "./json/ascii.js";
import { Records } from "./json/records.js";
import { MAX_RECORD_BYTES, tooLong } from "./limits.js";
import { placed, type Warnings } from "./messages.js";

interface LogRecord {
  readonly record: unknown;
  readonly line: number;
}

/** Each batch can be taken without waiting. */
export type RecordBatches = AsyncIterable<Iterable<LogRecord>>;
export type Items = Iterable<unknown> | AsyncIterable<unknown>;

export async function* jsonRecords(chunks: AsyncIterable<Uint8Array>, file: string, warnings: Warnings): RecordBatches {
  const records = new Records(file, warnings, false, enterItf);
  function* batch(): Iterable<LogRecord> {
    while (records.seek()) {
      const { line } = records.json;
      const record = records.parse();
      if (record === undefined) return;
      yield { record, line };
    }
  }
  for await (const _ of records.fill(chunks)) yield batch();
}

/** Lines end at LF, CRLF or CR. Once `stop` has fired, a last line with no end is taken to be half written. */
export async function* lineRecords(
  chunks: AsyncIterable<Uint8Array>,
  file: string,
  warnings: Warnings,
  stop?: AbortSignal,
): RecordBatches {
  let line = 1;
  let begun: Buffer[] = [];
  let begunBytes = 0;
  let previous = 0;

  function checkLength(more: number): void {
    if (begunBytes + more > MAX_RECORD_BYTES) throw tooLong("the line", { file, line });
  }

  function finish(last: Buffer): LogRecord {
    checkLength(last.length);
    const bytes = begun.length > 0 ? Buffer.concat([...begun, last]) : last;
    begun = [];
    begunBytes = 0;
    const valid = isUtf8(bytes);
    if (!valid) warnings.add(line, "a line is not UTF-8, and is read as Latin-1");
    // Files that were concatenated may each bring a byte order mark.
    return { record: bytes.toString(valid ? "utf8" : "latin1").replace(/^\ufeff/, ""), line: line++ };
  }

  function* batch(bytes: Buffer): Iterable<LogRecord> {
    let from = 0;
    for (let at = 0; at < bytes.length; previous = bytes[at++]) {
      if (bytes[at] !== LF && bytes[at] !== CR) continue;
      if (bytes[at] === CR || previous !== CR) yield finish(bytes.subarray(from, at));
      from = at + 1;
    }
    if (from === bytes.length) return;
    checkLength(bytes.length - from);
    begun.push(Buffer.from(bytes.subarray(from)));
    begunBytes += bytes.length - from;
  }

  try {
    for await (const chunk of chunks) yield batch(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
  } catch (error) {
    throw placed(error, file, line);
  }
  if (begun.length === 0) return;
  if (stop?.aborted) warnings.cutOff(line, "the last line is cut off, and is left out");
  else yield [finish(Buffer.alloc(0))];
}

export async function* givenRecords(items: Items): RecordBatches {
  let line = 0;
  function* batch(some: Iterable<unknown>): Iterable<LogRecord> {
    for (const record of some) yield { record, line: ++line };
  }
  if (Symbol.iterator in items) yield batch(items);
  else for await (const item of items) yield batch([item]);
}

/** Lets an adapter's header read ahead. The items that it took are kept, and `rest` gives them again before the others. */
export function withLookAhead(items: Items): { ahead(): Items; rest(): Items } {
  if (Array.isArray(items)) return { ahead: () => items, rest: () => items };
  const iterator = Symbol.iterator in items ? items[Symbol.iterator]() : items[Symbol.asyncIterator]();
  const kept: unknown[] = [];
  async function* read(keep: boolean): AsyncIterable<unknown> {
    try {
      for (let i = 0; i < kept.length; i++) yield kept[i];
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
        if (keep) kept.push(next.value);
        yield next.value;
      }
    } finally {
      if (!keep) await iterator.return?.();
    }
  }
  return { ahead: () => read(true), rest: () => read(false) };
}

import { TextDecoder } from "node:util";
import { refuse, type Warnings } from "../messages.js";

type Chunks = AsyncIterable<Uint8Array>;

const MARK_BYTES = 4;
/** Marks are patterns over the first bytes in hex. Without a byte order mark, the zeros beside ASCII tell. */
const GZIP = /^1f8b/;
const UTF_16 = [
  ["utf-16le", /^(fffe|(?!00)..00)/],
  ["utf-16be", /^(feff|00(?!00))/],
] as const;
const UNREAD = [
  ["UTF-32 text", /^(fffe0000|0000feff|(?!00)..000000|000000(?!00))/],
  ["a zip archive", /^504b0304/],
  ["compressed with zstd", /^28b52ffd/],
  ["compressed with xz", /^fd377a58/],
  ["compressed with bzip2", /^425a683[1-9]/],
  ["compressed twice", GZIP],
] as const;

async function* joined(head: readonly Uint8Array[], rest: AsyncIterator<Uint8Array>): Chunks {
  for (const chunk of head) yield chunk;
  for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
}

/** Lets the first bytes choose how all of them are converted. */
async function* byMark(chunks: Chunks, convert: (mark: string, all: Chunks) => Promise<Chunks> | Chunks): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  try {
    const head: Uint8Array[] = [];
    let length = 0;
    while (length < MARK_BYTES) {
      const next = await iterator.next();
      if (next.done) break;
      head.push(new Uint8Array(next.value));
      length += next.value.length;
    }
    yield* await convert(Buffer.concat(head, Math.min(length, MARK_BYTES)).toString("hex"), joined(head, iterator));
  } finally {
    await iterator.return?.();
  }
}

async function* transcode(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

/** The text of a file as UTF-8, however it was compressed and encoded. */
export function utf8Chunks(chunks: Chunks, warnings: Warnings): Chunks {
  const plain = byMark(chunks, async (mark, all) =>
    GZIP.test(mark) ? (await import("./gunzip.js")).gunzip(all, warnings) : all,
  );
  return byMark(plain, (mark, all) => {
    const unread = UNREAD.find(([, pattern]) => pattern.test(mark));
    if (unread) refuse(`the file is ${unread[0]}, but a trace is text in UTF-8 or UTF-16, plain or in gzip`);
    const wide = UTF_16.find(([, pattern]) => pattern.test(mark));
    return wide ? transcode(all, wide[0]) : all;
  });
}

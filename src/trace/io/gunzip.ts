import { createGunzip } from "node:zlib";
import { causeOf, refuse, type Warnings } from "../messages.js";

/** Inflates only as fast as the result is read, and hands over all that precedes a cut before it reports one. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>, warnings: Warnings): AsyncGenerator<Uint8Array> {
  const stream = createGunzip({ chunkSize: 256 * 1024 });
  let failure: NodeJS.ErrnoException | undefined;
  let busy = false;
  let wake = (): void => {};
  const done = (): void => {
    busy = false;
    wake();
  };
  stream.on("readable", () => wake());
  stream.on("error", (error) => {
    failure = error;
    done();
  });

  async function* output(): AsyncGenerator<Uint8Array> {
    for (;;) {
      const chunk: Buffer | null = stream.read();
      if (chunk) yield chunk;
      else if (!busy || failure) return;
      else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  }

  try {
    for await (const chunk of chunks) {
      busy = true;
      stream.write(chunk, done);
      yield* output();
      if (failure) break;
    }
    if (!failure && !stream.readableEnded) {
      busy = true;
      stream.on("end", done).end();
      yield* output();
    }
    if (failure?.code === "Z_BUF_ERROR")
      warnings.cutOff(undefined, "the gzip data is cut off; it is read up to the cut");
    else if (failure) refuse(`the gzip data is damaged: ${causeOf(failure)}`);
  } finally {
    stream.destroy();
  }
}

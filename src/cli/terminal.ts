import { fstatSync, writeSync } from "node:fs";

export const STDOUT = 1;
export const STDERR = 2;
type Stream = typeof STDOUT | typeof STDERR;

const RETRY_MS = 2;

// process.stdout is touched only for a terminal: setting it up for a pipe costs a good part of a short run.
export function terminalOf(stream: Stream): NodeJS.WriteStream | undefined {
  if (!fstatSync(stream).isCharacterDevice()) return undefined;
  const terminal = stream === STDOUT ? process.stdout : process.stderr;
  return terminal.isTTY ? terminal : undefined;
}

export function wantsColour(stream: Stream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return TERM !== "dumb" && terminalOf(stream) !== undefined;
}

/** Writes all of the text before it returns. False if the reader has gone, as `head` does. */
export function write(stream: Stream, text: string): boolean {
  // A Windows console takes UTF-8 only through Node's own stream.
  const console = process.platform === "win32" ? terminalOf(stream) : undefined;
  console?.write(text);
  const bytes = Buffer.from(console ? "" : text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(stream, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") return false;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  return true;
}

import { fstatSync, writeSync } from "node:fs";
import type { Progress } from "../base/budget.js";
import { uptime } from "../base/budget.js";
import { counted, grouped } from "../base/phrases.js";
import { visible, withoutCommands } from "../report/escape.js";

export const STDOUT = 1;
export const STDERR = 2;
type Descriptor = typeof STDOUT | typeof STDERR;

const RETRY_MS = 2;

// process.stdout is touched only for a terminal: setting it up for a pipe costs a good part of a short run.
export function terminalOf(stream: Descriptor): NodeJS.WriteStream | undefined {
  if (!fstatSync(stream).isCharacterDevice()) return undefined;
  const terminal = stream === STDOUT ? process.stdout : process.stderr;
  return terminal.isTTY ? terminal : undefined;
}

export function wantsColour(stream: Descriptor): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return TERM !== "dumb" && terminalOf(stream) !== undefined;
}

/**
 * Writes all of the text before it returns, with nothing in it that a CI runner would obey. False if the reader has
 * gone, as `head` does.
 */
export function write(stream: Descriptor, text: string): boolean {
  return writeVerbatim(stream, withoutCommands(text));
}

/** For our own workflow commands. */
export function writeVerbatim(stream: Descriptor, text: string): boolean {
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

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const LOG_LINE_MS = 10_000;
const ERASE_LINE = "\r\u001b[K";

function described({ traces, events, states, depth, queued, slowInvariant }: Progress): string {
  const parts = [
    traces !== undefined && counted(traces, "trace"),
    events !== undefined && counted(events, "event"),
    states > 0 && counted(states, "state"),
    depth !== undefined && `depth ${depth}`,
    queued !== undefined && `${grouped(queued)} queued`,
    slowInvariant !== undefined && `most of the time in ${slowInvariant}`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** Standard error during a search: one line that is redrawn on a terminal, and a line now and then in a log. */
export class StatusLine {
  private next = QUIET_MS;
  private drawn = false;

  readonly onProgress = (progress: Progress): void => {
    const now = uptime();
    if (now < this.next) return;
    const line = `${Math.round(now / 1000)} s: ${described(progress)}`;
    const terminal = process.env.TERM === "dumb" ? undefined : terminalOf(STDERR);
    if (terminal) write(STDERR, ERASE_LINE + line.slice(0, (terminal.columns || 80) - 1));
    else if (now >= LOG_LINE_MS) write(STDERR, `${line}\n`);
    this.drawn = terminal !== undefined;
    this.next = terminal ? now + REDRAW_MS : (Math.floor(now / LOG_LINE_MS) + 1) * LOG_LINE_MS;
  };

  /** What a spec prints goes here too, which keeps standard output for the result. */
  readonly print = (text: string): void => {
    this.clear();
    write(STDERR, `${text.split("\n").map(visible).join("\n")}\n`);
  };

  clear(): void {
    if (this.drawn) write(STDERR, ERASE_LINE);
    this.drawn = false;
  }
}

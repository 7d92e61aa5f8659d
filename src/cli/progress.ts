import type { Progress } from "../base/budget.js";
import { counted, grouped } from "../base/counted.js";
import { uptime } from "../base/uptime.js";
import { visible } from "../report/visible.js";
import { STDERR, terminalOf, write } from "./terminal.js";

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const LOG_LINE_MS = 10_000;
const ERASE_LINE = "\r\u001b[K";

function described({ traces, events, states, depth, queued }: Progress): string {
  const parts = [
    traces !== undefined && counted(traces, "trace"),
    events !== undefined && counted(events, "event"),
    states > 0 && counted(states, "state"),
    depth !== undefined && `depth ${depth}`,
    queued !== undefined && `${grouped(queued)} queued`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** Standard error during a search: one line that is redrawn on a terminal, and a line now and then in a log. */
export class Status {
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

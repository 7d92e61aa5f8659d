import { appendFileSync, fstatSync, ftruncateSync, readSync } from "node:fs";
import { type CellAccess, eventLine } from "../steps.js";

/** For each processor from 1, how many of its events are known to have happened. */
export type EventCounts = readonly number[];

/** The fields of a line that the recorder itself reads back. */
export interface LoggedLine {
  readonly vc?: Readonly<Record<string, number>>;
  /** When the line was written. It only sorts the joined file for the reader; the validator ignores it. */
  readonly time?: number;
}

export interface LogSettings {
  /** An open file, for reading and appending. */
  readonly fd: number;
  readonly me: number;
  readonly procs: number;
  readonly stamps: boolean;
  /** The reading of the machine's monotonic clock that counts as time 0. */
  readonly origin: bigint;
}

/** The whole lines of an open file, wherever its position is. */
export function wholeLines(fd: number): string {
  const bytes = Buffer.alloc(fstatSync(fd).size);
  readSync(fd, bytes, 0, bytes.length, 0);
  return bytes.toString("utf8", 0, bytes.lastIndexOf("\n") + 1);
}

/** One processor's log. Each event goes to the file at once, so SIGKILL loses none that anyone has heard of. */
export class ClockedLog {
  /** The clock and time of the last event in the file. */
  clock: EventCounts;
  time: number;

  /** Resumes after whatever an earlier life of the processor has logged. */
  constructor(private readonly settings: LogSettings) {
    const text = wholeLines(settings.fd);
    ftruncateSync(settings.fd, Buffer.byteLength(text));
    const last: LoggedLine = JSON.parse(text.slice(text.lastIndexOf("\n", text.length - 2) + 1) || "{}");
    this.clock = Array.from({ length: settings.procs }, (_, i) => last.vc?.[i + 1] ?? 0);
    this.time = last.time ?? 0;
  }

  now(): number {
    return Number(process.hrtime.bigint() - this.settings.origin);
  }

  /** Logs a step that took effect between `start` and now, and after all that the clock `heard` counts. */
  add(access: CellAccess, start = this.now(), heard: EventCounts = []): void {
    const { fd, me, stamps } = this.settings;
    this.clock = this.clock.map((count, i) => (i + 1 === me ? count + 1 : Math.max(count, heard[i] ?? 0)));
    this.time = this.now();
    const vc = this.clock.map((count, i) => `"${i + 1}":${count}`).join(",");
    const interval = stamps ? `,"start":${start},"end":${this.time}` : "";
    appendFileSync(fd, eventLine(me, access, `"vc":{${vc}},"time":${this.time}${interval}`));
  }
}

// What the recorder needs of Node: a clock and a file. The browser's build has host.browser.ts in its place.
import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { TracecalError } from "../base/errors.js";
import { type JsonObject, jsonText } from "../base/json.js";
import { packageFile } from "../base/package-file.js";
import type { Log } from "./log.js";

// Taken at import, so that fake timers installed later do not stop the clock.
const monotonic: () => bigint = process.hrtime.bigint;
const MAX_CLOCK_READS = 10_000;
let last = -1n;

/**
 * Nanoseconds on the clock that all threads and processes of one machine share. It waits out a coarse clock's tick,
 * because events with equal stamps would count as unordered.
 */
export function stamp(): bigint {
  let now = monotonic();
  for (let reads = 0; now === last && reads < MAX_CLOCK_READS; reads++) now = monotonic();
  last = now;
  return now;
}

export function openFileLog(file: string, header: JsonObject | undefined, append: boolean): Log {
  const path = resolve(file);
  const spec = header?.spec;
  return new FileLog(
    path,
    typeof spec === "string" ? { ...header, spec: specFrom(dirname(path), spec) } : header,
    append,
  );
}

/**
 * A header's path counts from the trace's folder. One that leads nowhere from there, but to a spec from the current
 * folder, is rewritten, so that the trace can be validated from anywhere.
 */
function specFrom(folder: string, spec: string): string {
  const needsRewriting = isSpec(spec) && !isSpec(resolve(folder, spec)) && !isBundled(spec);
  return needsRewriting ? relative(folder, spec).replaceAll(sep, "/") : spec;
}

function isSpec(path: string): boolean {
  return [`${path}.tla`, path].some((file) => existsSync(file) && statSync(file).isFile());
}

function isBundled(name: string): boolean {
  try {
    return /^\w+(\/\w+)*(\.tla)?$/.test(name) && isSpec(packageFile(`spec/${name}`));
  } catch {
    // A recorder that was bundled into a program has no package around it.
    return false;
  }
}

/** Spare bytes in the line of a step whose result will add to it. */
const ROOM_FOR_RESULT = 48;

/**
 * Each line goes to the system in one unbuffered write, so a killed process loses nothing and several threads or
 * processes can append to one file. A step is written when it begins, with spaces where its end will go: a process
 * that dies in the middle of a step leaves it in the file as unfinished.
 */
class FileLog implements Log {
  private readonly appending: number;
  /** A second descriptor, because one opened to append cannot write anywhere else. */
  private readonly patching: number;
  private closed = false;

  constructor(
    readonly file: string,
    header: JsonObject | undefined,
    append: boolean,
  ) {
    const { O_WRONLY, O_CREAT, O_APPEND } = constants;
    try {
      mkdirSync(dirname(file), { recursive: true });
      this.patching = openSync(file, append ? constants.O_RDWR | O_CREAT : "w+");
      this.appending = openSync(file, O_WRONLY | O_APPEND);
    } catch (error) {
      throw new TracecalError("file", `The trace cannot be written: ${(error as Error).message}`, { file });
    }
    const stats = fstatSync(this.appending);
    if (!stats.isFile()) {
      this.close();
      throw new TracecalError("file", "A recorder writes to a plain file, and not to a pipe or device.", { file });
    }
    if (header && stats.size === 0) this.add(header);
  }

  add(line: JsonObject): void {
    this.write(Buffer.from(`${jsonText(line)}\n`));
  }

  begin(line: JsonObject, mayGrow: boolean): (finished: JsonObject | undefined) => void {
    const room = `,"end":${line.start}`.length + (mayGrow ? ROOM_FOR_RESULT : 0);
    const begun = Buffer.from(`${jsonText(line)}${" ".repeat(room)}\n`);
    const position = this.appendAndLocate(begun);
    return (finished) => {
      if (this.closed) return;
      const text = finished ? jsonText(finished) : "";
      const slot = Buffer.alloc(begun.length - 1, " ");
      // A death between these two writes leaves an extra unfinished step, which need not have happened.
      if (Buffer.byteLength(text) <= slot.length) slot.write(text);
      else if (finished) this.add(finished);
      this.write(slot, position);
    };
  }

  lines(): never {
    throw new TracecalError("usage", "This recorder keeps its events in its file alone.", { file: this.file });
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    closeSync(this.appending);
    closeSync(this.patching);
  }

  private appendAndLocate(bytes: Buffer): number {
    const before = fstatSync(this.appending).size;
    this.write(bytes);
    const grown = fstatSync(this.appending).size - before;
    if (grown === bytes.length) return before;
    // Another writer appended at the same time.
    const tail = Buffer.alloc(Math.max(grown, 0));
    readSync(this.patching, tail, 0, tail.length, before);
    const offset = tail.indexOf(bytes);
    if (offset >= 0) return before + offset;
    const cause = "The file was emptied while in use. Give all recorders but the first { append: true }.";
    throw new TracecalError("file", cause, { file: this.file });
  }

  private write(bytes: Buffer, position?: number): void {
    const descriptor = position === undefined ? this.appending : this.patching;
    for (let done = 0; done < bytes.length; ) {
      done += writeSync(descriptor, bytes, done, bytes.length - done, position === undefined ? null : position + done);
    }
  }
}

import { createRequire } from "node:module";
import { LimitReached } from "../compile/index.js";

const LARGE = 1 << 22;
const MACHINE_SHARE = 0.8;

function fits(bytes: number): boolean {
  // Loaded late, since a short run never gets here.
  const { totalmem }: typeof import("node:os") = createRequire(import.meta.url)("node:os");
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return process.memoryUsage.rss() + bytes < machine * MACHINE_SHARE;
}

/** A table that doubles could pass the machine's memory in one leap, and the system would then kill the process. */
export function allocate(length: number, shared = false): Int32Array {
  try {
    if (length < LARGE || (length < 2 ** 31 && fits(4 * length))) {
      return shared ? new Int32Array(new SharedArrayBuffer(4 * length)) : new Int32Array(length);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new LimitReached("the limit of the machine's memory");
}

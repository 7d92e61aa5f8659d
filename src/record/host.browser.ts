// What the browser's build has in the place of host.ts.
import { TracecalError } from "../base/errors.js";
import type * as host from "./host.js";

let last = 0n;

/**
 * Nanoseconds since 1970. A browser's clock is coarse on purpose, and events with equal stamps would count as
 * unordered, so each stamp of a page or worker is later than the one before.
 */
export const stamp: typeof host.stamp = () => {
  const now = BigInt(Math.floor((performance.timeOrigin + performance.now()) * 1000)) * 1000n;
  last = now > last ? now : last + 1n;
  return last;
};

export const openFileLog: typeof host.openFileLog = () => {
  throw new TracecalError("usage", "A browser has no files. Leave out the option file, and send recorder.text().");
};

import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { TracecalError } from "../base/errors.js";
import { didYouMean } from "../base/phrases.js";

export function wholeNumber(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new TracecalError("usage", `${name} must be a whole number ${range}, not ${value}`);
}

export const LOCK_NAMES = [
  "bakery",
  "priority",
  "k-exclusion",
  "black-white",
  "messages",
  "no-choosing",
  "no-tiebreak",
  "no-increment",
] as const;
export type LockName = (typeof LOCK_NAMES)[number];

export interface RecordOptions {
  /** Threads, or processes for `messages`: 1 to 64, by default 3. */
  readonly procs?: number;
  /** Entries by each of them, by default 20. */
  readonly rounds?: number;
  /** Decides the noise, the garbage and the crashes; the operating system still schedules. By default 1. */
  readonly seed?: number;
  /** Write cells in pieces, so that readers see garbage. */
  readonly torn?: boolean;
  /** How many times in all a thread or process is killed and restarted. */
  readonly crashes?: number;
  /** `k-exclusion` only: how many may be inside, by default 2. */
  readonly k?: number;
  /** `messages` only: log `start` and `end` beside the vector clocks. */
  readonly stamps?: boolean;
}

export interface LockRun extends Required<RecordOptions> {
  /** A bundled lock, or else the `file` of a module that exports one. */
  readonly lock?: LockName;
  readonly file?: string;
}

const MAX_PROCS = 64;
const MAX_CRASHES = 10_000;

/** The options checked, with their defaults filled in. */
export function runOf(given: string | URL, options: RecordOptions): LockRun {
  const name = String(given).startsWith("file:") ? fileURLToPath(String(given)) : String(given);
  const lock = LOCK_NAMES.find((known) => known === name);
  if (lock === undefined && !/\.[cm]?[jt]s$/.test(name)) {
    const known = `The locks are ${LOCK_NAMES.join(", ")}; one of your own is named by its .mjs file.`;
    throw new TracecalError("usage", `there is no lock named ${name}.${didYouMean(name, LOCK_NAMES)} ${known}`);
  }
  if (options.k !== undefined && lock !== "k-exclusion") {
    throw new TracecalError("usage", `--k is for the k-exclusion lock, not for ${name}`);
  }
  if (options.stamps && lock !== "messages") {
    throw new TracecalError("usage", `--stamps is for the messages lock; ${name} always logs stamps`);
  }
  return {
    ...(lock ? { lock } : { file: resolve(name) }),
    procs: wholeNumber("--procs", options.procs ?? 3, 1, MAX_PROCS),
    rounds: wholeNumber("--rounds", options.rounds ?? 20, 1),
    seed: wholeNumber("--seed", options.seed ?? 1, 0),
    crashes: wholeNumber("--crashes", options.crashes ?? 0, 0, MAX_CRASHES),
    k: wholeNumber("--k", options.k ?? 2, 1),
    torn: options.torn ?? false,
    stamps: options.stamps ?? false,
  };
}

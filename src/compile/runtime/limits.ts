// A search asks its budget between steps. These are the limits that can be met in the middle of one.

import { createRequire } from "node:module";
import { INTERRUPT } from "../../base/budget.js";
import { TracecalError } from "../../base/errors.js";
import { SHORT_OF_MEMORY } from "../../values/fault.js";

/** `limit` reads as in "the limit of 10 states (--max-states)". */
export class LimitReached extends Error {
  constructor(readonly limit: string) {
    super(`stopped at ${limit}`);
  }
}

export const HEAP_LIMIT = "the limit of memory (NODE_OPTIONS=--max-old-space-size=MB)";

/** The limit that an error stands for, if it does. */
export function limitOf(error: unknown): string | undefined {
  if (error instanceof LimitReached) return error.limit;
  const full = error instanceof TracecalError && error.code === "limit" && error.message.includes(SHORT_OF_MEMORY);
  return full ? HEAP_LIMIT : undefined;
}

/** The budget has this long to stop the search in good order. */
const GRACE_MS = 250;
const MAX_WAIT_MS = 2 ** 31 - 1;

/** Runs one stretch of work, which may throw a LimitReached. */
export type Watchdog = <T>(work: () => T) => T;

/**
 * Ends a stretch of work that is still running after the timeout, such as one quantifier over a vast set. A handler of
 * SIGINT cannot run during a stretch, so a caller that has one passes `interruptible`, and Ctrl-C ends the stretch too.
 */
export function watchdog(seconds: number | undefined, interruptible = false): Watchdog {
  if (seconds === undefined && !interruptible) return (work) => work();
  // Loaded late, since most runs have no timeout.
  const { Script, createContext }: typeof import("node:vm") = createRequire(import.meta.url)("node:vm");
  const [script, context] = [new Script("work()"), createContext()];
  const deadline = performance.now() + 1000 * (seconds ?? Infinity);
  return (work) => {
    const wait = Math.min(Math.ceil(Math.max(deadline - performance.now(), 0)) + GRACE_MS, MAX_WAIT_MS);
    const timeout = seconds === undefined ? undefined : wait;
    context.work = work;
    try {
      return script.runInContext(context, { timeout, breakOnSigint: interruptible, displayErrors: false });
    } catch (error) {
      const code = (error as NodeJS.ErrnoException | undefined)?.code;
      if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw new LimitReached(INTERRUPT);
      throw code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new LimitReached(`the limit of ${seconds} s (--timeout)`) : error;
    }
  };
}

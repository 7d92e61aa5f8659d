import { errorResult, resultOf } from "../api/results.js";
import { depthAsLimit, TracecalError } from "../base/errors.js";
import type { Result } from "../base/result.js";
import { againWithMoreStack, ranOutOfStack } from "./more-stack.js";
import { runCommand } from "./program.js";
import { EXIT_CODES, Session } from "./session.js";
import { STDERR, write } from "./terminal.js";

/** Whatever was thrown, without a stack trace unless TRACECAL_DEBUG asks for one. */
function faultResult(thrown: unknown): Result {
  const error = depthAsLimit(thrown);
  if (error instanceof TracecalError) return errorResult(error);
  if (process.env.TRACECAL_DEBUG) console.error(error);
  const cause = error instanceof Error ? error.message : String(error);
  return resultOf({
    verdict: "error",
    summary: `unexpected fault: ${cause} (TRACECAL_DEBUG=1 shows where)`,
    warnings: [],
  });
}

/** Settles only if the command cannot: something threw outside it, or it waits for what will never come. */
function derailment(): Promise<never> {
  return new Promise((_, reject) => {
    process.on("uncaughtException", reject);
    process.once("beforeExit", () => reject(new Error("a promise was left that nothing can settle")));
  });
}

async function attempt(words: readonly string[], session: Session): Promise<number> {
  try {
    await Promise.race([runCommand(words, session), derailment()]);
  } catch (error) {
    session.result = faultResult(error);
  }
  session.status.clear();
  if (session.result && ranOutOfStack(session.result)) {
    const status = await againWithMoreStack(words, session.stdin);
    if (status !== undefined) return status;
  }
  return session.finish();
}

/** The result itself could not be printed, as to a full disk. */
function unwritten(error: Error): number {
  try {
    write(STDERR, `error: the result cannot be written: ${error.message}\n`);
  } catch {
    // The exit status is all that is left to say it with.
  }
  return EXIT_CODES.error;
}

/** Runs the command line and gives the exit status. All output has been written by then. */
export function run(words: readonly string[]): Promise<number> {
  // Known before parsing, so that a mistake in the other words is reported as JSON too.
  const json = words.slice(0, words.includes("--") ? words.indexOf("--") : undefined).includes("--json");
  return attempt(words, new Session(json)).catch(unwritten);
}

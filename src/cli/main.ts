#!/usr/bin/env node
import { errorResult, resultOf } from "../api/results.js";
import { TracecalError } from "../base/errors.js";
import type { Result } from "../base/result.js";
import { runCommand } from "./program.js";
import { EXIT_CODES, Session } from "./session.js";

/** Whatever was thrown, without a stack trace unless TRACECAL_DEBUG asks for one. */
function faultResult(error: unknown): Result {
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

async function main(words: readonly string[]): Promise<number> {
  // Known before parsing, so that a mistake in the other words is reported as JSON too.
  const session = new Session(
    words.slice(0, words.includes("--") ? words.indexOf("--") : undefined).includes("--json"),
  );
  try {
    await Promise.race([runCommand(words, session), derailment()]);
  } catch (error) {
    session.result = faultResult(error);
  }
  return session.finish();
}

// All output is written by now. An open standard input, or an adapter's timer, must not keep the process alive.
main(process.argv.slice(2)).then(process.exit, () => process.exit(EXIT_CODES.error));

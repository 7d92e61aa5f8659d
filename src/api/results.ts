import { errorFinding, TracecalError } from "../base/errors.js";
import { counted } from "../base/phrases.js";
import type { Finding, Result } from "../base/result.js";
import type { Place } from "../base/source.js";
import { depthAsLimit } from "../base/stack.js";
import { combine } from "../report/combine.js";
import { withoutCommands } from "../report/escape.js";
import { plainText } from "../report/text.js";
import { passed } from "../report/words.js";

/** Node and test runners print the fields of an uncaught error, and so the line that its position quotes. */
function printable(place: Place | undefined): Place | undefined {
  return place?.text === undefined ? place : { ...place, text: withoutCommands(place.text) };
}

/** A TracecalError as callers get it: a test runner shows only the message, so that holds the whole account. */
class ExplainedError extends TracecalError {
  declare readonly limit?: "stack";
  readonly #result: Result;

  constructor(result: Result) {
    super(result.code ?? "evaluation", result.message.replace(/^error: /, ""), printable(result.position));
    if (result.limit) this.limit = result.limit;
    this.#result = result;
  }

  get result(): Result {
    return this.#result;
  }
}

/** The verdict and the message come first, for whoever reads the JSON. */
export function resultOf(finding: Finding): Result {
  const { verdict, ...rest } = finding;
  return { verdict, message: plainText(finding), ...rest };
}

/** What --strict holds against a result that passed. */
function doubtsAbout({ unfinished = 0, warnings }: Finding): string[] {
  const doubts = unfinished > 0 ? [`${counted(unfinished, "event")} never finished`] : [];
  if (warnings.length === 1) doubts.push(`there is a warning: ${warnings[0]}`);
  if (warnings.length > 1) doubts.push(`there are ${warnings.length} warnings, the first being: ${warnings[0]}`);
  return doubts;
}

function strictRun(result: Result): Result {
  const doubts = passed(result.verdict) ? doubtsAbout(result) : [];
  if (doubts.length === 0) return result;
  const { message: _, explanation: __, ...finding } = result;
  const summary = `${result.summary}; but --strict refuses it, because ${doubts.join(", and ")}`;
  return resultOf({ ...finding, verdict: "error", code: "strict", summary });
}

/** The result under --strict, where a pass that may prove less than it seems to is an error. */
export function strictResult(result: Result): Result {
  const runs = result.results?.map(strictRun);
  const someRunChanged = runs?.some((run, i) => run !== result.results?.[i]);
  return runs && someRunChanged ? { ...combine(runs), warnings: result.warnings } : strictRun(result);
}

/** Unusable input as a result. Anything else that was thrown is thrown again. */
export function errorResult(thrown: unknown): Result {
  const error = depthAsLimit(thrown);
  if (error instanceof ExplainedError) return error.result;
  if (error instanceof TracecalError) return resultOf(errorFinding(error));
  throw error;
}

/** For `catch` at the edge of the API. */
export function throwExplained(error: unknown): never {
  throw new ExplainedError(errorResult(error));
}

/** One run with the verdict `error` throws. Of many runs the results are returned, whatever they are. */
export function usable<R extends Result>(result: R): R {
  if (result.verdict === "error" && result.results === undefined) throw new ExplainedError(result);
  return result;
}

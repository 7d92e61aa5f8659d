import { errorFinding, TracecalError } from "../base/errors.js";
import type { Finding, Result } from "../base/result.js";
import { depthAsLimit } from "../base/stack.js";
import { plainText } from "../report/text.js";

/** A TracecalError as callers get it: a test runner shows only the message, so that holds the whole account. */
class ExplainedError extends TracecalError {
  declare readonly limit?: "stack";
  readonly #result: Result;

  constructor(result: Result) {
    super(result.code ?? "evaluation", result.message.replace(/^error: /, ""), result.position);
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

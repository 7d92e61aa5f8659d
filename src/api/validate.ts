import type { Result } from "../base/result.js";
import type { TraceInput } from "../trace/types.js";
import { vetOptions } from "./option-rules.js";
import type { ValidateOptions } from "./options.js";
import { withReports } from "./reports.js";
import { fileOf, Validator } from "./validator.js";

/** Is the trace a behaviour of the spec that keeps its invariants? Unusable input throws a TracecalError. */
export async function validateTrace(trace: TraceInput, options: ValidateOptions = {}): Promise<Result> {
  vetOptions(options);
  const inputs = [fileOf(trace), options.spec, options.config, options.map];
  return withReports(options, inputs, (sources) => new Validator(options, sources).run([trace]));
}

/** A trace was not shown to conform. The message is the whole explanation. */
export class ConformanceError extends Error {
  override readonly name: string = "ConformanceError";
  declare readonly result: Result;

  constructor(result: Result) {
    super(result.message);
    // Not enumerable, or test runners would print all of the result below the explanation.
    Object.defineProperty(this, "result", { value: result });
  }
}

/** Like validateTrace, but throws a ConformanceError for every verdict other than `valid`. */
export async function assertConforms(trace: TraceInput, options: ValidateOptions = {}): Promise<Result> {
  const result = await validateTrace(trace, options);
  if (result.verdict !== "valid") throw new ConformanceError(result);
  return result;
}

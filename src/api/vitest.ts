import { expect } from "vitest";
import { TracecalError } from "../base/errors.js";
import type { TraceInput } from "../trace/types.js";
import type { SpecInput, ValidateOptions } from "./options.js";
import { ConformanceError, validateTrace } from "./validate.js";

declare module "vitest" {
  interface Matchers<T> {
    /**
     * Passes if the trace is `valid`; with `.not`, if it is `illegal` or `violated`. An inconclusive result, an empty
     * trace or other unusable input fails either way. Remember to await it.
     */
    toConformTo(spec: SpecInput, options?: Omit<ValidateOptions, "spec">): Promise<void>;
  }
}

expect.extend({
  async toConformTo(trace: TraceInput, spec: SpecInput, options?: ValidateOptions) {
    if (spec === undefined) throw new TracecalError("usage", "toConformTo needs a spec.");
    const result = await validateTrace(trace, { ...options, spec });
    // Thrown, because `.not` would turn a failure that was returned into a pass.
    if (result.verdict === "inconclusive") throw new ConformanceError(result);
    const pass = result.verdict === "valid";
    return {
      pass,
      message: () => (pass ? `expected the trace not to conform, but it is ${result.message}` : result.message),
    };
  },
});

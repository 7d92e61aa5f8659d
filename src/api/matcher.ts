// The matcher that tracecal/vitest and tracecal/jest add. It uses only the public API, so that in CommonJS it shares
// the one copy of the library that the test has loaded.
import {
  ConformanceError,
  type SpecInput,
  TracecalError,
  type TraceInput,
  type ValidateOptions,
  validateTrace,
} from "../index.js";

export interface ConformanceMatchers {
  /**
   * Passes if the trace is `valid`; with `.not`, if it is `illegal` or `violated`. An inconclusive result, an empty
   * trace or other unusable input fails either way. Remember to await it.
   */
  toConformTo(spec: SpecInput, options?: Omit<ValidateOptions, "spec">): Promise<void>;
}

interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

/** What the `expect` of vitest and of jest have in common. */
export interface Expect {
  extend(matchers: { toConformTo: typeof toConformTo }): void;
  readonly not: object;
}

async function conformance(trace: TraceInput, spec: SpecInput, options?: ValidateOptions): Promise<MatcherResult> {
  if (spec === undefined) throw new TracecalError("usage", "toConformTo needs a spec.");
  const result = await validateTrace(trace, { ...options, spec });
  // Thrown, because `.not` would turn a failure that was returned into a pass.
  if (result.verdict === "inconclusive") throw new ConformanceError(result);
  const pass = result.verdict === "valid";
  return {
    pass,
    message: () => (pass ? `expected the trace not to conform, but it is ${result.message}` : result.message),
  };
}

/** An asymmetric matcher is not awaited, so its `.not` form would pass whatever the trace. */
function refuseAsymmetricUse(): never {
  const right = "await expect(trace).toConformTo(spec), or await expect(trace).not.toConformTo(spec)";
  throw new TracecalError("usage", `toConformTo cannot be used as an asymmetric matcher. Write ${right}.`);
}

function toConformTo(trace: TraceInput, spec: SpecInput, options?: ValidateOptions): Promise<MatcherResult> {
  const pending = conformance(trace, spec, options);
  // A runner may have other copies of `expect`. Only their asymmetric forms read `pass` from the promise itself.
  return Object.defineProperty(pending, "pass", {
    get: () => {
      pending.catch(() => {});
      refuseAsymmetricUse();
    },
  });
}

export function addMatcher(expect: Expect): void {
  expect.extend({ toConformTo });
  for (const owner of [expect, expect.not]) Object.assign(owner, { toConformTo: refuseAsymmetricUse });
}

import type { Result } from "../base/result.js";
import { check } from "../check/check.js";
import { traceHeader } from "../check/events.js";
import { compileModel } from "../compile/compile.js";
import { specOf } from "./loaded-spec.js";
import { vetOptions } from "./option-rules.js";
import type { CheckOptions, SpecInput } from "./options.js";
import { guardOutput, statOf, traceText, writeOutput } from "./output.js";
import { withReports } from "./reports.js";
import { resultOf } from "./results.js";

/** Explores every behaviour of a finite model. Unusable input throws a TracecalError. */
export async function checkModel(input: SpecInput, options: CheckOptions = {}): Promise<Result> {
  vetOptions(options);
  const { output, print, workers = 1 } = options;
  return withReports(options, [input, options.config], async (sources) => {
    const spec = await specOf(input, options);
    const system = compileModel(spec.model("check", options), { print });
    for (const source of system.model.sources) sources.set(source.file, source);
    if (output !== undefined) guardOutput(output, "trace", sources.keys());
    const team =
      workers > 1 ? (await import("./check-team.js")).teamFor(workers, spec, system.model, options) : undefined;
    const { counterexample, ...finding } = await check(system, { ...options, team });
    if (output === undefined) return resultOf(finding);
    if (counterexample) {
      await writeOutput(output, traceText([traceHeader(system, spec.nameIn(output)), ...counterexample]));
      return resultOf(finding);
    }
    const unwritten = `There is no counterexample to write, so ${output} was ${statOf(output) ? "left as it was" : "not made"}.`;
    return resultOf({ ...finding, warnings: [...finding.warnings, unwritten] });
  });
}

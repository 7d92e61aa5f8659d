import { setImmediate } from "node:timers/promises";
import type { JsonObject } from "../base/json.js";
import type { Result } from "../base/result.js";
import { traceHeader } from "../check/outcome/trace-events.js";
import { simulate as walk } from "../check/simulate.js";
import { compileModel } from "../compile/index.js";
import { specOf } from "./loaded-spec.js";
import type { SimulateOptions, SpecInput } from "./options.js";
import { vetOptions } from "./options.js";
import { guardOutput, traceText, writeOutput } from "./output.js";
import { resultOf, throwExplained, usable } from "./results.js";

export interface Simulation extends Result {
  /** The seed that repeats this behaviour. */
  readonly seed: number;
  /** A header and the events. With the verdict `violated` it ends where the property broke. */
  readonly trace: readonly JsonObject[];
}

const DEFAULT_STEPS = 100;
const STEPS_BETWEEN_PAUSES = 256;

async function simulation(input: SpecInput, options: SimulateOptions): Promise<Simulation> {
  const { steps = DEFAULT_STEPS, seed = Math.floor(Math.random() * 2 ** 31), output, print, signal } = options;
  const spec = await specOf(input, options);
  const system = compileModel(spec.model("check", options), { print, seed });
  const inputs = system.model.sources.map(({ file }) => file);
  if (output !== undefined) guardOutput(output, "trace", inputs);
  const trace = [traceHeader(system, spec.nameIn(output))];
  const events = walk(system, { steps, seed });
  let next = events.next();
  for (; !next.done; next = events.next()) {
    if (trace.push(next.value) % STEPS_BETWEEN_PAUSES === 0) await setImmediate();
    signal?.throwIfAborted();
  }
  const result = usable(resultOf({ ...next.value, summary: `${next.value.summary} (seed ${seed})` }));
  if (output !== undefined) await writeOutput(output, traceText(trace), signal);
  return { ...result, seed, trace };
}

/** Draws one random behaviour of a spec, as a trace. Unusable input throws a TracecalError. */
export async function simulate(input: SpecInput, options: SimulateOptions = {}): Promise<Simulation> {
  vetOptions(options);
  return simulation(input, options).catch(throwExplained);
}

import { TracecalError } from "../base/errors.js";
import type { JsonObject } from "../base/json.js";
import { counted } from "../base/phrases.js";
import type { Finding } from "../base/result.js";
import type { CompiledModel } from "../compile/index.js";
import { constantFailure } from "./constant-checks.js";
import { initialEvent, stepEvent } from "./events.js";
import { explain, failureOf } from "./failure.js";
import { Walk } from "./walk.js";

export interface SimulateOptions {
  readonly steps: number;
  readonly seed: number;
}

/** Yields the events of a random behaviour within the constraints. It ends early at a failure or a final state. */
export function* simulate(system: CompiledModel, { steps, seed }: SimulateOptions): Generator<JsonObject, Finding> {
  const { model } = system;
  const walk = new Walk(system, seed);
  const warnings: string[] = [];
  let failure = constantFailure(system, "assumption");
  try {
    if (!failure) {
      if (!model.init) throw new TracecalError("config", `${model.name} has no behaviour to simulate.`);
      let state = walk.start();
      const initial = initialEvent(model, state);
      if (walk.several) yield initial;
      for (failure = walk.failure(state); !failure && walk.steps.length < steps; ) {
        const step = walk.step(state);
        if (typeof step === "string") {
          warnings.push(`The behaviour ends after ${counted(walk.steps.length, "step")}: ${step}.`);
          break;
        }
        yield stepEvent(model, step);
        failure = walk.failure(step.state, state);
        state = step.state;
      }
      if (!walk.several && walk.steps.length === 0) yield initial;
    }
  } catch (error) {
    failure = failureOf(error);
  }
  const outcome = failure
    ? explain(system, failure, walk.initial && { initial: walk.initial, steps: walk.steps })
    : { verdict: "ok" as const, summary: `simulated ${counted(walk.steps.length, "step")} of ${model.name}` };
  return { ...outcome, warnings: [...model.warnings, ...system.warnings, ...warnings] };
}

import { Worker } from "node:worker_threads";
import { packageFile } from "../base/package-file.js";
import type { Team } from "../check/team/team.js";
import type { Model } from "../model/model.js";
import { snapshot } from "../record/snapshot.js";
import type { Setup } from "./check.worker.js";
import type { LoadedSpec } from "./loaded-spec.js";
import type { SpecOptions } from "./options.js";
import { STACK_MB } from "./stack.js";

/** Threads that each read the spec for themselves, since compiled code cannot be sent to them. */
export function teamFor(size: number, spec: LoadedSpec, model: Model, options: SpecOptions): Team {
  const { config, constants, expressions, invariants } = options;
  const { origin, options: loaded } = spec.recipe("check");
  const setup: Omit<Setup, "seat"> = {
    origin,
    loaded: Object(snapshot(loaded)),
    options: Object(snapshot({ config, constants, expressions, invariants })),
    texts: model.sources.map(({ text }) => text),
  };
  const file = packageFile("dist/check.worker.js");
  // The flags of a test runner, such as its loaders, are no concern of these threads.
  const common = { execArgv: [], resourceLimits: { stackSizeMb: STACK_MB } };
  return { size, start: (seat) => new Worker(file, { ...common, workerData: { ...setup, seat } }) };
}

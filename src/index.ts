export { checkModel } from "./api/check.js";
export { copySpec } from "./api/copy-spec.js";
export type {
  CheckOptions,
  ManyOptions,
  RunOptions,
  SimulateOptions,
  SpecInput,
  SpecOptions,
  ValidateOptions,
  WorkerOptions,
} from "./api/options.js";
export { type Simulation, simulate } from "./api/simulate.js";
export { loadSpec, type Spec } from "./api/spec.js";
export { assertConforms, ConformanceError, runWorker, validateTrace, validateTraces } from "./api/validate.js";
export type { Limits, Progress } from "./base/budget.js";
export { type ErrorCode, TracecalError } from "./base/errors.js";
export type { Json, JsonObject } from "./base/json.js";
export type {
  Coverage,
  Covered,
  Explanation,
  LoggedEvent,
  Reason,
  Result,
  Shown,
  Step,
  Verdict,
} from "./base/result.js";
export type { Place } from "./base/source.js";
export type {
  Adapter,
  AdapterModule,
  NamedTrace,
  TraceEvent,
  TraceHeader,
  TraceInput,
  TraceVia,
} from "./trace/types.js";

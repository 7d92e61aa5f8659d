import type { Budget } from "../base/budget.js";
import type { Figures } from "./figures.js";
import type { Fingerprint } from "./fingerprint.js";
import type { StepHashes } from "./step-hashes.js";

/** Is told of each explored state, in the order of their numbers, and then of its steps within the constraints. */
export interface Observer {
  state(step: StepHashes): void;
  step(step: StepHashes, target: number): void;
}

export interface Setting {
  readonly budget: Budget;
  readonly figures: Figures;
  readonly reduced: Fingerprint | undefined;
  readonly observer: Observer | undefined;
  /** From so many explored states on, steps are remembered. */
  readonly memoFrom: number;
}

import type { Emit, TransitionSystem } from "../compile/index.js";
import type { State } from "../values/value.js";
import { StateQueue } from "./state-queue.js";
import type { StepHashes } from "./step-hashes.js";

/** Judges the step that the search's `StepHashes` holds, taken by the action with this index. True stops the search. */
export type Visit = (action: number) => boolean;

/** The states that wait to be explored, first in first out, and a way to take their steps. */
export interface Frontier {
  /** Adds the state that the current step leads to. */
  push(): void;
  /** Makes the first state the current one. */
  shift(): void;
  /** Visits each step of the current state in the spec's order, and says whether that stopped the search. */
  successors(): boolean;
  /** These two move a waiting state from one frontier to another. */
  release(): State;
  adopt(state: State): void;
}

/** Runs the next-state relation on each state. */
export class PlainFrontier implements Frontier {
  private readonly queue: StateQueue;
  private readonly emit: Emit;

  constructor(
    private readonly system: TransitionSystem,
    private readonly step: StepHashes,
    visit: Visit,
  ) {
    this.queue = new StateQueue(system.model.variables.length);
    this.emit = (next, action) => {
      step.to(next);
      return visit(action);
    };
  }

  push(): void {
    this.queue.push(this.step);
  }

  shift(): void {
    this.step.from(this.queue.shift());
  }

  successors(): boolean {
    return this.system.successors(this.step.state, this.emit);
  }

  release(): State {
    return this.queue.shift();
  }

  adopt(state: State): void {
    this.step.to(state);
    this.push();
  }
}

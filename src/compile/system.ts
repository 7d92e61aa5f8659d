import type { ActionName } from "../action/labels.js";
import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";
import type { Model } from "../model/model.js";
import type { Term } from "../model/term.js";
import { Fault } from "../values/fault.js";
import type { Context } from "../values/operator.js";
import type { State, Value } from "../values/value.js";
import type { Costs } from "./properties/costs.js";

/**
 * Takes one successor, and the index in `actions` of the action that gave it. The array is reused: copy it to keep
 * it. A variable that the step left alone is `===` to what it was. Returning true stops the enumeration.
 */
export type Emit = (next: State, action: number) => boolean;

/** Thrown when a PlusCal `assert` or TLC's Assert fails. */
export class AssertionFailure extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

/** Whether an error says that an expression has no value. */
export function isEvaluationError(error: unknown): error is Error {
  return (
    error instanceof Fault ||
    error instanceof AssertionFailure ||
    (error instanceof TracecalError && error.code === "evaluation")
  );
}

export interface Transition {
  readonly state: State;
  readonly action: ActionName;
  readonly args: readonly Value[];
  /** The value of `self`, or the id of the single PlusCal process that has this label. */
  readonly proc: Value | undefined;
  /** The assertion that this step fails. `successors` throws it; here the step is completed as if it held. */
  readonly failed?: AssertionFailure;
  /** The step fails an assertion and cannot be completed, so `state` is the one before it. */
  readonly unfinished?: boolean;
}

/**
 * A model as JavaScript functions; `compileModel` makes one. Each part is compiled when it is first asked for. What
 * cannot be evaluated throws a TracecalError with its place. Terms given here have no free locals.
 */
export interface TransitionSystem {
  readonly model: Model;
  readonly context: Context;
  /** What operators have warned of so far. */
  readonly warnings: ReadonlySet<string>;
  readonly costs: Costs;
  readonly actions: readonly ActionName[];
  /** These two return whether `emit` stopped them. A state may be emitted more than once. */
  initial(emit: Emit): boolean;
  successors(state: State, emit: Emit): boolean;
  /** The successors with who took which action. Slower: for counterexamples and simulation. */
  transitions(state: State): Transition[];
  /** A constant needs no state, and only an action needs `next`. */
  evaluator(term: Term): (state?: State, next?: State) => Value;
  predicate(term: Term): (state?: State, next?: State) => boolean;
}

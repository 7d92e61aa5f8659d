import { errorFinding, TracecalError } from "../base/errors.js";
import { counted } from "../base/phrases.js";
import type { Finding, Reason } from "../base/result.js";
import { placeOf } from "../base/source.js";
import { AssertionFailure, limitOf, type TransitionSystem } from "../compile/index.js";
import { whyBlocked } from "../explain/why-disabled.js";
import { whyFalse } from "../explain/why-false.js";
import { type Property, UNNAMED } from "../model/model.js";
import type { State } from "../values/value.js";
import { type Behaviour, showBehaviour, statesOf } from "./behaviour.js";

export type Failure =
  | { readonly kind: "assumption" | "postcondition" | "periodic"; readonly property: Property }
  | { readonly kind: "invariant" | "initial" | "action" | "possibility"; readonly property: Property }
  | { readonly kind: "liveness"; readonly property: Property; readonly why: (states: readonly State[]) => Reason }
  | { readonly kind: "deadlock" }
  | { readonly kind: "assert"; readonly error: AssertionFailure }
  | { readonly kind: "error"; readonly error: TracecalError };

/** What the spec threw, as a failure. Anything else, a shortage of memory too, is thrown on. */
export function failureOf(error: unknown): Failure {
  if (error instanceof AssertionFailure) return { kind: "assert", error };
  if (error instanceof TracecalError && limitOf(error) === undefined) return { kind: "error", error };
  throw error;
}

type Account = Omit<Finding, "warnings" | "explanation"> & { readonly reasons: readonly Reason[] };

function accountOf(system: TransitionSystem, failure: Failure, behaviour: Behaviour | undefined): Account {
  const states = behaviour ? statesOf(behaviour) : [];
  const steps = counted(states.length - 1, "step");
  const when = !behaviour ? "" : states.length === 1 ? " in an initial state" : ` after ${steps}`;
  if (failure.kind === "deadlock") {
    const [last, { next }] = [states.at(-1), system.model];
    const reasons = last && next ? whyBlocked(system, next, last) : [];
    return { verdict: "deadlock", summary: `no step is possible${when}`, reasons };
  }
  if (failure.kind === "error") return { ...errorFinding(failure.error), reasons: [] };
  if (failure.kind === "assert") {
    const reasons = [{ place: placeOf(failure.error.span), text: failure.error.message }];
    return { verdict: "violated", property: "assert", summary: `an assertion fails${when}`, reasons };
  }
  const { name, term } = failure.property;
  const violated = (summary: string, reasons: readonly Reason[]): Account => {
    return { verdict: "violated", property: name, summary, reasons };
  };
  const why = (count: number): Reason[] => {
    const lost = count > states.length;
    const [state, next] = states.slice(states.length - count);
    return lost ? [] : [whyFalse({ system, state, next }, term).reason];
  };
  switch (failure.kind) {
    case "assumption":
    case "postcondition":
      return violated(name === UNNAMED ? "an assumption is false" : `the ${failure.kind} ${name} is false`, why(0));
    case "periodic":
      return violated(`the _PERIODIC formula ${name} is false`, why(0));
    case "possibility":
      return violated(`${name} is never true`, [
        { place: placeOf(term.span), text: "_POSSIBLE asks for a state or a step of which this is true." },
      ]);
    case "invariant":
    case "initial":
      return violated(`${name} is false${when}`, why(1));
    case "action":
      return violated(`${name} does not allow ${behaviour ? `step ${states.length - 1}` : "a step"}`, why(2));
    case "liveness": {
      const loop = behaviour?.loop;
      if (loop === undefined) return violated(`${name} is false of a behaviour`, [failure.why(states)]);
      const stops = loop === states.length - 1;
      const how = stops ? `stops${when}` : `repeats ${counted(states.length - 1 - loop, "step")} for ever`;
      return violated(`${name} is false of a behaviour that ${how}`, [failure.why(states)]);
    }
  }
}

/** A failure and the behaviour that ends in it, as data for a report. */
export function explain(
  system: TransitionSystem,
  failure: Failure,
  behaviour?: Behaviour,
  hints: readonly string[] = [],
): Omit<Finding, "warnings"> {
  const { reasons, ...finding } = accountOf(system, failure, behaviour);
  if (!behaviour && reasons.length + hints.length === 0) return finding;
  const steps = behaviour ? showBehaviour(system, behaviour) : [];
  const loop = behaviour?.loop;
  return { ...finding, explanation: { steps, ...(loop !== undefined && { loop }), reasons, hints } };
}

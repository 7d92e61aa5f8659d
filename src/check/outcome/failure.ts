import type { CompiledModel } from "../../compile/index.js";
import { quietly } from "../../explain/effort.js";
import { requested } from "../../explain/show-step.js";
import { firstFailedAssert } from "../../explain/why-false.js";
// The ways in which a check can fail, and how each is put into words and data for a report.

import { errorFinding, TracecalError } from "../../base/errors.js";
import { counted } from "../../base/phrases.js";
import type { Finding, Reason, Shown, Step } from "../../base/result.js";
import { placeOf } from "../../base/source.js";
import { AssertionFailure, limitOf, type Transition } from "../../compile/index.js";
import { showStep } from "../../explain/show-step.js";
import { whyBlocked } from "../../explain/why-disabled.js";
import { whyFalse } from "../../explain/why-false.js";
import { type Property, UNNAMED } from "../../model/model.js";
import type { Term } from "../../model/term.js";
import { asFn } from "../../values/expect.js";
import { Fault } from "../../values/fault.js";
import { show } from "../../values/show.js";
import type { State } from "../../values/value.js";

export type CheckFailure =
  | { readonly kind: "assumption" | "postcondition" | "periodic"; readonly property: Property }
  | { readonly kind: "invariant" | "initial" | "action" | "possibility"; readonly property: Property }
  | { readonly kind: "liveness"; readonly property: Property; readonly why: (states: readonly State[]) => Reason }
  | { readonly kind: "deadlock" }
  | { readonly kind: "assert"; readonly error: AssertionFailure }
  | { readonly kind: "error"; readonly error: TracecalError };

/** What the spec threw, as a failure. Anything else, a shortage of memory too, is thrown on. */
export function failureOf(error: unknown): CheckFailure {
  if (error instanceof AssertionFailure) return { kind: "assert", error };
  if (error instanceof TracecalError && limitOf(error) === undefined) return { kind: "error", error };
  throw error;
}

type FailureDiagnosis = Omit<Finding, "warnings" | "explanation"> & { readonly reasons: readonly Reason[] };

function diagnose(
  system: CompiledModel,
  failure: CheckFailure,
  behaviour: Counterexample | undefined,
): FailureDiagnosis {
  const states = behaviour ? statesOf(behaviour) : [];
  const steps = counted(states.length - 1, "step");
  const when = !behaviour ? "" : states.length === 1 ? " in an initial state" : ` after ${steps}`;
  if (failure.kind === "deadlock") {
    const last = states.at(-1);
    const reasons = last ? whyBlocked(system, last) : [];
    return { verdict: "deadlock", summary: `no step is possible${when}`, reasons };
  }
  if (failure.kind === "error") return { ...errorFinding(failure.error), reasons: [] };
  if (failure.kind === "assert") {
    const { span, message } = failure.error;
    const from = states.at(behaviour?.steps.at(-1)?.failed ? -2 : -1);
    const reasons = [firstFailedAssert(system, from, span) ?? { place: placeOf(span), text: message }];
    return { verdict: "violated", property: "assert", summary: `an assertion fails${when}`, reasons };
  }
  const { name, term } = failure.property;
  const violated = (summary: string, reasons: readonly Reason[]): FailureDiagnosis => {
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
  system: CompiledModel,
  failure: CheckFailure,
  behaviour?: Counterexample,
  hints: readonly string[] = [],
): Omit<Finding, "warnings"> {
  const { reasons, ...finding } = diagnose(system, failure, behaviour);
  if (!behaviour && reasons.length + hints.length === 0) return finding;
  const steps = behaviour ? showBehaviour(system, behaviour) : [];
  const loop = behaviour?.loop;
  const shown = quietly(system, () => requested(system, behaviour && statesOf(behaviour).at(-1)));
  return { ...finding, explanation: { steps, ...(loop !== undefined && { loop }), reasons, hints, ...shown } };
}

export interface Counterexample {
  readonly initial: State;
  readonly steps: readonly Transition[];
  /** The index of the state that the last one is again. The last one's own index means that it stays for ever. */
  readonly loop?: number;
}

const MAX_VALUE_WIDTH = 400;
/** Of a longer behaviour a report gets only the end. */
const MAX_SHOWN_STATES = 2000;

export function statesOf({ initial, steps }: Counterexample): State[] {
  return [initial, ...steps.map(({ state }) => state)];
}

/** The steps with the fields of the ALIAS in place of the variables; as they were if it cannot be evaluated. */
function aliased(
  system: CompiledModel,
  alias: Term,
  steps: readonly Step[],
  states: readonly State[],
): readonly Step[] {
  try {
    const evaluate = system.evaluator(alias);
    const records = steps.map(({ index }): Shown[] => {
      system.context.registers.set("level", index + 1);
      const { domain, values } = asFn(evaluate(states[index], states[index + 1] ?? states[index]));
      return domain.items.map((key, i) => ({
        name: typeof key === "string" ? key : show(key),
        value: show(values[i], MAX_VALUE_WIDTH),
      }));
    });
    return steps.map((step, i) => {
      const changes = records[i].flatMap((field) => {
        const before = records[i - 1]?.find(({ name }) => name === field.name)?.value ?? field.value;
        return before === field.value ? [] : [{ ...field, before }];
      });
      return { ...step, state: records[i], changes };
    });
  } catch (error) {
    if (!(error instanceof TracecalError || error instanceof Fault || error instanceof AssertionFailure)) throw error;
    system.context.warn(`The ALIAS is left out of the counterexample. ${error.message}`);
    return steps;
  }
}

export function showBehaviour(system: CompiledModel, behaviour: Counterexample): readonly Step[] {
  const { model } = system;
  const states = statesOf(behaviour);
  const first = Math.max(0, Math.min(states.length - MAX_SHOWN_STATES, behaviour.loop ?? Infinity));
  const steps = states
    .slice(first)
    .map((state, i) => showStep(model, first + i, state, states[first + i - 1], behaviour.steps[first + i - 1]));
  return model.alias ? aliased(system, model.alias, steps, states) : steps;
}

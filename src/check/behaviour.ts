import { TracecalError } from "../base/errors.js";
import type { Shown, Step } from "../base/result.js";
import { AssertionFailure, type Transition, type TransitionSystem } from "../compile/index.js";
import { showStep } from "../explain/show-step.js";
import type { Term } from "../model/term.js";
import { asFn } from "../values/expect.js";
import { Fault } from "../values/fault.js";
import { show } from "../values/show.js";
import type { State } from "../values/value.js";

export interface Behaviour {
  readonly initial: State;
  readonly steps: readonly Transition[];
  /** The index of the state that the last one is again. The last one's own index means that it stays for ever. */
  readonly loop?: number;
}

const ROOM = 400;
/** Of a longer behaviour a report gets only the end. */
const MOST_SHOWN = 2000;

export function statesOf({ initial, steps }: Behaviour): State[] {
  return [initial, ...steps.map(({ state }) => state)];
}

/** The steps with the fields of the ALIAS in place of the variables; as they were if it cannot be evaluated. */
function aliased(
  system: TransitionSystem,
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
        value: show(values[i], ROOM),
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

export function showBehaviour(system: TransitionSystem, behaviour: Behaviour): readonly Step[] {
  const { model } = system;
  const states = statesOf(behaviour);
  const first = Math.max(0, Math.min(states.length - MOST_SHOWN, behaviour.loop ?? Infinity));
  const steps = states
    .slice(first)
    .map((state, i) => showStep(model, first + i, state, states[first + i - 1], behaviour.steps[first + i - 1]));
  return model.alias ? aliased(system, model.alias, steps, states) : steps;
}

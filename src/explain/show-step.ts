import type { Explanation, Step } from "../base/result.js";
import { placeOf } from "../base/source.js";
import type { Transition, TransitionSystem } from "../compile/index.js";
import type { Model } from "../model/model.js";
import { show } from "../values/show.js";
import type { State, Value } from "../values/value.js";
import { changesOf, ROOM } from "./difference.js";
import { attempt, shownSafely } from "./effort.js";

/** A value that the user asked for gets more room than one that is merely part of the state. */
const ROOM_ON_REQUEST = 4000;

/** A process id as a trace writes it. */
export function procText(proc: Value): string {
  return typeof proc === "string" ? proc : show(proc);
}

/** One state of a behaviour as data for a report. The initial state has no `before` and no `by`. */
export function showStep(model: Model, index: number, state: State, before?: State, by?: Transition): Step {
  const params = by?.action.params?.slice(by.action.captured) ?? [];
  const changes = (name: string, slot: number): Step["changes"] =>
    (before && attempt(() => changesOf(name, before[slot], state[slot]))) ?? [];
  return {
    index,
    ...(by && {
      action: by.action.name,
      args: by.args.map((arg) => shownSafely(arg)),
      place: placeOf(by.action.extent),
    }),
    ...(by?.proc !== undefined && { proc: procText(by.proc) }),
    ...(params.length === 1 && params[0].name === "self" && { onlySelf: true }),
    changes: model.variables.flatMap(({ name }, slot) => changes(name, slot)),
    state: model.variables.map(({ name }, slot) => ({
      name,
      value: shownSafely(state[slot], (value) => show(value, ROOM)),
    })),
  };
}

/** The values of the expressions of --show in the last state of a failure. */
export function requested(system: TransitionSystem, state: State | undefined): Pick<Explanation, "shown"> {
  if (!state || system.model.shown.length === 0) return {};
  const shown = system.model.shown.map(({ name, term }) => {
    let cause = "";
    const value = attempt(() => {
      try {
        return show(system.evaluator(term)(state), ROOM_ON_REQUEST);
      } catch (error) {
        cause = (error as Error).message;
        throw error;
      }
    });
    return { name, value: value ?? `(no value: ${cause})` };
  });
  return { shown };
}

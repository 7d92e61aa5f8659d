// Writes a counterexample or a simulation as the header and events of a trace.

import { type Json, type JsonObject, jsonText } from "../../base/json.js";
import type { Transition, TransitionSystem } from "../../compile/index.js";
import { procText } from "../../explain/show-step.js";
import type { Model } from "../../model/model.js";
import { equal } from "../../values/compare.js";
import { forced } from "../../values/expect.js";
import { Fault } from "../../values/fault.js";
import { toJson } from "../../values/json.js";
import { Fn, ModelValue, type State, type Value } from "../../values/value.js";
import type { Counterexample } from "./failure.js";
import { failureOf } from "./failure.js";

/** A constant that takes more characters than this is left to the config. */
const MAX_CONSTANT = 1 << 16;

/** Undefined for a value that cannot be evaluated or spelled out. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault)) failureOf(error);
    return undefined;
  }
}

/** The first line of a trace. `spec` is a bundled name, or a path from the trace's folder. */
export function traceHeader(system: TransitionSystem, spec: string | undefined): JsonObject {
  const constants = [...system.model.constants].flatMap(([name, term]): [string, Json][] => {
    const value = attempt(() => system.evaluator(term)());
    if (value === undefined || (value instanceof ModelValue && value.name === name)) return [];
    const json = attempt(() => toJson(value, true));
    return json === undefined || jsonText(json).length > MAX_CONSTANT ? [] : [[name, json]];
  });
  return {
    trace: 1,
    ...(spec !== undefined && { spec }),
    ...(constants.length > 0 && { constants: Object.fromEntries(constants) }),
  };
}

/** Whether a process id can be written as `proc` and in a path. */
function isPlain(id: Value): boolean {
  return typeof id === "number" || typeof id === "string" || id instanceof ModelValue;
}

function keyText(id: Value): string {
  const json = toJson(id);
  return typeof json === "string" && /^(?!true$|false$)[a-z_]\w*$/i.test(json) ? json : jsonText(json);
}

/**
 * Every variable, changed or not: only that pins the behaviour down, and gives a validator the values that it cannot
 * enumerate. Beside a `proc`, the bare name of a process's variable would mean one copy, so each copy gets a path.
 */
function stateJson({ variables }: Model, state: State, byProcess: boolean): JsonObject {
  return Object.fromEntries(
    variables.flatMap(({ name, process }, slot): [string, Json][] => {
      const value = forced(state[slot]);
      if (!(byProcess && process?.indexed && value instanceof Fn)) return [[name, toJson(value)]];
      return value.domain.items.map((id, i) => [`${name}[${keyText(id)}]`, toJson(value.values[i])]);
    }),
  );
}

/** An event that takes no step and says which initial state it is. */
export function initialEvent(model: Model, state: State): JsonObject {
  return { state: stateJson(model, state, false) };
}

export function stepEvent(model: Model, { proc: id, action, args, state, unfinished }: Transition): JsonObject {
  const plain = model.variables.every(({ process }, slot) => {
    const value = state[slot];
    return !(process?.indexed && value instanceof Fn) || value.domain.items.every(isPlain);
  });
  const proc = plain && id !== undefined && isPlain(id) ? id : undefined;
  const implied = args.length === 0 || (args.length === 1 && proc !== undefined && equal(args[0], proc));
  const logged = implied ? undefined : attempt(() => args.map((arg) => toJson(arg)));
  return {
    ...(proc !== undefined && { proc: typeof proc === "number" ? proc : procText(proc) }),
    ...(!action.unnamed && { action: action.name }),
    ...(logged && { args: logged }),
    ...(!unfinished && { state: stateJson(model, state, proc !== undefined) }),
  };
}

/** `several`: the spec may have another initial state. */
export function eventsOf(model: Model, { initial, steps }: Counterexample, several: boolean): JsonObject[] | undefined {
  return attempt(() => [
    ...(several || steps.length === 0 ? [initialEvent(model, initial)] : []),
    ...steps.map((step) => stepEvent(model, step)),
  ]);
}

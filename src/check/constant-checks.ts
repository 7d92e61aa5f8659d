import type { TransitionSystem } from "../compile/index.js";
import type { Property } from "../model/model.js";
import { type Failure, failureOf } from "./failure.js";

/** The first assumption or postcondition that is false or cannot be evaluated. */
export function constantFailure(system: TransitionSystem, kind: "assumption" | "postcondition"): Failure | undefined {
  const properties: readonly Property[] =
    kind === "assumption" ? system.model.assumptions : system.model.postconditions;
  try {
    const property = properties.find(({ term }) => !system.predicate(term)());
    return property && { kind, property };
  } catch (error) {
    return failureOf(error);
  }
}

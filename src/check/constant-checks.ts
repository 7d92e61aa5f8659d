import type { TransitionSystem } from "../compile/index.js";
import type { Model, Property } from "../model/model.js";
import { type Failure, failureOf } from "./failure.js";

type ConstantCheck = "assumption" | "postcondition" | "periodic";

function formulasOf(model: Model, kind: ConstantCheck): readonly Property[] {
  switch (kind) {
    case "assumption":
      return model.assumptions;
    case "postcondition":
      return model.postconditions;
    case "periodic":
      return model.periodic ? [model.periodic] : [];
  }
}

/** The first formula of a kind that is false or cannot be evaluated. */
export function constantFailure(system: TransitionSystem, kind: ConstantCheck): Failure | undefined {
  try {
    const property = formulasOf(system.model, kind).find(({ term }) => !system.predicate(term)());
    return property && { kind, property };
  } catch (error) {
    return failureOf(error);
  }
}

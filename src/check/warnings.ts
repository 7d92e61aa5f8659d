import { counted } from "../base/phrases.js";
import { placeOf } from "../base/source.js";
import { TERMINATING } from "../explain/why-disabled.js";
import type { Property } from "../model/model.js";
import type { Search } from "./search.js";

export type Searched = Pick<Search, "system" | "fired" | "constrained" | "progress">;

function namesOf(properties: readonly Property[]): string {
  return [...new Set(properties.map(({ name }) => name))].join(", ");
}

/** The ways in which a search that found no failure may have shown less than it seems to. */
export function searchWarnings({ system, fired, constrained, progress }: Searched, symmetric: boolean): string[] {
  const { actions, model } = system;
  if (progress.states === 0) {
    const cause = constrained ? "Every initial state is outside the CONSTRAINT" : "The spec has no initial state";
    return [`${cause}, so no step was explored.`];
  }
  if (progress.queued > 0) {
    return [
      `The spec ended the search by TLCSet("exit", TRUE), with ${counted(progress.queued, "state")} still to explore.`,
    ];
  }
  const taken = new Set(actions.filter((_, i) => fired[i]).map(({ name }) => name)).add(TERMINATING);
  const idle = new Map(actions.filter(({ name }) => !taken.has(name)).map(({ name, span }) => [name, placeOf(span)]));
  const warnings = [...idle].map(([name, { file, line }]) => `${file}:${line}: the action ${name} never fires.`);
  const temporal = namesOf(model.temporalProperties);
  if (temporal && constrained) {
    const constraints = namesOf([...model.constraints, ...model.actionConstraints]);
    warnings.push(
      `The constraint ${constraints} can hide a liveness failure of ${temporal}: a behaviour that leaves it is not followed.`,
    );
  }
  if (temporal && symmetric) {
    warnings.push(`SYMMETRY can hide a liveness failure of ${temporal}: check once more without it.`);
  }
  return warnings;
}

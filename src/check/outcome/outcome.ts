// Turns a search that has ended, for whatever reason, into its verdict, counterexample and warnings.

import { INTERRUPT } from "../../base/budget.js";
import { TracecalError } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import { counted } from "../../base/phrases.js";
import type { Finding } from "../../base/result.js";
import { placeOf } from "../../base/source.js";
import { TERMINATING } from "../../explain/why-disabled.js";
import { isLiveness } from "../../model/behaviour.js";
import type { Model, Property } from "../../model/model.js";
import { constantFailure } from "../properties/safety.js";
import type { BreadthFirstSearch, SearchSize, SearchStop } from "../search/breadth-first.js";
import { type CheckFailure, explain } from "./failure.js";
import { replay, type Waypoint, whereItThrows } from "./replay.js";
import { eventsOf } from "./trace-events.js";

export interface CheckFinding extends Finding {
  /** The behaviour that fails, as the events of a trace. Of a looping one, up to the end of the first round. */
  readonly counterexample?: readonly JsonObject[];
}

export type CheckOutcome = Omit<CheckFinding, "warnings"> & { readonly warnings?: readonly string[] };

function sizeOf({ states, depth }: SearchSize): string {
  return `${counted(states, "distinct state")}, depth ${depth}`;
}

export function counterexample(
  search: BreadthFirstSearch,
  failure: CheckFailure,
  path: readonly Waypoint[],
  loop?: number,
): CheckOutcome {
  const { system } = search;
  const { context, model } = system;
  const { print } = context;
  // The search has printed all this once.
  context.print = () => {};
  try {
    const last = path.at(-1);
    const replayed = replay(search, path, failure.kind === "assert" && last !== undefined && "number" in last);
    if (!replayed) {
      const lost = "The steps that lead there cannot be shown: the spec did not take the same steps a second time.";
      return explain(system, failure, undefined, last ? [lost] : []);
    }
    const behaviour = { ...replayed, loop };
    const goesRound = loop !== undefined && loop < replayed.steps.length;
    const hints = goesRound && model.view ? ["The loop returns to a state with the same VIEW."] : [];
    if (failure.kind === "error" && search.stop && last && "number" in last) {
      hints.push(whereItThrows(system, replayed.steps.at(-1)?.state ?? replayed.initial));
    }
    const mayStartElsewhere = search.initialStates > 1 || search.constrained || search.setup.reduced !== undefined;
    const events = search.setup.asTrace ? eventsOf(model, behaviour, mayStartElsewhere) : undefined;
    return { ...explain(system, failure, behaviour, hints), ...(events && { counterexample: events }) };
  } finally {
    context.print = print;
  }
}

/** The search for a safety failure ignores the temporal conjuncts of the spec, which is right only for fairness. */
function unprovable({ fairness }: Model, failure: CheckFailure): TracecalError | undefined {
  const conjunct = fairness.find((term) => !isLiveness(term));
  const isOfProperty = failure.kind === "invariant" || failure.kind === "action" || failure.kind === "initial";
  if (!conjunct || !(isOfProperty || failure.kind === "assert")) return undefined;
  const what = isOfProperty ? failure.property.name : "An assertion";
  const cause = `${what} fails in a behaviour that this conjunct of the specification may rule out.`;
  const advice = "It is neither fairness nor []P, so move it into Init and Next.";
  return new TracecalError("unsupported", `${cause} ${advice}`, conjunct.span);
}

export function stopped(search: BreadthFirstSearch, stop: SearchStop): CheckOutcome {
  if (stop.kind === "failure") {
    const path: Waypoint[] = search.visited.pathTo(stop.at).map((number) => ({ number }));
    const { failure, last } = stop;
    const refusal = unprovable(search.system.model, failure);
    if (refusal) return explain(search.system, { kind: "error", error: refusal });
    return counterexample(search, failure, last ? [...path, last] : path);
  }
  return unfinished(stop.limit, search.progress);
}

export function unfinished(limit: string, size: SearchSize): CheckOutcome {
  const left = size.queued > 0 ? `${counted(size.queued, "state")} still to explore` : "the check unfinished";
  return inconclusive(limit, `${sizeOf(size)}, and ${left}`);
}

export function inconclusive(limit: string, progress: string): CheckOutcome {
  const remedy = limit === INTERRUPT ? "Give it more time" : "Raise the limit";
  const hint = `${remedy}, or make the model smaller: smaller constants, a CONSTRAINT, a SYMMETRY or a VIEW.`;
  return {
    verdict: "inconclusive",
    summary: `stopped at ${limit} with no failure found: ${progress}`,
    explanation: { steps: [], reasons: [], hints: [hint] },
  };
}

export function finished(search: BreadthFirstSearch, symmetric: boolean): CheckOutcome {
  const { system } = search;
  const { registers } = search.setup;
  const { possibilities } = search.safety;
  registers.level(0);
  registers.count(search.counts);
  possibilities.publish();
  const property = possibilities.unwitnessed;
  const failure: CheckFailure | undefined = property
    ? { kind: "possibility", property }
    : constantFailure(system, "postcondition");
  return failure ? explain(system, failure) : passed(search, symmetric);
}

export function passed(search: FinishedSearch, symmetric: boolean): CheckOutcome {
  const { model } = search.system;
  const summary = `no failure in ${model.name}: ${sizeOf(search.progress)}`;
  const claims = claimsChecked(model);
  const checked = [...assumptionsChecked(model), ...claims, ...(model.checkDeadlock ? ["deadlock"] : [])];
  const warnings = [...(claims.length === 0 ? [NOTHING_CLAIMED] : []), ...searchWarnings(search, symmetric)];
  return { verdict: "ok", summary, checked, warnings };
}

export function passedWithoutBehaviour(model: Model): CheckOutcome {
  const assumptions = counted(model.assumptions.length, "assumption");
  const summary = `no failure in ${model.name}: ${assumptions} and no behaviour to explore`;
  const checked = assumptionsChecked(model);
  return { verdict: "ok", summary, checked, warnings: checked.length === 0 ? [NOTHING_CLAIMED] : [] };
}

const NOTHING_CLAIMED =
  "No invariant and no property was checked. Name them with INVARIANT or PROPERTY in the config, or use --invariant.";

function assumptionsChecked({ assumptions }: Model): string[] {
  return assumptions.length > 0 ? [counted(assumptions.length, "assumption")] : [];
}

/** What the config and the command line asked for, as in "invariants TypeOK, Safe". */
function claimsChecked(model: Model): string[] {
  const properties = [...model.initialProperties, ...model.actionProperties, ...model.temporalProperties];
  // A conjunct []P of a property is checked as an invariant, under the property's name.
  const invariants = model.invariants.filter(({ name }) => !properties.some((other) => other.name === name));
  const listed = (one: string, many: string, list: readonly Property[]): string[] => {
    const count = new Set(list.map(({ name }) => name)).size;
    return count === 0 ? [] : [`${count === 1 ? one : many} ${namesOf(list)}`];
  };
  return [
    ...listed("invariant", "invariants", invariants),
    ...listed("property", "properties", properties),
    ...listed("possibility", "possibilities", model.possibilities),
    ...listed("postcondition", "postconditions", model.postconditions),
  ];
}

export type FinishedSearch = Pick<BreadthFirstSearch, "system" | "fired" | "constrained" | "progress">;

function namesOf(properties: readonly Property[]): string {
  return [...new Set(properties.map(({ name }) => name))].join(", ");
}

/** The ways in which a search that found no failure may have shown less than it seems to. */
export function searchWarnings({ system, fired, constrained, progress }: FinishedSearch, symmetric: boolean): string[] {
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
    const why = "a behaviour that leaves it is not followed";
    warnings.push(`The constraint ${constraints} can hide a liveness failure of ${temporal}: ${why}.`);
  }
  if (temporal && symmetric) {
    warnings.push(`SYMMETRY can hide a liveness failure of ${temporal}: check once more without it.`);
  }
  return warnings;
}

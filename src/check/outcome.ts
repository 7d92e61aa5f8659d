import { TracecalError } from "../base/errors.js";
import type { JsonObject } from "../base/json.js";
import { counted } from "../base/phrases.js";
import type { Finding } from "../base/result.js";
import { isLiveness } from "../model/conjuncts.js";
import type { Model } from "../model/model.js";
import { constantFailure } from "./constant-checks.js";
import { whereItThrows } from "./culprit.js";
import { eventsOf } from "./events.js";
import { explain, type Failure } from "./failure.js";
import type { Size } from "./reached.js";
import { replay, type Waypoint } from "./replay.js";
import type { Search, Stop } from "./search.js";
import { type Searched, searchWarnings } from "./warnings.js";

export interface Checked extends Finding {
  /** The behaviour that fails, as the events of a trace. Of a looping one, up to the end of the first round. */
  readonly counterexample?: readonly JsonObject[];
}

export type Outcome = Omit<Checked, "warnings"> & { readonly warnings?: readonly string[] };

function sizeOf({ states, depth }: Size): string {
  return `${counted(states, "distinct state")}, depth ${depth}`;
}

export function counterexample(search: Search, failure: Failure, path: readonly Waypoint[], loop?: number): Outcome {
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
    const hints = loop !== undefined && model.view ? ["The loop returns to a state with the same VIEW."] : [];
    if (failure.kind === "error" && search.stop && last && "number" in last) {
      hints.push(whereItThrows(system, replayed.steps.at(-1)?.state ?? replayed.initial));
    }
    const events = eventsOf(
      model,
      behaviour,
      search.initialStates > 1 || search.constrained || !!search.setting.reduced,
    );
    return { ...explain(system, failure, behaviour, hints), ...(events && { counterexample: events }) };
  } finally {
    context.print = print;
  }
}

/** The search for a safety failure ignores the temporal conjuncts of the spec, which is right only for fairness. */
function unprovable({ fairness }: Model, failure: Failure): TracecalError | undefined {
  const conjunct = fairness.find((term) => !isLiveness(term));
  if (!conjunct || !(failure.kind === "invariant" || failure.kind === "action" || failure.kind === "initial"))
    return undefined;
  const message = `${failure.property.name} fails in a behaviour that this conjunct of the specification may rule out. It is neither fairness nor []P, so move it into Init and Next.`;
  return new TracecalError("unsupported", message, conjunct.span);
}

export function stopped(search: Search, stop: Stop): Outcome {
  if (stop.kind === "failure") {
    const path: Waypoint[] = search.visited.pathTo(stop.at).map((number) => ({ number }));
    const { failure, last } = stop;
    const refusal = unprovable(search.system.model, failure);
    if (refusal) return explain(search.system, { kind: "error", error: refusal });
    return counterexample(search, failure, last ? [...path, last] : path);
  }
  return unfinished(stop.limit, search.progress);
}

export function unfinished(limit: string, size: Size): Outcome {
  const left = size.queued > 0 ? `${counted(size.queued, "state")} still to explore` : "the check unfinished";
  return inconclusive(limit, `${sizeOf(size)}, and ${left}`);
}

export function inconclusive(limit: string, progress: string): Outcome {
  const hint = "Raise the limit, or make the model smaller: smaller constants, a CONSTRAINT, a SYMMETRY or a VIEW.";
  return {
    verdict: "inconclusive",
    summary: `stopped at ${limit} with no failure found: ${progress}`,
    explanation: { steps: [], reasons: [], hints: [hint] },
  };
}

export function finished(search: Search, symmetric: boolean): Outcome {
  const { system } = search;
  const { figures } = search.setting;
  const { possibilities } = search.safety;
  figures.level(0);
  figures.count(search.counts);
  possibilities.publish();
  const property = possibilities.unwitnessed;
  const failure: Failure | undefined = property
    ? { kind: "possibility", property }
    : constantFailure(system, "postcondition");
  return failure ? explain(system, failure) : passed(search, symmetric);
}

export function passed(search: Searched, symmetric: boolean): Outcome {
  const summary = `no failure in ${search.system.model.name}: ${sizeOf(search.progress)}`;
  return { verdict: "ok", summary, warnings: searchWarnings(search, symmetric) };
}

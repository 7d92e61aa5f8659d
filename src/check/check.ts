import { setImmediate } from "node:timers/promises";
import { Budget, type Limits } from "../base/budget.js";
import { counted } from "../base/counted.js";
import type { JsonObject } from "../base/json.js";
import type { Finding } from "../base/result.js";
import type { CompiledModel } from "../compile/compile.js";
import { constantFailure } from "./constant-checks.js";
import { eventsOf } from "./events.js";
import { explain, type Failure, failureOf } from "./failure.js";
import { Figures } from "./figures.js";
import { reducedFingerprint } from "./fingerprint.js";
import { MEMO_FROM } from "./frontiers.js";
import type { Lasso } from "./liveness/liveness.js";
import { replay, type Waypoint } from "./replay.js";
import { Search, type Setting, type Stop } from "./search.js";
import { searchWarnings } from "./warnings.js";

export interface Checked extends Finding {
  /** The behaviour that fails, as the events of a trace. Of a looping one, up to the end of the first round. */
  readonly counterexample?: readonly JsonObject[];
}

type Basics = Pick<Setting, "budget" | "figures" | "memoFrom">;
type Outcome = Omit<Checked, "warnings"> & { readonly warnings?: readonly string[] };

/** Liveness is also checked on the part explored so far, at this many states and at each eightfold of it. */
const FIRST_LIVENESS_CHECK = 100_000;

function sizeOf({ visited, depth }: Search): string {
  return `${counted(visited.size, "distinct state")}, depth ${depth}`;
}

function counterexample(search: Search, failure: Failure, path: readonly Waypoint[], loop?: number): Outcome {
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

function stopped(search: Search, stop: Stop): Outcome {
  if (stop.kind === "failure") {
    const path: Waypoint[] = search.visited.pathTo(stop.at).map((number) => ({ number }));
    return counterexample(search, stop.failure, stop.last ? [...path, stop.last] : path);
  }
  const waiting = search.visited.size - search.explored;
  const left = waiting > 0 ? `${counted(waiting, "state")} still to explore` : "the check unfinished";
  const hint = "Raise the limit, or make the model smaller: smaller constants, a CONSTRAINT, a SYMMETRY or a VIEW.";
  return {
    verdict: "inconclusive",
    summary: `stopped at ${stop.limit} with no failure found: ${sizeOf(search)}, and ${left}`,
    explanation: { steps: [], reasons: [], hints: [hint] },
  };
}

function finished(search: Search, symmetric: boolean): Outcome {
  const { system } = search;
  search.setting.figures.count(search.counts);
  const failure = constantFailure(system, "postcondition");
  if (failure) return explain(system, failure);
  const summary = `no failure in ${system.model.name}: ${sizeOf(search)}`;
  return { verdict: "ok", summary, warnings: searchWarnings(search, symmetric) };
}

async function explore(system: CompiledModel, setting: Basics, symmetric: boolean): Promise<Outcome> {
  const temporal = system.model.temporalProperties.length > 0;
  const liveness = temporal ? new (await import("./liveness/liveness.js")).Liveness(system) : undefined;
  const reduced = reducedFingerprint(system, symmetric);
  const search = new Search(system, { ...setting, reduced, observer: liveness?.graph });
  setting.figures.leave([], 0);
  search.start();
  let lasso: Lasso | undefined;
  for (let nextCheck = FIRST_LIVENESS_CHECK; !search.done && !lasso; await setImmediate()) {
    search.advance();
    if (liveness && !search.stop && (search.done || search.explored >= nextCheck)) {
      nextCheck *= 8;
      lasso = await liveness.lasso(search);
    }
  }
  // A loop that closes only up to a permutation may be no behaviour at all.
  if (lasso && symmetric) return explore(system, setting, false);
  const counts = { distinctStates: search.visited.size, depth: search.depth };
  if (lasso) return { ...counterexample(search, lasso.failure, lasso.path, lasso.loop), ...counts };
  return { ...(search.stop ? stopped(search, search.stop) : finished(search, symmetric)), ...counts };
}

async function outcomeOf(system: CompiledModel, budget: Budget, memoFrom: number): Promise<Outcome> {
  const { model } = system;
  const figures = new Figures(system, "bfs");
  const failure = constantFailure(system, "assumption");
  if (failure) return explain(system, failure);
  if (model.init) return explore(system, { budget, figures, memoFrom }, model.symmetry !== undefined);
  const summary = `no failure in ${model.name}: ${counted(model.assumptions.length, "assumption")} and no behaviour to explore`;
  return { verdict: "ok", summary, distinctStates: 0, depth: 0 };
}

/** Explores every behaviour of a finite model. It uses the system's context, so a system serves one search. */
export async function check(
  system: CompiledModel,
  limits: Limits = {},
  memoFrom: number = MEMO_FROM,
): Promise<Checked> {
  const budget = new Budget(limits);
  const outcome = await outcomeOf(system, budget, memoFrom).catch(
    (error: unknown): Outcome => explain(system, failureOf(error)),
  );
  return { ...outcome, warnings: [...system.model.warnings, ...system.warnings, ...(outcome.warnings ?? [])] };
}

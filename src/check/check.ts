// The model checker from start to end: the assumptions, the breadth-first search for a safety failure, the search for a
// fair loop that breaks a temporal property, and then the postconditions.
//
// A loop among the states explored so far is a behaviour of the whole model too, so a liveness failure may be reported
// before the search has ended. Only `ok` needs all of it.

import { setImmediate } from "node:timers/promises";
import { Budget, type InterruptibleLimits } from "../base/budget.js";
import { type CompiledModel, limitOf, type Watchdog, watchdog } from "../compile/index.js";
import type { Lasso, Liveness } from "./liveness/liveness.js";
import { MEMO_FROM } from "./memo/memo-queue.js";
import { explain, failureOf } from "./outcome/failure.js";
import {
  type CheckFinding,
  type CheckOutcome,
  counterexample,
  finished,
  inconclusive,
  passedWithoutBehaviour,
  stopped,
} from "./outcome/outcome.js";
import type { WorkerThreads } from "./parallel/coordinator.js";
import { constantFailure } from "./properties/safety.js";
import { BreadthFirstSearch, type SearchSetup } from "./search/breadth-first.js";
import { SearchRegisters } from "./search/registers.js";
import { reducedFingerprint } from "./search/symmetry.js";

export interface ExplorationOptions extends InterruptibleLimits {
  readonly threads?: WorkerThreads;
  /** From so many explored states on, steps are remembered. */
  readonly memoFrom?: number;
  /** False spares writing a counterexample out as the events of a trace, each with its whole state. */
  readonly asTrace?: boolean;
}

interface CheckResources extends Pick<SearchSetup, "budget" | "registers" | "memoFrom" | "asTrace"> {
  readonly watch: Watchdog;
}

/** Liveness is also checked on the part explored so far, at this many states and at each eightfold of it. */
const FIRST_LIVENESS_CHECK = 100_000;

/** When a `_PERIODIC` formula is first evaluated, and how often after that. These are TLC's times. */
const PERIODIC_MS = { first: 3000, every: 60_000 };

/** Runs a search until it is done, or a loop breaks a temporal property. */
async function run(
  search: BreadthFirstSearch,
  liveness: Liveness | undefined,
  watch: Watchdog,
): Promise<Lasso | undefined> {
  try {
    watch(() => search.start());
    let nextPeriodic = search.system.model.periodic ? performance.now() + PERIODIC_MS.first : Infinity;
    for (let nextCheck = FIRST_LIVENESS_CHECK; !search.done; await setImmediate()) {
      watch(() => search.advance(liveness ? nextCheck : Infinity));
      if (!search.done && performance.now() >= nextPeriodic) {
        watch(() => search.evaluatePeriodic());
        nextPeriodic = performance.now() + PERIODIC_MS.every;
      }
      if (!liveness || search.stop || !(search.done || search.explored >= nextCheck)) continue;
      nextCheck *= 8;
      const lasso = await liveness.lasso(search, watch);
      if (lasso) return lasso;
    }
  } catch (error) {
    const limit = limitOf(error);
    if (limit === undefined) throw error;
    search.stop = { kind: "limit", limit };
  }
  return undefined;
}

async function explore(system: CompiledModel, resources: CheckResources, symmetric: boolean): Promise<CheckOutcome> {
  const { watch, registers } = resources;
  const temporal = system.model.temporalProperties.length > 0 ? await import("./liveness/liveness.js") : undefined;
  const liveness = temporal && watch(() => new temporal.Liveness(system));
  const reduced = watch(() => reducedFingerprint(system, symmetric));
  const search = new BreadthFirstSearch(system, { ...resources, reduced, observer: liveness?.graph });
  registers.leave([], 0);
  const lasso = await run(search, liveness, watch);
  // A loop that closes only up to a permutation may be no behaviour at all.
  if (lasso && symmetric) {
    registers.reset();
    return explore(system, resources, false);
  }
  const counts = { distinctStates: search.visited.size, depth: search.depth };
  if (lasso) return { ...counterexample(search, lasso.failure, lasso.path, lasso.loop), ...counts };
  return { ...(search.stop ? stopped(search, search.stop) : watch(() => finished(search, symmetric))), ...counts };
}

async function outcomeOf(
  system: CompiledModel,
  resources: CheckResources,
  threads: WorkerThreads | undefined,
): Promise<CheckOutcome> {
  const { model } = system;
  const failure = resources.watch(() => constantFailure(system, "assumption"));
  if (failure) return explain(system, failure);
  if (model.init) {
    const parallel = threads && (await import("./parallel/coordinator.js"));
    const outcome = parallel && (await parallel.searchInParallel(system, threads, resources.budget));
    return outcome ?? explore(system, resources, model.symmetry !== undefined);
  }
  return { ...passedWithoutBehaviour(model), distinctStates: 0, depth: 0 };
}

/** Explores every behaviour of a finite model. It uses the system's context, so a system serves one search. */
export async function check(system: CompiledModel, options: ExplorationOptions = {}): Promise<CheckFinding> {
  const { threads, timeout, interrupt, memoFrom = MEMO_FROM, asTrace = true } = options;
  const resources = {
    budget: new Budget(options),
    watch: watchdog(timeout, interrupt !== undefined),
    registers: new SearchRegisters(system, "bfs"),
    memoFrom,
    asTrace,
  };
  const outcome = await outcomeOf(system, resources, threads).catch((error: unknown): CheckOutcome => {
    const limit = limitOf(error);
    return limit
      ? inconclusive(limit, "a constant formula is still to be evaluated")
      : explain(system, failureOf(error));
  });
  return { ...outcome, warnings: [...system.model.warnings, ...system.warnings, ...(outcome.warnings ?? [])] };
}

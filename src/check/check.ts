import { setImmediate } from "node:timers/promises";
import { Budget, type Limits } from "../base/budget.js";
import { counted } from "../base/phrases.js";
import type { CompiledModel } from "../compile/index.js";
import { limitOf, type Watchdog, watchdog } from "../compile/index.js";
import { constantFailure } from "./constant-checks.js";
import { explain, failureOf } from "./failure.js";
import { Figures } from "./figures.js";
import { reducedFingerprint } from "./fingerprint.js";
import { MEMO_FROM } from "./frontiers.js";
import type { Lasso, Liveness } from "./liveness/liveness.js";
import { type Checked, counterexample, finished, inconclusive, type Outcome, stopped } from "./outcome.js";
import { Search } from "./search.js";
import type { Setting } from "./setting.js";
import type { Team } from "./team/team.js";

export interface SearchOptions extends Limits {
  readonly team?: Team;
  /** From so many explored states on, steps are remembered. */
  readonly memoFrom?: number;
}

interface Basics extends Pick<Setting, "budget" | "figures" | "memoFrom"> {
  readonly watch: Watchdog;
}

/** Liveness is also checked on the part explored so far, at this many states and at each eightfold of it. */
const FIRST_LIVENESS_CHECK = 100_000;

/** When a `_PERIODIC` formula is first evaluated, and how often after that. These are TLC's times. */
const PERIODIC_MS = { first: 3000, every: 60_000 };

/** Runs a search until it is done, or a loop breaks a temporal property. */
async function run(search: Search, liveness: Liveness | undefined, watch: Watchdog): Promise<Lasso | undefined> {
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

async function explore(system: CompiledModel, basics: Basics, symmetric: boolean): Promise<Outcome> {
  const { watch, figures } = basics;
  const temporal = system.model.temporalProperties.length > 0 ? await import("./liveness/liveness.js") : undefined;
  const liveness = temporal && watch(() => new temporal.Liveness(system));
  const reduced = watch(() => reducedFingerprint(system, symmetric));
  const search = new Search(system, { ...basics, reduced, observer: liveness?.graph });
  figures.leave([], 0);
  const lasso = await run(search, liveness, watch);
  // A loop that closes only up to a permutation may be no behaviour at all.
  if (lasso && symmetric) {
    figures.reset();
    return explore(system, basics, false);
  }
  const counts = { distinctStates: search.visited.size, depth: search.depth };
  if (lasso) return { ...counterexample(search, lasso.failure, lasso.path, lasso.loop), ...counts };
  return { ...(search.stop ? stopped(search, search.stop) : watch(() => finished(search, symmetric))), ...counts };
}

async function outcomeOf(system: CompiledModel, basics: Basics, team: Team | undefined): Promise<Outcome> {
  const { model } = system;
  const failure = basics.watch(() => constantFailure(system, "assumption"));
  if (failure) return explain(system, failure);
  if (model.init) {
    const shared = team && (await (await import("./team/team.js")).together(system, team, basics.budget));
    return shared ?? explore(system, basics, model.symmetry !== undefined);
  }
  const summary = `no failure in ${model.name}: ${counted(model.assumptions.length, "assumption")} and no behaviour to explore`;
  return { verdict: "ok", summary, distinctStates: 0, depth: 0 };
}

/** Explores every behaviour of a finite model. It uses the system's context, so a system serves one search. */
export async function check(system: CompiledModel, options: SearchOptions = {}): Promise<Checked> {
  const { team, timeout, memoFrom = MEMO_FROM } = options;
  const basics = {
    budget: new Budget(options),
    watch: watchdog(timeout),
    figures: new Figures(system, "bfs"),
    memoFrom,
  };
  const outcome = await outcomeOf(system, basics, team).catch((error: unknown): Outcome => {
    const limit = limitOf(error);
    return limit
      ? inconclusive(limit, "a constant formula is still to be evaluated")
      : explain(system, failureOf(error));
  });
  return { ...outcome, warnings: [...system.model.warnings, ...system.warnings, ...(outcome.warnings ?? [])] };
}

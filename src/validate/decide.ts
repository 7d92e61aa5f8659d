// From a run to the decision on it: the whole trace is searched, unless it turns out to fall into independent parts.

import { limitOf } from "../compile/index.js";
import type { Feed } from "./order/stream-feed.js";
import { fallsApart, searchByParts } from "./parts/by-parts.js";
import type { Problem } from "./problem.js";
import type { DeadEnd } from "./search/furthest.js";
import type { Strategy } from "./shortcuts.js";
import { type Decision, Solver } from "./solver.js";

/** The search ran into a limit, after matching `depth` events. */
export interface Stopped {
  readonly limit: string;
  readonly deadEnd: DeadEnd | undefined;
  readonly depth: number;
}

export interface Ending {
  readonly result: Decision | Stopped;
  /** Those that were read. */
  readonly counts: Pick<Feed, "events" | "unfinished">;
}

async function solve(problem: Problem, solver: Solver): Promise<Decision> {
  let mayTryParts = solver.strategy.reduce;
  // Parts also pay where a search never stalls but often backtracks, so the first look comes early.
  for (let waste = mayTryParts ? solver.strategy.stalled : Infinity; ; waste = Infinity) {
    const decision = await solver.advance(waste);
    if (decision) return decision;
    const seen = solver.leader?.feed;
    if (!mayTryParts || !seen || !fallsApart(problem, seen, solver.strategy)) continue;
    mayTryParts = false;
    const feed = await solver.readWhole();
    const byParts = feed && (await searchByParts(problem, feed, { ...solver.strategy, symmetry: undefined }));
    if (byParts) return byParts;
  }
}

export async function decide(problem: Problem, strategy: Strategy): Promise<Ending> {
  const solver = new Solver(problem, strategy);
  try {
    const result = await solve(problem, solver);
    const { outcome, relied } = result;
    if (relied.error && outcome.kind !== "witness") throw relied.error;
    return { result, counts: solver.counts };
  } catch (error) {
    const limit = limitOf(error);
    if (limit === undefined) throw error;
    const { furthest, relied } = solver.leader ?? {};
    if (relied?.error) throw relied.error;
    return { result: { limit, deadEnd: furthest?.deadEnds[0], depth: furthest?.depth ?? 0 }, counts: solver.counts };
  } finally {
    await solver.close();
  }
}

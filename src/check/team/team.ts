import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import type { Budget } from "../../base/budget.js";
import type { CompiledModel } from "../../compile/index.js";
import { HEAP_LIMIT } from "../../compile/index.js";
import type { Model } from "../../model/model.js";
import { isVolatile } from "../figures.js";
import { type Outcome, passed, unfinished } from "../outcome.js";
import { Board, totalOf } from "./board.js";
import type { Seat } from "./link.js";
import type { Report } from "./report.js";

export interface Team {
  readonly size: number;
  /** Starts a thread that compiles the same model, calls `takePart` and posts the report. */
  start(seat: Seat): Worker;
}

const LOOK_EVERY_MS = 100;

/** What would make the result depend on the order in which states are found, or needs their numbers. */
function obstacle(model: Model): string | undefined {
  if (model.temporalProperties.length > 0) return "the model has a liveness property";
  if (model.view || model.symmetry) return `the model has a ${model.view ? "VIEW" : "SYMMETRY"}`;
  if (model.postconditions.length > 0) return "the model has a POSTCONDITION";
  if (model.possibilities.length > 0) return "the model has a _POSSIBLE predicate";
  if (model.periodic) return "the model has a _PERIODIC formula";
  return isVolatile(model) ? "the spec prints, draws at random or uses TLCGet" : undefined;
}

function reportOf(worker: Worker): Promise<Report> {
  return new Promise((resolve, reject) => {
    worker.once("message", resolve).once("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "ERR_WORKER_OUT_OF_MEMORY") resolve({ kind: "limit", limit: HEAP_LIMIT });
      else reject(error);
    });
  });
}

/** The reports of all threads if all are done, and otherwise the one that ends the search. */
async function supervise(workers: readonly Worker[], board: Board, budget: Budget): Promise<readonly Report[]> {
  const reports = workers.map(reportOf);
  const all = Promise.all(reports);
  const ended = Promise.race(reports.map((report) => report.then((one) => (one.kind === "done" ? all : [one]))));
  for (;;) {
    const result = await Promise.race([ended, setTimeout(LOOK_EVERY_MS, undefined, { ref: false }), all]);
    const { found, waiting, depth } = totalOf(board.tallies);
    // Only the order of a single thread says whether a failure comes before this limit.
    if (found > budget.maxStates) return [{ kind: "alone" }];
    if (result) return result;
    const limit = budget.passed({ states: found, depth, queued: waiting });
    if (limit !== undefined) return [{ kind: "limit", limit }];
  }
}

/**
 * Explores with several threads. Undefined if one thread must do it: a failure is always reported from there, so that
 * the counterexample and the counts are the same with any number of workers.
 */
export async function together(system: CompiledModel, team: Team, budget: Budget): Promise<Outcome | undefined> {
  const alone = (reason: string | undefined): undefined => {
    if (reason !== undefined) system.context.warn(`One worker did the search, since ${reason}.`);
  };
  const reason = obstacle(system.model);
  if (reason !== undefined) return alone(reason);
  const [board, channels] = [Board.of(team.size), randomUUID()];
  const workers: Worker[] = [];
  let reports: readonly Report[];
  try {
    for (let index = 0; index < team.size; index++) workers.push(team.start({ index, board: board.buffer, channels }));
    reports = await supervise(workers, board, budget);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  const { found, waiting, depth } = totalOf(board.tallies);
  const progress = { states: found, depth, queued: waiting };
  const counts = { distinctStates: found, depth };
  const fired = new Uint8Array(system.actions.length);
  let constrained = false;
  for (const report of reports) {
    if (report.kind === "alone") return alone(report.reason);
    if (report.kind === "limit") return { ...unfinished(report.limit, progress), ...counts };
    for (const action of fired.keys()) fired[action] |= report.fired[action];
    constrained ||= report.constrained;
    for (const warning of report.warnings) system.context.warn(warning);
  }
  return { ...passed({ system, fired, constrained, progress }, false), ...counts };
}

// Level-synchronous parallel breadth-first search: the main thread's part. It starts the workers, minds the budget, and
// adds up their reports.
//
// The set of states at each depth does not depend on the order within a level, so a search that passes has the counts
// of the sequential one. Which failure comes first does depend on that order, so any failure is left to the sequential
// search.

import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import type { Budget } from "../../base/budget.js";
import { type CompiledModel, HEAP_LIMIT } from "../../compile/index.js";
import type { Model } from "../../model/model.js";
import { type CheckOutcome, passed, unfinished } from "../outcome/outcome.js";
import { isVolatile } from "../search/registers.js";
import type { WorkerAddress } from "./peers.js";
import { SharedCounters, totalOf } from "./peers.js";
import type { WorkerReport } from "./worker.js";

export interface WorkerThreads {
  readonly size: number;
  /** Starts a thread that compiles the same model, calls `runWorker` and posts the report. */
  start(address: WorkerAddress): Worker;
}

const POLL_EVERY_MS = 100;

/** What would make the result depend on the order in which states are found, or needs their numbers. */
function obstacle(model: Model): string | undefined {
  if (model.temporalProperties.length > 0) return "the model has a liveness property";
  if (model.view || model.symmetry) return `the model has a ${model.view ? "VIEW" : "SYMMETRY"}`;
  if (model.postconditions.length > 0) return "the model has a POSTCONDITION";
  if (model.possibilities.length > 0) return "the model has a _POSSIBLE predicate";
  if (model.periodic) return "the model has a _PERIODIC formula";
  return isVolatile(model) ? "the spec prints, draws at random or uses TLCGet" : undefined;
}

function reportOf(worker: Worker): Promise<WorkerReport> {
  return new Promise((resolve, reject) => {
    worker.once("message", resolve).once("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "ERR_WORKER_OUT_OF_MEMORY") resolve({ kind: "limit", limit: HEAP_LIMIT });
      else reject(error);
    });
  });
}

/** The reports of all threads if all are done, and otherwise the one that ends the search. */
async function supervise(
  workers: readonly Worker[],
  counters: SharedCounters,
  budget: Budget,
): Promise<readonly WorkerReport[]> {
  const reports = workers.map(reportOf);
  const all = Promise.all(reports);
  const ended = Promise.race(reports.map((report) => report.then((one) => (one.kind === "done" ? all : [one]))));
  for (;;) {
    const result = await Promise.race([ended, setTimeout(POLL_EVERY_MS, undefined, { ref: false }), all]);
    const { found, waiting, depth } = totalOf(counters.allCounts);
    // Only the order of a single thread says whether a failure comes before this limit.
    if (found > budget.maxStates) return [{ kind: "sequential" }];
    if (result) return result;
    const limit = budget.passed({ states: found, depth, queued: waiting });
    if (limit !== undefined) return [{ kind: "limit", limit }];
  }
}

/**
 * Explores with several threads. Undefined if one thread must do it: a failure is always reported from there, so that
 * the counterexample and the counts are the same with any number of workers.
 */
export async function searchInParallel(
  system: CompiledModel,
  threads: WorkerThreads,
  budget: Budget,
): Promise<CheckOutcome | undefined> {
  const sequentially = (reason: string | undefined): undefined => {
    if (reason !== undefined) system.context.warn(`One worker did the search, since ${reason}.`);
  };
  const reason = obstacle(system.model);
  if (reason !== undefined) return sequentially(reason);
  const [counters, channels] = [SharedCounters.of(threads.size), randomUUID()];
  const workers: Worker[] = [];
  let reports: readonly WorkerReport[];
  try {
    for (let index = 0; index < threads.size; index++)
      workers.push(threads.start({ index, counters: counters.buffer, channels }));
    reports = await supervise(workers, counters, budget);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  const { found, waiting, depth } = totalOf(counters.allCounts);
  const progress = { states: found, depth, queued: waiting };
  const counts = { distinctStates: found, depth };
  const fired = new Uint8Array(system.actions.length);
  let constrained = false;
  for (const report of reports) {
    if (report.kind === "sequential") return sequentially(report.reason);
    if (report.kind === "limit") return { ...unfinished(report.limit, progress), ...counts };
    for (const action of fired.keys()) fired[action] |= report.fired[action];
    constrained ||= report.constrained;
    for (const warning of report.warnings) system.context.warn(warning);
  }
  return { ...passed({ system, fired, constrained, progress }, false), ...counts };
}

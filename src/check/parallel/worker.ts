// Level-synchronous parallel breadth-first search: one worker's part.
//
// All workers add to one set of fingerprints, and the one that adds a fingerprint explores that state, so each state is
// explored once. No worker begins a level before all have finished the last one, so each state is found at its true
// depth.

import { Budget } from "../../base/budget.js";
import { type CompiledModel, LimitReached, limitOf } from "../../compile/index.js";
import { AdaptiveWorkQueue, MEMO_FROM } from "../memo/memo-queue.js";
import { failureOf } from "../outcome/failure.js";
import { SafetyChecks } from "../properties/safety.js";
import { SearchRegisters } from "../search/registers.js";
import { StepHashes } from "../search/step-hashes.js";
import type { StepVisitor } from "../search/work-queue.js";
import { deserialise, MIN_SHARED_LEVEL, serialise, transfers } from "./load-balance.js";
import { Peers, totalOf, type WorkerAddress, type WorkerCounts } from "./peers.js";

/** How one thread's search ended. After `sequential`, one thread repeats it. */
export type WorkerReport =
  | { readonly kind: "done"; readonly fired: Uint8Array; readonly constrained: boolean; readonly warnings: string[] }
  | { readonly kind: "limit"; readonly limit: string }
  | { readonly kind: "sequential"; readonly reason?: string };

class Unrepeatable extends Error {}

/** Takes part in a search until it ends. It blocks the thread. */
export function runWorker(system: CompiledModel, address: WorkerAddress): WorkerReport {
  const worker = new SearchWorker(system, new Peers(address));
  // A constant may still do either, and each thread would do so anew.
  system.context.random = system.context.print = () => {
    throw new Unrepeatable();
  };
  try {
    if (!worker.run()) return { kind: "sequential" };
    return { kind: "done", fired: worker.fired, constrained: worker.constrained, warnings: [...system.warnings] };
  } catch (error) {
    if (error instanceof Unrepeatable) return { kind: "sequential", reason: "the spec prints or draws at random" };
    const limit = limitOf(error);
    if (limit !== undefined) return { kind: "limit", limit };
    failureOf(error);
    return { kind: "sequential" };
  }
}

const STATES_PER_POLL = 1 << 5;

/** One thread of a breadth-first search. It explores the states that it was the first to find, a level at a time. */
export class SearchWorker implements StepVisitor {
  /** For each action, whether it has given a successor here. */
  readonly fired: Uint8Array;
  constrained = false;
  private found = 0;
  private waiting = 0;
  private explored = 0;
  /** The depth of the deepest state that this thread knows of, and of the states that it now finds. */
  private depth = 0;
  private nextDepth = 1;
  private stuck = false;
  private readonly step: StepHashes;
  private readonly safety: SafetyChecks;
  private readonly queue: AdaptiveWorkQueue;
  private readonly budget = new Budget({});

  constructor(
    private readonly system: CompiledModel,
    private readonly peers: Peers,
  ) {
    this.fired = new Uint8Array(system.actions.length);
    this.step = new StepHashes(system.model.variables);
    this.safety = new SafetyChecks(system, new SearchRegisters(system, "bfs"));
    this.queue = new AdaptiveWorkQueue(system, this.step, this, MEMO_FROM);
  }

  /** True when the whole search has ended, and false as soon as this thread meets a failure. */
  run(): boolean {
    const { peers } = this;
    peers.synchronise(this.counts(0));
    if (peers.index === 0 && !this.start()) return false;
    for (;;) {
      let allCounts = peers.synchronise(this.counts(0));
      while (totalOf(allCounts).busy > 0) allCounts = peers.synchronise(this.counts(0));
      const total = totalOf(allCounts);
      if (total.waiting === 0) return true;
      this.depth = total.depth;
      this.balanceLoad(allCounts);
      do {
        if (!this.exploreLevel()) return false;
      } while (total.waiting < MIN_SHARED_LEVEL && this.waiting > 0 && this.waiting < MIN_SHARED_LEVEL);
    }
  }

  private counts(busy: number): WorkerCounts {
    return { found: this.found, waiting: this.waiting, depth: this.depth, busy };
  }

  private start(): boolean {
    const { step, safety } = this;
    return !this.system.initial((state) => {
      step.to(state);
      if (safety.rulesOutInitial(step)) return false;
      return this.admit(safety.admitsInitial(step)) && safety.initialFailure(step) !== undefined;
    });
  }

  private balanceLoad(allCounts: readonly WorkerCounts[]): void {
    const { peers, queue } = this;
    const moves = transfers(allCounts.map(({ waiting }) => waiting));
    if (moves.length === 0) return;
    const mine = moves.filter(({ from }) => from === peers.index);
    const batches = mine.map(({ to, count }) => {
      this.waiting -= count;
      return [to, serialise(Array.from({ length: count }, () => queue.current.release()))] as const;
    });
    for (const batch of peers.exchange(batches)) {
      for (const state of deserialise(batch, this.system.model.modelValues)) queue.current.adopt(state);
      this.waiting += batch.states.length;
    }
  }

  private exploreLevel(): boolean {
    const { queue } = this;
    this.nextDepth = this.depth + 1;
    for (let left = this.waiting; left > 0; left--) {
      if ((this.explored++ & (STATES_PER_POLL - 1)) === 0) this.poll();
      this.waiting--;
      this.stuck = true;
      queue.current.shift();
      if (queue.current.successors() || (this.stuck && this.system.model.checkDeadlock)) return false;
    }
    return true;
  }

  private poll(): void {
    const { peers, budget } = this;
    this.queue.review(this.explored, this.waiting);
    if (peers.counters.syncRequested) peers.synchronise(this.counts(1));
    if (!budget.due(0)) return;
    peers.counters.post(peers.index, this.counts(1));
    const limit = budget.passed({ states: 0 });
    if (limit !== undefined) throw new LimitReached(limit);
  }

  prefetch(low: number): number {
    return this.peers.table.prefetch(low);
  }

  dismiss(action: number, high: number, low: number): boolean {
    if (!this.safety.asksOnlyOfStates || !this.peers.table.has(high, low)) return false;
    this.fired[action] = 1;
    this.stuck = false;
    return true;
  }

  visit(action: number): boolean {
    const { step, safety } = this;
    this.fired[action] = 1;
    this.stuck = false;
    if (safety.rulesOut(step, 0)) return false;
    return safety.failure(step, 0, this.admit(safety.admits(step, 0))) !== undefined;
  }

  /** Says whether the invariants are to be asked of the step's target: it is new, or outside the constraints. */
  private admit(inside: boolean): boolean {
    const { peers, step } = this;
    if (!inside) this.constrained = true;
    if (!inside || !peers.table.add(step.high, step.low)) return !inside;
    this.queue.current.push();
    this.found++;
    this.waiting++;
    this.depth = this.nextDepth;
    if (--peers.room === 0) {
      peers.counters.syncRequested = true;
      peers.synchronise(this.counts(1));
    }
    return true;
  }
}

import { nodesOf } from "../action/action.js";
import type { CompiledModel } from "../compile/index.js";
import { type Frontier, PlainFrontier, type Visit } from "./frontier.js";
import { MemoFrontier } from "./memo/memo-frontier.js";
import { partsOfNext } from "./memo/parts.js";
import type { StepHashes } from "./step-hashes.js";

/** A smaller search is over before a memo has paid for compiling its parts. */
export const MEMO_FROM = 8192;
/** Moving more waiting states than this, and perhaps moving them back, is too dear for a trial. */
const MOST_MOVED = 1 << 18;

/** Starts plain, tries a memo of steps once the search is large, and goes back for good if too few steps recur. */
export class Frontiers {
  current: Frontier;

  constructor(
    private readonly system: CompiledModel,
    private readonly step: StepHashes,
    private readonly visit: Visit,
    private memoFrom: number,
  ) {
    this.current = new PlainFrontier(system, step, visit);
  }

  /** Call between two states. */
  review(explored: number, waiting: number): void {
    const next = this.better(explored, waiting);
    if (!next) return;
    // A plain frontier hashes only what differs from the step's own state.
    this.step.from([]);
    for (let i = 0; i < waiting; i++) next.adopt(this.current.release());
    this.current = next;
  }

  private better(explored: number, waiting: number): Frontier | undefined {
    const { system, step, visit, current } = this;
    if (current instanceof MemoFrontier) return current.wasteful ? new PlainFrontier(system, step, visit) : undefined;
    if (explored < this.memoFrom) return undefined;
    this.memoFrom = Infinity;
    if (waiting > MOST_MOVED) return undefined;
    const { action } = system.next;
    // In a composition a variable is also read in a state between the two.
    if (system.model.variables.length === 0 || nodesOf(action).some(({ kind }) => kind === "compose")) return undefined;
    const parts = partsOfNext(system, action);
    return parts && new MemoFrontier(system, parts, step, visit);
  }
}

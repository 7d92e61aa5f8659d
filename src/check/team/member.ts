import { Budget } from "../../base/budget.js";
import type { CompiledModel } from "../../compile/index.js";
import { LimitReached } from "../../compile/index.js";
import { Figures } from "../figures.js";
import { Frontiers, MEMO_FROM } from "../frontiers.js";
import { Safety } from "../safety.js";
import { StepHashes } from "../step-hashes.js";
import { type Tally, totalOf } from "./board.js";
import type { Link } from "./link.js";
import { pack, unpack } from "./parcel.js";
import { handovers, WORTH_SHARING } from "./shares.js";

const STATES_A_LOOK = 1 << 5;

/** One thread of a breadth-first search. It explores the states that it was the first to find, a level at a time. */
export class Member {
  /** For each action, whether it has given a successor here. */
  readonly fired: Uint8Array;
  constrained = false;
  private found = 0;
  private waiting = 0;
  private explored = 0;
  /** That of the deepest state that this thread knows of, and that of the states which it now finds. */
  private depth = 0;
  private nextDepth = 1;
  private stuck = false;
  private readonly step: StepHashes;
  private readonly safety: Safety;
  private readonly frontiers: Frontiers;
  private readonly budget = new Budget({});

  constructor(
    private readonly system: CompiledModel,
    private readonly link: Link,
  ) {
    this.fired = new Uint8Array(system.actions.length);
    this.step = new StepHashes(system.model.variables);
    this.safety = new Safety(system, new Figures(system, "bfs"));
    this.frontiers = new Frontiers(system, this.step, (action) => this.successor(action), MEMO_FROM);
  }

  /** True when the whole search has ended, and false as soon as this thread meets a failure. */
  run(): boolean {
    const { link } = this;
    link.meet(this.tally(0));
    if (link.index === 0 && !this.start()) return false;
    for (;;) {
      let tallies = link.meet(this.tally(0));
      while (totalOf(tallies).busy > 0) tallies = link.meet(this.tally(0));
      const total = totalOf(tallies);
      if (total.waiting === 0) return true;
      this.depth = total.depth;
      this.evenOut(tallies);
      do {
        if (!this.exploreLevel()) return false;
      } while (total.waiting < WORTH_SHARING && this.waiting > 0 && this.waiting < WORTH_SHARING);
    }
  }

  private tally(busy: number): Tally {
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

  private evenOut(tallies: readonly Tally[]): void {
    const { link, frontiers } = this;
    const moves = handovers(tallies.map(({ waiting }) => waiting));
    if (moves.length === 0) return;
    const mine = moves.filter(({ from }) => from === link.index);
    const parcels = mine.map(({ to, count }) => {
      this.waiting -= count;
      return [to, pack(Array.from({ length: count }, () => frontiers.current.release()))] as const;
    });
    for (const parcel of link.exchange(parcels)) {
      for (const state of unpack(parcel, this.system.model.modelValues)) frontiers.current.adopt(state);
      this.waiting += parcel.states.length;
    }
  }

  private exploreLevel(): boolean {
    const { frontiers } = this;
    this.nextDepth = this.depth + 1;
    for (let left = this.waiting; left > 0; left--) {
      if ((this.explored++ & (STATES_A_LOOK - 1)) === 0) this.lookUp();
      this.waiting--;
      this.stuck = true;
      frontiers.current.shift();
      if (frontiers.current.successors() || (this.stuck && this.system.model.checkDeadlock)) return false;
    }
    return true;
  }

  private lookUp(): void {
    const { link, budget } = this;
    this.frontiers.review(this.explored, this.waiting);
    if (link.board.called) link.meet(this.tally(1));
    if (!budget.due(0)) return;
    link.board.post(link.index, this.tally(1));
    const limit = budget.passed({ states: 0 });
    if (limit !== undefined) throw new LimitReached(limit);
  }

  private successor(action: number): boolean {
    const { step, safety } = this;
    this.fired[action] = 1;
    this.stuck = false;
    if (safety.rulesOut(step, 0)) return false;
    return safety.failure(step, 0, this.admit(safety.admits(step, 0))) !== undefined;
  }

  /** Says whether the invariants are to be asked of the step's target: it is new, or outside the constraints. */
  private admit(inside: boolean): boolean {
    const { link, step } = this;
    if (!inside) this.constrained = true;
    if (!inside || !link.table.add(step.high, step.low)) return !inside;
    this.frontiers.current.push();
    this.found++;
    this.waiting++;
    this.depth = this.nextDepth;
    if (--link.room === 0) {
      link.board.called = true;
      link.meet(this.tally(1));
    }
    return true;
  }
}

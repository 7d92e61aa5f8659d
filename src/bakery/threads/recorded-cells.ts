import { Dice, type Life } from "../faults.js";
import { type Cell, OWNED_CELLS } from "../locks/cells.js";
import { SharedCells } from "../locks/shared-cells.js";
import type { Openings, Step } from "../steps.js";
import { CATALOGUE, type ThreadRun } from "./catalogue.js";
import { EventRing } from "./event-ring.js";
import type { Cue, Stage } from "./stage.js";

/** What a recording thread is started with. */
export interface Assignment {
  readonly run: ThreadRun;
  readonly life: Life;
  /** Played in the last round. */
  readonly scene: readonly Cue[];
  readonly buffers: Readonly<Record<"cells" | "clock" | "stage" | "ring", SharedArrayBuffer>>;
}

/** What the thread's owner wants done at each step. */
interface Director extends Pick<Stage, "before"> {
  /** The step has taken effect, and the log does not say so yet: the worst moment to die. */
  during(step: Step): void;
}

const NAP_MS = 0.02;
const NAP_CHANCE = { beforeAccess: 0.02, inAccess: 0.004, onGarbage: 0.3, inside: 0.2 };

/**
 * Cells that log each access between two readings of a shared counter. Nothing is held meanwhile, so accesses overlap
 * as they would unrecorded. The counter is the only read-modify-write, and the lock never sees it.
 */
export class RecordedCells extends SharedCells {
  private readonly ring: EventRing;
  private readonly clock: BigInt64Array;
  private readonly bed = new Int32Array(new SharedArrayBuffer(4));
  private readonly dice: Dice;
  private readonly openings: Openings;
  private readonly torn: boolean;

  constructor(
    { run, life, buffers }: Assignment,
    private readonly director: Director,
  ) {
    super(buffers.cells, life.me);
    this.ring = new EventRing(buffers.ring);
    this.clock = new BigInt64Array(buffers.clock);
    this.dice = new Dice(run.seed, life.me, life.deaths);
    this.openings = CATALOGUE[run.lock].openings;
    this.torn = run.torn;
  }

  override read(step: Step, cell: Cell, owner: number): number {
    const start = this.approach(step);
    const value = this.load(cell, owner);
    this.ring.begin({ step, cell, owner, value }, start);
    this.conclude(step);
    return value;
  }

  override write(step: Step, cell: Cell, value: number): void {
    const opening = this.openings[step];
    if (opening !== undefined) {
      this.mark(opening);
      if (this.torn) for (const piece of this.dice.pieces(cell, value)) this.scribble(cell, piece);
    }
    this.ring.begin({ step, cell, owner: this.me, value }, this.approach(step));
    this.store(cell, value);
    this.conclude(step);
  }

  override clear(): void {
    this.ring.salvage();
    this.mark("Fail");
    for (const cell of OWNED_CELLS) this.scribble(cell, this.dice.garbage(cell));
    this.nap(1);
    super.clear();
    this.mark("Settle");
  }

  /** Stands for the work done in the critical section. */
  linger(): void {
    this.nap(NAP_CHANCE.inside);
  }

  /** A step that touches no cell is an instant. */
  private mark(step: Step): void {
    this.director.before(step);
    this.director.during(step);
    this.ring.reserve();
    const now = this.stamp();
    this.ring.begin({ step, cell: undefined, owner: this.me, value: 0 }, now);
    this.ring.finish(now);
  }

  private approach(step: Step): number {
    this.director.before(step);
    this.nap(NAP_CHANCE.beforeAccess);
    this.ring.reserve();
    return this.stamp();
  }

  private conclude(step: Step): void {
    this.director.during(step);
    this.nap(NAP_CHANCE.inAccess);
    this.ring.finish(this.stamp());
  }

  private scribble(cell: Cell, garbage: number): void {
    this.store(cell, garbage);
    this.nap(NAP_CHANCE.onGarbage);
  }

  private stamp(): number {
    return Number(Atomics.add(this.clock, 0, 1n));
  }

  private nap(probability: number): void {
    if (this.dice.chance(probability)) Atomics.wait(this.bed, 0, 0, NAP_MS);
  }
}

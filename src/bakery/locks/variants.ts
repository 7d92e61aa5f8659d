import { wholeNumber } from "../options.js";
import { BAKERY_OPENINGS, type Openings } from "../steps.js";
import { BakeryLock, isAhead, scanOrder } from "./bakery.js";
import { type Cells, colourOf, NOBODY, numberOf, type Reading, ticketOf } from "./cells.js";

/** spec/PriorityBakery.tla: a request waits before the doorway while a more urgent one is asking. It can starve. */
export class PriorityLock extends BakeryLock {
  static override readonly openings: Openings = {
    ...BAKERY_OPENINGS,
    asked: "ncs",
    raised: "raising",
    cleared: "clearing",
  };

  private priority = 1;

  /** `priority` is 1 or more, and higher is more urgent. */
  override lock(priority = 1): void {
    this.priority = wholeNumber("priority", priority, 1);
    super.lock();
  }

  protected override enter(): void {
    this.cells.write("asked", "priority", this.priority);
    for (let j = 1; j <= this.cells.procs; j++) {
      this.waitWhile("gate", "priority", j, (theirs) => theirs > this.priority);
    }
    super.enter();
  }

  protected override leave(): void {
    super.leave();
    this.cells.write("cleared", "priority", 0);
  }
}

/** spec/KExclusionBakery.tla: at most `k` threads hold the lock at once. All of them must give the same `k`. */
export class KExclusionLock extends BakeryLock {
  private readonly k: number;

  constructor(cells: Cells, k: number) {
    super(cells);
    this.k = wholeNumber("k", k, 1);
  }

  // Never waits for one rival, who may stay inside for ever while there is room beside it.
  protected override awaitTurn(ticket: number): void {
    const { cells } = this;
    const rivals = new Set(scanOrder(cells.procs, 0));
    rivals.delete(cells.me);
    if (rivals.size < this.k) return;
    for (;;) {
      const obstacles: Reading[] = [];
      for (const owner of rivals) {
        const choosing = cells.read("L2", "choosing", owner);
        if (choosing !== 0) {
          obstacles.push({ cell: "choosing", owner, value: choosing });
          continue;
        }
        const theirs = cells.read("L3", "number", owner);
        if (isAhead(theirs, owner, ticket, cells.me)) obstacles.push({ cell: "number", owner, value: theirs });
        else rivals.delete(owner);
        if (rivals.size < this.k) return;
      }
      // The lowest ticket is the likeliest to go first.
      cells.idle(obstacles.sort((a, b) => a.value - b.value));
    }
  }
}

/** spec/BlackWhiteBakery.tla: tickets stay at most the number of threads, at the price of a bit that all write. */
export class BlackWhiteLock extends BakeryLock {
  static override readonly openings: Openings = { raised: "ncs", lowered: "lowering" };

  private colour = 0;

  protected override draw(): number {
    this.colour = this.cells.read("coloured", "colour", NOBODY);
    const sameColour = this.scan("ticket").filter((ticket) => colourOf(ticket) === this.colour);
    const number = Math.max(0, ...sameColour.map(numberOf)) + 1;
    this.cells.write("drawn", "ticket", ticketOf(number, this.colour));
    return number;
  }

  protected override awaitNotAhead(j: number, number: number): void {
    const { cells, colour } = this;
    for (;;) {
      const theirs = cells.read("L3", "ticket", j);
      const ticket = { cell: "ticket", owner: j, value: theirs } as const;
      if (numberOf(theirs) === 0 || colourOf(theirs) === colour) {
        if (!isAhead(numberOf(theirs), j, number, cells.me)) return;
        cells.idle([ticket]);
      } else {
        // The other colour is the older one for as long as ours is current.
        if (cells.read("L4", "colour", NOBODY) !== colour) return;
        cells.idle([ticket, { cell: "colour", owner: NOBODY, value: colour }]);
      }
    }
  }

  protected override leave(): void {
    this.cells.write("cs", "colour", 1 - this.colour);
    this.cells.write("left", "ticket", 0);
  }
}

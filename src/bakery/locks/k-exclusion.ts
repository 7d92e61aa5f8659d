import { wholeNumber } from "../whole-number.js";
import { BakeryLock } from "./bakery.js";
import type { Cells, Reading } from "./cells.js";
import { isAhead, scanOrder } from "./order.js";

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

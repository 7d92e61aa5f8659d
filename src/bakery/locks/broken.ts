// Locks with one mistake each, for the validator to catch. Each lets two threads in at once.
import { BakeryLock } from "./bakery.js";

/** Reads `choosing`, and does not wait for it. */
export class NoChoosingLock extends BakeryLock {
  protected override awaitChosen(j: number): void {
    this.cells.read("L2", "choosing", j);
  }
}

/** Compares tickets alone, so that equal ones do not wait for each other. */
export class NoTiebreakLock extends BakeryLock {
  protected override awaitNotAhead(j: number, ticket: number): void {
    this.waitWhile("L3", "number", j, (theirs) => theirs !== 0 && theirs < ticket);
  }
}

/** Takes the highest ticket, and not one more. */
export class NoIncrementLock extends BakeryLock {
  protected override ticketAfter(highest: number): number {
    return Math.max(highest, 1);
  }
}

import { BakeryLock } from "./bakery.js";
import { colourOf, NOBODY, numberOf, ticketOf } from "./cells.js";
import { isAhead } from "./order.js";

/** spec/BlackWhiteBakery.tla: tickets stay at most the number of threads, at the price of a bit that all write. */
export class BlackWhiteLock extends BakeryLock {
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

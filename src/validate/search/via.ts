// The ways to take an event that has `via`: a breadth-first search over its unlogged steps, with its own step tried after each.
//
// A node is a state and how often each entry has been used. It is dropped if the same state was reached with no more
// uses of any entry, since that node can do all that this one can. So the work grows with the states, not with the orders
// of the steps. The states may still be very many, so the search goes in turns, and the caller asks for more only if it must.

import type { Occurrence, OccurrenceDetails } from "../events/occurrence.js";
import { Used } from "../order/floating.js";
import type { Prefix } from "./prefix.js";
import { VisitedNodes } from "./visited.js";

/** A turn that finds no way at all goes on this many times as long. */
const PERSISTENCE = 32;
/** The budget is checked between turns. */
const MAX_TURN = 2048;

/** Single steps, with nothing before them. */
export interface SingleSteps {
  ownSteps(from: Prefix, occurrence: Occurrence, origin: Prefix): Prefix[];
}

export class ViaSearch {
  /** The prefixes that the event's own step can follow, the shortest first, as far as they are known. */
  readonly reached: Prefix[];
  private readonly used: Used[] = [Used.NONE];
  private visited: VisitedNodes | undefined = undefined;
  private tried = 0;
  private found = 0;

  /** `turn` is how many states the first turn looks at. Each later one takes twice as many. */
  constructor(
    private readonly stepper: SingleSteps,
    private readonly origin: Prefix,
    private readonly occurrence: Occurrence,
    private turn: number,
  ) {
    this.reached = [origin];
  }

  get done(): boolean {
    return this.tried === this.reached.length;
  }

  private isNew(prefix: Prefix, used: Used): boolean {
    if (!this.visited) {
      this.visited = new VisitedNodes();
      this.isNew(this.origin, Used.NONE);
    }
    return this.visited.visit(prefix, prefix.state, [], 0, false, undefined, used) === "new";
  }

  private extend(from: Prefix, used: Used): void {
    const { via, resolved } = this.occurrence.details as OccurrenceDetails;
    for (const [entry, step] of via.entries()) {
      const steps = used.count(entry) < resolved.via[entry].max ? this.stepper.ownSteps(from, step, from) : [];
      if (steps.length === 0) continue;
      const more = used.plus(entry);
      for (const prefix of steps) {
        if (!this.isNew(prefix, more)) continue;
        this.reached.push(prefix);
        this.used.push(more);
      }
    }
  }

  /** One turn: further prefixes that end with the event, those with the fewest unlogged steps first. */
  next(): Prefix[] {
    const { reached, stepper, occurrence, origin, turn } = this;
    const known = reached.length;
    const start = this.tried;
    const ways: Prefix[] = [];
    const limit = (): number => (ways.length > 0 ? turn : Math.min(turn * PERSISTENCE, MAX_TURN));
    do {
      const from = reached[this.tried];
      for (const way of stepper.ownSteps(from, occurrence, origin)) ways.push(way);
      this.extend(from, this.used[this.tried++]);
    } while (!this.done && this.tried - start < limit() && reached.length - known < MAX_TURN);
    for (const way of ways) way.choice = this.found++;
    this.turn = Math.min(2 * turn, MAX_TURN);
    return ways;
  }
}

import { digest } from "../values/hash.js";
import type { Fingerprint } from "./fingerprint.js";
import type { StepHashes } from "./step-hashes.js";
import { Visited } from "./visited.js";

export interface Size {
  readonly states: number;
  readonly depth: number;
  readonly queued: number;
}

/** The states that a breadth-first search has reached, and how far through them it is. */
export class Reached {
  readonly visited: Visited;
  explored = 0;
  depth = 0;
  /** That of the state which is being explored; 0 while the initial states are found. */
  protected level = 0;
  private levelEnd = 0;

  constructor(
    private readonly reduced: Fingerprint | undefined,
    numbered: boolean,
  ) {
    this.visited = new Visited(numbered);
  }

  get progress(): Size {
    return { states: this.visited.size, depth: this.depth, queued: this.visited.size - this.explored };
  }

  /** Goes on to the next state. */
  protected turn(): void {
    if (this.explored++ < this.levelEnd) return;
    this.level++;
    this.levelEnd = this.visited.size;
  }

  /** Counts the state that a step leads to, if it is new. Returns its number as `Visited` does. */
  protected reach(step: StepHashes): number {
    const { visited, reduced } = this;
    const known = visited.size;
    if (reduced !== undefined) reduced(step.next);
    const high = reduced === undefined ? step.high : digest.high;
    const number = visited.add(high, reduced === undefined ? step.low : digest.low, this.explored - 1);
    if (number === known) this.depth = this.level + 1;
    return number;
  }
}

// What goes wrong on purpose in a recorded run: garbage in cells, and crashes.
import { seededRandom } from "../base/random.js";
import type { Cell } from "./locks/cells.js";
import type { LockRun } from "./options.js";
import type { LockStep } from "./steps.js";

/** The priorities of a recorded run are 1..LEVELS. */
export const LEVELS = 3;

const HALF = 2 ** 32;
const GARBAGE_BITS = 40;

export class Dice {
  private readonly random: () => number;

  /** Each `stream` of a seed has its own numbers. */
  constructor(seed: number, ...stream: number[]) {
    this.random = seededRandom(stream.reduce((mixed, part) => seededRandom(mixed)() * HALF + part, seed));
  }

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  below(limit: number): number {
    return Math.floor(this.random() * limit);
  }

  /** Anything that the cell can hold. Small tickets are as likely as huge ones, as they mislead in other ways. */
  garbage(cell: Cell): number {
    if (cell === "number" || cell === "ticket") return this.below(2 ** this.below(GARBAGE_BITS + 1));
    return this.below(cell === "priority" ? LEVELS + 1 : 2);
  }

  /** What a cell holds on its way to `value`. A ticket is noise, and then its low half lands before its high half. */
  pieces(cell: Cell, value: number): number[] {
    if (cell !== "number") return [value, this.garbage(cell)];
    const highNoise = 1 + this.below(2 ** GARBAGE_BITS / HALF - 1);
    return [this.garbage(cell), highNoise * HALF + (value % HALF)];
  }
}

/** A processor is killed when it reaches this step in this round. It then starts the round again. */
interface Crash {
  readonly round: number;
  readonly step: LockStep;
}

/** One start of a processor, until it finishes or is killed. */
export interface Life {
  readonly me: number;
  /** How many times it has been killed before. */
  readonly deaths: number;
  readonly firstRound: number;
  readonly crash: Crash | undefined;
}

/** The lives of each processor in order, with the run's crashes spread over `steps` and the first `rounds` rounds. */
export function planLives(run: LockRun, rounds: number, steps: readonly LockStep[]): Life[][] {
  const dice = new Dice(run.seed);
  const plans = Array.from({ length: run.procs }, (): Crash[] => []);
  for (let i = 0; i < run.crashes; i++) {
    plans[dice.below(run.procs)].push({ round: dice.below(rounds), step: steps[dice.below(steps.length)] });
  }
  return plans.map((crashes, index) => {
    crashes.sort((a, b) => a.round - b.round);
    return [...crashes, undefined].map((crash, deaths) => {
      const firstRound = deaths === 0 ? 0 : crashes[deaths - 1].round;
      return { me: index + 1, deaths, firstRound, crash };
    });
  });
}

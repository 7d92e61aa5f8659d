import { type Dice, LEVELS } from "../faults.js";
import { BakeryLock } from "../locks/bakery.js";
import { BlackWhiteLock } from "../locks/black-white.js";
import { NoChoosingLock, NoIncrementLock, NoTiebreakLock } from "../locks/broken.js";
import type { Cells } from "../locks/cells.js";
import { KExclusionLock } from "../locks/k-exclusion.js";
import { PriorityLock } from "../locks/priority.js";
import type { LockName, Run } from "../options.js";
import { BAKERY_OPENINGS, type Openings, type Step } from "../steps.js";
import type { Cue } from "./stage.js";

export interface ThreadRun extends Run {
  readonly lock: Exclude<LockName, "messages">;
}

/** How to record one lock. */
interface Entry {
  readonly spec: string;
  readonly openings: Openings;
  /** The spec's constants other than N. */
  constants?(run: Run): Record<string, number>;
  create(cells: Cells, run: Run, dice: Dice): Pick<BakeryLock, "lock" | "unlock" | "recover">;
  /** Steps that this run never takes, so that no crash can wait for them. */
  skipped?(run: Run): Step[];
  /** An interleaving that the run must contain, whatever the scheduler does. */
  scene?(run: Run): Cue[];
}

const until = (proc: number, step: Step): Cue => ({ proc, step });
const bakery = { spec: "Bakery", openings: BAKERY_OPENINGS };

export const CATALOGUE: Readonly<Record<ThreadRun["lock"], Entry>> = {
  bakery: {
    ...bakery,
    create: (cells) => new BakeryLock(cells),
    // 2 scans while 1 is half way through writing its ticket.
    scene: (run) => (run.torn ? [until(1, "drawn"), until(2, "drawing")] : []),
  },
  priority: {
    spec: "PriorityBakery",
    openings: { ...BAKERY_OPENINGS, asked: "ncs", raised: "raising", cleared: "clearing" },
    constants: () => ({ Levels: LEVELS }),
    create(cells, _run, dice) {
      const lock = new PriorityLock(cells);
      return {
        lock: () => lock.lock(1 + dice.below(LEVELS)),
        unlock: () => lock.unlock(),
        recover: () => lock.recover(),
      };
    },
  },
  "k-exclusion": {
    spec: "KExclusionBakery",
    openings: BAKERY_OPENINGS,
    constants: (run) => ({ K: run.k }),
    create: (cells, run) => new KExclusionLock(cells, run.k),
    skipped: (run) => (run.procs <= run.k ? ["L2", "L3"] : []),
    // As many as fit are inside together.
    scene: (run) => Array.from({ length: Math.min(run.k, run.procs) }, (_, i) => until(i + 1, "cs")),
  },
  "black-white": {
    spec: "BlackWhiteBakery",
    openings: { raised: "ncs", lowered: "lowering" },
    create: (cells) => new BlackWhiteLock(cells),
  },
  "no-choosing": {
    ...bakery,
    create: (cells) => new NoChoosingLock(cells),
    // 2 enters while 1 is choosing the same ticket, and 1 then wins the tie.
    scene: () => [until(1, "drawing"), until(2, "cs"), until(1, "cs")],
  },
  "no-tiebreak": {
    ...bakery,
    create: (cells) => new NoTiebreakLock(cells),
    // Both draw the same ticket.
    scene: () => [until(1, "drawing"), until(2, "L2"), until(1, "cs"), until(2, "cs")],
  },
  "no-increment": {
    ...bakery,
    create: (cells) => new NoIncrementLock(cells),
    // 1 copies the ticket of 2, who is inside, and wins the tie.
    scene: () => [until(2, "cs"), until(1, "cs")],
  },
};

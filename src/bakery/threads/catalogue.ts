import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { TracecalError } from "../../base/errors.js";
import { importModule } from "../../base/import-module.js";
import { type Dice, LEVELS } from "../faults.js";
import { BakeryLock } from "../locks/bakery.js";
import { NoChoosingLock, NoIncrementLock, NoTiebreakLock } from "../locks/broken.js";
import type { Cells } from "../locks/cells.js";
import { BlackWhiteLock, KExclusionLock, PriorityLock } from "../locks/variants.js";
import type { LockRun } from "../options.js";
import type { LockStep, Openings } from "../steps.js";
import type { Cue } from "./stage.js";

/** How to record one lock. */
export interface LockRecipe {
  readonly spec?: string;
  readonly openings: Openings;
  /** The spec's constants other than N. */
  constants?(run: LockRun): Record<string, number>;
  create(cells: Cells, run: LockRun, dice: Dice): Pick<BakeryLock, "lock" | "unlock" | "recover">;
  /** Steps that this run never takes, so that no crash can wait for them. */
  skipped?(run: LockRun): LockStep[];
  /** An interleaving that the run must contain, whatever the scheduler does. */
  scene?(run: LockRun): readonly Cue[];
}

const until = (proc: number, step: LockStep): Cue => ({ proc, step });
const bakery = { spec: "Bakery", openings: BakeryLock.openings };

const CATALOGUE: Readonly<Record<string, LockRecipe>> = {
  bakery: {
    ...bakery,
    create: (cells) => new BakeryLock(cells),
    // 2 scans while 1 is half way through writing its ticket.
    scene: (run) => (run.torn ? [until(1, "drawn"), until(2, "drawing")] : []),
  },
  priority: {
    spec: "PriorityBakery",
    openings: PriorityLock.openings,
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
    openings: BakeryLock.openings,
    constants: (run) => ({ K: run.k }),
    create: (cells, run) => new KExclusionLock(cells, run.k),
    skipped: (run) => (run.procs <= run.k ? ["L2", "L3"] : []),
    // As many as fit are inside together.
    scene: (run) => Array.from({ length: Math.min(run.k, run.procs) }, (_, i) => until(i + 1, "cs")),
  },
  "black-white": {
    spec: "BlackWhiteBakery",
    openings: BlackWhiteLock.openings,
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

/** A module with a lock of the user's own. */
interface LockModule {
  readonly default?: typeof BakeryLock;
  readonly scene?: readonly Cue[];
}

function isCue(cue: unknown): boolean {
  const { proc, step } = Object(cue);
  return Number.isInteger(proc) && proc >= 1 && typeof step === "string";
}

async function ownRecipe(file: string): Promise<LockRecipe> {
  if (!existsSync(file)) throw new TracecalError("file", "There is no such file.", { file });
  const { default: Lock, scene = [] } = await importModule<LockModule>(pathToFileURL(file).href).catch((error) => {
    throw new TracecalError("usage", `The lock cannot be loaded: ${Object(error).message ?? error}`, { file });
  });
  if (typeof Lock?.prototype?.lock !== "function") {
    throw new TracecalError("usage", "The module's default export must be a class that extends BakeryLock.", { file });
  }
  if (!Array.isArray(scene) || !scene.every(isCue)) {
    throw new TracecalError("usage", 'A scene must be a list such as [{ proc: 1, step: "cs" }].', { file });
  }
  return { openings: Lock.openings ?? BakeryLock.openings, create: (cells) => new Lock(cells), scene: () => scene };
}

export async function recipeOf({ lock = "bakery", file }: LockRun): Promise<LockRecipe> {
  return file === undefined ? CATALOGUE[lock] : ownRecipe(file);
}

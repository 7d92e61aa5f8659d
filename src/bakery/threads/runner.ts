import { Worker } from "node:worker_threads";
import { TracecalError } from "../../base/errors.js";
import { packageFile } from "../../base/package-file.js";
import { type Life, planLives } from "../faults.js";
import type { LockRun } from "../options.js";
import { stepsOfARound } from "../steps.js";
import { type LockRecipe, recipeOf } from "./catalogue.js";
import { Recording, type RecordingMemory } from "./recording.js";
import { type Cue, Stage } from "./stage.js";

/** What a recording thread is started with. */
export interface LockThreadData {
  readonly run: LockRun;
  readonly life: Life;
  /** Played in the last round. */
  readonly scene: readonly Cue[];
  readonly memory: RecordingMemory;
  readonly stage: SharedArrayBuffer;
}

/** One processor: a thread, and the threads that replace it when it is killed. */
class LockThread {
  readonly ended: Promise<void>;
  private worker: Worker | undefined;
  private stopped = false;

  constructor(lives: readonly Life[], shared: Omit<LockThreadData, "life">) {
    this.ended = this.live(lives, shared);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.worker?.terminate();
  }

  private async live(lives: readonly Life[], shared: Omit<LockThreadData, "life">): Promise<void> {
    for (const life of lives) {
      const wasKilled = await this.liveOnce({ ...shared, life });
      if (!wasKilled || this.stopped) return;
    }
  }

  private liveOnce(workerData: LockThreadData): Promise<boolean> {
    const worker = new Worker(packageFile("dist/lock-thread.worker.js"), { workerData, execArgv: [] });
    this.worker = worker;
    let wasKilled = false;
    worker.once("message", () => {
      wasKilled = true;
      void worker.terminate();
    });
    return new Promise((resolve, reject) => {
      worker.once("exit", () => resolve(wasKilled));
      worker.once("error", (error) => {
        const { life, run } = workerData;
        const cause = `The lock threw in thread ${life.me}: ${Object(error).message ?? error}`;
        reject(run.file === undefined ? error : new TracecalError("usage", cause, { file: run.file }));
      });
    });
  }
}

/** A scene needs its whole cast, and a round in which nobody dies. */
function sceneOf(recipe: LockRecipe, run: LockRun): readonly Cue[] {
  const cues = recipe.scene?.(run) ?? [];
  const playable = cues.every((cue) => cue.proc <= run.procs) && (run.crashes === 0 || run.rounds > 1);
  return playable ? cues : [];
}

/** Runs a lock on a thread for each processor, and gives its trace as it grows. */
export async function* recordThreads(run: LockRun): AsyncIterable<Uint8Array> {
  const recipe = await recipeOf(run);
  const scene = sceneOf(recipe, run);
  const steps = stepsOfARound(recipe.openings).filter((step) => !recipe.skipped?.(run).includes(step));
  const plans = planLives(run, scene.length > 0 ? run.rounds - 1 : run.rounds, steps);
  const recording = new Recording(run.procs);
  const shared = { run, scene, memory: recording.memory, stage: Stage.allocate() };
  const threads = plans.map((lives) => new LockThread(lives, shared));
  try {
    const ends = threads.map(({ ended }) => ended);
    yield* recording.trace(ends, { spec: recipe.spec, constants: recipe.constants?.(run) });
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}

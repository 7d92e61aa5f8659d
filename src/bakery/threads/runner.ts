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

/** Far longer than a killed thread takes to be replaced, which is the longest wait in a sound lock. */
const PATIENCE_SECONDS = 10;
const LOOKS_A_SECOND = 10;

/**
 * The same chunks. It calls `onStall` if the recording's clock, which each step advances, stands still for so many seconds
 * while a chunk is awaited. Other time does not count: the threads wait for a slow reader, and for each other to start.
 */
async function* watched(
  chunks: AsyncIterable<Uint8Array>,
  memory: RecordingMemory,
  seconds: number,
  onStall: () => void,
): AsyncIterable<Uint8Array> {
  const clock = new BigInt64Array(memory.clock);
  let [last, stillLooks, isAwaited] = [0n, 0, true];
  const timer = setInterval(() => {
    const now = Atomics.load(clock, 0);
    stillLooks = isAwaited && now === last && now > 0n ? stillLooks + 1 : 0;
    last = now;
    if (stillLooks === seconds * LOOKS_A_SECOND) onStall();
  }, 1000 / LOOKS_A_SECOND).unref();
  try {
    for await (const chunk of chunks) {
      isAwaited = false;
      yield chunk;
      isAwaited = true;
    }
  } finally {
    clearInterval(timer);
  }
}

/**
 * Runs a lock on a thread for each processor, and gives its trace as it grows. A lock that gets stuck gives all its steps
 * and then an error, since its trace alone might well be valid.
 */
export async function* recordThreads(run: LockRun, patience: number = PATIENCE_SECONDS): AsyncIterable<Uint8Array> {
  const recipe = await recipeOf(run);
  const scene = sceneOf(recipe, run);
  const steps = stepsOfARound(recipe.openings).filter((step) => !recipe.skipped?.(run).includes(step));
  const plans = planLives(run, scene.length > 0 ? run.rounds - 1 : run.rounds, steps);
  const recording = new Recording(run.procs);
  const shared = { run, scene, memory: recording.memory, stage: Stage.allocate() };
  const threads = plans.map((lives) => new LockThread(lives, shared));
  const stop = (): Promise<unknown> => Promise.all(threads.map((thread) => thread.stop()));
  let isStuck = false;
  try {
    const ends = threads.map(({ ended }) => ended);
    const trace = recording.trace(ends, { spec: recipe.spec, constants: recipe.constants?.(run) });
    yield* watched(trace, recording.memory, patience, () => {
      isStuck = true;
      void stop();
    });
  } finally {
    await stop();
  }
  if (!isStuck) return;
  const cause = `The lock is stuck: no thread has taken a step for ${patience} s. To find the step that went wrong, pipe its trace to tracecal validate.`;
  throw new TracecalError("usage", cause, run.file === undefined ? undefined : { file: run.file });
}

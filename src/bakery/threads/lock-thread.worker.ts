// One life of one thread of a recorded run.
import { parentPort, workerData } from "node:worker_threads";
import { Dice } from "../faults.js";
import type { LockStep } from "../steps.js";
import { recipeOf } from "./catalogue.js";
import { RecordedCells } from "./recording.js";
import type { LockThreadData } from "./runner.js";
import { Stage } from "./stage.js";

const data: LockThreadData = workerData;
const { run, life, scene, memory } = data;
const recipe = await recipeOf(run);
const stage = new Stage(data.stage, run.procs, life.me);
let round = life.firstRound;

/** Stops dead at the planned step, for the main thread to terminate. No cleanup runs. */
function dieIfDue(step: LockStep): void {
  if (life.crash?.step !== step || life.crash.round !== round) return;
  parentPort?.postMessage("doomed");
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

const cells = new RecordedCells(memory, life.me, {
  openings: recipe.openings,
  torn: run.torn,
  seed: new Dice(run.seed, life.deaths).below(2 ** 31),
  before: (step) => stage.before(step),
  during: dieIfDue,
  onIdle: () => stage.abandon(),
});
const lock = recipe.create(cells, run, new Dice(run.seed, -life.me, life.deaths));

if (life.deaths === 0) stage.start();
else lock.recover();

for (; round < run.rounds; round++) {
  if (round === run.rounds - 1 && scene.length > 0) stage.play(scene);
  lock.lock();
  cells.linger();
  lock.unlock();
}
stage.abandon();

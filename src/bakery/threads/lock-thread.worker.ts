// One life of one thread of a recorded run.
import { parentPort, workerData } from "node:worker_threads";
import { Dice } from "../faults.js";
import type { Step } from "../steps.js";
import { CATALOGUE } from "./catalogue.js";
import { type Assignment, RecordedCells } from "./recorded-cells.js";
import { Stage } from "./stage.js";

const assignment: Assignment = workerData;
const { run, life, scene, buffers } = assignment;
const stage = new Stage(buffers.stage, run.procs, life.me);
let round = life.firstRound;

/** Stops dead at the planned step, for the main thread to terminate. No cleanup runs. */
function dieIfDue(step: Step): void {
  if (life.crash?.step !== step || life.crash.round !== round) return;
  parentPort?.postMessage("doomed");
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

const cells = new RecordedCells(assignment, { before: (step) => stage.before(step), during: dieIfDue });
const lock = CATALOGUE[run.lock].create(cells, run, new Dice(run.seed, -life.me, life.deaths));

if (life.deaths === 0) stage.start();
else lock.recover();

for (; round < run.rounds; round++) {
  if (round === run.rounds - 1 && scene.length > 0) stage.play(scene);
  lock.lock();
  cells.linger();
  lock.unlock();
}

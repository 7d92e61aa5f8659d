import { setImmediate, setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { packageFile } from "../../base/package-file.js";
import { type Life, planLives } from "../faults.js";
import { SharedCells } from "../locks/shared-cells.js";
import { eventLine, headerLine, stepsOfARound } from "../steps.js";
import { CATALOGUE, type ThreadRun } from "./catalogue.js";
import { EventRing, type Stamped } from "./event-ring.js";
import type { Assignment } from "./recorded-cells.js";
import { type Cue, Stage } from "./stage.js";

const POLL_MS = 2;
/** A chunk this long means that the threads are ahead of us. */
const BUSY_CHUNK = 1 << 17;

/** One processor: a thread, the threads that replace it, and their log. */
class Lane {
  readonly events: Stamped[] = [];
  /** How many of `events` have been written. */
  written = 0;
  /** Whether `events` holds all that is left of the log. */
  complete = false;
  private readonly buffer = EventRing.allocate();
  private readonly ring = new EventRing(this.buffer);
  private worker: Worker | undefined;
  private finished = false;
  private error: unknown;

  start([life, ...later]: readonly Life[], assign: (life: Life, ring: SharedArrayBuffer) => Assignment): void {
    const workerData = assign(life, this.buffer);
    const worker = new Worker(packageFile("dist/lock-thread.worker.js"), { workerData, execArgv: [] });
    this.worker = worker;
    worker.once("message", () => worker.terminate());
    worker.once("error", (error) => {
      this.error = error;
    });
    worker.once("exit", () => {
      if (later.length === 0) this.finished = true;
      else if (!this.finished && this.error === undefined) this.start(later, assign);
    });
  }

  refill(): void {
    if (this.error !== undefined) throw this.error;
    this.events.splice(0, this.written);
    this.written = 0;
    this.complete = this.finished;
    this.ring.drainInto(this.events);
  }

  async stop(): Promise<void> {
    this.finished = true;
    await this.worker?.terminate();
  }
}

/** The lines whose turn is certain, by `start`: a lane with nothing in hand might still log an earlier one. */
function merge(lanes: readonly Lane[]): string {
  let chunk = "";
  for (;;) {
    let [first, earliest] = [-1, Infinity];
    for (let i = 0; i < lanes.length; i++) {
      const { events, written, complete } = lanes[i];
      if (written === events.length) {
        if (!complete) return chunk;
      } else if (events[written].start < earliest) {
        first = i;
        earliest = events[written].start;
      }
    }
    if (first < 0) return chunk;
    const event = lanes[first].events[lanes[first].written++];
    const stamps = event.end === Infinity ? `"start":${event.start}` : `"start":${event.start},"end":${event.end}`;
    chunk += eventLine(first + 1, event, stamps);
  }
}

/** A scene needs its whole cast, and a round in which nobody dies. */
function sceneOf(run: ThreadRun): Cue[] {
  const cues = CATALOGUE[run.lock].scene?.(run) ?? [];
  const playable = cues.every((cue) => cue.proc <= run.procs) && (run.crashes === 0 || run.rounds > 1);
  return playable ? cues : [];
}

export async function* recordThreads(run: ThreadRun): AsyncIterable<string> {
  const { spec, constants, openings, skipped } = CATALOGUE[run.lock];
  yield headerLine(spec, { N: run.procs, ...constants?.(run) });

  const scene = sceneOf(run);
  const steps = stepsOfARound(openings).filter((step) => !skipped?.(run).includes(step));
  const plans = planLives(run, scene.length > 0 ? run.rounds - 1 : run.rounds, steps);
  const shared = { cells: SharedCells.allocate(run.procs), clock: new SharedArrayBuffer(8), stage: Stage.allocate() };
  const lanes = plans.map(() => new Lane());
  try {
    for (const [i, lane] of lanes.entries()) {
      lane.start(plans[i], (life, ring) => ({ run, life, scene, buffers: { ...shared, ring } }));
    }
    while (!lanes.every((lane) => lane.complete)) {
      for (const lane of lanes) lane.refill();
      const chunk = merge(lanes);
      if (chunk !== "") yield chunk;
      await (chunk.length < BUSY_CHUNK ? setTimeout(POLL_MS) : setImmediate());
    }
  } finally {
    await Promise.all(lanes.map((lane) => lane.stop()));
  }
}

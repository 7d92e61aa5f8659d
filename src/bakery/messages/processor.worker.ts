// One life of one processor of the distributed bakery, as a process of its own.
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { Dice } from "../faults.js";
import type { LockStep } from "../steps.js";
import { Processor } from "./processor.js";
import { LOG_FD, type Orders, type Reports } from "./supervisor.js";

/** The timing assumption: a live processor answers within this time, even on an overloaded machine. */
const TIMEOUT_MS = 300_000;
const GARBAGE_MS = 5;

// The channel closes however the supervisor ends, SIGKILL included.
process.on("disconnect", () => process.exit());
if (!process.connected) process.exit();

async function order<Name extends keyof Orders>(): Promise<Orders[Name]> {
  return (await once(process, "message"))[0];
}

function report<Name extends keyof Reports>(message: Reports[Name]): void {
  // It can only fail because the supervisor is gone, which ends this process anyway.
  process.send?.(message, () => {});
}

const { run, life, key, origin } = await order<"listen">();
let round = life.firstRound;

function stopIfDue(step: LockStep): Promise<void> | undefined {
  if (life.crash?.step !== step || life.crash.round !== round) return undefined;
  report<"run">({ doomed: true });
  return new Promise(() => {});
}

const dice = new Dice(run.seed, life.me, life.deaths);
const settings = { ...run, me: life.me, fd: LOG_FD, key, origin, dice, timeoutMs: TIMEOUT_MS, before: stopIfDue };
const processor = new Processor(settings);
if (life.deaths > 0) processor.fail();
report<"listen">({ port: await processor.network.listen() });

const { ports } = await order<"dial">();
await Promise.all([...ports].map(([peer, port]) => processor.network.dial(peer, port)));
report<"dial">({});

await order<"run">();
if (life.deaths > 0) {
  await setTimeout(GARBAGE_MS);
  processor.settle();
}
for (; round < run.rounds; round++) {
  await processor.lock();
  if (dice.chance(0.2)) await setTimeout(1);
  await processor.unlock();
}
// It stays, to answer those who have not finished.
report<"run">({ doomed: false });

// Uses a lock as an application would: from the package, to guard plain memory.
import { parentPort, workerData } from "node:worker_threads";
import { BakeryLock, BlackWhiteLock, KExclusionLock, PriorityLock, SharedCells } from "tracecal/bakery";

// Whatever the lock does, it does without these.
for (const name of ["add", "and", "compareExchange", "exchange", "or", "sub", "xor"]) delete Atomics[name];

const { kind, k, buffer, guarded, present, me, rounds } = workerData;
const Lock = { BakeryLock, BlackWhiteLock, KExclusionLock, PriorityLock }[kind];
const lock = new Lock(new SharedCells(buffer, me), k);
const bed = new Int32Array(new SharedArrayBuffer(4));
const flags = () => Array.from(present, (_, i) => Atomics.load(present, i));
let mostInside = 0;

for (let round = 0; round < rounds; round++) {
  lock.lock(1 + ((me + round) % 3));
  Atomics.store(present, me - 1, 2 * round + 1);
  const count = guarded[0];
  const before = flags();
  if (round % 8 === 0) Atomics.wait(bed, 0, 0, 0.2);
  // An odd flag that has not changed belongs to a thread that was inside all along.
  mostInside = Math.max(mostInside, flags().filter((flag, i) => flag % 2 === 1 && flag === before[i]).length);
  guarded[0] = count + 1;
  Atomics.store(present, me - 1, 2 * round + 2);
  lock.unlock();
}
parentPort.postMessage(mostInside);

import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { describe, expect, test } from "vitest";
import { BakeryLock, BlackWhiteLock, KExclusionLock, PriorityLock, SharedCells } from "../../src/bakery/index.js";

const sharedInts = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

/** Threads `ids` each add 1 to a plain counter, `rounds` times. */
async function count({ kind, k = 1, procs = 4, rounds = 400, buffer = SharedCells.allocate(procs), ids }) {
  const [guarded, present] = [sharedInts(1), sharedInts(procs)];
  const threads = (ids ?? Array.from({ length: procs }, (_, i) => i + 1)).map((me) => {
    const workerData = { kind, k, buffer, guarded, present, me, rounds };
    return once(new Worker(new URL("counting-thread.mjs", import.meta.url), { workerData }), "message");
  });
  return { mostInside: Math.max(...(await Promise.all(threads)).flat()), total: guarded[0] };
}

describe("on threads that have no read-modify-write", () => {
  test.each(["BakeryLock", "PriorityLock", "BlackWhiteLock", "KExclusionLock"])("%s loses no update", async (kind) => {
    expect(await count({ kind })).toEqual({ mostInside: 1, total: 1600 });
  });

  test("KExclusionLock lets others in, one at a time, beside k - 1 that never leave", async () => {
    const buffer = SharedCells.allocate(5);
    for (const me of [1, 4]) new KExclusionLock(new SharedCells(buffer, me), 3).lock();
    const result = await count({ kind: "KExclusionLock", k: 3, procs: 5, buffer, ids: [2, 3, 5] });
    expect(result).toEqual({ mostInside: 1, total: 1200 });
  });

  test("the others go on once a dead holder's id is recovered", async () => {
    const buffer = SharedCells.allocate(3);
    const dead = new SharedCells(buffer, 1);
    new BakeryLock(dead).lock();
    const counted = count({ kind: "BakeryLock", procs: 3, buffer, ids: [2, 3] });
    await expect.poll(() => dead.read("scan", "number", 2), { timeout: 60_000 }).toBeGreaterThan(1);
    new BakeryLock(new SharedCells(buffer, 1)).recover();
    expect(await counted).toEqual({ mostInside: 1, total: 800 });
  });
});

test("a ticket is exact beyond 32 bits", () => {
  const buffer = SharedCells.allocate(2);
  const [first, second] = [1, 2].map((me) => new SharedCells(buffer, me));
  first.write("drawn", "number", 2 ** 52);
  new KExclusionLock(second, 2).lock();
  expect(first.read("scan", "number", 2)).toBe(2 ** 52 + 1);
});

test.each([BakeryLock, PriorityLock, KExclusionLock])("%o writes only its own cache line", (Lock) => {
  const buffer = SharedCells.allocate(3);
  const lock = new Lock(new SharedCells(buffer, 2), 2);
  const linesInUse = () => new Set([...new Uint8Array(buffer)].flatMap((byte, i) => (byte ? [i >> 6] : [])));
  lock.lock();
  expect(linesInUse()).toEqual(new Set([2]));
  lock.unlock();
  expect(linesInUse()).toEqual(new Set());
});

describe("misuse", () => {
  const cells = () => new SharedCells(SharedCells.allocate(2), 1);

  test.each([BakeryLock, PriorityLock, BlackWhiteLock])("%o is neither taken twice nor released unheld", (Lock) => {
    const lock = new Lock(cells());
    expect(() => lock.unlock()).toThrow("this thread does not hold the lock");
    lock.lock();
    expect(() => lock.lock()).toThrow("this thread holds the lock already");
  });

  test.each([
    ["procs must be a whole number of at least 1, not 0", () => SharedCells.allocate(0)],
    ["the thread's id must be a whole number from 1 to 2, not 0", () => new SharedCells(SharedCells.allocate(2), 0)],
    ["the thread's id must be a whole number from 1 to 2, not 3", () => new SharedCells(SharedCells.allocate(2), 3)],
    ["the buffer must come from SharedCells.allocate", () => new SharedCells(new ArrayBuffer(192), 1)],
    ["k must be a whole number of at least 1, not 0", () => new KExclusionLock(cells(), 0)],
    ["priority must be a whole number of at least 1, not 1.5", () => new PriorityLock(cells()).lock(1.5)],
  ])("%s", (message, misuse) => {
    expect(misuse).toThrow(expect.objectContaining({ code: "usage", message }));
  });
});

import fc from "fast-check";
import { checkModel, loadSpec } from "tracecal";
import { expect, test } from "vitest";
import "tracecal/vitest";
import { BoundedQueue } from "../src/queue.js";
import { RacyQueue } from "../src/racy-queue.js";
import { CAPACITY, run } from "./run.js";

const spec = await loadSpec("spec/BoundedQueue.tla", { constants: { Capacity: CAPACITY } });
// The seed decides every interleaving, and no timer or thread is involved, so each run of this file is the same.
const settings = { seed: 1, numRuns: 300 };

function conforms(Queue: typeof BoundedQueue): fc.IAsyncProperty<[fc.Scheduler]> {
  return fc.asyncProperty(fc.scheduler(), async (scheduler) => {
    await expect(await run(Queue, scheduler)).toConformTo(spec, { strict: true });
  });
}

test("the spec itself is sound", async () => {
  expect(await checkModel(spec)).toMatchObject({ verdict: "ok" });
});

test("the queue conforms under every interleaving tried", async () => {
  await fc.assert(conforms(BoundedQueue), settings);
});

test("the racy queue is caught, with the guard that it breaks", async () => {
  const { failed, errorInstance } = await fc.check(conforms(RacyQueue), settings);
  expect(failed).toBe(true);
  expect(String(errorInstance)).toMatch(/illegal: .*BoundedQueue\.tla:14.*Len\(items\) < Capacity/s);
});

test("a queue that loses every item does not pass for want of evidence", async () => {
  class LossyQueue extends BoundedQueue {
    override take = (): Promise<number> => super.take().then(() => undefined as never);
  }
  const { errorInstance } = await fc.check(conforms(LossyQueue), settings);
  expect(String(errorInstance)).toContain("undefined for state.received");
});

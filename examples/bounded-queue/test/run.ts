import type { Scheduler } from "fast-check";
import { Recorder } from "tracecal/recorder";
import type { BoundedQueue, Store } from "../src/queue.js";

export const CAPACITY = 2;

/** Two producers and two consumers use one queue, while the scheduler decides which call goes next. */
export async function run(Queue: typeof BoundedQueue, scheduler: Scheduler): Promise<Recorder> {
  const turn = (): Promise<void> => scheduler.schedule(Promise.resolve());
  const items: number[] = [];
  const store: Store = {
    push: (item) => turn().then(() => void items.push(item)),
    shift: () => turn().then(() => items.shift() as number),
  };
  const queue = new Queue(store, CAPACITY);
  const recorder = new Recorder();

  // The queue is not instrumented. Each call is logged from outside, as an interval.
  async function produce(proc: string, batch: number[]): Promise<void> {
    for (const sent of batch) {
      await turn();
      await recorder.step({ proc, action: "put", state: { sent } }, () => queue.put(sent));
    }
  }

  async function consume(proc: string, count: number): Promise<void> {
    for (let taken = 0; taken < count; taken++) {
      await turn();
      await recorder.step(
        { proc, action: "take" },
        () => queue.take(),
        (received) => ({ state: { received } }),
      );
    }
  }

  await scheduler.waitFor(
    Promise.all([produce("p1", [11, 12, 13]), produce("p2", [21, 22, 23]), consume("c1", 3), consume("c2", 3)]),
  );
  return recorder;
}

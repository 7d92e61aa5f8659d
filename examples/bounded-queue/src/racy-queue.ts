import { BoundedQueue } from "./queue.js";

/** The bug: it counts the item only once it is stored, so two producers can both see the last free place. */
export class RacyQueue extends BoundedQueue {
  override async put(item: number): Promise<void> {
    while (this.used >= this.capacity) await this.changed();
    await this.store.push(item);
    this.used++;
    this.ready++;
    this.notify();
  }
}

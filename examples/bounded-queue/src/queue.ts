/** Where the items are kept: a database, say. Each call is atomic, but takes time. */
export interface Store {
  push(item: number): Promise<void>;
  shift(): Promise<number>;
}

/** A first-in, first-out queue in which `put` waits for room and `take` waits for an item. */
export class BoundedQueue {
  /** Places that are filled or promised to a producer. */
  protected used = 0;
  /** Items in the store that no consumer has claimed. */
  protected ready = 0;
  private waiters: (() => void)[] = [];

  constructor(
    protected readonly store: Store,
    protected readonly capacity: number,
  ) {}

  async put(item: number): Promise<void> {
    while (this.used >= this.capacity) await this.changed();
    this.used++;
    await this.store.push(item);
    this.ready++;
    this.notify();
  }

  async take(): Promise<number> {
    while (this.ready === 0) await this.changed();
    this.ready--;
    const item = await this.store.shift();
    this.used--;
    this.notify();
    return item;
  }

  protected changed(): Promise<void> {
    return new Promise((wake) => this.waiters.push(wake));
  }

  protected notify(): void {
    for (const wake of this.waiters.splice(0)) wake();
  }
}

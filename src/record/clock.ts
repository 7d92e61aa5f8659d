// Taken at import, so that fake timers installed later do not stop the clock.
const monotonic: () => bigint = process.hrtime.bigint;
const MAX_READS = 10_000;

/** Nanoseconds on the clock that all threads and processes of one machine share. */
export class Clock {
  private last = -1n;

  /** Waits out a coarse clock's tick, because events with equal stamps would count as unordered. */
  now(): bigint {
    let now = monotonic();
    for (let reads = 0; now === this.last && reads < MAX_READS; reads++) now = monotonic();
    this.last = now;
    return now;
  }
}

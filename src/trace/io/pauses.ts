export const PAUSE = Symbol("pause");

const WAIT_MS = 20;
/** Each race leaves a note on the timer's promise, so a timer serves only so many. */
const RACES_PER_TIMER = 1000;

/** The items, and PAUSE soon after any of them, so that what a consumer has gathered never waits for a stalled source. */
export async function* withPauses<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item | typeof PAUSE> {
  const iterator = items[Symbol.asyncIterator]();
  let waiting: Promise<IteratorResult<Item>> | undefined;
  let timer: NodeJS.Timeout | undefined;
  try {
    for (;;) {
      let next: IteratorResult<Item> | typeof PAUSE = await (waiting ?? iterator.next());
      waiting = undefined;
      clearTimeout(timer);
      const pause = new Promise<typeof PAUSE>((resolve) => {
        timer = setTimeout(resolve, WAIT_MS, PAUSE);
      });
      for (let races = 0; next !== PAUSE; races++) {
        if (next.done) return;
        yield next.value;
        if (races === RACES_PER_TIMER) break;
        waiting = iterator.next();
        next = await Promise.race([waiting, pause]);
        if (next !== PAUSE) waiting = undefined;
      }
      yield PAUSE;
    }
  } finally {
    clearTimeout(timer);
    const stopped = iterator.return?.().catch(() => {});
    // A source that is being waited for stops only after its next item, which may be never.
    if (!waiting) await stopped;
  }
}

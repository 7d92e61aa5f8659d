/** What one thread says of its work. */
export interface Tally {
  /** The states that it was the first to find. */
  readonly found: number;
  readonly waiting: number;
  readonly depth: number;
  /** 1 while it has states of the current level left. */
  readonly busy: number;
}

const [ARRIVED, ROUND, CALLED] = [0, 1, 2];
/** Each tally has a cache line of its own, after that of the three words above. */
const LINE = 16;

/** The shared memory in which the threads of a search post their tallies and wait for each other. */
export class Board {
  readonly size: number;
  private readonly words: Int32Array;

  constructor(readonly buffer: SharedArrayBuffer) {
    this.words = new Int32Array(buffer);
    this.size = this.words.length / LINE - 1;
  }

  static of(size: number): Board {
    return new Board(new SharedArrayBuffer(4 * LINE * (size + 1)));
  }

  post(member: number, { found, waiting, depth, busy }: Tally): void {
    this.words.set([found, waiting, depth, busy], LINE * (member + 1));
  }

  /** Exact only between two calls of `wait`. */
  get tallies(): Tally[] {
    return Array.from({ length: this.size }, (_, member) => {
      const [found, waiting, depth, busy] = this.words.subarray(LINE * (member + 1));
      return { found, waiting, depth, busy };
    });
  }

  /** Whether a thread has asked the others to meet before the end of the level. */
  get called(): boolean {
    return Atomics.load(this.words, CALLED) === 1;
  }

  set called(called: boolean) {
    Atomics.store(this.words, CALLED, called ? 1 : 0);
  }

  /** Returns when all threads have called it. */
  wait(): void {
    const { words } = this;
    const round = Atomics.load(words, ROUND);
    if (Atomics.add(words, ARRIVED, 1) + 1 < this.size) {
      while (Atomics.load(words, ROUND) === round) Atomics.wait(words, ROUND, round);
      return;
    }
    Atomics.store(words, ARRIVED, 0);
    Atomics.add(words, ROUND, 1);
    Atomics.notify(words, ROUND);
  }
}

export function totalOf(tallies: readonly Tally[]): Tally {
  const sum = (field: keyof Tally): number => tallies.reduce((total, tally) => total + tally[field], 0);
  const depth = Math.max(...tallies.map((tally) => tally.depth));
  return { found: sum("found"), waiting: sum("waiting"), depth, busy: sum("busy") };
}

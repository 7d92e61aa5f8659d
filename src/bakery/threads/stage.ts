import type { LockStep } from "../steps.js";

/** One thread runs alone until it is about to take this step. */
export interface Cue {
  readonly proc: number;
  readonly step: LockStep;
}

const [STARTED, GATHERED, TURN] = [0, 1, 2];

/**
 * Starts the threads together, and takes them through one scripted round. Random noise makes a race likely; the
 * script makes it certain, on one core too. Outside that round it holds nobody up.
 */
export class Stage {
  private readonly counters: Int32Array;
  private cues: readonly Cue[] = [];

  static allocate(): SharedArrayBuffer {
    return new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT);
  }

  constructor(
    buffer: SharedArrayBuffer,
    private readonly procs: number,
    private readonly me: number,
  ) {
    this.counters = new Int32Array(buffer);
  }

  start(): void {
    this.meet(STARTED);
  }

  /** Every thread calls this between the same two rounds, so the scene starts from an empty bakery. */
  play(cues: readonly Cue[]): void {
    this.meet(GATHERED);
    this.cues = cues;
    this.awaitCue();
  }

  before(step: LockStep): void {
    if (this.cues.length === 0 || this.cues[Atomics.load(this.counters, TURN)].step !== step) return;
    this.advance(TURN);
    this.awaitCue();
  }

  /** The thread whose turn it is cannot reach its cue, as it has to wait or is done. Everyone goes on freely. */
  abandon(): void {
    if (this.cues.length === 0) return;
    Atomics.store(this.counters, TURN, this.cues.length);
    Atomics.notify(this.counters, TURN);
    this.cues = [];
  }

  private awaitCue(): void {
    const turn = this.waitFor(TURN, (turn) => turn === this.cues.length || this.cues[turn].proc === this.me);
    if (turn === this.cues.length) this.cues = [];
  }

  private meet(counter: number): void {
    this.advance(counter);
    this.waitFor(counter, (arrived) => arrived === this.procs);
  }

  private advance(counter: number): void {
    Atomics.add(this.counters, counter, 1);
    Atomics.notify(this.counters, counter);
  }

  private waitFor(counter: number, reached: (count: number) => boolean): number {
    for (;;) {
      const count = Atomics.load(this.counters, counter);
      if (reached(count)) return count;
      Atomics.wait(this.counters, counter, count);
    }
  }
}

const STATES_A_CHUNK = 1 << 12;

/** Waiting states as the rows of their values, end to end. */
export class RowQueue {
  /** Holds the state that was shifted last. */
  head: Int32Array = new Int32Array(0);
  private read = 0;
  private tail: Int32Array = new Int32Array(0);
  private written = 0;
  private readonly chunks: Int32Array[] = [];
  /** A chunk that has been read, to be filled again. */
  private spare: Int32Array | undefined = undefined;

  constructor(private readonly width: number) {}

  push(rows: Int32Array): void {
    if (this.written === this.tail.length) {
      this.tail = this.spare?.length ? this.spare : new Int32Array(this.width * STATES_A_CHUNK);
      this.spare = undefined;
      this.chunks.push(this.tail);
      this.written = 0;
    }
    const { tail, written, width } = this;
    for (let slot = 0; slot < width; slot++) tail[written + slot] = rows[slot];
    this.written = written + width;
  }

  /** Where in `head` the first state is. The queue must not be empty. */
  shift(): number {
    if (this.read === this.head.length) {
      this.spare = this.head;
      this.head = this.chunks.shift() ?? this.tail;
      this.read = 0;
    }
    this.read += this.width;
    return this.read - this.width;
  }
}

import { CR, endsLine, LF, SPACE, TAB } from "./ascii.js";

/** Text that is not JSON. Not an Error, since one is thrown at the end of most chunks and needs no stack. */
export class JsonFault {
  constructor(
    readonly at: number,
    readonly expected: string,
  ) {}
}

/** The part of a file that is being read. A zero byte follows it, which stops every scan without a test for the end. */
export class Window {
  bytes: Buffer = Buffer.alloc(1);
  view: DataView = new DataView(this.bytes.buffer);
  at = 0;
  end = 0;
  line = 1;

  /** Drops what has been read, but for the one byte that tells LF from CRLF, and adds a chunk. */
  push(chunk: Uint8Array): void {
    const from = Math.max(0, this.at - 1);
    const kept = this.end - from;
    const old = this.bytes;
    if (kept + chunk.length >= old.length) {
      this.bytes = Buffer.allocUnsafeSlow(2 * (kept + chunk.length));
      this.view = new DataView(this.bytes.buffer);
    }
    if (from > 0 || old !== this.bytes) old.copy(this.bytes, 0, from, this.end);
    this.bytes.set(chunk, kept);
    this.at -= from;
    this.end = kept + chunk.length;
    this.bytes[this.end] = 0;
  }

  moveTo(at: number, line: number): void {
    this.at = at;
    this.line = line;
  }

  /** Moves past white space and returns the byte after it. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.at; ; at++) {
      const byte = bytes[at];
      if (byte > SPACE || (byte !== SPACE && byte !== LF && byte !== CR && byte !== TAB)) {
        this.at = at;
        return byte;
      }
      if (endsLine(bytes, at)) this.line++;
    }
  }

  /** Moves past this byte if it comes next. */
  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  expect(byte: number, expected: string): void {
    if (!this.take(byte)) throw new JsonFault(this.at, expected);
  }
}

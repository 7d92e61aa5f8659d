import { readStamp, type Stamp, type StampKind, UNSTAMPED } from "../formats/stamp.js";
import { DOT, isDigit, QUOTE, ZERO } from "../json/ascii.js";
import type { JsonReader } from "../json/parser.js";

const SAFE_DIGITS = 15;
const BILLION = 1e9;
/** Up to this many billions are a double exactly. In nanoseconds since 1970 that lasts until the year 2116. */
const MAX_BILLIONS = 4.6e9;
const POWERS = Array.from({ length: SAFE_DIGITS + 1 }, (_, n) => Number(`1e${n}`));
/** Of "2026-01-31T09:00:00". */
const SECONDS_LENGTH = 19;

function digitsEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (isDigit(bytes[at])) at++;
  return at;
}

function digitsValue(bytes: Uint8Array, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) value = value * 10 + (bytes[at] - ZERO);
  return value;
}

function startsWith(bytes: Uint8Array, at: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[at + i] !== text.charCodeAt(i)) return false;
  return true;
}

/** Reads stamps straight from bytes. It gives what `readStamp` gives, but needs no text or bigint for the usual forms. */
export class StampScanner implements Stamp {
  kind: StampKind = "none";
  value = 0;
  rest = 0;
  /** The last time read, without its fraction. Most times in a log share their second with the one before. */
  private second = { before: "", after: "", nanoseconds: Infinity };

  /** Becomes the stamp at the reader, so that nothing is allocated. Null is a stamp of kind "none". */
  scan(json: JsonReader): void {
    const quoted = json.peek() === QUOTE;
    if (!this.count(json, quoted) && !(quoted && this.time(json))) this.other(json);
  }

  /** Becomes the exact sum of two doubles, of which `large` is 0 or not the smaller. */
  set(kind: StampKind, large: number, small: number): true {
    this.kind = kind;
    this.value = large + small;
    this.rest = small - (this.value - large);
    return true;
  }

  private count(json: JsonReader, quoted: boolean): boolean {
    const { bytes } = json;
    const from = quoted ? json.at + 1 : json.at;
    const point = digitsEnd(bytes, from);
    const end = bytes[point] === DOT ? digitsEnd(bytes, point + 1) : point;
    if (point === from || end === point + 1 || (bytes[from] === ZERO && point > from + 1)) return false;
    // An exponent needs no test: its "e" fails to match the template.
    if (quoted && bytes[end] !== QUOTE) return false;
    let large: number;
    let small = 0;
    if (point - from <= SAFE_DIGITS) {
      if (end - point > POWERS.length) return false;
      large = digitsValue(bytes, from, point);
      if (end > point) small = digitsValue(bytes, point + 1, end) / POWERS[end - point - 1];
    } else {
      large = digitsValue(bytes, from, point - 9);
      if (end > point || large > MAX_BILLIONS) return false;
      large *= BILLION;
      small = digitsValue(bytes, point - 9, point);
    }
    json.at = quoted ? end + 1 : end;
    return this.set("number", large, small);
  }

  private time(json: JsonReader): boolean {
    const { bytes } = json;
    const { before, after, nanoseconds } = this.second;
    if (nanoseconds === Infinity || !startsWith(bytes, json.at + 1, before)) return false;
    const point = json.at + 1 + SECONDS_LENGTH;
    const end = bytes[point] === DOT ? digitsEnd(bytes, point + 1) : point;
    if (end === point + 1 || end > point + 10 || !startsWith(bytes, end, after)) return false;
    json.at = end + after.length;
    return this.set("time", nanoseconds, digitsValue(bytes, point + 1, end) * POWERS[point + 10 - end]);
  }

  private other(json: JsonReader): void {
    const from = json.at;
    const value = json.value(1);
    const written = json.bytes.toString("latin1", from, json.at);
    const stamp = value === null ? UNSTAMPED : readStamp("", value, typeof value === "number" ? written : undefined);
    const parts = stamp.kind === "time" && /^"([^\\]{19})(?:\.\d+)?([Z+-][\d:]*")$/.exec(written);
    if (parts && stamp.value > BILLION && stamp.value < MAX_BILLIONS * BILLION) {
      const [, before, after] = parts;
      this.second = { before, after, nanoseconds: readStamp("", before + after.slice(0, -1)).value };
    }
    ({ kind: this.kind, value: this.value, rest: this.rest } = stamp);
  }
}

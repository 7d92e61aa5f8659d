// A recursive-descent JSON parser that works on bytes, over a window that slides through the file.

import { isUtf8 } from "node:buffer";
import { TracecalError } from "../../base/errors.js";
import type { Json, JsonObject } from "../../base/json.js";
import { MAX_NESTING, TOO_DEEP } from "../limits.js";
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  CR,
  DELETE,
  DOT,
  endsLine,
  isDigit,
  isExponentMark,
  LF,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  PLUS,
  QUOTE,
  SPACE,
  TAB,
  ZERO,
} from "./ascii.js";
import { exactNumber } from "./numbers.js";

/** Text that is not JSON. Not an Error, since one is thrown at the end of most chunks and needs no stack. */
export class JsonFault {
  constructor(
    readonly at: number,
    readonly expected: string,
  ) {}
}

/** The part of a file that is being read. A zero byte follows it, which stops every scan without a test for the end. */
class Window {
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

const SAFE_DIGITS = 15;
const SHORT_STRING = 32;
const RECENT_STRINGS = 1024;
const WORDS: ReadonlyMap<number, boolean | null> = new Map(
  [true, false, null].map((value) => [String(value).charCodeAt(0), value]),
);

/**
 * Parses JSON from bytes. Unlike JSON.parse it keeps large integers exact, counts lines, bounds nesting, can start
 * in the middle of a record, and says where a fault is. `depth` is the number of arrays and objects around a value.
 */
export class JsonReader extends Window {
  /** The first line with a string that is not UTF-8. */
  latin1Line: number | undefined = undefined;
  /** Whether any number so far had a fraction or an exponent, and so may have been rounded. */
  sawDecimal = false;
  /** How many fields so far were named "#has". It spares the lines with none a search for one. */
  hasTags = 0;
  private readonly recent: string[] = new Array(RECENT_STRINGS).fill("");

  value(depth: number): Json {
    const byte = this.peek();
    if (isDigit(byte) || byte === MINUS) return this.number();
    if (byte === QUOTE) return this.string();
    if (byte !== OPEN_BRACE && byte !== OPEN_BRACKET) return this.word(byte);
    if (depth >= MAX_NESTING) throw new TracecalError("limit", TOO_DEEP);
    this.at++;
    return byte === OPEN_BRACE ? this.object(depth + 1) : this.array(depth + 1);
  }

  /** Reads a field's name and its colon. */
  key(): string {
    if (this.peek() !== QUOTE) throw new JsonFault(this.at, "a field name in double quotes");
    const key = this.string();
    this.expect(COLON, '":"');
    return key;
  }

  /** After a field's value: true past a comma, false past the closing brace. */
  moreFields(): boolean {
    if (this.take(COMMA)) return true;
    this.expect(CLOSE_BRACE, '"," or "}"');
    return false;
  }

  private object(depth: number): JsonObject {
    const object: Record<string, Json> = {};
    if (this.take(CLOSE_BRACE)) return object;
    do {
      const key = this.key();
      const value = this.value(depth);
      if (key === "#has") this.hasTags++;
      if (key !== "__proto__") object[key] = value;
      else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
    } while (this.moreFields());
    return object;
  }

  private array(depth: number): Json[] {
    if (this.take(CLOSE_BRACKET)) return [];
    const items = [this.value(depth)];
    while (this.take(COMMA)) items.push(this.value(depth));
    this.expect(CLOSE_BRACKET, '"," or "]"');
    return items;
  }

  private word(first: number): boolean | null {
    const value = WORDS.get(first);
    if (value === undefined) throw new JsonFault(this.at, "a value");
    const word = String(value);
    for (let i = 1; i < word.length; i++) {
      if (this.bytes[this.at + i] !== word.charCodeAt(i)) throw new JsonFault(this.at + i, word);
    }
    this.at += word.length;
    return value;
  }

  private number(): Json {
    const { bytes, at: start } = this;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let whole = 0;
    if (bytes[at] === ZERO) at++;
    else for (; isDigit(bytes[at]); at++) whole = whole * 10 + (bytes[at] - ZERO);
    if (at === first) throw new JsonFault(at, "a digit");
    const wholeEnd = at;
    if (bytes[at] === DOT) at = this.pastDigits(at + 1);
    if (isExponentMark(bytes[at])) {
      at = this.pastDigits(bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1);
    }
    this.at = at;
    if (at === wholeEnd && at - first <= SAFE_DIGITS) return first === start ? whole : 0 - whole;
    if (at > wholeEnd) this.sawDecimal = true;
    return exactNumber(bytes.toString("latin1", start, at));
  }

  private pastDigits(from: number): number {
    let at = from;
    while (isDigit(this.bytes[at])) at++;
    if (at === from) throw new JsonFault(at, "a digit");
    return at;
  }

  /** Logs repeat a few short strings, so these are looked up by their hash and not decoded again. */
  private string(): string {
    const { bytes } = this;
    const start = this.at + 1;
    let at = start;
    let hash = 0;
    for (let byte = bytes[at]; byte !== QUOTE; byte = bytes[++at]) {
      if (byte < SPACE || byte > DELETE || byte === BACKSLASH) return this.unusualString(at);
      hash = (Math.imul(hash, 31) + byte) | 0;
    }
    this.at = at + 1;
    const length = at - start;
    if (length > SHORT_STRING) return bytes.toString("latin1", start, at);
    const slot = hash & (RECENT_STRINGS - 1);
    const known = this.recent[slot];
    let same = known.length === length;
    for (let i = 0; same && i < length; i++) same = known.charCodeAt(i) === bytes[start + i];
    if (!same) this.recent[slot] = bytes.toString("latin1", start, at);
    return this.recent[slot];
  }

  private unusualString(from: number): string {
    const { bytes, at: start } = this;
    let at = from;
    for (; bytes[at] !== QUOTE; at++) {
      if (bytes[at] === BACKSLASH) at++;
      if (bytes[at] < SPACE) throw new JsonFault(at, "the closing quote of the string");
    }
    this.at = at + 1;
    const quoted = bytes.subarray(start, this.at);
    const valid = isUtf8(quoted);
    if (!valid) this.latin1Line ??= this.line;
    try {
      return JSON.parse(quoted.toString(valid ? "utf8" : "latin1"));
    } catch {
      throw new JsonFault(start, "a string in which each backslash starts a JSON escape");
    }
  }
}

/** Where a field's value is written: from just after the colon to the value's end. */
export interface FieldSpan {
  readonly key: string;
  readonly from: number;
  readonly to: number;
}

/** The fields of an object that has been parsed before and starts at `at`. Leaves the reader where it was. */
export function fieldSpans(json: JsonReader, at: number): FieldSpan[] {
  const { at: before, line } = json;
  const spans: FieldSpan[] = [];
  json.at = at;
  json.take(OPEN_BRACE);
  for (let more = !json.take(CLOSE_BRACE); more; more = json.moreFields()) {
    const key = json.key();
    const from = json.at;
    json.value(1);
    spans.push({ key, from, to: json.at });
  }
  json.moveTo(before, line);
  return spans;
}

// Finds the records in a file: JSON values one after another, the items of an array, or the list inside an envelope.
//
// The bytes come in chunks, and the parser keeps no state between them. A step that runs into the end of the bytes is
// undone, and tried again from its start when more have come. So the result never depends on where a chunk ends. A long
// record is tried again only when its bytes have doubled, which keeps the work linear.

import { TracecalError } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import { MAX_RECORD_BYTES, tooLong } from "../limits.js";
import { brief, clip, placed, refuse, type Warnings } from "../messages.js";
import { CLOSE_BRACKET, COMMA, CR, endsLine, LF, OPEN_BRACE, OPEN_BRACKET, SPACE } from "./ascii.js";
import { JsonFault, JsonReader } from "./parser.js";

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** Zeros that a crash left at the end, the end mark of DOS, and the record separator of JSON text sequences. */
const FILLER = [0, 0x1a, 0x1e];
const SMALL_RECORD = 64 * 1024;

/** What may come next. A list is a JSON array of records, or the list inside an envelope. */
type Expecting = "first record" | "record" | "item or end" | "item" | "comma or end";

/** A file that is one JSON object, such as an ITF trace, with the list of records somewhere inside. */
export interface Envelope<Format> {
  /** What messages call such a file. */
  readonly name: string;
  /** How many objects are around the list. */
  readonly depth: number;
  readonly format: Format;
}

export class Records<Format> {
  readonly json = new JsonReader();
  envelope: Envelope<Format> | undefined = undefined;
  private expecting: Expecting = "first record";
  private ended = false;
  /** Bytes of white space since the last record. */
  private blank = 0;
  /** How many bytes an unfinished record must have before another try is worth it. */
  private wanted = 0;
  /** A record that stops short: a warning if nothing follows it, and otherwise this error. */
  private cut: { readonly line: number; readonly error: TracecalError } | undefined = undefined;

  /**
   * With `numbered`, each record follows the number of the line that it came from. `enter` moves to the first record if
   * the file is an envelope.
   */
  constructor(
    private readonly file: string,
    private readonly warnings: Warnings,
    private readonly numbered: boolean,
    private readonly enter: (json: JsonReader) => Envelope<Format> | undefined,
  ) {}

  /** Feeds in the chunks, and pauses whenever there may be records to take with `seek` and `parse`. */
  async *fill(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<void> {
    const { json, warnings } = this;
    try {
      for await (const chunk of chunks) {
        json.push(chunk);
        // A log that is followed may stay as it is for long, so a chunk that seems to end a record is always tried.
        const endsRecord = /\}\r?\n$/.test(json.bytes.toString("latin1", Math.max(0, json.end - 3), json.end));
        if (endsRecord || json.end - json.at >= this.wanted) yield;
      }
    } catch (error) {
      throw this.numbered ? error : placed(error, this.file, json.line);
    }
    this.ended = true;
    yield;
    if (json.latin1Line) warnings.add(json.latin1Line, "a string is not UTF-8, and is read as Latin-1");
    if (this.cut) warnings.cutOff(this.cut.line, "the last line is cut off, and is left out");
    else if (this.inList()) warnings.cutOff(json.line, "the file is cut off before its closing bracket");
  }

  /** Moves to the start of the next record. False if the bytes so far hold none. */
  seek(): boolean {
    while (this.skipBlank()) {
      if (this.cut) throw this.cut.error;
      const step = this.attempt(this.punctuation);
      if (step === "record") return true;
      if (step === undefined && !this.cut) break;
    }
    return false;
  }

  /** The record that `seek` found, or undefined if it is not all there. */
  parse(): Json | undefined {
    const record = this.attempt(this.value);
    if (record !== undefined) this.taken();
    else if (this.cut) this.seek();
    return record;
  }

  /** Notes that the reader has moved past the record that `seek` found. */
  taken(): void {
    this.expecting = this.inList() ? "comma or end" : "record";
  }

  inList(): boolean {
    return this.expecting !== "record" && this.expecting !== "first record";
  }

  /** False if nothing but white space is left. */
  private skipBlank(): boolean {
    const { json } = this;
    const from = json.at;
    for (;;) {
      const byte = json.peek();
      if (json.at < json.end && FILLER.includes(byte) && (byte !== 0 || this.holeEndsFile())) json.at++;
      else if (byte === 0xef && BYTE_ORDER_MARK.every((mark, i) => json.bytes[json.at + i] === mark)) json.at += 3;
      else break;
    }
    this.blank += json.at - from;
    if (this.blank > MAX_RECORD_BYTES) throw tooLong("a run of white space", { file: this.file, line: json.line });
    if (json.at === json.end || (json.bytes[json.at] === 0xef && json.end - json.at < 3 && !this.ended)) return false;
    this.blank = 0;
    return true;
  }

  /** Zeros stand where data was lost, so they count as a cut. */
  private holeEndsFile(): boolean {
    const { json, file } = this;
    this.cut ??= { line: json.line, error: brokenJson(json, new JsonFault(json.at, "a record"), file) };
    return true;
  }

  /** Runs a step of parsing. If it fails for want of bytes it is undone, and the result is undefined. */
  private attempt<T>(step: () => T): T | undefined {
    const { json, file } = this;
    const { at, line } = json;
    let fault: JsonFault;
    try {
      const result = step.call(this);
      if (json.at - at > MAX_RECORD_BYTES) throw tooLong("the line or record", { file, line });
      this.wanted = 0;
      return result;
    } catch (error) {
      if (!(error instanceof JsonFault)) throw placed(error, file, line);
      fault = error;
    }
    json.moveTo(at, line);
    const length = fault.at - at;
    if (length > MAX_RECORD_BYTES) throw tooLong("the line or record", { file, line });
    if (!this.ended && !canQuote(json, fault)) {
      this.wanted = length < SMALL_RECORD ? 0 : Math.min(2 * length, MAX_RECORD_BYTES + 1);
      return undefined;
    }
    const error = brokenJson(json, fault, file);
    if (!stopsShort(json, fault)) throw error;
    this.cut = { line, error };
    json.at = fault.at;
    return undefined;
  }

  private value(): Json {
    const { json } = this;
    const value = json.value(0);
    if (typeof value !== "object" && json.at === json.end && !this.ended) throw new JsonFault(json.at, "more");
    // A line of text may start with a number, as a date does.
    if (typeof value !== "object" && !this.inList() && /^[ \t]*[^ \t\r\n]/.test(restOfLine(json, json.at))) {
      throw new JsonFault(json.at, "the end of the line");
    }
    return value;
  }

  /** Moves past one bracket or comma, or finds that a record is next. */
  private punctuation(): "record" | "moved" {
    const { json, expecting } = this;
    if (this.numbered) {
      // The number is taken only with its record in sight, so that a second try does not look for it again.
      if (json.peek() === OPEN_BRACE) return "record";
      const line = Number(json.value(0));
      if (json.peek() !== OPEN_BRACE) throw new JsonFault(json.at, "a record");
      json.line = line;
      return "record";
    }
    if (this.envelope && !this.inList()) refuse(`nothing may follow ${this.envelope.name} in its file`);
    if (!this.inList()) return this.enterList() ? "moved" : "record";
    if (expecting !== "item" && json.take(CLOSE_BRACKET)) {
      for (let depth = this.envelope?.depth ?? 0; depth > 0; depth--) leaveObject(json);
      this.expecting = "record";
      return "moved";
    }
    if (expecting !== "comma or end") return "record";
    json.expect(COMMA, '"," or "]"');
    this.expecting = "item";
    return "moved";
  }

  private enterList(): boolean {
    const { json } = this;
    const { at, line } = json;
    let entered = false;
    if (json.take(OPEN_BRACKET)) {
      // An array of anything but objects is itself a record, which an adapter may understand.
      const first = json.peek();
      if (json.at === json.end) throw new JsonFault(json.at, "a value");
      entered = first === OPEN_BRACE || first === CLOSE_BRACKET;
    } else if (this.expecting === "first record") {
      this.envelope = this.enter(json);
      entered = this.envelope !== undefined;
    }
    if (entered) this.expecting = "item or end";
    else json.moveTo(at, line);
    return entered;
  }
}

/** Moves from the end of a field's value to the end of its object. */
function leaveObject(json: JsonReader): void {
  while (json.take(COMMA)) {
    json.key();
    json.value(1);
  }
  json.moreFields();
}

/** How many characters of a line an error quotes. */
const SHOWN = 200;

const WAY_OUT = 'To read a log of text, or to skip stray lines, use --map with an adapter that exports input = "lines"';

/** As much of the line from `at` as an error quotes, and a little more. */
function restOfLine({ bytes, end }: JsonReader, at: number): string {
  return bytes.toString("utf8", at, Math.min(end, at + 4 * SHOWN)).split(/[\r\n]/)[0];
}

/** Whether the fault is no mere want of bytes, and enough of its line has come for an error to quote. */
function canQuote({ bytes, end }: JsonReader, { at }: JsonFault): boolean {
  const rest = bytes.subarray(at, end);
  return rest.length >= 4 * SHOWN || rest.includes(LF) || rest.includes(CR);
}

/** What stands at the fault, in words. */
function found({ bytes, end }: JsonReader, at: number): string {
  if (at >= end) return "the end of the file";
  if (bytes[at] === LF || bytes[at] === CR) return "the end of the line";
  return brief(/^[\p{L}\d]+|^./su.exec(bytes.toString("utf8", at, Math.min(end, at + 20)))?.[0] ?? "");
}

/** Whether the reader stands at a record that has its opening brace on a line of its own. */
function isPrettyPrinted({ bytes, at, end }: JsonReader): boolean {
  return /^\{[ \t]*[\r\n]/.test(bytes.toString("latin1", at, Math.min(end, at + SHOWN)));
}

/** Where the text before `at` ends, white space aside. */
function textEnd({ bytes, at: start }: JsonReader, at: number): number {
  let end = at;
  while (end > start && bytes[end - 1] <= SPACE) end--;
  return end;
}

/**
 * Whether the record at the reader is sound up to the fault and simply stops there. A broken line that
 * swallowed the whole lines after it is not.
 */
function stopsShort(json: JsonReader, { at }: JsonFault): boolean {
  const { bytes } = json;
  if (at === json.at || (bytes[at] !== 0 && bytes[at] !== LF && bytes[at] !== CR)) return false;
  if (bytes[json.at] === OPEN_BRACE && isPrettyPrinted(json)) return true;
  return !/[\r\n]\{/.test(bytes.toString("latin1", json.at, textEnd(json, at)));
}

/** The error for a fault in the record at the reader. It quotes the line as it stands. */
function brokenJson(json: JsonReader, fault: JsonFault, file: string): TracecalError {
  const { bytes } = json;
  const error = (cause: string, line: number, from: number): TracecalError => {
    let start = from;
    while (start > 0 && from - start < SHOWN && bytes[start - 1] !== LF && bytes[start - 1] !== CR) start--;
    const text = clip(restOfLine(json, start).replace(/^\ufeff/, ""), SHOWN);
    const isDocument = isPrettyPrinted(json);
    return new TracecalError("trace", isDocument ? cause : `${cause}. ${WAY_OUT}`, { file, line, text });
  };
  let { line, at: lineStart } = json;
  for (let at = lineStart; at < fault.at; at++) {
    if (endsLine(bytes, at)) line++;
    if (bytes[at] !== LF && bytes[at] !== CR) continue;
    lineStart = at + 1;
    // In JSON Lines the parser notices a missing brace only on a later line, which is not the one to blame.
    if (bytes[lineStart] === OPEN_BRACE && bytes[json.at] === OPEN_BRACE && !isPrettyPrinted(json)) {
      return error("broken JSON: the line ends before its object does", json.line, json.at);
    }
  }
  const startsLine = json.at === 0 || bytes[json.at - 1] <= SPACE;
  const looksLikeJson = /^(\{|\[\s*([[{"]|$)|[,\]}\0])/.test(restOfLine(json, json.at));
  if (line === json.line && startsLine && !looksLikeJson) return error("this line is not JSON", line, lineStart);
  const before = bytes.toString("utf8", Math.max(lineStart, fault.at - SHOWN), fault.at).trim();
  const after = before ? ` after ${before.length > 30 ? `…${before.slice(-30)}` : before}` : "";
  return error(`broken JSON: expected ${fault.expected}${after}, but found ${found(json, fault.at)}`, line, lineStart);
}

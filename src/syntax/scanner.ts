import { TracecalError } from "../base/errors.js";
import type { Source } from "../base/source.js";
import { commentLength, stringAt } from "./delimited.js";
import { MAX_TOKENS } from "./limits.js";
import { refuseMisspelling, strayCharacter } from "./slips.js";
import { syntaxError, Token } from "./token.js";
import { TLA_SPELLINGS } from "./vocabulary.js";

const TAB_WIDTH = 8;
const LONGEST_SYMBOL = 4;

const UNEVEN = /[\t\udc00-\udfff]/;
const SPACE = /[ \t\n\r\f]*/y;
const WORD = /[WS]F_|\d+\.\d+|\w+/y;
const BACKSLASH_WORD = /\\[a-zA-Z]{1,12}/y;

/** Tokens with no fixed spelling, by their first character. */
const PATTERNS: ReadonlyMap<string, readonly (readonly [kind: string, pattern: RegExp])[]> = new Map([
  [
    "-",
    [
      ["MODULE_START", /-{4,}\s*MODULE\b/y],
      ["RULE", /-{4,}/y],
    ],
  ],
  ["=", [["MODULE_END", /={4,}/y]]],
  ["<", [["STEP", /<(?:\d+|[*+])>(?!>)\w*\.*/y]]],
  [".", [["REAL", /(?<![\w\])])\.\d+/y]]],
  [
    "\\",
    [
      ["COMMENT", /\\\*[^\n]*/y],
      ["NUMBER", /\\(?:[bB][01]+|[oO][0-7]+|[hH][\da-fA-F]+)/y],
    ],
  ],
]);

function advance(column: number, text: string): number {
  let result = column;
  for (const character of text) result += character === "\t" ? TAB_WIDTH - (result % TAB_WIDTH) : 1;
  return result;
}

/** Splits text into TLA+ tokens, comments included. */
export class Scanner {
  private line = 0;
  private lineEnd = -1;
  /** Whether each code unit of this line is one column. */
  private evenLine = true;
  private column = 0;
  private count = 0;
  private at = 0;
  private readonly text: string;

  constructor(private readonly source: Source) {
    this.text = source.text;
  }

  /** Moves forwards to an offset. */
  skipTo(offset: number): void {
    for (; this.lineEnd < offset; this.line++) this.enterLine(this.lineEnd + 1);
    if (offset <= this.at) return;
    this.column = this.evenLine
      ? this.column + offset - this.at
      : advance(this.column, this.text.slice(this.at, offset));
    this.at = offset;
  }

  private enterLine(start: number): void {
    const end = this.text.indexOf("\n", start);
    this.at = start;
    this.column = 0;
    this.lineEnd = end < 0 ? this.text.length : end;
    this.evenLine = !UNEVEN.test(this.text.slice(start, this.lineEnd));
  }

  /** Makes a token of the next `length` code units. */
  take(kind: string, length: number, text: string = this.text.slice(this.at, this.at + length)): Token {
    const token = new Token(kind, text, this.source, this.at, this.at + length, this.line, this.column);
    if (++this.count > MAX_TOKENS) {
      throw new TracecalError("limit", `This is past the limit of ${MAX_TOKENS} names and symbols in a file.`, token);
    }
    this.skipTo(token.end);
    return token;
  }

  /** The next token that is not a comment. */
  nextCode(): Token {
    let token = this.next();
    while (token.kind === "COMMENT") token = this.next();
    return token;
  }

  next(): Token {
    this.skipTo(this.at + this.lengthOf(SPACE));
    const { text, at } = this;
    if (at >= text.length) return this.take("EOF", 0);
    const first = text[at];
    if (first === '"') return this.take("STRING", ...stringAt(this.source, at));
    if (first === "(" && text[at + 1] === "*") return this.take("COMMENT", commentLength(this.source, at));
    // The subscript of [A]_v or <<A>>_v.
    if (first === "_" && /[\]>⟩〉]/.test(text.charAt(at - 1))) return this.take("_", 1);
    const wordLength = this.lengthOf(WORD);
    if (wordLength > 0) return this.word(text.slice(at, at + wordLength));
    for (const [kind, pattern] of PATTERNS.get(first) ?? []) {
      const length = this.lengthOf(pattern);
      if (length > 0) return this.take(kind, length);
    }
    return this.symbol();
  }

  private lengthOf(pattern: RegExp): number {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex - this.at : 0;
  }

  private word(word: string): Token {
    const keyword = TLA_SPELLINGS.get(word);
    if (keyword) return this.take(keyword.kind, word.length, keyword.text);
    const kind = word[0] > "9" ? "NAME" : word.includes(".") ? "REAL" : /\D/.test(word) ? "NAME" : "NUMBER";
    return this.take(kind, word.length, word);
  }

  /** The longest symbol that fits, so that `S\T` is a set difference. */
  private symbol(): Token {
    const { source, text, at } = this;
    const wordLength = text[at] === "\\" ? this.lengthOf(BACKSLASH_WORD) : 0;
    for (let length = Math.min(Math.max(wordLength, LONGEST_SYMBOL), text.length - at); length > 0; length--) {
      const symbol = TLA_SPELLINGS.get(text.slice(at, at + length));
      if (!symbol) continue;
      if (length < wordLength) refuseMisspelling({ source, start: at, end: at + wordLength }, length);
      return this.take(symbol.kind, length, symbol.text);
    }
    const character = String.fromCodePoint(text.codePointAt(at) as number);
    throw syntaxError(strayCharacter(character), { source, start: at, end: at + character.length });
  }
}

import { TracecalError } from "../base/errors.js";
import { nearest } from "../base/nearest.js";
import type { Source, Span } from "../base/source.js";
import { MAX_TOKENS } from "./limits.js";
import { strayCharacter } from "./stray-character.js";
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

const ESCAPES: Readonly<Record<string, string>> = { '"': '"', "\\": "\\", t: "\t", n: "\n", f: "\f", r: "\r" };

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
    if (first === '"') return this.string();
    if (first === "(" && text[at + 1] === "*") return this.take("COMMENT", this.commentLength());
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

  private span(start: number, length: number): Span {
    return { source: this.source, start, end: start + length };
  }

  private word(word: string): Token {
    const keyword = TLA_SPELLINGS.get(word);
    if (keyword) return this.take(keyword.kind, word.length, keyword.text);
    const kind = word[0] > "9" ? "NAME" : word.includes(".") ? "REAL" : /\D/.test(word) ? "NAME" : "NUMBER";
    return this.take(kind, word.length, word);
  }

  /** The longest symbol that fits, so that `S\T` is a set difference. */
  private symbol(): Token {
    const { text, at } = this;
    const wordLength = text[at] === "\\" ? this.lengthOf(BACKSLASH_WORD) : 0;
    for (let length = Math.min(Math.max(wordLength, LONGEST_SYMBOL), text.length - at); length > 0; length--) {
      const symbol = TLA_SPELLINGS.get(text.slice(at, at + length));
      if (!symbol) continue;
      if (length < wordLength) this.refuseMisspelling(length, wordLength);
      return this.take(symbol.kind, length, symbol.text);
    }
    const character = String.fromCodePoint(text.codePointAt(at) as number);
    throw syntaxError(strayCharacter(character), this.span(at, character.length));
  }

  /** `\unoin` would be `\` and a name. It is a slip if the file has that name nowhere else. */
  private refuseMisspelling(symbolLength: number, wordLength: number): void {
    const { text, at } = this;
    const word = text.slice(at, at + wordLength);
    if (!/^\\[a-z]{3,}$/.test(word) || text.indexOf(word.slice(symbolLength)) < at) return;
    const guess = nearest(word, TLA_SPELLINGS.keys());
    if (guess?.startsWith("\\") && text[at - 1] === " " && text[at + wordLength] === " ") {
      throw syntaxError(`There is no operator ${word}. Did you mean ${guess}?`, this.span(at, wordLength));
    }
  }

  private commentLength(): number {
    const marks = /\(\*|\*\)/g;
    marks.lastIndex = this.at;
    let depth = 0;
    for (let mark = marks.exec(this.text); mark; mark = marks.exec(this.text)) {
      depth += mark[0] === "(*" ? 1 : -1;
      if (depth === 0) return marks.lastIndex - this.at;
    }
    throw syntaxError(
      "This comment is never closed. Comments nest, so each (* needs its own *).",
      this.span(this.at, 2),
    );
  }

  private string(): Token {
    const { text, at } = this;
    let value = "";
    for (let next = at + 1; next < text.length && text[next] !== "\n"; next++) {
      if (text[next] === '"') return this.take("STRING", next + 1 - at, value);
      const character = text[next] === "\\" ? ESCAPES[text[++next]] : text[next];
      if (character === undefined) {
        const message = 'A backslash in a string must start one of \\" \\\\ \\t \\n \\f \\r.';
        throw syntaxError(message, this.span(next - 1, 1));
      }
      value += character;
    }
    throw syntaxError(
      'This string is never closed: it needs a straight " before the end of the line.',
      this.span(at, 1),
    );
  }
}

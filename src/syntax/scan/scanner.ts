// A longest-match scanner. It is written by hand because TLA+ comments nest, a token's column decides which bullet it
// belongs to, and an algorithm has to be scanned from inside a comment.

import { TracecalError } from "../../base/errors.js";
import { nearest } from "../../base/phrases.js";
import type { Source, Span } from "../../base/source.js";
import { MAX_TOKENS } from "../limits.js";
import { syntaxError, Token } from "./token.js";
import { TLA_SPELLINGS } from "./vocabulary.js";

const TAB_WIDTH = 8;
const MAX_SYMBOL_LENGTH = 4;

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
    for (let length = Math.min(Math.max(wordLength, MAX_SYMBOL_LENGTH), text.length - at); length > 0; length--) {
      const symbol = TLA_SPELLINGS.get(text.slice(at, at + length));
      if (!symbol) continue;
      if (length < wordLength) refuseMisspelling({ source, start: at, end: at + wordLength }, length);
      return this.take(symbol.kind, length, symbol.text);
    }
    const character = String.fromCodePoint(text.codePointAt(at) as number);
    throw syntaxError(strayCharacter(character), { source, start: at, end: at + character.length });
  }
}

const ESCAPES: Readonly<Record<string, string>> = { '"': '"', "\\": "\\", t: "\t", n: "\n", f: "\f", r: "\r" };

function commentLength(source: Source, start: number): number {
  const marks = /\(\*|\*\)/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(source.text); mark; mark = marks.exec(source.text)) {
    depth += mark[0] === "(*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex - start;
  }
  const message = "This comment is never closed. Comments nest, so each (* needs its own *).";
  throw syntaxError(message, { source, start, end: start + 2 });
}

function stringAt(source: Source, start: number): [length: number, value: string] {
  const { text } = source;
  let value = "";
  for (let next = start + 1; next < text.length && text[next] !== "\n"; next++) {
    if (text[next] === '"') return [next + 1 - start, value];
    const character = text[next] === "\\" ? ESCAPES[text[++next]] : text[next];
    if (character === undefined) {
      const message = 'A backslash in a string must start one of \\" \\\\ \\t \\n \\f \\r.';
      throw syntaxError(message, { source, start: next - 1, end: next });
    }
    value += character;
  }
  const message = 'This string is never closed: it needs a straight " before the end of the line.';
  throw syntaxError(message, { source, start, end: start + 1 });
}

/** What word processors, web pages and other languages leave in a spec. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/[“”„‟«»]/, 'is a typographic (smart) quote. Write a straight " instead'],
  [/[‘’′´`]/, "is not a straight quote. Write ' for a prime, or \" around a string"],
  [/[\u00a0\u2007\u202f]/, "is a non-breaking space. Replace it with an ordinary space"],
  [/[\u00ad\u200b-\u200f\u2060\ufeff]/, "is invisible. Delete it"],
  [/\s/, "is an unusual space. Replace it with an ordinary space"],
  [/[‐‑‒–—−]/, "is a typographic dash. Write - instead"],
];

/** Why a character that starts no token is wrong. */
function strayCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}]/u.test(character) ? code : `${character} (${code})`;
  const cause = CAUSES.find(([pattern]) => pattern.test(character))?.[1];
  const otherwise = /\p{L}/u.test(character)
    ? "cannot be part of a name, which takes A-Z, a-z, 0-9 and _"
    : "has no meaning outside a comment or a string";
  return `The character ${shown} ${cause ?? otherwise}.`;
}

/** `\unoin` would be `\` and a name. It is a misspelling if the file has that name nowhere else. */
function refuseMisspelling(span: Span, symbolLength: number): void {
  const { source, start, end } = span;
  const { text } = source;
  const word = text.slice(start, end);
  if (!/^\\[a-z]{3,}$/.test(word) || text.indexOf(word.slice(symbolLength)) < start) return;
  const guess = nearest(word, TLA_SPELLINGS.keys());
  if (guess?.startsWith("\\") && text[start - 1] === " " && text[end] === " ") {
    throw syntaxError(`There is no operator ${word}. Did you mean ${guess}?`, span);
  }
}

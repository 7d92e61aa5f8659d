import { nearest } from "../base/phrases.js";
import type { Span } from "../base/source.js";
import { syntaxError } from "./token.js";
import { TLA_SPELLINGS } from "./vocabulary.js";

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
export function strayCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}]/u.test(character) ? code : `${character} (${code})`;
  const cause = CAUSES.find(([pattern]) => pattern.test(character))?.[1];
  const otherwise = /\p{L}/u.test(character)
    ? "cannot be part of a name, which takes A-Z, a-z, 0-9 and _"
    : "has no meaning outside a comment or a string";
  return `The character ${shown} ${cause ?? otherwise}.`;
}

/** `\unoin` would be `\` and a name. It is a slip if the file has that name nowhere else. */
export function refuseMisspelling(span: Span, symbolLength: number): void {
  const { source, start, end } = span;
  const { text } = source;
  const word = text.slice(start, end);
  if (!/^\\[a-z]{3,}$/.test(word) || text.indexOf(word.slice(symbolLength)) < start) return;
  const guess = nearest(word, TLA_SPELLINGS.keys());
  if (guess?.startsWith("\\") && text[start - 1] === " " && text[end] === " ") {
    throw syntaxError(`There is no operator ${word}. Did you mean ${guess}?`, span);
  }
}

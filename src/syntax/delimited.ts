import type { Source } from "../base/source.js";
import { syntaxError } from "./token.js";

// Comments and strings, which run to a closing mark.

const ESCAPES: Readonly<Record<string, string>> = { '"': '"', "\\": "\\", t: "\t", n: "\n", f: "\f", r: "\r" };

export function commentLength(source: Source, start: number): number {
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

export function stringAt(source: Source, start: number): [length: number, value: string] {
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

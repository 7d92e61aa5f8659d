import type { Place } from "../base/source.js";
import { clipped, visible } from "./escape.js";

/** A line up to this long is shown whole. Of a longer one, `CONTEXT` on each side of the place. */
const WHOLE = 140;
const CONTEXT = 40;
const UNMARKED = 400;

/** The visible text of a line, without its indentation, cut to what is around a place. */
export interface Excerpt {
  readonly line: number;
  readonly before: string;
  /** Absent where the place is the whole line. */
  readonly marked?: string;
  readonly after: string;
}

function shown(text: string): string {
  return visible(text.replaceAll("\t", " "));
}

/** The UTF-16 offset of a column, which counts code points from 1. */
export function offsetOf(text: string, column: number): number {
  let offset = 0;
  for (let at = 1; at < column && offset < text.length; at++)
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}

function lastOf(text: string, room: number): string {
  return text.length <= room ? text : `…${text.slice(-room).replace(/^[\udc00-\udfff]/, "")}`;
}

export function excerptOf({ text, line, column, endLine = line, endColumn = 0 }: Place): Excerpt | undefined {
  if (text === undefined || line === undefined) return undefined;
  if (column === undefined) return { line, before: shown(clipped(text.trim(), UNMARKED)), after: "" };
  const start = offsetOf(text, column);
  const end = endLine === line ? offsetOf(text, Math.max(column + 1, endColumn)) : text.trimEnd().length;
  const room = text.trim().length <= WHOLE ? WHOLE : CONTEXT;
  return {
    line,
    before: shown(lastOf(text.slice(0, start).trimStart(), room)),
    marked: shown(clipped(text.slice(start, end), WHOLE)),
    after: shown(clipped(text.slice(Math.max(start, end)).trimEnd(), room)),
  };
}

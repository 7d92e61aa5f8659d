import type { Place } from "../base/source.js";
import { widthOf } from "./columns.js";
import type { Paint } from "./paint.js";
import { clipped, visible } from "./visible.js";

const CONTEXT = 50;
const MARKED = 110;

const shown = (characters: readonly string[]): string => visible(characters.join("").replaceAll("\t", " "));

function lastOf(characters: readonly string[]): string {
  return characters.length > CONTEXT ? `…${shown(characters.slice(-CONTEXT))}` : shown(characters);
}

function firstOf(characters: readonly string[], room: number): string {
  return characters.length > room ? `${shown(characters.slice(0, room))}…` : shown(characters);
}

/** The line without its indentation, cut to what is around the marked part. */
function split(place: Place, text: string, column: number): { before: string; marked: string; after: string } {
  const characters = [...text.trimEnd()];
  const start = column - 1;
  const indent = Math.min(start, text.length - text.trimStart().length);
  const goesOn = place.endLine !== undefined && place.endLine !== place.line;
  const end = goesOn ? characters.length : Math.max(start + 1, (place.endColumn ?? 0) - 1);
  return {
    before: lastOf(characters.slice(indent, start)),
    marked: firstOf(characters.slice(start, end), MARKED),
    after: firstOf(characters.slice(end), CONTEXT),
  };
}

/** A line of source with carets under the place. Nothing if the place has no text. */
export function codeFrame(place: Place, paint: Paint): string[] {
  const { text, line, column, endLine } = place;
  if (text === undefined || line === undefined) return [];
  const gutter = (label: string): string => paint("faint", `  ${label.padStart(String(line).length)} | `);
  if (column === undefined) return [gutter(String(line)) + paint("plain", clipped(text.trim(), 240))];
  const { before, marked, after } = split(place, text, column);
  const carets = paint("bad", "^".repeat(Math.max(1, widthOf(marked))));
  const goesOn = endLine !== undefined && endLine > line ? paint("faint", ` (to line ${endLine})`) : "";
  return [
    gutter(String(line)) + before + paint("bold", marked) + after,
    gutter("") + " ".repeat(widthOf(before)) + carets + goesOn,
  ];
}

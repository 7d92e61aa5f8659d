import type { Place } from "../base/source.js";
import { widthOf } from "./columns.js";
import { excerptOf } from "./excerpt.js";
import type { Paint } from "./paint.js";

/** A line of source with carets under the place. Nothing if the place has no text. */
export function codeFrame(place: Place, paint: Paint): string[] {
  const excerpt = excerptOf(place);
  if (excerpt === undefined) return [];
  const { line, before, marked, after } = excerpt;
  const gutter = (label: string): string => paint("faint", `  ${label.padStart(String(line).length)} | `);
  if (marked === undefined) return [gutter(String(line)) + before];
  const carets = paint("bad", "^".repeat(Math.max(1, widthOf(marked))));
  const goesOn = (place.endLine ?? line) > line ? paint("faint", ` (to line ${place.endLine})`) : "";
  return [
    gutter(String(line)) + before + paint("bold", marked) + after,
    gutter("") + " ".repeat(widthOf(before)) + carets + goesOn,
  ];
}

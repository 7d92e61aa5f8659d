import { sep } from "node:path";
import { type Place, where } from "../base/source.js";
import { visible } from "./escape.js";
import { excerptOf } from "./excerpt.js";

const CODES = { plain: "", bold: "1", faint: "2", bad: "1;31", good: "1;32", unsure: "1;33", place: "36" } as const;

type Tone = keyof typeof CODES;

/** All foreign text reaches a terminal through a `Paint`, which makes it harmless. */
export type Paint = (tone: Tone, text: string) => string;

export const noColour: Paint = (_, text) => visible(text);

export const inColour: Paint = (tone, text) =>
  tone === "plain" || text === "" ? visible(text) : `\u001b[${CODES[tone]}m${visible(text)}\u001b[0m`;

/** The terminal columns that visible text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // The library's Unicode tables are slow to set up. The bundler turns this `require` into a load on first use.
  const { default: stringWidth }: typeof import("string-width") = require("string-width");
  return stringWidth(text);
}

/** Wider cells overflow their column, so that one long name does not push every row aside. */
const MAX_CELL_WIDTH = 32;

/** Pads the cells of visible text so that the columns line up. A column that is empty throughout stays empty. */
export function aligned(rows: readonly (readonly string[])[]): string[][] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      const width = widthOf(cell);
      widths[column] = Math.max(widths[column] ?? 0, width > MAX_CELL_WIDTH ? 0 : width);
    });
  }
  return rows.map((row) => row.map((cell, column) => cell + " ".repeat(Math.max(0, widths[column] - widthOf(cell)))));
}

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

/** A place in a spec, from the working folder if it lies below that. A bundled spec is known by its full path. */
export function shortPlace(place: Place): string {
  const folder = process.cwd() + sep;
  return where(place.file.startsWith(folder) ? { ...place, file: place.file.slice(folder.length) } : place);
}

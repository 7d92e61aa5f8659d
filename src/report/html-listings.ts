import type { Place, Source } from "../base/source.js";
import { fitted } from "./fit.js";
import type { Listing } from "./page-data.js";
import { clipped } from "./visible.js";

const LONGEST_LINE = 1000;

/** The numbers of the lines within `reach` of a wanted one, in order. */
function near(wanted: readonly number[], reach: number, count: number): number[] {
  const numbers: number[] = [];
  for (const line of wanted) {
    const first = Math.max(line - reach, (numbers.at(-1) ?? 0) + 1);
    for (let number = first; number <= Math.min(line + reach, count); number++) numbers.push(number);
  }
  return numbers;
}

/** The first source and those that a place is in. If they pass `bytes`, only the lines around the places. */
export function listingsOf(sources: readonly Source[], places: readonly Place[], bytes: number): Listing[] | undefined {
  const files = [...new Map(sources.map(({ file, text }) => [file, text]))].flatMap(([file, text], i) => {
    const wanted = new Set(places.flatMap((place) => (place.file === file ? (place.line ?? 1) : [])));
    if (i === 0) wanted.add(1);
    return wanted.size === 0
      ? []
      : { file, lines: text.trimEnd().split("\n"), wanted: [...wanted].sort((a, b) => a - b) };
  });
  const longest = files.reduce((most, { lines }) => Math.max(most, lines.length), 0);
  return fitted(bytes, longest, (reach) =>
    files.map(({ file, lines, wanted }) => ({
      file,
      lines: near(wanted, reach, lines.length).map(
        (number) => [number, clipped(lines[number - 1], LONGEST_LINE)] as const,
      ),
    })),
  );
}

import { grouped } from "../base/phrases.js";
import type { Coverage, Covered } from "../base/result.js";
import { aligned } from "./columns.js";
import type { Paint } from "./paint.js";
import { shortPlace } from "./short-place.js";
import { visible } from "./visible.js";
import { takenText } from "./words.js";

function section(kind: string, entries: readonly Covered[], paint: Paint): string[] {
  if (entries.length === 0) return [];
  const counts = entries.map(({ count }) => (count > 0 ? grouped(count) : "never"));
  const width = counts.reduce((most, count) => Math.max(most, count.length), 0);
  const places = aligned(entries.map(({ place }) => [visible(shortPlace({ file: place.file, line: place.line }))]));
  return [
    paint("bold", `Coverage: ${takenText(kind, entries)}`),
    ...entries.map(({ name, count }, i) => {
      const tone = count > 0 ? "plain" : "unsure";
      return `  ${paint(tone, counts[i].padStart(width))}  ${paint("faint", places[i][0])}  ${paint(tone, name)}`;
    }),
  ];
}

export function coverageParagraphs({ actions, branches }: Coverage, paint: Paint): string[][] {
  return [section("actions", actions, paint), section("branches", branches, paint)];
}

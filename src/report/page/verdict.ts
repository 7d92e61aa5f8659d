import type { Headline } from "../page-data.js";
import { toneOf } from "../paint.js";
import { type Child, el } from "./dom.js";

export function headline({ verdict, summary }: Headline): Child[] {
  const tone = toneOf(verdict);
  const sign = { good: "✓", unsure: "?", bad: "✗" }[tone];
  return [el("span", `verdict ${tone}`, `${sign} ${verdict}`), " ", summary];
}

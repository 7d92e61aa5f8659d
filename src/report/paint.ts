import type { Verdict } from "../base/result.js";
import { visible } from "./visible.js";
import { passed } from "./words.js";

const CODES = { plain: "", bold: "1", faint: "2", bad: "1;31", good: "1;32", unsure: "1;33", place: "36" } as const;

type Tone = keyof typeof CODES;

/** All foreign text reaches a terminal through a `Paint`, which makes it harmless. */
export type Paint = (tone: Tone, text: string) => string;

export const noColour: Paint = (_, text) => visible(text);

export const inColour: Paint = (tone, text) =>
  tone === "plain" || text === "" ? visible(text) : `\u001b[${CODES[tone]}m${visible(text)}\u001b[0m`;

export function toneOf(verdict: Verdict): "good" | "unsure" | "bad" {
  if (passed(verdict)) return "good";
  return verdict === "inconclusive" ? "unsure" : "bad";
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./scratch.js";

/** A page of docs/, its fenced blocks, and those of them that have a title as files. */
export function manual(page: string) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  const blocks = [...text.matchAll(/^```(\w+)(?: title="(.+)")?\n([\s\S]*?)^```$/gm)].map(
    ([, language, title, code]) => ({
      language,
      title,
      code,
    }),
  );
  return {
    text,
    files: Object.fromEntries(blocks.filter(({ title }) => title).map(({ title, code }) => [title, code])),
    blocks: (wanted: string) => blocks.filter(({ language }) => language === wanted).map(({ code }) => code),
  };
}

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { manual } from "../api/manual.js";
import { ROOT, scratch } from "../api/scratch.js";
import { json } from "../cli/run.js";
import { expectSession } from "../cli/session.js";
import { MODELS } from "./models.js";

describe("docs/bakery.md", () => {
  const page = manual("bakery.md");
  const unpadded = page.text.replace(/ +/g, " ");
  const claims = [...unpadded.matchAll(/^\| (\d+) \| .* \| (.*) \|$/gm)];
  const cited = (command) =>
    claims.flatMap(([, , evidence]) => evidence.match(new RegExp(`(?<=\`)${command} [^\`]+`, "g")) ?? []);

  test.each(page.blocks("console"))("example %#", (block) => expectSession(scratch(page.files), block));

  test("gives evidence for all 18 claims, from models that are checked", () => {
    expect(claims.map(([, number]) => Number(number))).toEqual(Array.from({ length: 18 }, (_, i) => i + 1));
    expect(Object.keys(MODELS).map((name) => `check ${name}`)).toEqual(expect.arrayContaining(cited("check")));
  });

  test.each([...new Set(cited("record"))])("cites a valid run: %s", (command) => {
    expect(json(scratch(), `${command} | tracecal validate -`)).toMatchObject({ status: 0, verdict: "valid" });
  });

  test.each(Object.entries(MODELS))("has the size and result of %s", (name, model) => {
    const config = [".check.cfg", ".cfg"].map((ending) => join(ROOT, "spec", name + ending)).find(existsSync);
    const size = readFileSync(config, "utf8").match(/\w+ = \d+/g);
    const result =
      model.verdict === "ok"
        ? `ok: ${model.distinctStates.toLocaleString("en")} states, depth ${model.depth}`
        : `\`${model.property}\` is violated ${model.steps ? `in ${model.steps} steps` : "by a loop"}`;
    expect(unpadded).toContain(`| \`${name}\` | ${size.join(", ")} | ${result} |`);
  });
});

test("docs/variants.md, from top to bottom", () => {
  const folder = scratch(manual("variants.md").files);
  const spec = join(folder, "Gaps.tla");
  const blocks = [...manual("variants.md").text.matchAll(/^```(console|diff)\n(.*?)^```$/gms)];
  expect(blocks).toHaveLength(10);
  for (const [, language, block] of blocks) {
    if (language === "console") expectSession(folder, block);
    else {
      const [before, after] = block.split("\n").map((line) => line.slice(1));
      const text = readFileSync(spec, "utf8");
      expect(text).toContain(before);
      writeFileSync(spec, text.replace(before, after));
    }
  }
});

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../api/scratch.js";

/** Each folder may import only from those before it, so there is no cycle between folders. */
const ORDER =
  "base values syntax pluscal model action compile explain trace check validate report record bakery api cli".split(
    " ",
  );

/** Lints one file for each import, under the project's rules, and gives the imports that were let through. */
function allowed(imports: [folder: string, statement: string][]) {
  const config = { ...JSON.parse(readFileSync(join(ROOT, "biome.json"), "utf8")), vcs: { enabled: false } };
  const files = imports.map(([folder, statement], i) => [`src/${folder}/file-${i}.ts`, `${statement};\n`]);
  const cwd = scratch({ "biome.json": JSON.stringify(config), ...Object.fromEntries(files) });
  const words = ["lint", "src", "--reporter=github", "--max-diagnostics=none"];
  const { status, stdout } = spawnSync(join(ROOT, "node_modules/.bin/biome"), words, { cwd, encoding: "utf8" });
  expect(status).toBe(1);
  const refused = [...stdout.matchAll(/^::error title=lint\/style\/noRestrictedImports.*file-(\d+)\.ts/gm)];
  return imports.filter((_, i) => !refused.some(([, index]) => Number(index) === i));
}

test("every folder of src has its place in the order", () => {
  const folders = readdirSync(join(ROOT, "src")).filter((name) => !name.endsWith(".ts"));
  expect(folders).toEqual(ORDER.toSorted());
});

test("the linter refuses every import that points back", () => {
  const back = ORDER.flatMap((from, i) => ORDER.slice(i + 1).map((to) => [from, `import "../${to}/index.js"`]));
  expect(allowed(back)).toEqual([]);
});

test("the linter keeps the compiler behind its index, and ANTLR in src/syntax", () => {
  const good = [
    ["validate/search", 'import "../../compile/index.js"'],
    ["check", 'import "../compile/index.js"'],
    ["syntax", 'import "antlr4ng"'],
  ];
  const bad = [
    ["validate/search", 'import "../../compile/steps/emit.js"'],
    ["validate", 'export type { A } from "../check/check.js"'],
    ["check", 'await import("../compile/system.js")'],
    ["model", 'import "antlr4ng"'],
    ["pluscal", 'import "../syntax/generated/TlaParser.js"'],
  ];
  expect(allowed([...good, ...bad])).toEqual(good);
});

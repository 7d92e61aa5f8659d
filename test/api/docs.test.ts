import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manual } from "./manual.js";
import { ROOT, scratch } from "./scratch.js";

const page = manual("api.md");
const node = (cwd: string, ...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });

test.each(page.blocks("js"))("docs/api.md, example %#", (code) => {
  const { status, stdout, stderr } = node(scratch({ ...page.files, "example.mjs": code }), "example.mjs");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const promised = [...code.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line).join("");
  if (code.includes("node:test")) expect(stdout).toMatch(/pass 1\b/);
  else expect(stdout.replace(/\p{Cc}\[\d+m/gu, "")).toBe(promised);
});

test("docs/api.md, the vitest example", () => {
  const folder = scratch({ ...page.files, "package.json": '{"type":"module"}' });
  symlinkSync(join(ROOT, "node_modules/vitest"), join(folder, "node_modules/vitest"));
  const { stdout } = node(folder, "node_modules/vitest/vitest.mjs", "run", "--reporter=json");
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 1 });
});

test("the required library works, and shares its error class with the recorder", () => {
  const code = `const { TracecalError, validateTrace } = require("tracecal");
    const { Recorder } = require("tracecal/recorder");
    try { new Recorder().record({ args: [NaN] }); } catch (error) { console.log(error instanceof TracecalError); }
    validateTrace([{ action: "Add" }], { spec: "Counter.tla", constants: { Limit: 1 } }).then(({ verdict }) => console.log(verdict));`;
  expect(node(scratch({ ...page.files, "example.cjs": code }), "example.cjs").stdout).toMatch(/true.*\nvalid\n$/);
});

test("the published declarations need no types of Node's", () => {
  const folder = join(ROOT, "dist/types");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".d.ts"));
  const needsNode = (file) => /"node:|[:<(] ?(Buffer|NodeJS)\b/.test(readFileSync(join(folder, file), "utf8"));
  expect(files).toContain("index.d.ts");
  expect(files.filter(needsNode)).toEqual([]);
});

test("under node:test a failure shows the explanation", () => {
  const [code] = page.blocks("js").filter((block) => block.includes("node:test"));
  const folder = scratch({ ...page.files, "example.mjs": code.replace("Limit: 2", "Limit: 0") });
  const { status, stdout } = node(folder, "example.mjs");
  expect(status).toBe(1);
  expect(stdout).toMatch(/illegal: .*Counter\.tla:6.*count < Limit/s);
});

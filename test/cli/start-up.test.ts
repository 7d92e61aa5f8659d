import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { adding, COUNTER, lines, ROOT, scratch } from "../api/scratch.js";

// Reports what became of the cache, and hides Node's own so that ours is used on every version.
const SPY = `
  const vm = require("node:vm");
  require("node:module").enableCompileCache = undefined;
  vm.Script = class extends vm.Script {
    constructor(...given) {
      super(...given);
      if (given[1]?.filename) console.log(this.cachedDataRejected === false ? "cached" : "compiled");
    }
  };`;

test("compiled code is kept between runs, and never outlives its script", () => {
  const files = { "spy.cjs": SPY, "run.jsonl": lines(...adding(1)), "same.mjs": "export default (event) => event;" };
  const cwd = scratch({ ...COUNTER, ...files });
  for (const name of ["tracecal", "cli", "import-module"])
    cpSync(join(ROOT, `dist/${name}.cjs`), join(cwd, `dist/${name}.cjs`));
  const run = () => {
    const words = "-r ./spy.cjs dist/tracecal.cjs validate run.jsonl --spec Counter.tla --map same.mjs".split(" ");
    const { stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: "utf8" });
    return [stdout.split("\n")[0], /is a \w+ of/.exec(stdout)?.[0], stderr];
  };
  expect(run()).toEqual(["compiled", "is a behaviour of", ""]);
  expect(run()).toEqual(["cached", "is a behaviour of", ""]);

  const script = join(cwd, "dist/cli.cjs");
  writeFileSync(script, readFileSync(script, "utf8").replaceAll("behaviour", "BEHAVIOUR"));
  expect(run()).toEqual(["compiled", "is a BEHAVIOUR of", ""]);

  const [cache] = readdirSync(join(cwd, "dist")).filter((name) => name.endsWith(".cache"));
  writeFileSync(join(cwd, "dist", cache), readFileSync(join(cwd, "dist", cache)).subarray(0, -1000));
  expect(run()).toEqual(["compiled", "is a BEHAVIOUR of", ""]);
});

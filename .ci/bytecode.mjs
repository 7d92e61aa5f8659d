// Saves the bytecode that src/cli/load.ts loads. V8 compiles a function when it is first called, so it is taken after
// typical runs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const WARM_UP = `
  import { writeFileSync } from "node:fs";
  import { loadCli } from "./src/cli/load.ts";
  const { run, script, cache } = loadCli();
  const RUNS = [
    ["validate stamped.jsonl", 0],
    ["validate stamped.jsonl ordered.jsonl --json", 0],
    ["validate ordered.jsonl --const N=1 --require Fail", 1],
    ["check Bakery --max-states 100", 3],
  ];
  (async () => {
    for (const [words, status] of RUNS) if ((await run(words.split(" "))) !== status) process.exit(1);
    writeFileSync(cache, script.createCachedData());
    process.exit();
  })();`;

export async function saveBytecode(common) {
  const folder = mkdtempSync(join(tmpdir(), "tracecal-build-"));
  const node = (script, words = "") => {
    const args = [resolve(script), ...words.split(" ")];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, timeout: 120_000 });
    if (status !== 0) throw new Error(`The built command line does not run:\n${stdout}${stderr}`);
  };
  const warmUp = await build({ ...common, stdin: { contents: WARM_UP, resolveDir: "." }, format: "cjs", write: false });
  try {
    writeFileSync("dist/warm-up.cjs", warmUp.outputFiles[0].text);
    node("dist/tracecal.cjs", "record bakery --rounds 5 -o stamped.jsonl");
    node("dist/tracecal.cjs", "simulate Bakery --steps 300 --seed 1 -o ordered.jsonl");
    node("dist/warm-up.cjs");
  } finally {
    for (const made of ["dist/warm-up.cjs", folder]) rmSync(made, { recursive: true, force: true });
  }
}

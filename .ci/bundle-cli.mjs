// Makes the one script that src/cli/load.ts loads, and its bytecode. Modules that a command imports late stay unrun.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

/** Commander loads this costly module for subcommands that are programs of their own, and we have none. */
const noChildProcess = {
  name: "no-child-process",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /node_modules.commander/.test(importer) ? { path: "child_process", namespace: "unused" } : undefined,
    );
    onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

// V8 compiles a function when it is first called, so the bytecode is taken after typical runs.
const WARM_UP = `
  import { writeFileSync } from "node:fs";
  import { loadCli } from "./src/cli/load.ts";
  const { run, script, cache } = loadCli();
  await run(["validate", "traces/bakery.jsonl"]);
  await run(["check", "Bakery", "--max-states", "100"]);
  writeFileSync(cache, script.createCachedData());
  process.exit();`;

export async function bundleCli(common) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ["src/cli/run.ts"],
    format: "iife",
    globalName: "cli",
    define: { "import.meta.url": "importMetaUrl" },
    plugins: [...common.plugins, noChildProcess],
    minifyWhitespace: true,
    lineLimit: 200,
    write: false,
  });
  // A script that is compiled from bytecode cannot use import(), so the loader lends its own.
  const lent = outputFiles[0].text.replace(/(?<![\w$.])import\(/g, "importModule(");
  // ASCII needs no decoding, and esbuild leaves regular expressions as they are.
  const body = lent.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const licence = `/*! commander\n${readFileSync("node_modules/commander/LICENSE", "utf8")}*/`;
  writeFileSync(
    "dist/cli.js",
    `${licence}\n(function (require, importModule, importMetaUrl) {\n${body}return cli;\n});\n`,
  );

  const warmUp = await build({ ...common, stdin: { contents: WARM_UP, resolveDir: "." }, format: "esm", write: false });
  writeFileSync("dist/warm-up.js", warmUp.outputFiles[0].text);
  const { status, stderr } = spawnSync(process.execPath, ["dist/warm-up.js"], { timeout: 60_000 });
  rmSync("dist/warm-up.js");
  if (status !== 0) throw new Error(`The built command line does not run:\n${stderr}`);
}

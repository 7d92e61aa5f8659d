// Makes the one script that src/cli/load.ts loads. Modules that a command imports late stay unrun.
import { readFileSync, writeFileSync } from "node:fs";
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

export async function bundleCli(common) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ["src/cli/run.ts"],
    format: "iife",
    globalName: "cli",
    define: { "import.meta.url": "importMetaUrl" },
    plugins: [...common.plugins, noChildProcess],
    minify: true,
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
}

// Builds dist/: the library and its workers, the command line, the declarations and the report page's script.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundleCli } from "./bundle-cli.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { trimAntlr } from "./trim-antlr.mjs";

const workers = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".worker.ts"));
const entries = {
  index: "src/index.ts",
  recorder: "src/record/recorder.ts",
  vitest: "src/api/vitest.ts",
  bakery: "src/bakery/index.ts",
  ...Object.fromEntries(workers.map((file) => [basename(file, ".ts"), `src/${file}`])),
};

// Temporary: a module that is not written yet fails when it is loaded, and not the build.
const unwritten = {
  name: "unwritten",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const file = join(resolveDir, path.replace(/js$/, "ts"));
      return resolveDir.includes("node_modules") || existsSync(file)
        ? undefined
        : { path: basename(file), namespace: "unwritten" };
    });
    onLoad({ filter: /./, namespace: "unwritten" }, ({ path }) => ({
      contents: `module.exports = {}; throw new Error("${path} is not written yet");`,
    }));
  },
};

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["tinypool", "vitest"],
  plugins: [unwritten, trimAntlr],
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
await build({ ...common, entryPoints: entries, outdir: "dist", splitting: true, format: "esm" });
await build({ ...common, entryPoints: { tracecal: "src/cli/main.ts" }, outdir: "dist", format: "esm" });
await bundleCli(common);
writeDeclarations();

// The script and style that src/report/html.ts puts into each report page.
await build({
  entryPoints: ["main.ts", "style.css"].map((file) => ({ in: `src/report/page/${file}`, out: "report-page" })),
  outdir: "dist",
  bundle: true,
  minify: true,
  target: "es2023",
  logLevel: "warning",
});

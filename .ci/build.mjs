// Builds dist/: the library and its workers, the command line, the declarations and the report page's script.
import { readdirSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { bundleCli } from "./bundle-cli.mjs";
import { saveBytecode } from "./bytecode.mjs";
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

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["tinypool", "vitest"],
  plugins: [trimAntlr],
  tsconfig: "tsconfig.json",
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
await build({ ...common, entryPoints: entries, outdir: "dist", splitting: true, format: "esm" });
await build({ ...common, entryPoints: ["src/cli/main.ts"], outfile: "dist/tracecal.cjs", format: "cjs" });
await bundleCli(common);
await saveBytecode(common);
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

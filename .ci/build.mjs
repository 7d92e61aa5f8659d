// Bundles the entry points into a flat dist/, because loading few files is what makes the CLI start quickly.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const workers = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".worker.ts"));
const entries = {
  tracecal: "src/cli/main.ts",
  index: "src/index.ts",
  ...Object.fromEntries(workers.map((file) => [basename(file, ".ts"), `src/${file}`])),
};

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file))),
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});

// Builds dist/: the library as ES modules and as CommonJS, its workers, the command line, the declarations, and the
// code that runs in a browser. The libraries that are bundled go in as they were published.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { writeDeclarations } from "./declarations.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const workers = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".worker.ts"));

const LIBRARY = {
  index: "src/index.ts",
  recorder: "src/record/recorder.ts",
  bakery: "src/bakery/index.ts",
  jest: "src/api/jest.ts",
};

const COMMON = { bundle: true, outdir: "dist", tsconfig: "tsconfig.json", logLevel: "warning", metafile: true };

const NODE = {
  ...COMMON,
  platform: "node",
  target: "node20",
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
};

/** Neither jest nor cached code can use import(), so in CommonJS whatever is loaded late is required. */
const lateRequire = {
  name: "late-require",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^.]/ }, ({ kind, path }) => {
      const canBeRequired = path.startsWith("node:") || NODE.external.includes(path);
      return kind === "dynamic-import" && canBeRequired ? { path, namespace: "late" } : undefined;
    });
    onLoad({ filter: /./, namespace: "late" }, ({ path }) => ({ contents: `module.exports = require("${path}");` }));
  },
};

/** Leaves the import of `file` to run time, where it is the built file `built`. */
function builtApart(file, built) {
  return {
    name: "built-apart",
    setup: ({ onResolve }) => onResolve({ filter: file }, () => ({ path: built, external: true })),
  };
}

const COMMONJS = {
  ...NODE,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: { "import.meta.url": "importMetaUrl" },
  banner: { js: '"use strict";\nconst importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
  plugins: [lateRequire],
};

const browserHost = {
  name: "browser-host",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/host\.js$/ }, ({ resolveDir }) => ({ path: join(resolveDir, "host.browser.ts") })),
};

const { jest, ...standalone } = LIBRARY;
const BUILDS = [
  {
    ...NODE,
    format: "esm",
    splitting: true,
    entryPoints: {
      ...LIBRARY,
      vitest: "src/api/vitest.ts",
      ...Object.fromEntries(workers.map((file) => [basename(file, ".ts"), `src/${file}`])),
    },
  },
  {
    ...COMMONJS,
    entryPoints: { ...standalone, "import-module": "src/base/import-module.ts" },
    minifyWhitespace: true,
    lineLimit: 200,
  },
  { ...COMMONJS, entryPoints: { jest }, plugins: [builtApart(/^\.\.\/index\.js$/, "./index.cjs")] },
  // One small script starts sooner than many modules. What a command imports late stays unrun.
  {
    ...COMMONJS,
    entryPoints: { cli: "src/cli/run.ts" },
    minify: true,
    lineLimit: 200,
    plugins: [lateRequire, builtApart(/\/import-module\.js$/, "./import-module.cjs")],
  },
  { ...COMMONJS, entryPoints: { tracecal: "src/cli/main.ts" }, banner: {} },
  {
    ...COMMON,
    format: "esm",
    target: "es2022",
    entryPoints: { "recorder.browser": LIBRARY.recorder },
    plugins: [browserHost],
  },
  // The script and style that src/report/html.ts puts into each report page.
  {
    ...COMMON,
    target: "es2023",
    minify: true,
    entryPoints: ["main.ts", "style.css"].map((file) => ({ in: `src/report/page/${file}`, out: "report-page" })),
  },
];

/** The licence of each package that went into a bundle. */
function licences(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : license}\n`;
  });
  return notices.join(`\n${"-".repeat(72)}\n\n`);
}

rmSync("dist", { recursive: true, force: true });
writeFileSync("dist/LICENSES.txt", licences(await Promise.all(BUILDS.map(build))));
writeDeclarations(manifest);

// On Node 20 the first validation saves the code that it has compiled (see src/cli/main.ts), so this one takes both a
// trace with stamps and one in line order.
const tracecal = (words) =>
  spawnSync(process.execPath, ["dist/tracecal.cjs", ...words.split(" ")], { timeout: 60_000 });
tracecal("simulate Bakery --steps 300 --seed 1 -o dist/sample.jsonl");
tracecal("validate traces/bakery.jsonl dist/sample.jsonl");
rmSync("dist/sample.jsonl", { force: true });

import { createRequire } from "node:module";
import type { Script } from "node:vm";

// Importing node:fs would load its streams as well.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import("node:fs") = require("node:fs");
const vm: typeof import("node:vm") = require("node:vm");

/**
 * Loads src/cli/run.ts from the one script that the build makes of it. Compiling that is a large part of a short run,
 * so the build also saves V8's bytecode, which only the same Node can use.
 */
export function loadCli(): typeof import("./run.js") & { readonly script: Script; readonly cache: URL } {
  const file = new URL("cli.js", import.meta.url);
  const cache = new URL(`cli-${process.version}-${process.platform}-${process.arch}.cache`, file);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new vm.Script(readFileSync(file, "latin1"), { filename: file.href, cachedData });
  const { run } = script.runInThisContext()(require, (name: string) => import(name), file.href);
  return { run, script, cache };
}

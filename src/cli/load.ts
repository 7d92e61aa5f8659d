import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

/**
 * Loads src/cli/run.ts from the one script that the build makes of it. Compiling that is a large part of a short run,
 * so the build also saves V8's bytecode, which only the same Node can use. This file is built as CommonJS, which
 * starts sooner than a module.
 */
export function loadCli(): typeof import("./run.js") & { readonly script: Script; readonly cache: string } {
  const file = join(__dirname, "cli.js");
  const cache = join(__dirname, `cli-${process.version}-${process.platform}-${process.arch}.cache`);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(file, "latin1"), { filename: file, cachedData });
  const { run } = script.runInThisContext()(require, (name: string) => import(name), pathToFileURL(file).href);
  return { run, script, cache };
}

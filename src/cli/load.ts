import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

/**
 * Loads src/cli/run.ts from the one script that the build makes of it. Compiling that is most of a short run, so the
 * build also saves V8's bytecode, which only the same Node can use.
 */
export function loadCli(): typeof import("./run.js") & { readonly script: Script; readonly cache: URL } {
  const file = new URL("cli.js", import.meta.url);
  const cache = new URL(`cli-${process.version}-${process.platform}-${process.arch}.cache`, file);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(file, "utf8"), { filename: fileURLToPath(file), cachedData });
  const { run } = script.runInThisContext()(createRequire(file), (name: string) => import(name), file.href);
  return { run, script, cache };
}

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

let root: string | undefined;

function findRoot(): string {
  // Where our own build put this code, no search is needed, and Node's takes milliseconds.
  const above = dirname(dirname(fileURLToPath(import.meta.url)));
  if (existsSync(join(above, "dist/tracecal.cjs"))) return above;
  return dirname(createRequire(import.meta.url).resolve("tracecal/package.json"));
}

/** A file that ships with tracecal, such as "spec/Bakery.tla", wherever the calling code was bundled to. */
export function packageFile(path: string): string {
  root ??= findRoot();
  return join(root, path);
}

import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A file that ships with tracecal, such as "spec/Bakery.tla", wherever the calling code was bundled to. */
export function packageFile(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve("tracecal/package.json")), path);
}

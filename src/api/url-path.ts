import { fileURLToPath } from "node:url";
import { TracecalError } from "../base/errors.js";

/** `new URL("Queue.tla", import.meta.url)` is how a module names a file beside it. Anything else is left as it is. */
export function urlAsPath<T>(input: T | URL): T | string {
  if (!(input instanceof URL)) return input;
  if (input.protocol === "file:") return fileURLToPath(input);
  throw new TracecalError("usage", `Only a file: URL can stand for a path, and not ${input.href}.`);
}

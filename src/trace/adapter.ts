import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { TracecalError } from "../base/errors.js";
import { causeOf } from "./messages.js";
import type { Adapter } from "./types.js";

/** Loads the module that `--map` names. This runs its code, so the name must come from the user, never from a trace. */
export async function loadAdapter(file: string): Promise<Adapter> {
  if (!existsSync(file)) throw new TracecalError("file", `cannot read ${file}: there is no such file`, { file });
  let module: { readonly default?: unknown };
  try {
    module = await import(pathToFileURL(resolve(file)).href);
  } catch (error) {
    throw new TracecalError("adapter", `cannot load the adapter ${file}: ${causeOf(error)}`, { file });
  }
  // A module that was compiled to CommonJS has its default export one level down.
  const adapter = [module.default, (module.default as typeof module | undefined)?.default].find(
    (exported) => typeof exported === "function",
  );
  if (adapter) return adapter as Adapter;
  const message = `the adapter ${file} must have a function as its default export: export default (record) => event`;
  throw new TracecalError("adapter", message, { file });
}

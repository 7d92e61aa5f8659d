import { workerData } from "node:worker_threads";
import type { Result } from "../base/result.js";
import type { Source } from "../base/source.js";
import { specOf } from "./loaded-spec.js";
import type { SpecOptions, ValidateOptions } from "./options.js";
import { redirectConsole, type Sources } from "./output.js";
import { Validator } from "./validator.js";

export interface PoolWorkerData {
  readonly options: ValidateOptions;
  /** How to load again a spec that the caller had loaded. */
  readonly loaded?: { readonly origin: string; readonly options: SpecOptions };
}

export interface BatchResults {
  readonly results: readonly Result[];
  readonly sources: readonly Source[];
  readonly printed: readonly string[];
}

// Tinypool puts its own data first.
const { options, loaded }: PoolWorkerData = workerData[1];
if (options.map !== undefined) await redirectConsole((text) => process.stderr.write(text));
const sources: Sources = new Map();
const printed: string[] = [];
const spec = loaded ? await specOf(loaded.origin, loaded.options) : options.spec;
const validator = new Validator({ ...options, spec, print: (text) => void printed.push(text) }, sources);

export default async function validateFiles(files: readonly string[]): Promise<BatchResults> {
  const results: Result[] = [];
  for (const file of files) results.push(await validator.attempt(file));
  return { results, sources: options.html === undefined ? [] : [...sources.values()], printed: printed.splice(0) };
}

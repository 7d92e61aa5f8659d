import type { Result } from "../base/result.js";
import type { Source } from "../base/source.js";
import type { Sources } from "./output.js";
import { threadOptions } from "./pool.js";
import { Validator } from "./validator.js";

export interface BatchResults {
  readonly results: readonly Result[];
  readonly sources: readonly Source[];
  readonly printed: readonly string[];
}

const sources: Sources = new Map();
const printed: string[] = [];
const options = await threadOptions(printed);
const validator = new Validator(options, sources);

export default async function validateFiles(files: readonly string[]): Promise<BatchResults> {
  const results: Result[] = [];
  for (const file of files) results.push(await validator.attempt(file));
  return { results, sources: options.html === undefined ? [] : [...sources.values()], printed: printed.splice(0) };
}

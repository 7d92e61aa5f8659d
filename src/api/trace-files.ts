import { readdirSync, realpathSync } from "node:fs";
import { isAbsolute, join, normalize, resolve, sep } from "node:path";
import { TracecalError } from "../base/errors.js";
import { urlAsPath } from "./loaded-spec.js";
import type { ManyOptions } from "./options.js";
import { statOf } from "./output.js";
import type { GivenTrace } from "./validator.js";

const TRACE_NAME = /\.(jsonl|ndjson|json|log)(\.gz)?$/i;
const NOT_TRACES = /^(\..*|node_modules|package(-lock)?\.json|tsconfig\.json)$/;

function filesIn(folder: string, seen: Set<string>): string[] {
  let names: string[];
  try {
    const real = realpathSync(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    names = readdirSync(folder);
  } catch (error) {
    throw new TracecalError("file", `The folder cannot be read: ${(error as Error).message}`, { file: folder });
  }
  return names.sort().flatMap((name) => {
    if (NOT_TRACES.test(name)) return [];
    const path = join(folder, name);
    if (statOf(path)?.isDirectory()) return filesIn(path, seen);
    return TRACE_NAME.test(name) ? [path] : [];
  });
}

function expand(input: GivenTrace): readonly GivenTrace[] {
  if (typeof input !== "string" || !statOf(input)?.isDirectory()) return [input];
  const files = filesIn(input, new Set());
  if (files.length > 0) return files;
  const cause = "The folder holds no traces: no .jsonl, .ndjson, .json or .log file, gzipped or not.";
  throw new TracecalError("file", cause, { file: input });
}

/** Each folder replaced by the traces below it, and each file once. */
export function listTraces(inputs: readonly GivenTrace[]): GivenTrace[] {
  const distinct = new Map<GivenTrace, GivenTrace>();
  for (const trace of inputs.map(urlAsPath).flatMap(expand)) {
    const key = typeof trace === "string" ? resolve(trace) : trace;
    if (!distinct.has(key)) distinct.set(key, trace);
  }
  return [...distinct.values()];
}

/** Whether a path from some folder leads out of it. */
export function isOutside(path: string): boolean {
  return isAbsolute(path) || normalize(path).split(sep)[0] === "..";
}

/** Files are dealt out in the order of their paths, so every machine agrees whatever order it was given them in. */
export function shardOf(traces: readonly GivenTrace[], { index, count }: NonNullable<ManyOptions["shard"]>): string[] {
  const files = traces.filter((trace) => typeof trace === "string");
  if (files.length < traces.length) throw new TracecalError("usage", "Only files can be split into shards.");
  const keyed = files.map((file) => ({ file, key: resolve(file).replaceAll("\\", "/") }));
  keyed.sort((a, b) => (a.key < b.key ? -1 : 1));
  return keyed.filter((_, position) => position % count === index - 1).map(({ file }) => file);
}

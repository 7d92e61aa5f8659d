// What a run and a worker must have in common, as digests. Paths are left out, since they differ between machines.

import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { jsonText } from "../../base/json.js";
import { packageFile } from "../../base/package-file.js";
import type { Source } from "../../base/source.js";
import type { LoadedSpec } from "../loaded-spec.js";
import type { ValidateOptions } from "../options.js";
import { statOf } from "../output.js";

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g;
const CHUNK_BYTES = 1 << 20;

/** A digest of each thing that bears on a result, under the name by which a message calls it. */
type Traits = Readonly<Record<string, string>>;

export interface Identity {
  readonly queueName: string;
  readonly traits: Traits;
  /** The spec's modules, then its config. */
  readonly sources: readonly Source[];
  readonly adapterFiles: readonly string[];
}

/** A worker's entry in the roll. */
export interface RollEntry {
  readonly id: string;
  readonly host: string;
  readonly threads: number;
  readonly queueName: string;
  readonly traits: Traits;
}

function digestOf(value: unknown): string {
  return createHash("sha256")
    .update(JSON.stringify(value ?? null))
    .digest("hex")
    .slice(0, 32);
}

/** The text of an adapter and of the files that it imports by a relative path, however deep. */
function adapterTexts(file: string, found: Map<string, string> = new Map()): Map<string, string> {
  const path = ["", ".js", ".json", "/index.js"].map((end) => resolve(file + end)).find((one) => statOf(one)?.isFile());
  if (path === undefined || found.has(path)) return found;
  const text = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  found.set(path, text);
  for (const [, name] of text.matchAll(RELATIVE_IMPORT)) adapterTexts(resolve(dirname(path), name), found);
  return found;
}

export function identityOf(spec: LoadedSpec, options: ValidateOptions): Identity {
  const { modules, config, constants, invariants, show, useTranslation } = spec.inputs(options);
  const adapter = typeof options.map === "string" ? adapterTexts(options.map) : new Map<string, string>();
  const values = [...constants].map(([name, set]) => jsonText([name, "json" in set ? [set.json] : set.expression]));
  const compared = {
    "version of tracecal": JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version,
    spec: modules.map(({ text }) => text),
    config: config?.text,
    "adapter (--map)": [...adapter.values()],
    "--const": values.sort(),
    "--invariant": invariants,
    "--show": show,
    "--use-translation": useTranslation ?? false,
    "--hidden": options.hidden && [options.hidden].flat().sort(),
    "--null": options.null,
    "--require": options.require ?? [],
    "--split-by": options.splitBy,
    "--max-states": options.maxStates,
    "--timeout": options.timeout,
    "--no-shortcuts": options.shortcuts === false,
  };
  const traits = Object.fromEntries(Object.entries(compared).map(([name, value]) => [name, digestOf(value)]));
  const sources = config ? [...modules, config] : modules;
  return { queueName: digestOf(traits), traits, sources, adapterFiles: [...adapter.keys()] };
}

/** Why none of these workers serves the run, in a sentence. */
export function whyUnserved({ traits }: Identity, workers: readonly RollEntry[]): string {
  if (workers.length === 0) return "No worker is connected: start tracecal worker with the same spec and settings.";
  const differences = workers.map((worker) => {
    const names = Object.keys(traits).filter((name) => worker.traits[name] !== traits[name]);
    return { host: worker.host, names };
  });
  const [{ host, names }] = differences.sort((a, b) => a.names.length - b.names.length);
  const which = workers.length === 1 ? "The only worker" : `Of ${workers.length} workers the most alike`;
  return `${which}, on ${host}, differs in its ${names.join(", ")}.`;
}

/** Most traces are one chunk, which is read without a wait. Between those of a long one, timers get their turn. */
export async function fileDigest(file: string): Promise<string> {
  const hash = createHash("sha256");
  const descriptor = openSync(file, "r");
  try {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, 1 + (statOf(file)?.size ?? 0)));
    for (let size = readSync(descriptor, chunk); size > 0; size = readSync(descriptor, chunk)) {
      hash.update(chunk.subarray(0, size));
      if (size === chunk.length) await setImmediate();
    }
  } finally {
    closeSync(descriptor);
  }
  return hash.digest("hex");
}

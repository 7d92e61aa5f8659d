import { resolve } from "node:path";
import { depthAsLimit, TracecalError } from "../base/errors.js";
import type { Result } from "../base/result.js";
import type { Source } from "../base/source.js";
import { guardOutput, writeOutput } from "./output.js";
import { errorResult, usable } from "./results.js";

interface Destinations {
  readonly html?: string;
  readonly junit?: string;
  readonly output?: string;
}

/** The text of each spec and config that a run has read, by file. */
export type Sources = Map<string, Source>;

/**
 * Runs a search and writes the reports that were asked for. Unusable input gets its reports too, before it is thrown,
 * so that one left by an earlier run is never taken for this run's.
 */
export async function withReports(
  { html, junit, output }: Destinations,
  inputs: readonly unknown[],
  search: (sources: Sources) => Promise<Result>,
): Promise<Result> {
  const files = inputs.filter((input) => typeof input === "string");
  const outputs = [html, junit, output].filter((file) => file !== undefined);
  if (new Set(outputs.map((file) => resolve(file))).size < outputs.length) {
    throw new TracecalError("usage", "Two outputs have been given the same file.");
  }
  for (const file of outputs) guardOutput(file, file === output ? "trace" : "report", files);
  const sources: Sources = new Map();
  const result = await search(sources).catch((error) => errorResult(depthAsLimit(error, [...sources.keys()][0])));
  for (const file of outputs) guardOutput(file, file === output ? "trace" : "report", sources.keys());
  if (junit !== undefined) await writeOutput(junit, [(await import("../report/junit.js")).renderJUnit(result)]);
  if (html !== undefined) {
    const { renderHtml } = await import("../report/html.js");
    await writeOutput(html, [renderHtml(result, [...sources.values()])]);
  }
  return usable(result);
}

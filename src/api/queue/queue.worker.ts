// A thread of `tracecal worker`. It loads the spec that the worker's own flags name, whatever a job or a header says.

import { realpathSync } from "node:fs";
import { hostname } from "node:os";
import { relative } from "node:path";
import { TracecalError } from "../../base/errors.js";
import type { Result } from "../../base/result.js";
import type { Model } from "../../model/model.js";
import { externalUse } from "../../model/uses.js";
import type { Handover } from "../../trace/templates/learn.js";
import type { ValidatorOptions } from "../judge.js";
import { specOf } from "../loaded-spec.js";
import { type Sources, statOf } from "../output.js";
import { threadOptions } from "../pool.js";
import { errorResult } from "../results.js";
import { isOutside } from "../trace-files.js";
import { DEFAULT_SPEC, Validator } from "../validator.js";
import { fileDigest, identityOf } from "./identity.js";
import type { Reply, TraceJob } from "./redis.js";

const printed: string[] = [];
const folder = realpathSync(".");
const handover: Handover = {};
// A failure here must fail a job. If it ended the thread, Tinypool would leave that job waiting for ever.
const loading = load();
loading.catch(() => {});

async function load(): Promise<{ options: ValidatorOptions; specFiles: string[] }> {
  const { spec: origin = DEFAULT_SPEC, ...settings } = await threadOptions(printed);
  const spec = await specOf(origin, settings);
  const options = { ...settings, spec, include: undefined, useTranslation: undefined, vetModel };
  return { options, specFiles: identityOf(spec, options).sources.map(({ file }) => file) };
}

/** No digest covers what a spec reads, and a header's constant could name any file for it to read. */
function vetModel(model: Model): void {
  const { init, next, assumptions, assumedInvariants, invariants, initialProperties, actionProperties, shown } = model;
  const properties = [assumptions, assumedInvariants, invariants, initialProperties, actionProperties, shown].flat();
  const terms = [init, next, ...model.constants.values(), ...properties.map(({ term }) => term)];
  const use = externalUse(terms.filter((term) => term !== undefined));
  if (!use) return;
  const cause = `${use.operator.name} reads a file or an environment variable, which may differ between machines.`;
  throw new TracecalError("queue", `${cause} Give the value as a constant, or use --shard and not --queue.`, use.span);
}

/** The real path, so that a link cannot lead out of the folder. */
function locate(path: string): string | undefined {
  try {
    const file = isOutside(path) ? undefined : realpathSync.native(path);
    return file && !isOutside(relative(folder, file)) && statOf(file)?.isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

async function resultFor(job: TraceJob, options: ValidatorOptions, sources: Sources): Promise<Result> {
  const { path, digest, name, coverage, steps, isDefaultSpec, isOnly } = job;
  const refusal = (cause: string): Result =>
    errorResult(new TracecalError("queue", `The worker on ${hostname()} ${cause}.`, { file: name }));
  const file = locate(path);
  if (file === undefined) return refusal("has no such file inside its folder, and follows no link out of it");
  const written = statOf(file)?.mtimeMs;
  const found = await fileDigest(file).catch(() => undefined);
  if (found === undefined) return refusal("cannot read this file");
  if (found !== digest) return refusal("has a copy of this file whose content differs");
  const page = steps === "none" ? {} : { html: "page", onlyFailures: steps === "failures" };
  const validator = new Validator({ ...options, ...page, coverage, isDefaultSpec }, sources, handover);
  const result = await validator.attempt({ name, trace: file }, isOnly);
  return statOf(file)?.mtimeMs === written ? result : refusal("saw this file change while it was validated");
}

/** Gives the reply as JSON. */
export default async function validateJob(job: TraceJob): Promise<string> {
  const { options, specFiles } = await loading;
  const sources: Sources = new Map();
  const result = await resultFor(job, options, sources);
  const reply: Reply = { index: job.index, result, printed: printed.splice(0), specFiles, usedSpec: sources.size > 0 };
  return JSON.stringify(reply);
}

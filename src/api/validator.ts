import { dirname, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { TracecalError } from "../base/errors.js";
import { isJsonArray, isJsonObject, type Json, jsonText } from "../base/json.js";
import type { Result } from "../base/result.js";
import type { Place } from "../base/source.js";
import { bundledSpecs } from "../model/files/find-spec.js";
import { type OpenedTrace, openTrace } from "../trace/open.js";
import type { Handover } from "../trace/templates/learn.js";
import type { Adapter, TraceInput } from "../trace/types.js";
import { validate } from "../validate/validate.js";
import { type ConstantSettings, constantsOf, type LoadedSpec, specOf, urlAsPath } from "./loaded-spec.js";
import type { SpecInput, ValidateOptions } from "./options.js";
import type { Sources } from "./output.js";
import { errorResult, resultOf } from "./results.js";

interface HeaderSpec {
  readonly name: string;
  /** The folder that a path counts from. */
  readonly from: string;
  readonly at: Place;
}

/** Equal text for equal constants: in a header an array is a set. */
function canonical(json: Json, ordered: boolean = false): string {
  if (isJsonArray(json)) {
    const items = json.map((item) => canonical(item));
    return `[${ordered ? items : [...new Set(items)].sort()}]`;
  }
  if (!isJsonObject(json)) return jsonText(json);
  const fields = Object.entries(json).map(([key, value]) => jsonText(key) + canonical(value, key !== "#set"));
  return `{${fields.sort()}}`;
}

function sameSpec(a: HeaderSpec, b: HeaderSpec): boolean {
  return (a.name === b.name && bundledSpecs().includes(a.name)) || resolve(a.from, a.name) === resolve(b.from, b.name);
}

function conflict(what: string, here: string, at: Place, there: string, other: Place): TracecalError {
  const cause = `The parts of one run must agree, but ${what} is ${here} here and ${there} in ${other.file}.`;
  return new TracecalError("trace", cause, at);
}

/** The spec and constants that the headers of one run give, less what the options override. */
function headerSettings(
  traces: readonly OpenedTrace[],
  options: ValidateOptions,
): { spec: HeaderSpec | undefined; constants: ConstantSettings } {
  let spec: HeaderSpec | undefined;
  const constants = new Map<string, { json: Json; at: Place }>();
  const starts = new Map<string, { json: Json; at: Place }>();
  const overridden = constantsOf(options);
  for (const { file, header } of traces) {
    const at = { file, line: header.line };
    if (header.spec !== undefined && options.spec === undefined) {
      const named = { name: header.spec, from: dirname(file), at };
      spec ??= named;
      if (spec !== named && !sameSpec(spec, named)) throw conflict("the spec", named.name, at, spec.name, spec.at);
    }
    for (const { path, value: json } of header.init ?? []) {
      const key = jsonText([path.variable, ...path.keys]);
      const earlier = starts.get(key) ?? { json, at };
      starts.set(key, earlier);
      if (!isDeepStrictEqual(json, earlier.json)) {
        throw conflict(`the initial ${path.text}`, jsonText(json), at, jsonText(earlier.json), earlier.at);
      }
    }
    for (const [name, json] of header.constants ?? []) {
      if (overridden.has(name)) continue;
      const earlier = constants.get(name);
      if (earlier === undefined) constants.set(name, { json, at });
      else if (canonical(json) !== canonical(earlier.json)) {
        throw conflict(name, jsonText(json), at, jsonText(earlier.json), earlier.at);
      }
    }
  }
  return { spec, constants };
}

const DEFAULT_SPEC = "Bakery";
const STEPS_ON_A_PAGE = 200;
/** A page has room for the steps of about this many, and failures come first. */
const VALID_RUNS_ON_A_PAGE = 20;

/** A recorder that streams to a file stands for that file. */
export function fileOf(input: TraceInput): string | undefined {
  const trace = urlAsPath(input);
  if (typeof trace === "string") return trace;
  const { file } = Object(trace);
  return typeof file === "string" ? file : undefined;
}

/** Validates any number of runs with the same options, reading and compiling each spec once. */
export class Validator {
  private readonly specs = new Map<string, Promise<LoadedSpec>>();
  private readonly handover: Handover = {};
  private validRuns = 0;
  private adapter: Adapter | undefined;

  constructor(
    private readonly options: ValidateOptions,
    private readonly sources: Sources,
  ) {}

  /** Loads what all runs share, so that a mistake in it is one error and not one for each trace. */
  async prepare(): Promise<void> {
    const { spec, map } = this.options;
    this.adapter ??= typeof map === "string" ? await (await import("../trace/adapter.js")).loadAdapter(map) : map;
    if (spec !== undefined) await this.spec(spec);
  }

  /** Validates one run, given in one part or several. */
  async run(parts: readonly TraceInput[]): Promise<Result> {
    const { options } = this;
    options.signal?.throwIfAborted();
    await this.prepare();
    const traces: OpenedTrace[] = [];
    try {
      for (const part of parts)
        traces.push(await openTrace(fileOf(part) ?? urlAsPath(part), { map: this.adapter, handover: this.handover }));
      const header = headerSettings(traces, options);
      const spec = await (header.spec ? this.specNamedAt(header.spec) : this.spec(options.spec ?? DEFAULT_SPEC));
      const system = spec.system(options, header.constants);
      for (const source of system.model.sources) this.sources.set(source.file, source);
      const { variables, modelValues } = system.model;
      const names = { variables: new Set(variables.map(({ name }) => name)), modelValues };
      for (const trace of traces) trace.useNames(names);
      const hidden = options.hidden === "*" ? ["*"] : options.hidden;
      const steps = options.html === undefined ? undefined : STEPS_ON_A_PAGE;
      const onlyFailures = this.validRuns >= VALID_RUNS_ON_A_PAGE;
      const finding = await validate(system, traces, { ...options, hidden, steps, onlyFailures });
      if (finding.verdict === "valid") this.validRuns++;
      return resultOf(finding);
    } finally {
      await Promise.all(traces.map((trace) => trace.close()));
    }
  }

  /** Validates one of many runs. A fault in it is its result, and names it even when the fault lies in the spec. */
  async attempt(trace: TraceInput): Promise<Result> {
    try {
      return await this.run([trace]);
    } catch (error) {
      const { message: _, ...finding } = errorResult(error);
      const file = fileOf(trace);
      if (file === undefined || file === finding.file) return resultOf(finding);
      return resultOf({ ...finding, summary: `${file}: ${finding.summary}`, file, line: undefined });
    }
  }

  private spec(input: SpecInput, from?: string): Promise<LoadedSpec> {
    if (typeof input !== "string" && !(input instanceof URL)) return specOf(input, this.options);
    const key = jsonText([String(input), from ?? null]);
    const spec = this.specs.get(key) ?? specOf(input, this.options, from);
    this.specs.set(key, spec);
    return spec;
  }

  private async specNamedAt({ name, from, at }: HeaderSpec): Promise<LoadedSpec> {
    try {
      return await this.spec(name, from);
    } catch (error) {
      if (!(error instanceof TracecalError) || error.position?.line !== undefined) throw error;
      throw new TracecalError(error.code, `The header names the spec ${name}. ${error.message}`, at);
    }
  }
}

import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { TracecalError } from "../base/errors.js";
import { type Json, jsonText } from "../base/json.js";
import { packageFile } from "../base/package-file.js";
import type { Place, Source } from "../base/source.js";
import { type CompiledModel, compileModel } from "../compile/index.js";
import { bundledSpecs } from "../model/files/find-spec.js";
import { configFile, type Purpose, readConfig } from "../model/files/read-config.js";
import { type ParsedSpec, readSpec } from "../model/files/read-spec.js";
import type { Model } from "../model/model.js";
import { resolveModel } from "../model/resolve.js";
import { snapshot } from "../record/snapshot.js";
import type { RunOptions, SpecInput, SpecOptions } from "./options.js";
import type { Spec } from "./spec.js";

export type ConstantSettings = ReadonlyMap<
  string,
  { readonly json: Json; readonly at?: Place } | { readonly expression: string }
>;

interface Settings {
  readonly config?: string;
  readonly constants: ConstantSettings;
  readonly invariants: string[];
  readonly show: string[];
}

const MAX_SYSTEMS = 32;
const BRAND = Symbol.for("tracecal.LoadedSpec");

export function constantsOf({ constants = {}, expressions = {} }: SpecOptions): ConstantSettings {
  return new Map<string, { json: Json } | { expression: string }>([
    ...Object.entries(constants)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, { json: snapshot(value) }] as const),
    ...Object.entries(expressions).map(([name, expression]) => [name, { expression }] as const),
  ]);
}

export class LoadedSpec implements Spec {
  readonly name: string;
  readonly file: string;
  readonly #parsed: ParsedSpec;
  readonly #constants: ConstantSettings;
  /** The working folder at loading, which the spec's paths count from. */
  readonly #folder = process.cwd();
  /** Found at loading, so that a config that is gone later is an error and not a spec without invariants. */
  readonly #configs: Readonly<Record<Purpose, string | undefined>>;
  readonly #systems = new Map<string, { system: CompiledModel; print: RunOptions["print"] }>();

  constructor(
    parsed: ParsedSpec,
    private readonly options: SpecOptions,
  ) {
    this.name = parsed.root.name;
    this.file = parsed.file;
    this.#parsed = parsed;
    this.#constants = constantsOf(options);
    const configFor = (purpose: Purpose): string | undefined =>
      options.config ?? configFile(this.file, purpose, undefined);
    this.#configs = { validate: configFor("validate"), check: configFor("check") };
  }

  /** A program that both imports and requires tracecal has two copies of it, and may pass a spec between them. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return BRAND in Object(value);
  }

  get [BRAND](): true {
    return true;
  }

  /** This spec as the copy that asks can use it: each has its own classes of values, so the other reads it again. */
  static async adopt(spec: LoadedSpec): Promise<LoadedSpec> {
    const isOurs: boolean = Object.getPrototypeOf(spec) === LoadedSpec.prototype;
    if (isOurs) return spec;
    const { origin, options } = spec.recipe();
    return specOf(origin, options);
  }

  /** What a worker thread needs to load the same spec. */
  recipe(
    purpose?: Purpose,
    pathOf = (file: string): string => this.#path(file),
  ): { readonly origin: string; readonly options: SpecOptions } {
    const [config, { include }] = [purpose ? this.#configs[purpose] : this.options.config, this.options];
    const options = {
      ...this.options,
      config: config && pathOf(config),
      include: include?.map((folder) => pathOf(folder)),
    };
    return { origin: this.#parsed.bundled ? this.nameIn(undefined) : pathOf(this.file), options };
  }

  #path(file: string): string {
    return process.cwd() === this.#folder ? file : resolve(this.#folder, file);
  }

  /** How the header of this trace file names the spec. A trace that has no file yet gets a path that works anywhere. */
  nameIn(traceFile: string | undefined): string {
    const file = resolve(this.#folder, this.file);
    const bundled = bundledSpecs().find((name) => packageFile(`spec/${name}.tla`) === file);
    if (bundled !== undefined || traceFile === undefined) return bundled ?? file;
    return relative(dirname(traceFile), file).replaceAll(sep, "/");
  }

  model(purpose: Purpose, options: SpecOptions): Model {
    return resolveModel(this.#parsed, { purpose, ...this.#settings(purpose, options, new Map()) });
  }

  /** All that a validation takes from the spec and its settings, before a header has its say. */
  inputs(options: SpecOptions): Omit<Settings, "config"> & {
    readonly modules: readonly Source[];
    readonly config: Source | undefined;
    readonly useTranslation: boolean | undefined;
  } {
    const settings = this.#settings("validate", options, new Map());
    const modules = [...new Set([...this.#parsed.modules.values()].map(({ source }) => source))];
    const config = readConfig(this.#parsed.root.source, "validate", settings.config).source;
    return { ...settings, modules, config, useTranslation: this.options.useTranslation };
  }

  /** The system to validate against, compiled once for each combination of settings. */
  system(
    options: RunOptions & { readonly vetModel?: (model: Model) => void },
    header: ConstantSettings,
  ): CompiledModel {
    const settings = this.#settings("validate", options, header);
    const values = [...settings.constants].map(([name, set]) => [name, "json" in set ? [set.json] : set.expression]);
    const key = jsonText([settings.config ?? null, settings.invariants, settings.show, values]);
    const { print } = options;
    const known = this.#systems.get(key);
    if (known?.system.isReusable && known.print === print) return known.system;
    const model = resolveModel(this.#parsed, { purpose: "validate", ...settings });
    options.vetModel?.(model);
    const system = compileModel(model, { print });
    if (this.#systems.size >= MAX_SYSTEMS) this.#systems.clear();
    this.#systems.set(key, { system, print });
    return system;
  }

  /** A call's options win over those given at loading, and these over a trace's header. */
  #settings(purpose: Purpose, options: SpecOptions, header: ConstantSettings): Settings {
    const own = this.#configs[purpose];
    return {
      config: options.config ?? (own && this.#path(own)),
      constants: new Map([...header, ...this.#constants, ...constantsOf(options)]),
      invariants: [...new Set([...(this.options.invariants ?? []), ...(options.invariants ?? [])])],
      show: [...new Set([...(this.options.show ?? []), ...(options.show ?? [])])],
    };
  }
}

/** Reads the spec unless it is loaded. A relative path counts from the folder `from`. */
export async function specOf(given: SpecInput, options: SpecOptions, from?: string): Promise<LoadedSpec> {
  const input = urlAsPath(given);
  const { config, constants, expressions, invariants, show, include, useTranslation } = options;
  if (input instanceof LoadedSpec) {
    if (include === undefined && useTranslation === undefined) return LoadedSpec.adopt(input);
    throw new TracecalError("usage", "This spec has been read already: give include and useTranslation to loadSpec.");
  }
  if (typeof input !== "string" || input === "") {
    const hint = "then" in Object(input) ? " Is an await missing before loadSpec?" : "";
    throw new TracecalError("usage", `A spec is a path, a bundled name or the result of loadSpec.${hint}`);
  }
  const parsed = await readSpec(input, { from, include, useTranslation });
  return new LoadedSpec(parsed, { config, constants, expressions, invariants, show, include, useTranslation });
}

/** Not `instanceof`, since a test runner may give a test another class than Node's. */
function isUrl(input: unknown): input is URL {
  return Object.prototype.toString.call(input) === "[object URL]";
}

/** `new URL("Queue.tla", import.meta.url)` is how a module names a file beside it. Anything else is left as it is. */
export function urlAsPath<T>(input: T | URL): T | string {
  if (!isUrl(input)) return input;
  if (input.protocol === "file:") return fileURLToPath(input.href);
  throw new TracecalError("usage", `Only a file: URL can stand for a path, and not ${input.href}.`);
}

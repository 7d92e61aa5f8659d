// Reads a spec and, depth first, every module that it extends or instantiates.

import { basename, dirname, join } from "node:path";
import { TracecalError } from "../../base/errors.js";
import { packageFile } from "../../base/package-file.js";
import { didYouMean } from "../../base/phrases.js";
import type { Source, Span } from "../../base/source.js";
import { lowerAlgorithms } from "../../pluscal/lower.js";
import { parseModules } from "../../syntax/parse.js";
import { readSource } from "../../syntax/read-source.js";
import type { Module, Name, Unit } from "../../syntax/tree.js";
import { MODULES_IN_TLA } from "../../values/modules/in-tla.js";
import { NATIVE_MODULES } from "../../values/modules/index.js";
import type { NativeModule } from "../../values/operator.js";
import { findSpec } from "./find-spec.js";
import { isFile, namesIn } from "./paths.js";

export interface ReadOptions {
  /** The folder that a relative path starts in. */
  readonly from?: string;
  /** More folders to look for modules in. */
  readonly include?: readonly string[];
  readonly useTranslation?: boolean;
}

/** A spec and every module that it reaches, with PlusCal lowered. It holds no settings and never changes. */
export interface ParsedSpec {
  readonly file: string;
  readonly bundled: boolean;
  readonly root: Module;
  /** The modules read from files, the root first. A name here hides a native module. */
  readonly modules: ReadonlyMap<string, Module>;
  readonly natives: ReadonlyMap<string, NativeModule>;
  /** Likely mistakes in its algorithms. */
  readonly warnings: readonly (readonly [message: string, at: Span])[];
}

/** Always at hand: PlusCal and constant expressions use them, and an unknown name may be one of theirs. */
export const STANDARD_MODULES: readonly string[] = ["Naturals", "Integers", "Sequences", "FiniteSets", "TLC"];

/** An INSTANCE may stand in any LET, so this looks through every node of a tree. */
function instancesIn(node: object): Name[] {
  return Object.entries(node).flatMap(([key, child]: [string, unknown]) => {
    if (key === "span" || typeof child !== "object" || child === null) return [];
    return key === "module" ? [child as Name] : instancesIn(child);
  });
}

function withNested(module: Module): Module[] {
  return [module, ...module.units.flatMap((unit) => (unit.kind === "module" ? withNested(unit.module) : []))];
}

function modulesUsedBy({ extends: extended, units, source }: Module): Name[] {
  const own = (unit: Unit): boolean => unit.kind !== "module";
  return [...extended, ...(source.text.includes("INSTANCE") ? instancesIn(units.filter(own)) : [])];
}

function shippedSource(name: string): Source | undefined {
  const text = MODULES_IN_TLA.get(name);
  return text === undefined ? undefined : { file: `${name}.tla`, text };
}

/** A file of another kind that merely mentions a module's first line holds no module, so its text is not quoted. */
function modulesIn(source: Source, { useTranslation }: ReadOptions): Module[] {
  try {
    return parseModules(source, { useTranslation });
  } catch (error) {
    if (source.file.endsWith(".tla") || !(error instanceof TracecalError) || error.position?.text === undefined) {
      throw error;
    }
    const message = "This file holds no module that can be read. If it is a spec, name it *.tla to see the mistake.";
    throw new TracecalError("syntax", message, { file: source.file, line: error.position.line });
  }
}

async function loadNative(name: string, natives: Map<string, NativeModule>): Promise<void> {
  const load = NATIVE_MODULES.get(name);
  if (!load || natives.has(name)) return;
  const native = await load();
  natives.set(name, native);
  for (const extended of native.extends ?? []) await loadNative(extended, natives);
}

/** The same error, with the advice for a spec whose translation loads although its algorithm does not. */
export function withTranslationAdvice({ code, message, position }: TracecalError): TracecalError {
  const advice =
    "The spec does load with its translation in the place of its algorithm: pass --use-translation for that.";
  return new TracecalError(code, `${message} ${advice}`, position);
}

/** The spec as `--use-translation` reads it, unless it has no translation block. */
export function withTranslations(spec: ParsedSpec): ParsedSpec | undefined {
  if (![...spec.modules.values()].some(({ translation }) => translation)) return undefined;
  const reread = (module: Module): Module => {
    const found = module.translation ? parseModules(module.source, { useTranslation: true }) : [];
    return found.find(({ name }) => name === module.name) ?? module;
  };
  const modules = new Map([...spec.modules].map(([name, module]) => [name, reread(module)]));
  return { ...spec, root: modules.get(spec.root.name) as Module, modules, warnings: [] };
}

/** `spec` is a path, with or without .tla, or the name of a bundled spec. */
export async function readSpec(spec: string, options: ReadOptions = {}): Promise<ParsedSpec> {
  try {
    return await readModules(spec, options);
  } catch (error) {
    if (!(error instanceof TracecalError) || options.useTranslation) throw error;
    const translated = await readModules(spec, { ...options, useTranslation: true }).catch(() => undefined);
    const faulty = [...(translated?.modules.values() ?? [])].find(({ source }) => source.file === error.position?.file);
    const hasTranslation = faulty?.units.some((unit) => unit.kind === "operator" && unit.name === "Next");
    throw hasTranslation ? withTranslationAdvice(error) : error;
  }
}

async function readModules(spec: string, options: ReadOptions): Promise<ParsedSpec> {
  const { file, bundled } = findSpec(spec, options.from);
  const folders = [dirname(file), ...(options.include ?? []), ...(bundled ? [packageFile("spec")] : [])];
  const parsed = new Map<string, Module>();
  const parse = (source: Source): Module => {
    const found = modulesIn(source, options);
    for (const module of found) if (!parsed.has(module.name)) parsed.set(module.name, module);
    return found.find((module) => module.name === basename(source.file, ".tla")) ?? found[0];
  };
  const find = (name: string): Module | undefined => {
    if (parsed.has(name)) return parsed.get(name);
    const path = folders.map((folder) => join(folder, `${name}.tla`)).find(isFile);
    const source = path === undefined ? shippedSource(name) : readSource(path);
    const module = source && parse(source);
    if (!module || module.name === name) return module;
    throw new TracecalError("name", `This file should hold the module ${name}, not ${module.name}.`, module.span);
  };

  const warnings: [string, Span][] = [];
  const lower = (module: Module): Module => lowerAlgorithms(module, (message, at) => warnings.push([message, at]));
  const root = lower(parse(readSource(file)));
  const modules = new Map<string, Module>();
  const natives = new Map<string, NativeModule>();
  const missing: Name[] = [];
  for (const name of STANDARD_MODULES) await loadNative(name, natives);
  const visit = async (module: Module, users: readonly string[]): Promise<void> => {
    modules.set(module.name, module);
    const chain = [...users, module.name];
    const family = withNested(module);
    for (const used of family.flatMap(modulesUsedBy)) {
      if (family.slice(1).some(({ name }) => name === used.name)) continue;
      if (chain.includes(used.name)) {
        const cycle = [...chain.slice(chain.indexOf(used.name)), used.name].join(" -> ");
        throw new TracecalError("name", `The module ${used.name} depends on itself: ${cycle}.`, used.span);
      }
      if (modules.has(used.name)) continue;
      const found = find(used.name);
      if (found) await visit(lower(found), chain);
      else if (NATIVE_MODULES.has(used.name)) await loadNative(used.name, natives);
      else missing.push(used);
    }
  };
  await visit(root, []);
  // A module may also be nested in one that is extended.
  const known = [...modules.values()].flatMap(withNested).map(({ name }) => name);
  const unknown = missing.find(({ name }) => !known.includes(name));
  if (!unknown) return { file, bundled, root, modules, natives, warnings };
  const shipped = [...NATIVE_MODULES.keys(), ...MODULES_IN_TLA.keys()];
  const candidates = [...known, ...folders.flatMap((folder) => namesIn(folder, ".tla")), ...shipped];
  const hint =
    didYouMean(unknown.name, candidates) || ` Put ${unknown.name}.tla beside the spec, or name its folder with -I.`;
  throw new TracecalError("name", `Cannot find the module ${unknown.name}.${hint}`, unknown.span);
}

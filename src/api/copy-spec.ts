import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { TracecalError } from "../base/errors.js";
import { isFile } from "../model/files/paths.js";
import { type ParsedSpec, readSpec } from "../model/files/read-spec.js";
import { parseModules } from "../syntax/parse.js";
import { readSource } from "../syntax/read-source.js";
import { NATIVE_MODULES } from "../values/modules/index.js";
import type { SpecOptions } from "./options.js";
import { vetOptions } from "./options.js";
import { writeFault } from "./output.js";
import { throwExplained } from "./results.js";

const CONFIG_ENDINGS = [".cfg", ".check.cfg"];

function renamedSpec({ root }: ParsedSpec, name: string): string {
  return root.source.text
    .replace(new RegExp(`(-{4,}\\s*MODULE\\s+)${root.name}\\b`), (_, before: string) => before + name)
    .replace(/(--(?:fair\s+)?algorithm\s+)\w+/, (_, before: string) => before + name);
}

/** A config names its module in an override such as `Nat <- [Bakery] Tickets`. */
function renamedConfig(file: string, from: string, to: string): string {
  return readSource(file).text.replace(new RegExp(`\\[\\s*${from}\\s*\\]`, "g"), `[${to}]`);
}

/** All of the files or none. */
function createAll(files: ReadonlyMap<string, string>): void {
  const made: string[] = [];
  for (const [file, text] of files) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, "", { flag: "wx" });
      made.push(file);
      writeFileSync(file, text);
    } catch (error) {
      for (const other of made) rmSync(other);
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code !== "EEXIST" || syscall !== "open") throw writeFault(error, file);
      throw new TracecalError("file", "This file exists already, so nothing was written.", { file });
    }
  }
}

async function copy(from: string, to: string, options: SpecOptions): Promise<string[]> {
  const name = basename(to).replace(/\.tla$/, "");
  const stem = join(dirname(to), name);
  if (!/^(?![WS]F_)\w*[A-Za-z]\w*$/.test(name)) {
    throw new TracecalError(
      "usage",
      `${name} cannot name a module: use letters, digits and _, with at least one letter.`,
    );
  }
  const spec = await readSpec(from, options);
  const used = [...spec.modules.values()].filter(({ source }) => source.file !== spec.root.source.file);
  if (NATIVE_MODULES.has(name) || used.some((module) => module.name === name)) {
    throw new TracecalError("usage", `${name} is the name of a standard module, or of one that the spec uses.`);
  }
  const files = new Map([[`${stem}.tla`, renamedSpec(spec, name)]]);
  try {
    parseModules({ file: `${stem}.tla`, text: `---- MODULE ${name} ----\n====` }, { useTranslation: false });
  } catch {
    throw new TracecalError("usage", `${name} is a word of TLA+, so it cannot name a module.`);
  }
  for (const ending of CONFIG_ENDINGS) {
    const config = spec.file.replace(/\.tla$/, "") + ending;
    if (isFile(config)) files.set(stem + ending, renamedConfig(config, spec.root.name, name));
  }
  for (const { source } of used) {
    const beside = join(dirname(to), basename(source.file));
    if (!isFile(beside)) files.set(beside, source.text);
  }
  createAll(files);
  return [...files.keys()];
}

/**
 * Copies a spec and its configs under a new name, which may have a folder before it, and gives the files made. Modules
 * that the spec uses are copied too unless the folder has them. No file is ever overwritten.
 */
export async function copySpec(
  from: string,
  to: string,
  options: Pick<SpecOptions, "include"> = {},
): Promise<string[]> {
  vetOptions(options);
  return copy(from, to, options).catch(throwExplained);
}

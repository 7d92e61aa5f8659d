import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { TracecalError } from "../../base/errors.js";
import { didYouMean } from "../../base/phrases.js";
import type { Source } from "../../base/source.js";
import { embeddedConfig, parseConfig } from "../../syntax/parse.js";
import { readSource } from "../../syntax/read-source.js";
import type { Config } from "../../syntax/tree.js";
import { isFile, namesIn } from "./paths.js";
import { refuseToolboxModel } from "./toolbox.js";

export type Purpose = "validate" | "check";

const NO_CONFIG: Config = {
  constants: [],
  invariants: [],
  properties: [],
  constraints: [],
  actionConstraints: [],
  postconditions: [],
  possibilities: [],
};

export function configFile(specFile: string, purpose: Purpose, given: string | undefined): string | undefined {
  const stem = specFile.replace(/\.tla$/, "");
  if (given === undefined) return [...(purpose === "check" ? [`${stem}.check.cfg`] : []), `${stem}.cfg`].find(isFile);
  refuseToolboxModel(given);
  if (existsSync(given)) return given;
  if (isFile(`${given}.cfg`)) return `${given}.cfg`;
  const others = namesIn(dirname(given), ".cfg").map((name) => `${name}.cfg`);
  const beside = join(dirname(specFile), basename(given));
  const hint = isFile(beside) ? ` Did you mean ${beside}?` : didYouMean(basename(given), others);
  throw new TracecalError("file", `Cannot find the config ${given}.${hint}`);
}

interface FoundConfig {
  readonly config: Config;
  readonly source?: Source;
}

/** The config that is given, or else the spec's own. */
export function readConfig(spec: Source, purpose: Purpose, given: string | undefined): FoundConfig {
  const file = configFile(spec.file, purpose, given);
  const source = file === undefined ? spec : readSource(file);
  if (file !== undefined && !file.endsWith(".tla")) return { config: parseConfig(source), source };
  const name = basename(source.file, ".tla");
  const start = embeddedConfig(source, name);
  if (start !== undefined) return { config: parseConfig(source, start), ...(file !== undefined && { source }) };
  if (file === undefined) return { config: NO_CONFIG };
  throw new TracecalError("config", `${file} is a module, and holds no config after a line ---- CONFIG ${name} ----.`);
}

/** `validate` leaves out what serves only a search of a finite model. */
export function configFor(purpose: Purpose, config: Config): Config {
  if (purpose === "check") return config;
  const { constants, specification, init, next, invariants, properties } = config;
  return { ...NO_CONFIG, constants, specification, init, next, invariants, properties };
}
